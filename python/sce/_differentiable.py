# Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
"""What JAX and PyTorch need to know of each function."""

from typing import NamedTuple


class Traits(NamedTuple):
    order_derivatives: int = 0
    has_derivatives: bool = True  # in the argument
    takes_complex: bool = True
    is_complex_valued: bool = False
    is_holomorphic: bool = True


TRAITS = {
    "kv": Traits(2, True, True, False, True),
    "kve": Traits(2, True, True, False, True),
    "log_kv": Traits(2, True, True, False, True),
    "kv_ratio": Traits(2, True, False, False, True),
    "matern": Traits(2, True, False, False, True),
    "matern_complement": Traits(2, True, False, False, True),
    "iv": Traits(1, True, True, False, True),
    "ive": Traits(1, True, True, False, False),
    "log_iv": Traits(1, True, False, False, True),
    "iv_ratio": Traits(1, True, False, False, True),
    "spherical_in": Traits(0, True, True, False, True),
    "jv": Traits(0, True, True, False, True),
    "jve": Traits(0, True, True, False, False),
    "yv": Traits(0, True, True, False, True),
    "yve": Traits(0, True, True, False, False),
    "hankel1": Traits(0, True, True, True, True),
    "hankel1e": Traits(0, True, True, True, True),
    "hankel2": Traits(0, True, True, True, True),
    "hankel2e": Traits(0, True, True, True, True),
    "spherical_jn": Traits(0, True, True, False, True),
    "spherical_yn": Traits(0, True, True, False, True),
    "spherical_h1n": Traits(0, True, True, True, True),
    "spherical_h2n": Traits(0, True, True, True, True),
    "ai": Traits(0, True, True, False, True),
    "aie": Traits(0, True, True, False, True),
    "aip": Traits(0, True, True, False, True),
    "aipe": Traits(0, True, True, False, True),
    "bi": Traits(0, True, True, False, True),
    "bie": Traits(0, True, True, False, False),
    "bip": Traits(0, True, True, False, True),
    "bipe": Traits(0, True, True, False, False),
    "spherical_kn": Traits(0, True, True, False, True),
    "matern_of_square": Traits(2, True, False, False, True),
}
