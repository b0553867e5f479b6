# Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
"""Each function at consecutive orders."""

from typing import Any

from numpy.typing import ArrayLike, NDArray

from sce._grids import grid


def kv_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """kv(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> kv_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("kv", v, z, count)


def kve_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """kve(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> kve_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("kve", v, z, count)


def iv_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """iv(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> iv_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("iv", v, z, count)


def ive_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """ive(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> ive_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("ive", v, z, count)


def jv_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """jv(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> jv_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("jv", v, z, count)


def jve_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """jve(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> jve_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("jve", v, z, count)


def yv_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """yv(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> yv_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("yv", v, z, count)


def yve_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """yve(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> yve_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("yve", v, z, count)


def hankel1_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """hankel1(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> hankel1_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("hankel1", v, z, count)


def hankel1e_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """hankel1e(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> hankel1e_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("hankel1e", v, z, count)


def hankel2_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """hankel2(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> hankel2_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("hankel2", v, z, count)


def hankel2e_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """hankel2e(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> hankel2e_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("hankel2e", v, z, count)


def spherical_jn_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """spherical_jn(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> spherical_jn_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("spherical_jn", v, z, count)


def spherical_yn_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """spherical_yn(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> spherical_yn_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("spherical_yn", v, z, count)


def spherical_h1n_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """spherical_h1n(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> spherical_h1n_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("spherical_h1n", v, z, count)


def spherical_h2n_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """spherical_h2n(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> spherical_h2n_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("spherical_h2n", v, z, count)
