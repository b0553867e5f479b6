"""A function's rows for arithmetic/piecewise.ipp."""

from collections.abc import Callable, Sequence

import mpmath as mp

from chebyshev import FULL
from emit import Real, constant, fit, large_array, on_grid, power_of_two

Function = Callable[[Real], Real]


def subinterval(f: Function, lowest_octave: int, index: int) -> tuple[list[Real], Real]:
    scale = mp.mpf(2) ** (lowest_octave + index // FULL.subintervals)
    centre, reach = FULL.centre(index % FULL.subintervals), FULL.reach
    c, error = fit(lambda t: f(scale * (centre + t)), -reach, reach, FULL.terms - 1)
    heads = [on_grid(c[0], 30), on_grid(c[1], 30)]
    return [*heads, c[0] - heads[0], c[1] - heads[1], *c[2:6], 0, 0, *c[6:]], error


def tables(
    name: str, contents: str, functions: Sequence[Function], lowest_octave: int, count: int
) -> list[str]:
    rows = [subinterval(f, lowest_octave, index) for f in functions for index in range(count)]
    return [
        constant(
            "The first subinterval starts at 2 to this power.",
            f"int {name}_lowest_octave",
            lowest_octave,
        ),
        constant("Subintervals for each function.", f"int {name}_subintervals", count),
        large_array(
            f"{contents}; error {power_of_two(max(error for _, error in rows))}.",
            f"double {name}_rows[{len(rows)}][16]",
            (row for row, _ in rows),
        ),
    ]
