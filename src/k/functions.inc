// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#ifdef SCE_REAL
SCE_REAL(functions::cyl_bessel_k)
SCE_REAL(functions::cyl_bessel_k_scaled)
SCE_REAL(functions::cyl_bessel_k_prime)
SCE_REAL(functions::log_cyl_bessel_k)
SCE_REAL(functions::cyl_bessel_k_ratio)
SCE_REAL(functions::cyl_bessel_k_dv)
SCE_REAL(functions::log_cyl_bessel_k_gradient)
SCE_REAL(functions::log_cyl_bessel_k_hessian)
SCE_REAL(functions::cyl_bessel_k_scaled_dv)
SCE_REAL(functions::cyl_bessel_k_scaled_dx)
SCE_REAL(functions::matern)
SCE_REAL(functions::matern_complement)
SCE_REAL(functions::matern_gradient)
SCE_REAL(functions::matern_hessian)
#undef SCE_REAL
#endif
#ifdef SCE_COMPLEX
SCE_COMPLEX(functions::cyl_bessel_k)
SCE_COMPLEX(functions::cyl_bessel_k_scaled)
SCE_COMPLEX(functions::cyl_bessel_k_prime)
SCE_COMPLEX(functions::log_cyl_bessel_k)
#undef SCE_COMPLEX
#endif
#ifdef SCE_DEVICE
SCE_DEVICE(functions::cyl_bessel_k)
SCE_DEVICE(functions::cyl_bessel_k_scaled)
SCE_DEVICE(functions::cyl_bessel_k_prime)
SCE_DEVICE(functions::log_cyl_bessel_k)
SCE_DEVICE(functions::cyl_bessel_k_ratio)
SCE_DEVICE(functions::cyl_bessel_k_dv)
SCE_DEVICE(functions::log_cyl_bessel_k_gradient)
SCE_DEVICE(functions::log_cyl_bessel_k_hessian)
SCE_DEVICE(functions::cyl_bessel_k_scaled_dv)
SCE_DEVICE(functions::cyl_bessel_k_scaled_dx)
SCE_DEVICE(functions::matern)
SCE_DEVICE(functions::matern_complement)
SCE_DEVICE(functions::matern_gradient)
SCE_DEVICE(functions::matern_hessian)
#undef SCE_DEVICE
#endif
