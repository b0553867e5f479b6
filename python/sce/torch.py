"""K and the Matern correlation for PyTorch: real tensors on the CPU, with autograd.

A second derivative raises an error.
"""

from typing import Any, TypeAlias

import torch

from sce._partials import partials_of, value_of

__all__ = ["kv", "kve", "log_kv", "matern"]

Operand: TypeAlias = torch.Tensor | float


def _arrays(*tensors: torch.Tensor) -> list[Any]:
    return [each.numpy(force=True) for each in tensors]


class _Partials(torch.autograd.Function):
    """A node of its own, so that differentiating it raises, where a constant would give 0."""

    @staticmethod
    def forward(name: str, v: torch.Tensor, x: torch.Tensor) -> tuple[torch.Tensor, ...]:
        return tuple(map(torch.from_numpy, partials_of(name, *_arrays(v, x))))

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: Any) -> None:
        ctx.function = inputs[0]

    @staticmethod
    def backward(ctx: Any, *gradients: torch.Tensor) -> None:
        raise NotImplementedError(f"sce.torch.{ctx.function} has first derivatives only")


class _Value(torch.autograd.Function):
    @staticmethod
    def forward(name: str, v: torch.Tensor, x: torch.Tensor) -> torch.Tensor:
        return torch.from_numpy(value_of(name, *_arrays(v, x)))

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: Any) -> None:
        ctx.function = inputs[0]
        ctx.save_for_backward(*inputs[1:])

    @staticmethod
    def backward(ctx: Any, gradient: torch.Tensor) -> tuple[torch.Tensor | None, ...]:
        inputs = ctx.saved_tensors
        slopes = _Partials.apply(ctx.function, *inputs)
        return None, *(
            (gradient * slope).sum_to_size(each.shape) if wanted else None
            for each, slope, wanted in zip(inputs, slopes, ctx.needs_input_grad[1:])
        )


def _call(name: str, v: Operand, x: Operand) -> torch.Tensor:
    v, x = (each if isinstance(each, int | float) else torch.as_tensor(each) for each in (v, x))
    dtype = torch.result_type(v, x)
    if dtype.is_complex:
        raise TypeError(f"sce.torch.{name} takes real tensors, not {dtype}")
    operands = [torch.as_tensor(each, dtype=torch.float64) for each in (v, x)]
    for each in operands:
        if not each.is_cpu:
            raise ValueError(f"sce.torch.{name} takes tensors on the CPU, not on {each.device}")
    result = _Value.apply(name, *operands)
    return result.to(dtype if dtype.is_floating_point else torch.get_default_dtype())


def kv(v: Operand, x: Operand) -> torch.Tensor:
    """K_v(x).

    >>> print(f"{torch.func.grad(kv, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    -0.6916
    """
    return _call("kv", v, x)


def kve(v: Operand, x: Operand) -> torch.Tensor:
    """exp(x) K_v(x).

    >>> print(f"{torch.func.grad(kve, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    -0.6267
    """
    return _call("kve", v, x)


def log_kv(v: Operand, x: Operand) -> torch.Tensor:
    """ln K_v(x).

    >>> print(f"{torch.func.grad(log_kv, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    -1.5000
    """
    return _call("log_kv", v, x)


def matern(v: Operand, x: Operand) -> torch.Tensor:
    """The Matern correlation. Its derivative in x is 0 at x = 0, for every v.

    >>> print(f"{torch.func.grad(matern, argnums=1)(0.5, torch.tensor(1.0)):.4f}")
    -0.3679
    """
    return _call("matern", v, x)
