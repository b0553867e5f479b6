# Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
#
# The functions with the signatures of scipy.special.cython_special. See docs/python.md.
from libc.math cimport trunc

ctypedef fused Dd_number_t:
    double complex
    double

ctypedef fused number_t:
    double complex
    double

ctypedef fused dlp_number_t:
    double
    long
    Py_ssize_t

cdef double _real_kv(double, double) noexcept nogil
cdef void _complex_kv(double, double*) noexcept nogil
cdef double _real_kve(double, double) noexcept nogil
cdef void _complex_kve(double, double*) noexcept nogil
cdef double _real_log_kv(double, double) noexcept nogil
cdef void _complex_log_kv(double, double*) noexcept nogil
cdef double _real_kv_ratio(double, double) noexcept nogil
cdef double _real_kv_dv(double, double) noexcept nogil
cdef double _real_matern(double, double) noexcept nogil
cdef double _real_matern_complement(double, double) noexcept nogil
cdef double _real_iv(double, double) noexcept nogil
cdef void _complex_iv(double, double*) noexcept nogil
cdef double _real_ive(double, double) noexcept nogil
cdef void _complex_ive(double, double*) noexcept nogil
cdef double _real_log_iv(double, double) noexcept nogil
cdef double _real_iv_ratio(double, double) noexcept nogil
cdef double _real_jv(double, double) noexcept nogil
cdef void _complex_jv(double, double*) noexcept nogil
cdef double _real_jve(double, double) noexcept nogil
cdef void _complex_jve(double, double*) noexcept nogil
cdef double _real_yv(double, double) noexcept nogil
cdef void _complex_yv(double, double*) noexcept nogil
cdef double _real_yve(double, double) noexcept nogil
cdef void _complex_yve(double, double*) noexcept nogil
cdef void _complex_hankel1(double, double*) noexcept nogil
cdef void _complex_hankel1e(double, double*) noexcept nogil
cdef void _complex_hankel2(double, double*) noexcept nogil
cdef void _complex_hankel2e(double, double*) noexcept nogil
cdef void _complex_spherical_h1n(double, double*) noexcept nogil
cdef void _complex_spherical_h2n(double, double*) noexcept nogil
cdef void _real_airy(double, double*) noexcept nogil
cdef void _complex_airy(double, double*) noexcept nogil
cdef void _real_airye(double, double*) noexcept nogil
cdef void _complex_airye(double, double*) noexcept nogil
cdef double _real_sph_in(double, double) noexcept nogil
cdef void _complex_sph_in(double, double*) noexcept nogil
cdef double _real_sph_in_prime(double, double) noexcept nogil
cdef void _complex_sph_in_prime(double, double*) noexcept nogil
cdef double _real_sph_jn(double, double) noexcept nogil
cdef void _complex_sph_jn(double, double*) noexcept nogil
cdef double _real_sph_jn_prime(double, double) noexcept nogil
cdef void _complex_sph_jn_prime(double, double*) noexcept nogil
cdef double _real_sph_kn(double, double) noexcept nogil
cdef void _complex_sph_kn(double, double*) noexcept nogil
cdef double _real_sph_kn_prime(double, double) noexcept nogil
cdef void _complex_sph_kn_prime(double, double*) noexcept nogil
cdef double _real_sph_yn(double, double) noexcept nogil
cdef void _complex_sph_yn(double, double*) noexcept nogil
cdef double _real_sph_yn_prime(double, double) noexcept nogil
cdef void _complex_sph_yn_prime(double, double*) noexcept nogil

cdef inline Dd_number_t kv(double x0, Dd_number_t x1) noexcept nogil:
    if Dd_number_t is double:
        return _real_kv(x0, x1)
    else:
        _complex_kv(x0, <double*>&x1)
        return x1

cdef inline Dd_number_t kve(double x0, Dd_number_t x1) noexcept nogil:
    if Dd_number_t is double:
        return _real_kve(x0, x1)
    else:
        _complex_kve(x0, <double*>&x1)
        return x1

cdef inline Dd_number_t log_kv(double x0, Dd_number_t x1) noexcept nogil:
    if Dd_number_t is double:
        return _real_log_kv(x0, x1)
    else:
        _complex_log_kv(x0, <double*>&x1)
        return x1

cdef inline double kv_ratio(double x0, double x1) noexcept nogil:
    return _real_kv_ratio(x0, x1)

cdef inline double kv_dv(double x0, double x1) noexcept nogil:
    return _real_kv_dv(x0, x1)

cdef inline double matern(double x0, double x1) noexcept nogil:
    return _real_matern(x0, x1)

cdef inline double matern_complement(double x0, double x1) noexcept nogil:
    return _real_matern_complement(x0, x1)

cdef inline Dd_number_t iv(double x0, Dd_number_t x1) noexcept nogil:
    if Dd_number_t is double:
        return _real_iv(x0, x1)
    else:
        _complex_iv(x0, <double*>&x1)
        return x1

cdef inline Dd_number_t ive(double x0, Dd_number_t x1) noexcept nogil:
    if Dd_number_t is double:
        return _real_ive(x0, x1)
    else:
        _complex_ive(x0, <double*>&x1)
        return x1

cdef inline double log_iv(double x0, double x1) noexcept nogil:
    return _real_log_iv(x0, x1)

cdef inline double iv_ratio(double x0, double x1) noexcept nogil:
    return _real_iv_ratio(x0, x1)

cdef inline Dd_number_t jv(double x0, Dd_number_t x1) noexcept nogil:
    if Dd_number_t is double:
        return _real_jv(x0, x1)
    else:
        _complex_jv(x0, <double*>&x1)
        return x1

cdef inline Dd_number_t jve(double x0, Dd_number_t x1) noexcept nogil:
    if Dd_number_t is double:
        return _real_jve(x0, x1)
    else:
        _complex_jve(x0, <double*>&x1)
        return x1

cdef inline Dd_number_t yv(double x0, Dd_number_t x1) noexcept nogil:
    if Dd_number_t is double:
        return _real_yv(x0, x1)
    else:
        _complex_yv(x0, <double*>&x1)
        return x1

cdef inline Dd_number_t yve(double x0, Dd_number_t x1) noexcept nogil:
    if Dd_number_t is double:
        return _real_yve(x0, x1)
    else:
        _complex_yve(x0, <double*>&x1)
        return x1

cdef inline double complex hankel1(double x0, double complex x1) noexcept nogil:
    _complex_hankel1(x0, <double*>&x1)
    return x1

cdef inline double complex hankel1e(double x0, double complex x1) noexcept nogil:
    _complex_hankel1e(x0, <double*>&x1)
    return x1

cdef inline double complex hankel2(double x0, double complex x1) noexcept nogil:
    _complex_hankel2(x0, <double*>&x1)
    return x1

cdef inline double complex hankel2e(double x0, double complex x1) noexcept nogil:
    _complex_hankel2e(x0, <double*>&x1)
    return x1

cdef inline double complex spherical_h1n(double x0, double complex x1) noexcept nogil:
    _complex_spherical_h1n(x0, <double*>&x1)
    return x1

cdef inline double complex spherical_h2n(double x0, double complex x1) noexcept nogil:
    _complex_spherical_h2n(x0, <double*>&x1)
    return x1

cdef inline void airy(Dd_number_t x0, Dd_number_t *y0, Dd_number_t *y1, Dd_number_t *y2, Dd_number_t *y3) noexcept nogil:
    cdef Dd_number_t f[4]
    f[0] = x0
    if Dd_number_t is double:
        _real_airy(0, <double*>f)
    else:
        _complex_airy(0, <double*>f)
    y0[0] = f[0]
    y1[0] = f[1]
    y2[0] = f[2]
    y3[0] = f[3]

cdef inline void airye(Dd_number_t x0, Dd_number_t *y0, Dd_number_t *y1, Dd_number_t *y2, Dd_number_t *y3) noexcept nogil:
    cdef Dd_number_t f[4]
    f[0] = x0
    if Dd_number_t is double:
        _real_airye(0, <double*>f)
    else:
        _complex_airye(0, <double*>f)
    y0[0] = f[0]
    y1[0] = f[1]
    y2[0] = f[2]
    y3[0] = f[3]

cdef inline number_t spherical_in(Py_ssize_t n, number_t z, bint derivative=0) noexcept nogil:
    if derivative:
        if number_t is double:
            return _real_sph_in_prime(n, z)
        else:
            _complex_sph_in_prime(n, <double*>&z)
            return z
    if number_t is double:
        return _real_sph_in(n, z)
    else:
        _complex_sph_in(n, <double*>&z)
        return z

cdef inline number_t spherical_jn(Py_ssize_t n, number_t z, bint derivative=0) noexcept nogil:
    if derivative:
        if number_t is double:
            return _real_sph_jn_prime(n, z)
        else:
            _complex_sph_jn_prime(n, <double*>&z)
            return z
    if number_t is double:
        return _real_sph_jn(n, z)
    else:
        _complex_sph_jn(n, <double*>&z)
        return z

cdef inline number_t spherical_kn(Py_ssize_t n, number_t z, bint derivative=0) noexcept nogil:
    if derivative:
        if number_t is double:
            return _real_sph_kn_prime(n, z)
        else:
            _complex_sph_kn_prime(n, <double*>&z)
            return z
    if number_t is double:
        return _real_sph_kn(n, z)
    else:
        _complex_sph_kn(n, <double*>&z)
        return z

cdef inline number_t spherical_yn(Py_ssize_t n, number_t z, bint derivative=0) noexcept nogil:
    if derivative:
        if number_t is double:
            return _real_sph_yn_prime(n, z)
        else:
            _complex_sph_yn_prime(n, <double*>&z)
            return z
    if number_t is double:
        return _real_sph_yn(n, z)
    else:
        _complex_sph_yn(n, <double*>&z)
        return z

cdef inline double kn(dlp_number_t x0, double x1) noexcept nogil:
    return _real_kv(trunc(<double>x0), x1)

cdef inline double k0(double x0) noexcept nogil:
    return _real_kv(0, x0)

cdef inline double k1(double x0) noexcept nogil:
    return _real_kv(1, x0)

cdef inline double k0e(double x0) noexcept nogil:
    return _real_kve(0, x0)

cdef inline double k1e(double x0) noexcept nogil:
    return _real_kve(1, x0)

cdef inline double i0(double x0) noexcept nogil:
    return _real_iv(0, x0)

cdef inline double i0e(double x0) noexcept nogil:
    return _real_ive(0, x0)

cdef inline double i1(double x0) noexcept nogil:
    return _real_iv(1, x0)

cdef inline double i1e(double x0) noexcept nogil:
    return _real_ive(1, x0)

cdef inline double j0(double x0) noexcept nogil:
    return _real_jv(0, x0)

cdef inline double j1(double x0) noexcept nogil:
    return _real_jv(1, x0)

cdef inline double y0(double x0) noexcept nogil:
    return _real_yv(0, x0)

cdef inline double y1(double x0) noexcept nogil:
    return _real_yv(1, x0)

cdef inline double yn(dlp_number_t x0, double x1) noexcept nogil:
    return _real_yv(trunc(<double>x0), x1)
