// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#ifdef SCE_REAL
SCE_REAL(functions::cyl_bessel_j)
SCE_REAL(functions::cyl_bessel_j_scaled)
SCE_REAL(functions::cyl_bessel_j_prime)
SCE_REAL(functions::cyl_neumann)
SCE_REAL(functions::cyl_neumann_scaled)
SCE_REAL(functions::cyl_neumann_prime)
SCE_REAL(functions::sph_bessel)
SCE_REAL(functions::sph_bessel_prime)
SCE_REAL(functions::sph_neumann)
SCE_REAL(functions::sph_neumann_prime)
#undef SCE_REAL
#endif
#ifdef SCE_COMPLEX
SCE_COMPLEX(functions::cyl_bessel_j)
SCE_COMPLEX(functions::cyl_bessel_j_scaled)
SCE_COMPLEX(functions::cyl_bessel_j_prime)
SCE_COMPLEX(functions::cyl_neumann)
SCE_COMPLEX(functions::cyl_neumann_scaled)
SCE_COMPLEX(functions::cyl_neumann_prime)
SCE_COMPLEX(functions::cyl_hankel_1)
SCE_COMPLEX(functions::cyl_hankel_1_scaled)
SCE_COMPLEX(functions::cyl_hankel_1_prime)
SCE_COMPLEX(functions::cyl_hankel_2)
SCE_COMPLEX(functions::cyl_hankel_2_scaled)
SCE_COMPLEX(functions::cyl_hankel_2_prime)
SCE_COMPLEX(functions::sph_bessel)
SCE_COMPLEX(functions::sph_bessel_prime)
SCE_COMPLEX(functions::sph_neumann)
SCE_COMPLEX(functions::sph_neumann_prime)
SCE_COMPLEX(functions::sph_hankel_1)
SCE_COMPLEX(functions::sph_hankel_2)
#undef SCE_COMPLEX
#endif
#ifdef SCE_DEVICE
SCE_DEVICE(functions::cyl_bessel_j)
SCE_DEVICE(functions::cyl_bessel_j_scaled)
SCE_DEVICE(functions::cyl_bessel_j_prime)
SCE_DEVICE(functions::cyl_neumann)
SCE_DEVICE(functions::cyl_neumann_scaled)
SCE_DEVICE(functions::cyl_neumann_prime)
SCE_DEVICE(functions::sph_bessel)
SCE_DEVICE(functions::sph_bessel_prime)
SCE_DEVICE(functions::sph_neumann)
SCE_DEVICE(functions::sph_neumann_prime)
#undef SCE_DEVICE
#endif
