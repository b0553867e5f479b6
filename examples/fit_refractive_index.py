"""Fits a sphere's refractive index to its extinction spectrum, by gradient descent in JAX."""

import jax
import jax.numpy as jnp

import sce.jax

jax.config.update("jax_enable_x64", True)

SIZES = jnp.linspace(0.5, 6, 40)  # 2 pi radius / wavelength
MULTIPOLES = 16  # enough for the largest size


def riccati(sequence: jax.Array, z: jax.Array) -> tuple[jax.Array, jax.Array]:
    """z f_n(z) and its derivative for n >= 1, from the spherical f_n for n >= 0."""
    n = jnp.arange(1, len(sequence))[:, None]
    return z * sequence[1:], z * sequence[:-1] - n * sequence[1:]


def extinction(index: jax.Array) -> jax.Array:
    """Mie's efficiency at each size, for the two parts of the index."""
    m, x = index[0] + 1j * index[1], SIZES
    xi, xi_slope = riccati(sce.jax.spherical_h1n_sequence(0, x, MULTIPOLES + 1), x)
    psi, psi_slope = riccati(sce.jax.spherical_jn_sequence(0, x, MULTIPOLES + 1), x)
    inner, inner_slope = riccati(sce.jax.spherical_jn_sequence(0, m * x, MULTIPOLES + 1), m * x)
    electric, magnetic = (
        (rate * psi - psi_slope) / (rate * xi - xi_slope)
        for rate in (inner_slope / inner / m, inner_slope / inner * m)
    )
    n = jnp.arange(1, MULTIPOLES + 1)[:, None]
    return 2 / x**2 * ((2 * n + 1) * (electric + magnetic).real).sum(axis=0)


def main() -> None:
    truth = jnp.array([1.5, 0.05])
    spectrum = extinction(truth)
    slope = jax.jit(jax.grad(lambda index: ((extinction(index) - spectrum) ** 2).mean()))
    index = jnp.array([1.33, 0.0])
    for _ in range(400):
        index -= 0.01 * slope(index)
    print(f"m = {index[0]:.6f} + {index[1]:.6f} i")
    assert jnp.allclose(index, truth, atol=1e-6)


if __name__ == "__main__":
    main()
