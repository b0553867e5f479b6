// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#ifdef SCE_REAL
SCE_REAL(functions::airy_ai)
SCE_REAL(functions::airy_ai_scaled)
SCE_REAL(functions::airy_ai_prime)
SCE_REAL(functions::airy_ai_prime_scaled)
SCE_REAL(functions::airy_bi)
SCE_REAL(functions::airy_bi_scaled)
SCE_REAL(functions::airy_bi_prime)
SCE_REAL(functions::airy_bi_prime_scaled)
SCE_REAL(functions::airy)
SCE_REAL(functions::airy_scaled)
#undef SCE_REAL
#endif
#ifdef SCE_COMPLEX
SCE_COMPLEX(functions::airy_ai)
SCE_COMPLEX(functions::airy_ai_scaled)
SCE_COMPLEX(functions::airy_ai_prime)
SCE_COMPLEX(functions::airy_ai_prime_scaled)
SCE_COMPLEX(functions::airy_bi)
SCE_COMPLEX(functions::airy_bi_scaled)
SCE_COMPLEX(functions::airy_bi_prime)
SCE_COMPLEX(functions::airy_bi_prime_scaled)
SCE_COMPLEX(functions::airy)
SCE_COMPLEX(functions::airy_scaled)
#undef SCE_COMPLEX
#endif
#ifdef SCE_DEVICE
SCE_DEVICE(functions::airy_ai)
SCE_DEVICE(functions::airy_ai_scaled)
SCE_DEVICE(functions::airy_ai_prime)
SCE_DEVICE(functions::airy_ai_prime_scaled)
SCE_DEVICE(functions::airy_bi)
SCE_DEVICE(functions::airy_bi_scaled)
SCE_DEVICE(functions::airy_bi_prime)
SCE_DEVICE(functions::airy_bi_prime_scaled)
#undef SCE_DEVICE
#endif
