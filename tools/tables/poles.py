"""e^z K_a(z) sqrt(2 z / pi) = 1 + (a^2 - 1/4) sum_j c_j(a^2) / (z + t_j), for 0 <= a <= 1.

The left side is a Stieltjes function of z, so fixed poles on the negative axis approximate it
geometrically. The residues are a least-squares fit on the boundary of the method's region, where
the error of an analytic function peaks. The region is {Re z >= 0, |z| >= 1/2}, and the sector
beyond it up to -Re z = SLOPE Im z, outside the ellipse of Temme's series.
"""

from dataclasses import dataclass

import flint
import mpmath as mp

from emit import Real, array, chebyshev_nodes, header, interpolate, power_of_two


@dataclass
class PoleSet:
    """The poles are scale sinh^2(rate (j + 1/2)), found by a search for the least error."""

    name: str
    count: int
    degree: int
    scale: float
    rate: float


SETS = (PoleSet("pole", 32, 9, 0.2, 0.0896), PoleSet("single_pole", 12, 5, 0.5, 0.1635))
SLOPE = 0.3125
# Temme's series takes over where 4 (Re z)^2 + ELLIPSE (Im z)^2 <= 1.
ELLIPSE = 0.7


def boundary(count: int) -> list[Real]:
    arc = [mp.expjpi(mp.mpf(k) / (2 * count)) / 2 for k in range(count)]
    axis = [1j * y for y in chebyshev_nodes(0.5, ELLIPSE**-0.5, count // 2)]
    corner = mp.mpc(-SLOPE, 1) / mp.sqrt(4 * SLOPE**2 + ELLIPSE)
    ray = [corner / t**2 for t in [mp.mpf(1), *chebyshev_nodes(0, 1, 2 * count)[:-2]]]
    return [*arc, mp.mpc(0, 0.5), *axis, *ray]


def excess(square: Real, z: Real) -> Real:
    with flint.ctx.workprec(640):
        w = flint.acb(z)
        scaled = w.bessel_k(flint.acb(square).sqrt(), scaled=True) * (2 * w / flint.arb.pi()).sqrt()
        return mp.mpc((scaled - 1).mid()) / (square - 0.25)


def residues(poles: list[Real], points: list[Real], values: list[Real]) -> list[Real]:
    def parts(z: Real) -> list[flint.arb]:
        return [flint.arb(z.real), flint.arb(z.imag)]

    with flint.ctx.workprec(640):
        columns = flint.arb_mat([[p for z in points for p in parts(1 / (z + t))] for t in poles])
        right = flint.arb_mat([[p] for value in values for p in parts(value)])
        solution = (columns * columns.transpose()).solve(columns * right)
        return [mp.mpf(solution[j, 0].mid()) for j in range(len(poles))]


def tables(chosen: PoleSet) -> list[str]:
    count, terms = chosen.count, chosen.degree + 1
    poles = [
        mp.mpf(float(chosen.scale * mp.sinh(chosen.rate * (j + 0.5)) ** 2)) for j in range(count)
    ]
    points, squares = boundary(24), chebyshev_nodes(0, 1, terms)
    fits = [residues(poles, points, [excess(a, z) for z in points]) for a in squares]
    polynomials = [interpolate(squares, [fit[j] for fit in fits]) for j in range(count)]

    def error(a: Real, z: Real) -> Real:
        terms = (mp.polyval(c[::-1], a) / (z + t) for c, t in zip(polynomials, poles, strict=True))
        return abs((sum(terms) - excess(a, z)) * (a - 0.25))

    worst = max(error(mp.mpf(a), z) for a in (0.001, 0.6, 0.999) for z in boundary(31))
    return [
        array("t_j.", f"double {chosen.name}_positions[{count}]", poles),
        array(
            f"[k][j] is the coefficient of a^2k in c_j; error {power_of_two(worst)}.",
            f"double {chosen.name}_residues[{terms}][{count}]",
            ([c[k] for c in polynomials] for k in range(terms)),
        ),
    ]


def generate() -> str:
    region = (
        "// The fit reaches -Re z = pole_slope Im z, outside the ellipse of Temme's series.\n"
        f"inline constexpr double pole_slope = {SLOPE};\n"
        f"inline constexpr double temme_ellipse = {ELLIPSE};"
    )
    return header("poles", [region, *(table for chosen in SETS for table in tables(chosen))])
