// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
SCE_REAL(functions::cyl_bessel_k)
SCE_REAL(functions::cyl_bessel_k_scaled)
SCE_REAL(functions::cyl_bessel_k_prime)
SCE_REAL(functions::log_cyl_bessel_k)
SCE_REAL(functions::cyl_bessel_k_ratio)
SCE_REAL(functions::cyl_bessel_k_dv)
SCE_REAL(functions::log_cyl_bessel_k_gradient)
SCE_REAL(functions::matern)
SCE_REAL(functions::matern_complement)
SCE_REAL(functions::matern_gradient)
SCE_COMPLEX(functions::cyl_bessel_k)
SCE_COMPLEX(functions::cyl_bessel_k_scaled)
SCE_COMPLEX(functions::cyl_bessel_k_prime)
SCE_COMPLEX(functions::log_cyl_bessel_k)
#undef SCE_REAL
#undef SCE_COMPLEX
