"""The Bessel functions and the Matern correlation for PyTorch: real tensors on the CPU.

Derivatives in x nest to any depth. Those in the order go to the second for K and Matern and to the
first for I, and any other raises an error.
"""

from typing import Any, TypeAlias

import numpy as np
import torch
from torch._C._functorch import TransformType
from torch._functorch.pyfunctorch import retrieve_all_functorch_interpreters
from torch._subclasses.functional_tensor import FunctorchFunctionalizeAPI
from torch.autograd import forward_ad

from sce._partials import Partial

__all__ = [
    "iv",
    "ive",
    "jv",
    "kv",
    "kve",
    "log_iv",
    "log_kv",
    "matern",
    "matern_complement",
    "yv",
]

Tensor: TypeAlias = torch.Tensor
Operand: TypeAlias = torch.Tensor | float
# PyTorch 2.5 cannot compile a test against int | float.
NUMBERS = (int, float, torch.SymInt, torch.SymFloat)
SEQUENCES = (list, tuple)


# The function differentiated a times in v and b times in x, in float32 if single. Its rules are
# registered by key: those of torch.library.custom_op would give 0 in the forward mode.
_library = torch.library.Library("sce", "DEF")
_library.define("partial(Tensor v, Tensor x, str name, int a, int b, bool single) -> Tensor")
_operator = torch.ops.sce.partial.default


def _on_the_cpu(v: Tensor, x: Tensor, name: str, a: int, b: int, single: bool) -> Tensor:
    order, argument = v.numpy(force=True), x.numpy(force=True)
    dtype = np.float32 if single else np.float64
    result = Partial(name, a, b).at(order, argument, dtype)
    # PyTorch gives |x| the slope 0 at 0, so there the factor exp(-|x|) is constant.
    if name == "ive" and b > 0 and not argument.all():
        result = np.where(argument == 0, Partial("iv", a, b).at(order, argument, dtype), result)
    return torch.from_numpy(result)


def _shape_of_result(v: Tensor, x: Tensor, name: str, a: int, b: int, single: bool) -> Tensor:
    dtype = torch.float32 if single else torch.float64
    return x.new_empty(torch.broadcast_shapes(v.shape, x.shape), dtype=dtype)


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
    def forward(v: Tensor, name: str, a: int) -> Tensor:
        return v.clone()

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: Tensor) -> None:
        ctx.function = Partial(*inputs[1:])

    @staticmethod
    def backward(ctx: Any, *changes: Any) -> Any:
        ctx.function.dv(__name__)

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
        v, x, *function, ctx.single = inputs
        ctx.function = Partial(*function)
        ctx.save_for_backward(v, x)
        ctx.save_for_forward(v, x)
        ctx.set_materialize_grads(False)

    @staticmethod
    def backward(ctx: Any, change: Tensor | None) -> tuple[Tensor | None, ...]:
        v, x = ctx.saved_tensors
        wanted = ctx.needs_input_grad[0] and ctx.function.has_dv, ctx.needs_input_grad[1]
        slopes = [
            (change * _slope(ctx, which, v, x)).sum_to_size(each.shape).to(each.dtype)
            if wanted[which] and change is not None
            else None
            for which, each in enumerate([v, x])
        ]
        return *slopes, None, None, None, None

    @staticmethod
    def jvp(ctx: Any, *changes: Any) -> Any:
        v, x = (_primal_and_tangent(each).primal for each in ctx.saved_tensors)
        # PyTorch has turned the forward mode off, and an outer one would find a slope of 0.
        with forward_ad._set_fwd_grad_enabled(True):
            return sum(
                (_slope(ctx, which, v, x) * change).to(
                    torch.float32 if ctx.single else torch.float64
                )
                for which, change in enumerate(changes[:2])
                if change is not None
            )


def _slope(ctx: Any, which: int, v: Tensor, x: Tensor) -> Tensor:
    function = ctx.function.dx() if which else ctx.function.dv(__name__)
    return _operator(v, x, *function, ctx.single)


def _with_derivatives(v: Tensor, x: Tensor, name: str, a: int, b: int, single: bool) -> Tensor:
    order = v if Partial(name, a).has_dv else _Refusal.apply(v, name, a)
    return _Differentiable.apply(order, x, name, a, b, single)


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
            f"{__name__}.{rest[0]} cannot be differentiated inside torch.func.functionalize, "
            "which does not support autograd.Function: apply functionalize first"
        )
    return _with_derivatives(v, x, *rest)


_library.impl("partial", _on_the_cpu, "CPU")
_library.impl("partial", _under_autograd, "Autograd")
_library.impl("partial", _under_transforms, "FuncTorchDynamicLayerFrontMode")
torch.library.register_fake(_operator, _shape_of_result, lib=_library)


def _operand(given: Operand) -> Tensor:
    """In float32 or float64. Python's numbers keep their digits, also in a list."""
    if isinstance(given, NUMBERS):
        return torch.scalar_tensor(given, dtype=torch.float64, device="cpu")
    tensor = torch.as_tensor(given, dtype=torch.float64 if isinstance(given, SEQUENCES) else None)
    is_narrow = tensor.is_floating_point() and tensor.dtype != torch.float64
    return tensor.float() if is_narrow else tensor.double()


def _common_type(a: Tensor, b: Tensor) -> torch.dtype:
    if a.dtype == b.dtype:
        return a.dtype
    # An empty sum has the type that PyTorch would give, also in a compiled function.
    first, second = (each.new_empty((0,) * min(each.dim(), 1), device="cpu") for each in (a, b))
    return (first + second).dtype


def _call(name: str, v: Operand, x: Operand) -> Tensor:
    dtype = torch.get_default_dtype()
    tensors = [torch.as_tensor(each) for each in (v, x) if not isinstance(each, NUMBERS)]
    if tensors:
        promoted = _common_type(tensors[0], tensors[-1])
        if promoted.is_complex:
            raise TypeError(f"sce.torch.{name} takes real tensors, not {promoted}")
        dtype = promoted if promoted.is_floating_point else dtype
    for each in tensors:
        if each.device.type != "cpu":
            raise ValueError(f"sce.torch.{name} takes tensors on the CPU, not on {each.device}")
    return _operator(_operand(v), _operand(x), name, 0, 0, dtype != torch.float64).to(dtype)


def kv(v: Operand, x: Operand) -> Tensor:
    """K_v(x).

    >>> print(f"{torch.func.grad(kv, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    -0.6916
    """
    return _call("kv", v, x)


def kve(v: Operand, x: Operand) -> Tensor:
    """exp(x) K_v(x).

    >>> print(f"{torch.func.grad(kve, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    -0.6267
    """
    return _call("kve", v, x)


def log_kv(v: Operand, x: Operand) -> Tensor:
    """ln K_v(x).

    >>> print(f"{torch.func.grad(log_kv, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    -1.5000
    """
    return _call("log_kv", v, x)


def matern(v: Operand, x: Operand) -> Tensor:
    """The Matern correlation. At x = 0 a derivative in x that does not exist counts as 0.

    >>> print(f"{torch.func.grad(matern, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    -0.3679
    """
    return _call("matern", v, x)


def matern_complement(v: Operand, x: Operand) -> Tensor:
    """1 - matern(v, x), which keeps its digits at small x.

    >>> print(f"{torch.func.grad(matern_complement, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    0.3679
    """
    return _call("matern_complement", v, x)


def iv(v: Operand, x: Operand) -> Tensor:
    """I_v(x).

    >>> print(f"{torch.func.grad(iv, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    0.7624
    """
    return _call("iv", v, x)


def ive(v: Operand, x: Operand) -> Tensor:
    """exp(-|x|) I_v(x).

    >>> print(f"{torch.func.grad(ive, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    -0.0645
    """
    return _call("ive", v, x)


def log_iv(v: Operand, x: Operand) -> Tensor:
    """ln I_v(x).

    >>> print(f"{torch.func.grad(log_iv, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    0.8130
    """
    return _call("log_iv", v, x)


def jv(v: Operand, x: Operand) -> Tensor:
    """J_v(x).

    >>> print(f"{torch.func.grad(jv, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    0.0954
    """
    return _call("jv", v, x)


def yv(v: Operand, x: Operand) -> Tensor:
    """Y_v(x).

    >>> print(f"{torch.func.grad(yv, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    0.8869
    """
    return _call("yv", v, x)
