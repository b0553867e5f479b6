// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#ifdef SCE_REAL
SCE_REAL(functions::cyl_bessel_i)
SCE_REAL(functions::cyl_bessel_i_scaled)
SCE_REAL(functions::cyl_bessel_i_prime)
SCE_REAL(functions::log_cyl_bessel_i)
SCE_REAL(functions::cyl_bessel_i_ratio)
SCE_REAL(functions::log_cyl_bessel_i_gradient)
SCE_REAL(functions::cyl_bessel_i_scaled_dx)
SCE_REAL(functions::sph_bessel_i)
SCE_REAL(functions::sph_bessel_i_prime)
#undef SCE_REAL
#endif
#ifdef SCE_COMPLEX
SCE_COMPLEX(functions::cyl_bessel_i)
SCE_COMPLEX(functions::cyl_bessel_i_scaled)
SCE_COMPLEX(functions::cyl_bessel_i_prime)
SCE_COMPLEX(functions::sph_bessel_i)
SCE_COMPLEX(functions::sph_bessel_i_prime)
#undef SCE_COMPLEX
#endif
#ifdef SCE_DEVICE
SCE_DEVICE(functions::cyl_bessel_i)
SCE_DEVICE(functions::cyl_bessel_i_scaled)
SCE_DEVICE(functions::cyl_bessel_i_prime)
SCE_DEVICE(functions::log_cyl_bessel_i)
SCE_DEVICE(functions::cyl_bessel_i_ratio)
SCE_DEVICE(functions::log_cyl_bessel_i_gradient)
SCE_DEVICE(functions::cyl_bessel_i_scaled_dx)
SCE_DEVICE(functions::sph_bessel_i)
SCE_DEVICE(functions::sph_bessel_i_prime)
#undef SCE_DEVICE
#endif
