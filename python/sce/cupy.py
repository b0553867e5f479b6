# Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
"""The real functions for CuPy's arrays. They broadcast, and run on the current stream."""

from typing import Any

from sce import _cupy
from sce._cupy import Operand

__all__ = [
    "i0",
    "i0e",
    "i1",
    "i1e",
    "iv",
    "iv_ratio",
    "ive",
    "ivp",
    "j0",
    "j1",
    "jv",
    "jve",
    "jvp",
    "k0",
    "k0e",
    "k1",
    "k1e",
    "kn",
    "kv",
    "kv_dv",
    "kv_ratio",
    "kve",
    "kvp",
    "log_iv",
    "log_iv_gradient",
    "log_kv",
    "log_kv_gradient",
    "log_kv_hessian",
    "matern",
    "matern_complement",
    "matern_gradient",
    "matern_hessian",
    "spherical_in",
    "spherical_jn",
    "spherical_yn",
    "y0",
    "y1",
    "yn",
    "yv",
    "yve",
    "yvp",
]


def kv(v: Operand, x: Operand) -> Any:
    """sce.kv, on the GPU."""
    return _cupy.call("kv", v, x)


def kve(v: Operand, x: Operand) -> Any:
    """sce.kve, on the GPU."""
    return _cupy.call("kve", v, x)


def kvp(v: Operand, x: Operand, n: int = 1) -> Any:
    """sce.kvp, on the GPU."""
    return _cupy.derivative("kvp", ("kv", "kv_prime"), v, x, n)


def log_kv(v: Operand, x: Operand) -> Any:
    """sce.log_kv, on the GPU."""
    return _cupy.call("log_kv", v, x)


def kv_ratio(v: Operand, x: Operand) -> Any:
    """sce.kv_ratio, on the GPU."""
    return _cupy.call("kv_ratio", v, x)


def kv_dv(v: Operand, x: Operand) -> Any:
    """sce.kv_dv, on the GPU."""
    return _cupy.call("kv_dv", v, x)


def log_kv_gradient(v: Operand, x: Operand) -> Any:
    """sce.log_kv_gradient, on the GPU."""
    return _cupy.call("log_kv_gradient", v, x)


def log_kv_hessian(v: Operand, x: Operand) -> Any:
    """sce.log_kv_hessian, on the GPU."""
    return _cupy.call("log_kv_hessian", v, x)


def matern(v: Operand, x: Operand) -> Any:
    """sce.matern, on the GPU."""
    return _cupy.call("matern", v, x)


def matern_complement(v: Operand, x: Operand) -> Any:
    """sce.matern_complement, on the GPU."""
    return _cupy.call("matern_complement", v, x)


def matern_gradient(v: Operand, x: Operand) -> Any:
    """sce.matern_gradient, on the GPU."""
    return _cupy.call("matern_gradient", v, x)


def matern_hessian(v: Operand, x: Operand) -> Any:
    """sce.matern_hessian, on the GPU."""
    return _cupy.call("matern_hessian", v, x)


def iv(v: Operand, x: Operand) -> Any:
    """sce.iv, on the GPU."""
    return _cupy.call("iv", v, x)


def ive(v: Operand, x: Operand) -> Any:
    """sce.ive, on the GPU."""
    return _cupy.call("ive", v, x)


def ivp(v: Operand, x: Operand, n: int = 1) -> Any:
    """sce.ivp, on the GPU."""
    return _cupy.derivative("ivp", ("iv", "iv_prime"), v, x, n)


def log_iv(v: Operand, x: Operand) -> Any:
    """sce.log_iv, on the GPU."""
    return _cupy.call("log_iv", v, x)


def iv_ratio(v: Operand, x: Operand) -> Any:
    """sce.iv_ratio, on the GPU."""
    return _cupy.call("iv_ratio", v, x)


def log_iv_gradient(v: Operand, x: Operand) -> Any:
    """sce.log_iv_gradient, on the GPU."""
    return _cupy.call("log_iv_gradient", v, x)


def spherical_in(n: Operand, x: Operand, derivative: bool = False) -> Any:
    """sce.spherical_in, on the GPU."""
    return _cupy.at_whole_order("sph_in_prime" if derivative else "sph_in", n, x)


def jv(v: Operand, x: Operand) -> Any:
    """sce.jv, on the GPU."""
    return _cupy.call("jv", v, x)


def jve(v: Operand, x: Operand) -> Any:
    """sce.jve, on the GPU."""
    return _cupy.call("jve", v, x)


def jvp(v: Operand, x: Operand, n: int = 1) -> Any:
    """sce.jvp, on the GPU."""
    return _cupy.derivative("jvp", ("jv", "jv_prime"), v, x, n)


def yv(v: Operand, x: Operand) -> Any:
    """sce.yv, on the GPU."""
    return _cupy.call("yv", v, x)


def yve(v: Operand, x: Operand) -> Any:
    """sce.yve, on the GPU."""
    return _cupy.call("yve", v, x)


def yvp(v: Operand, x: Operand, n: int = 1) -> Any:
    """sce.yvp, on the GPU."""
    return _cupy.derivative("yvp", ("yv", "yv_prime"), v, x, n)


def spherical_jn(n: Operand, x: Operand, derivative: bool = False) -> Any:
    """sce.spherical_jn, on the GPU."""
    return _cupy.at_whole_order("sph_jn_prime" if derivative else "sph_jn", n, x)


def spherical_yn(n: Operand, x: Operand, derivative: bool = False) -> Any:
    """sce.spherical_yn, on the GPU."""
    return _cupy.at_whole_order("sph_yn_prime" if derivative else "sph_yn", n, x)


def kn(n: Operand, x: Operand) -> Any:
    """sce.kn, on the GPU."""
    return _cupy.at_whole_order("kv", n, x)


def k0(x: Operand) -> Any:
    """sce.k0, on the GPU."""
    return _cupy.call("kv", 0, x)


def k1(x: Operand) -> Any:
    """sce.k1, on the GPU."""
    return _cupy.call("kv", 1, x)


def k0e(x: Operand) -> Any:
    """sce.k0e, on the GPU."""
    return _cupy.call("kve", 0, x)


def k1e(x: Operand) -> Any:
    """sce.k1e, on the GPU."""
    return _cupy.call("kve", 1, x)


def i0(x: Operand) -> Any:
    """sce.i0, on the GPU."""
    return _cupy.call("iv", 0, x)


def i0e(x: Operand) -> Any:
    """sce.i0e, on the GPU."""
    return _cupy.call("ive", 0, x)


def i1(x: Operand) -> Any:
    """sce.i1, on the GPU."""
    return _cupy.call("iv", 1, x)


def i1e(x: Operand) -> Any:
    """sce.i1e, on the GPU."""
    return _cupy.call("ive", 1, x)


def j0(x: Operand) -> Any:
    """sce.j0, on the GPU."""
    return _cupy.call("jv", 0, x)


def j1(x: Operand) -> Any:
    """sce.j1, on the GPU."""
    return _cupy.call("jv", 1, x)


def y0(x: Operand) -> Any:
    """sce.y0, on the GPU."""
    return _cupy.call("yv", 0, x)


def y1(x: Operand) -> Any:
    """sce.y1, on the GPU."""
    return _cupy.call("yv", 1, x)


def yn(n: Operand, x: Operand) -> Any:
    """sce.yn, on the GPU."""
    return _cupy.at_whole_order("yv", n, x)
