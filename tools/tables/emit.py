"""Writes numbers as C++ tables, and fits the polynomials that go in them."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import mpmath as mp

mp.mp.prec = 320

Real = Any  # mpmath has no type stubs


def doubles(value: Real, count: int) -> list[float]:
    """The doubles whose sum is closest to value, largest first."""
    result = []
    for _ in range(count):
        result.append(float(value))
        value -= result[-1]
    return result


def on_grid(value: Real, bits: int) -> Real:
    """The nearest multiple of 2^-bits."""
    return mp.nint(value * 2**bits) / 2**bits


def chebyshev_nodes(low: Real, high: Real, count: int) -> list[Real]:
    return [
        (low + high) / mp.mpf(2) + (high - low) * mp.cospi(mp.mpf(2 * k + 1) / (2 * count)) / 2
        for k in range(count)
    ]


def interpolate(nodes: Sequence[Real], values: Sequence[Real]) -> list[Real]:
    """The coefficients of the polynomial through the points, constant first."""
    c = list(values)
    last = len(nodes) - 1
    for k in range(last):
        for i in range(last, k, -1):
            c[i] = (c[i] - c[i - 1]) / (nodes[i] - nodes[i - k - 1])
    for k in range(last - 1, -1, -1):
        for i in range(k, last):
            c[i] -= nodes[k] * c[i + 1]
    return c


def fit(f: Callable[[Real], Real], low: Real, high: Real, degree: int) -> tuple[list[Real], Real]:
    """A near-minimax polynomial, and its largest absolute error at the ends and the quarters."""
    nodes = chebyshev_nodes(low, high, degree + 1)
    c = interpolate(nodes, [f(t) for t in nodes])
    checks = [low + (high - low) * mp.mpf(k) / 4 for k in range(5)]
    return c, max(abs(mp.polyval(c[::-1], t) - f(t)) for t in checks)


def power_of_two(error: Real) -> str:
    return f"2^{float(mp.log(error, 2)):.1f}"


def literal(value: Any) -> str:
    if isinstance(value, list | tuple):
        return "{" + ", ".join(literal(item) for item in value) + "}"
    if isinstance(value, int):
        return str(value) if value < 2**32 else hex(value)
    if value == 0:
        return "0"
    mantissa, exponent = float(value).hex().split("p")
    return f"{mantissa.rstrip('0').rstrip('.')}p{exponent}"


def wrapped(text: str, indent: str) -> list[str]:
    lines = [indent]
    for word in text.split(" "):
        if len(lines[-1]) + len(word) >= 100:
            lines.append(indent)
        lines[-1] += word + " "
    return [line.rstrip() for line in lines]


def constant(comment: str, declaration: str, value: Any) -> str:
    if "[" in declaration:
        return array(comment, declaration, value)
    return "\n".join(
        [*wrapped(comment, "// "), f"inline constexpr {declaration} = {literal(value)};"]
    )


def array(
    comment: str, declaration: str, items: Iterable[Any], macro: str = "SCE_DETAIL_TABLE"
) -> str:
    body = wrapped(" ".join(literal(item) + "," for item in items), "  ")
    return "\n".join([*wrapped(comment, "// "), f"{macro} {declaration} = {{", *body, "};"])


def large_array(comment: str, declaration: str, items: Iterable[Any]) -> str:
    """One that the library defines in a single file, and that a header alone has inline."""
    return "\n".join(
        [
            "#if defined(SCE_DETAIL_TABLES_ARE_LINKED)",
            "inline namespace linked {",
            f"alignas(64) SCE_DETAIL_HIDDEN extern const {declaration};",
            "}",
            "#else",
            "inline namespace SCE_DETAIL_LARGE_TABLES {",
            array(comment, declaration, items, "SCE_DETAIL_LARGE_TABLE"),
            "}",
            "#endif",
        ]
    )


def header(generator: str, blocks: Iterable[str]) -> str:
    """Under CUDA the file reads itself again, for a copy of its tables in the device's memory."""
    guard = f"SCE_DETAIL_TABLES_OF_{generator.upper()}"
    body = "\n\n".join(blocks)
    return f"""\
// Written by tools/tables/{generator}.py. To change it, edit that and run ./dev tables.
#if !defined({guard}) || defined(SCE_DETAIL_DEVICE_COPY)
#define {guard}

#include <cstddef>
#include <cstdint>
#include <sce/detail/compiler.hpp>

// clang-format off
#ifdef SCE_DETAIL_DEVICE_COPY
#define SCE_DETAIL_TABLE alignas(64) __device__ constexpr
namespace SCE_DETAIL::tables::on_device {{
#else
#define SCE_DETAIL_TABLE alignas(64) inline constexpr
namespace SCE_DETAIL::tables {{
#endif

{body}

}}
#undef SCE_DETAIL_TABLE

#if defined(__CUDACC__) && !defined(SCE_DETAIL_DEVICE_COPY)
#define SCE_DETAIL_DEVICE_COPY
#include "{generator}.hpp"
#undef SCE_DETAIL_DEVICE_COPY
#endif
// clang-format on
#endif
"""
