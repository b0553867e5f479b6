"""The Bessel functions and the Matern correlation for PyTorch: real tensors on the CPU.

Derivatives in x nest to any depth. Those in the order go to the second for K and Matern and to the
first for I, and any other raises an error.
"""

from typing import Any, TypeAlias

import numpy as np
import torch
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


@torch.library.custom_op("sce::partial", mutates_args=(), device_types="cpu")
def _operator(v: Tensor, x: Tensor, name: str, a: int, b: int, single: bool) -> Tensor:
    """The function differentiated a times in v and b times in x, in float32 if single."""
    arrays = v.numpy(force=True), x.numpy(force=True)
    return torch.from_numpy(Partial(name, a, b).at(*arrays, np.float32 if single else np.float64))


@_operator.register_fake
def _shape_of_result(v: Tensor, x: Tensor, name: str, a: int, b: int, single: bool) -> Tensor:
    dtype = torch.float32 if single else torch.float64
    return x.new_empty(torch.broadcast_shapes(v.shape, x.shape), dtype=dtype)


@_operator.register_vmap
def _over_a_batch(info: Any, axes: Any, v: Tensor, x: Tensor, *rest: Any) -> tuple[Tensor, int]:
    leading = [t[None] if axis is None else t.movedim(axis, 0) for t, axis in zip((v, x), axes)]
    rank = max(each.dim() for each in leading)
    return _operator(*(t[(slice(None),) + (None,) * (rank - t.dim())] for t in leading), *rest), 0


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
    """The operator, with the forward mode that torch.library cannot give it."""

    generate_vmap_rule = True

    @staticmethod
    def forward(*inputs: Any) -> Tensor:  # PyTorch inspects each named parameter at every call
        return _operator(*inputs)

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: Tensor) -> None:
        v, x, *function, ctx.single = inputs
        ctx.function = Partial(*function)
        ctx.save_for_backward(v, x)
        ctx.save_for_forward(v, x)
        ctx.set_materialize_grads(False)

    @staticmethod
    def backward(ctx: Any, change: Tensor | None) -> tuple[Tensor | None, ...]:
        return _backward(ctx, change, ctx.needs_input_grad[0] and ctx.function.has_dv)

    @staticmethod
    def jvp(ctx: Any, *changes: Any) -> Any:
        v, x = (forward_ad.unpack_dual(each).primal for each in ctx.saved_tensors)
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
    return _evaluate(v, x, *function, ctx.single)


def _backward(ctx: Any, change: Tensor | None, in_order: bool) -> tuple[Tensor | None, ...]:
    v, x = ctx.saved_tensors
    slopes = [
        (change * _slope(ctx, which, v, x)).sum_to_size(each.shape).to(each.dtype)
        if wanted and change is not None
        else None
        for which, (each, wanted) in enumerate([(v, in_order), (x, ctx.needs_input_grad[1])])
    ]
    return *slopes, None, None, None, None


# For a graph that was traced, and so holds the operator itself.
_operator.register_autograd(
    lambda ctx, change: _backward(ctx, change, ctx.needs_input_grad[0]),
    setup_context=_Differentiable.setup_context,
)


@torch.compiler.allow_in_graph
def _evaluate(v: Tensor, x: Tensor, name: str, a: int, b: int, single: bool) -> Tensor:
    order = v if Partial(name, a).has_dv else _Refusal.apply(v, name, a)
    return _Differentiable.apply(order, x, name, a, b, single)


def _operand(given: Operand) -> Tensor:
    """In float32 or float64. A Python number keeps its digits."""
    if isinstance(given, int | float):
        return torch.scalar_tensor(given, dtype=torch.float64, device="cpu")
    tensor = torch.as_tensor(given)
    is_narrow = tensor.is_floating_point() and tensor.dtype != torch.float64
    return tensor.float() if is_narrow else tensor.double()


def _call(name: str, v: Operand, x: Operand) -> Tensor:
    dtype = torch.get_default_dtype()
    tensors = [torch.as_tensor(each) for each in (v, x) if not isinstance(each, int | float)]
    if tensors:
        # An empty sum has the type that PyTorch would give, also in a compiled function.
        stand_ins = [each.new_empty((0,) * min(each.dim(), 1), device="cpu") for each in tensors]
        promoted = (stand_ins[0] + stand_ins[-1]).dtype
        if promoted.is_complex:
            raise TypeError(f"sce.torch.{name} takes real tensors, not {promoted}")
        dtype = promoted if promoted.is_floating_point else dtype
    for each in tensors:
        if each.device.type != "cpu":
            raise ValueError(f"sce.torch.{name} takes tensors on the CPU, not on {each.device}")
    return _evaluate(_operand(v), _operand(x), name, 0, 0, dtype != torch.float64).to(dtype)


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
