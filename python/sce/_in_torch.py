"""One operator of PyTorch for every partial derivative, with its rules for each transformation."""

from typing import Any, TypeAlias

import torch
from torch._C._functorch import TransformType
from torch._functorch.pyfunctorch import retrieve_all_functorch_interpreters
from torch._subclasses.functional_tensor import FunctorchFunctionalizeAPI
from torch.autograd import forward_ad

from sce import _gpu
from sce._partials import Partial

Tensor: TypeAlias = torch.Tensor
Array: TypeAlias = torch.Tensor
Operand: TypeAlias = torch.Tensor | complex
_MODULE = "sce.torch"
# PyTorch 2.5 cannot compile a test against int | float.
NUMBERS = (int, float, torch.SymInt, torch.SymFloat)
SEQUENCES = (list, tuple)
WIDE = (torch.float64, torch.complex128)


# A Partial, in single precision if `single`. Its rules are registered by key: those of
# torch.library.custom_op would give 0 in the forward mode.
_library = torch.library.Library("sce", "DEF")
_library.define(
    "partial(Tensor v, Tensor x, str name, int a, int b, bool single, int terms=0) -> Tensor"
)
_operator = torch.ops.sce.partial.default


def _apply(f: Partial, v: Tensor, x: Tensor, single: bool) -> Tensor:
    return _operator(v, x, f.name, f.a, f.b, single, f.terms)


def _result_type(x: Tensor, single: bool) -> torch.dtype:
    if x.is_complex():
        return torch.complex64 if single else torch.complex128
    return torch.float32 if single else torch.float64


def _on_the_cpu(f: Partial, v: Tensor, x: Tensor, single: bool) -> Tensor:
    dtype = ("DF" if x.is_complex() else "df")[single]
    return torch.from_numpy(f.at(v.numpy(force=True), x.numpy(force=True), dtype))


def _on_a_gpu(f: Partial, v: Tensor, x: Tensor, single: bool) -> Tensor:
    kernel = _gpu.kernel_of(f, x.is_complex())
    if kernel is None:
        return _on_the_cpu(f, v, x, single).to(x.device)
    whole = torch.broadcast_tensors(v, x)
    inputs = [t if t.numel() == 1 else spread.contiguous() for t, spread in zip((v, x), whole)]
    inputs = [each.resolve_neg() for each in inputs]
    dtype = _result_type(x, single)
    outputs = [x.new_empty(whole[0].shape, dtype=dtype) for _ in range(kernel.outputs)]
    arrays = [_gpu.Packed(t.data_ptr(), t.numel(), t.itemsize) for t in (*inputs, *outputs)]
    with torch.cuda.device(x.device):
        _gpu.launch(kernel, x.device.index, torch.cuda.current_stream().cuda_stream, arrays)
    return f.from_kernel(kernel, outputs, v, x, torch.where)


def _compute(
    v: Tensor, x: Tensor, name: str, a: int, b: int, single: bool, terms: int = 0
) -> Tensor:
    at = _on_a_gpu if x.is_cuda else _on_the_cpu
    result = at(Partial(name, a, b, terms), v, x, single)
    # PyTorch gives |x| the slope 0 at 0, so there the factor exp(-|x|) is constant.
    if name == "ive" and b > 0 and not x.is_complex() and (x.is_cuda or not x.all()):
        unscaled = at(Partial("iv", a, b, terms), v, x.new_zeros(()), single)
        result = torch.where(x == 0, unscaled, result)
    return result.contiguous()


def _shape_of_result(
    v: Tensor, x: Tensor, name: str, a: int, b: int, single: bool, terms: int = 0
) -> Tensor:
    shape = torch.broadcast_shapes(v.shape, x.shape, (terms,) if terms else ())
    return x.new_empty(shape, dtype=_result_type(x, single))


def _without_derivatives(*inputs: Any) -> Tensor:  # PyTorch would inspect each named parameter
    with torch._C._AutoDispatchBelowAutograd():
        return _operator(*inputs)


def _primal_and_tangent(dual: Tensor) -> Any:
    # There is only this level, and a compiled graph enters it without telling forward_ad.
    return forward_ad.unpack_dual(dual, level=0)


class _Refusal(torch.autograd.Function):
    """Passes the order on, and raises only if a derivative is wanted through it."""

    generate_vmap_rule = True

    @staticmethod
    def forward(v: Tensor, name: str, a: int, is_complex: bool) -> Tensor:
        return v.clone()

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: Tensor) -> None:
        ctx.function, ctx.is_complex = Partial(*inputs[1:3]), inputs[3]

    @staticmethod
    def backward(ctx: Any, *changes: Any) -> Any:
        ctx.function.dv(_MODULE, ctx.is_complex)

    jvp = backward


class _Differentiable(torch.autograd.Function):
    """The operator's rules for both modes of differentiation, and for vmap."""

    forward = staticmethod(_without_derivatives)

    @staticmethod
    def vmap(info: Any, axes: Any, v: Tensor, x: Tensor, *rest: Any) -> tuple[Tensor, int]:
        leading = [t[None] if axis is None else t.movedim(axis, 0) for t, axis in zip((v, x), axes)]
        rank = max(each.dim() for each in leading)
        aligned = (t[(slice(None),) + (None,) * (rank - t.dim())] for t in leading)
        return _operator(*aligned, *rest), 0

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: Tensor) -> None:
        v, x, name, a, b, ctx.single, terms = inputs
        ctx.function = Partial(name, a, b, terms)
        ctx.save_for_backward(v, x)
        ctx.save_for_forward(v, x)
        ctx.set_materialize_grads(False)

    @staticmethod
    def backward(ctx: Any, change: Tensor | None) -> tuple[Tensor | None, ...]:
        v, x = ctx.saved_tensors
        f, is_complex = ctx.function, x.is_complex()
        slopes: list[Any] = [None, None]
        if change is not None and ctx.needs_input_grad[0] and f.has_dv(is_complex):
            slopes[0] = change * _apply(f.dv(_MODULE, is_complex), v, x, ctx.single)
        if change is not None and ctx.needs_input_grad[1]:
            # PyTorch's gradient is the derivative in the conjugate of x.
            slopes[1] = change * _apply(f.dz(_MODULE), v, x, ctx.single).conj()
            if rate := f.rate(is_complex):
                turn = (change.conj() * _apply(f, v, x, ctx.single)).imag
                slopes[1] = slopes[1] - 1j * turn * _apply(rate, v.detach(), x, ctx.single).conj()
        by_v, by_x = (
            None if slope is None else slope.sum_to_size(each.shape).to(each.dtype)
            for slope, each in zip(slopes, (v, x))
        )
        return by_v, by_x, None, None, None, None, None

    @staticmethod
    def jvp(ctx: Any, dv: Tensor | None, dx: Tensor | None, *rest: Any) -> Any:
        v, x = (_primal_and_tangent(each).primal for each in ctx.saved_tensors)
        f, is_complex = ctx.function, x.is_complex()
        changes = []
        # PyTorch has turned the forward mode off, and an outer one would find a slope of 0.
        with forward_ad._set_fwd_grad_enabled(True):
            if dv is not None:
                changes += [_apply(f.dv(_MODULE, is_complex), v, x, ctx.single) * dv]
            if dx is not None:
                changes += [_apply(f.dz(_MODULE), v, x, ctx.single) * dx]
                if rate := f.rate(is_complex):
                    turn = _apply(rate, v.detach(), x, ctx.single) * dx
                    changes += [1j * _apply(f, v, x, ctx.single) * turn.imag]
            return sum(each.to(_result_type(x, ctx.single)) for each in changes)


def _with_derivatives(
    v: Tensor, x: Tensor, name: str, a: int, b: int, single: bool, terms: int = 0
) -> Tensor:
    has_dv = Partial(name, a).has_dv(x.is_complex())
    order = v if has_dv else _Refusal.apply(v, name, a, x.is_complex())
    return _Differentiable.apply(order, x, name, a, b, single, terms)


def _under_autograd(v: Tensor, x: Tensor, *rest: Any) -> Tensor:
    """The rules take a third of a short call's time, so they are left out where they can be."""
    is_tracked = any(t.requires_grad or _primal_and_tangent(t).tangent is not None for t in (v, x))
    return (_with_derivatives if is_tracked else _without_derivatives)(v, x, *rest)


def _under_transforms(v: Tensor, x: Tensor, *rest: Any) -> Tensor:
    """Under torch.func. Its functionalize takes no autograd.Function, and needs none here."""
    *outer, innermost = retrieve_all_functorch_interpreters()
    if innermost.key() == TransformType.Functionalize:
        layer = FunctorchFunctionalizeAPI(innermost)
        inputs: Any = layer.unwrap_tensors((v, x))
        with layer.redispatch_to_next():
            result = _operator(*inputs, *rest)
        return layer.wrap_tensors(result)
    if innermost.key() != TransformType.Vmap and any(
        each.key() == TransformType.Functionalize for each in outer
    ):
        raise NotImplementedError(
            f"{_MODULE}.{rest[0]} cannot be differentiated inside torch.func.functionalize, "
            "which does not support autograd.Function: apply functionalize first"
        )
    return _with_derivatives(v, x, *rest)


_library.impl("partial", _compute, "CPU")
_library.impl("partial", _compute, "CUDA")
_library.impl("partial", _under_autograd, "Autograd")
_library.impl("partial", _under_transforms, "FuncTorchDynamicLayerFrontMode")
torch.library.register_fake(_operator, _shape_of_result, lib=_library)


def _operand(given: Operand, is_complex: bool, device: torch.device) -> Tensor:
    """In single or double precision. Python's numbers keep their digits, also in a list."""
    narrow, wide = (
        (torch.complex64, torch.complex128) if is_complex else (torch.float32, torch.float64)
    )
    if isinstance(given, NUMBERS):
        return torch.scalar_tensor(given, dtype=torch.float64, device=device).to(wide)
    tensor = torch.as_tensor(
        given, dtype=wide if isinstance(given, (*SEQUENCES, complex)) else None
    )
    is_whole = not (tensor.is_floating_point() or tensor.is_complex())
    return tensor.to(device, wide if is_whole or tensor.dtype in WIDE else narrow)


def _common_type(a: Tensor, b: Tensor) -> torch.dtype:
    if a.dtype == b.dtype:
        return a.dtype
    # An empty sum has the type that PyTorch would give, also in a compiled function.
    first, second = (each.new_empty((0,) * min(each.dim(), 1), device="cpu") for each in (a, b))
    return (first + second).dtype


def _common_device(name: str, v: Operand, z: Operand) -> torch.device:
    """As in PyTorch, a tensor with no axes may stay on the CPU."""
    tensors = [each for each in (v, z) if isinstance(each, torch.Tensor)]
    devices = [each.device for each in tensors if each.dim() > 0 or each.device.type != "cpu"]
    for each in devices:
        if each.type not in ("cpu", "cuda"):
            raise ValueError(f"{_MODULE}.{name} takes tensors on the CPU or CUDA, not on {each}")
        if each != devices[0]:
            raise ValueError(f"{_MODULE}.{name} has tensors on both {devices[0]} and {each}")
    return devices[0] if devices else torch.device("cpu")


def call(f: Partial, v: Operand, z: Operand) -> Tensor:
    dtype = torch.get_default_dtype()
    tensors = [torch.as_tensor(each) for each in (v, z) if not isinstance(each, NUMBERS)]
    if tensors:
        if not isinstance(v, NUMBERS) and tensors[0].is_complex():
            raise TypeError(f"{_MODULE}.{f.name} takes a real order")
        promoted = _common_type(tensors[0], tensors[-1])
        dtype = promoted if promoted.is_floating_point or promoted.is_complex else dtype
    device = _common_device(f.name, v, z)
    if dtype.is_complex:
        f.check_argument(_MODULE, dtype)
    elif f.traits.is_complex_valued:
        dtype = torch.complex128 if dtype == torch.float64 else torch.complex64
    order, argument = _operand(v, False, device), _operand(z, dtype.is_complex, device)
    if not f.terms:
        return _apply(f, order, argument, dtype not in WIDE).to(dtype)
    return (
        _apply(f, order[..., None], argument[..., None], dtype not in WIDE).to(dtype).movedim(-1, 0)
    )
