! The modified Bessel function K for Fortran 2008, over the C interface. Compile this file with the
! program, and link sce. See docs/c.md.
!
! Each function is elemental, and generic over its kinds. Its subroutines _array, for one order, and
! _pairs, for an order with each argument, run on the vector kernels:
!
!   call sce_kv_array(size(x, kind=c_size_t), v, x, out)
module sce
  use, intrinsic :: iso_c_binding, only: c_double, c_double_complex, c_float, c_size_t
  implicit none
  private

  public :: c_size_t
  public :: sce_kv, sce_kv_array, sce_kv_pairs
  public :: sce_kve, sce_kve_array, sce_kve_pairs
  public :: sce_kvp, sce_kvp_array, sce_kvp_pairs
  public :: sce_log_kv, sce_log_kv_array, sce_log_kv_pairs
  public :: sce_kv_ratio, sce_kv_ratio_array, sce_kv_ratio_pairs
  public :: sce_kv_dv, sce_kv_dv_array, sce_kv_dv_pairs
  public :: sce_matern, sce_matern_array, sce_matern_pairs
  public :: sce_matern_complement, sce_matern_complement_array, sce_matern_complement_pairs
  public :: sce_matern_gradient, sce_matern_gradient_array, sce_matern_gradient_pairs
  public :: sce_log_kv_gradient, sce_log_kv_gradient_array, sce_log_kv_gradient_pairs

  type, bind(c), public :: sce_gradient
    real(c_double) :: value, dv, dx
  end type

  type, bind(c) :: sce_complex
    real(c_double) :: re, im
  end type

  abstract interface
    pure real(c_double) function double_call(v, x) bind(c)
      import
      real(c_double), value :: v
      real(c_double), value :: x
    end function
    pure subroutine double_array(n, v, x, out) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure subroutine double_pairs(n, v, x, out) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure real(c_float) function float_call(v, x) bind(c)
      import
      real(c_float), value :: v
      real(c_float), value :: x
    end function
    pure subroutine float_array(n, v, x, out) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure subroutine float_pairs(n, v, x, out) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_float), intent(in) :: v(*)
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure type(sce_complex) function complex_call(v, x) bind(c)
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
    end function
    pure subroutine complex_array(n, v, x, out) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      complex(c_double_complex), intent(in) :: x(*)
      complex(c_double_complex), intent(out) :: out(*)
    end subroutine
    pure subroutine complex_pairs(n, v, x, out) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      complex(c_double_complex), intent(in) :: x(*)
      complex(c_double_complex), intent(out) :: out(*)
    end subroutine
    pure type(sce_gradient) function gradient_call(v, x) bind(c)
      import
      real(c_double), value :: v
      real(c_double), value :: x
    end function
    pure subroutine gradient_array(n, v, x, values, dvs, dxs) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    end subroutine
    pure subroutine gradient_pairs(n, v, x, values, dvs, dxs) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    end subroutine
  end interface

  procedure(double_call), bind(c, name='sce_kv') :: c_kv
  procedure(double_array), bind(c, name='sce_kv_array') :: c_kv_array
  procedure(double_pairs), bind(c, name='sce_kv_pairs') :: c_kv_pairs
  procedure(float_call), bind(c, name='sce_kvf') :: c_kvf
  procedure(float_array), bind(c, name='sce_kvf_array') :: c_kvf_array
  procedure(float_pairs), bind(c, name='sce_kvf_pairs') :: c_kvf_pairs
  procedure(complex_call), bind(c, name='sce_ckv') :: c_ckv
  procedure(complex_array), bind(c, name='sce_ckv_array') :: c_ckv_array
  procedure(complex_pairs), bind(c, name='sce_ckv_pairs') :: c_ckv_pairs
  procedure(double_call), bind(c, name='sce_kve') :: c_kve
  procedure(double_array), bind(c, name='sce_kve_array') :: c_kve_array
  procedure(double_pairs), bind(c, name='sce_kve_pairs') :: c_kve_pairs
  procedure(float_call), bind(c, name='sce_kvef') :: c_kvef
  procedure(float_array), bind(c, name='sce_kvef_array') :: c_kvef_array
  procedure(float_pairs), bind(c, name='sce_kvef_pairs') :: c_kvef_pairs
  procedure(complex_call), bind(c, name='sce_ckve') :: c_ckve
  procedure(complex_array), bind(c, name='sce_ckve_array') :: c_ckve_array
  procedure(complex_pairs), bind(c, name='sce_ckve_pairs') :: c_ckve_pairs
  procedure(double_call), bind(c, name='sce_kvp') :: c_kvp
  procedure(double_array), bind(c, name='sce_kvp_array') :: c_kvp_array
  procedure(double_pairs), bind(c, name='sce_kvp_pairs') :: c_kvp_pairs
  procedure(float_call), bind(c, name='sce_kvpf') :: c_kvpf
  procedure(float_array), bind(c, name='sce_kvpf_array') :: c_kvpf_array
  procedure(float_pairs), bind(c, name='sce_kvpf_pairs') :: c_kvpf_pairs
  procedure(complex_call), bind(c, name='sce_ckvp') :: c_ckvp
  procedure(complex_array), bind(c, name='sce_ckvp_array') :: c_ckvp_array
  procedure(complex_pairs), bind(c, name='sce_ckvp_pairs') :: c_ckvp_pairs
  procedure(double_call), bind(c, name='sce_log_kv') :: c_log_kv
  procedure(double_array), bind(c, name='sce_log_kv_array') :: c_log_kv_array
  procedure(double_pairs), bind(c, name='sce_log_kv_pairs') :: c_log_kv_pairs
  procedure(float_call), bind(c, name='sce_log_kvf') :: c_log_kvf
  procedure(float_array), bind(c, name='sce_log_kvf_array') :: c_log_kvf_array
  procedure(float_pairs), bind(c, name='sce_log_kvf_pairs') :: c_log_kvf_pairs
  procedure(complex_call), bind(c, name='sce_clog_kv') :: c_clog_kv
  procedure(complex_array), bind(c, name='sce_clog_kv_array') :: c_clog_kv_array
  procedure(complex_pairs), bind(c, name='sce_clog_kv_pairs') :: c_clog_kv_pairs
  procedure(double_call), bind(c, name='sce_kv_ratio') :: c_kv_ratio
  procedure(double_array), bind(c, name='sce_kv_ratio_array') :: c_kv_ratio_array
  procedure(double_pairs), bind(c, name='sce_kv_ratio_pairs') :: c_kv_ratio_pairs
  procedure(float_call), bind(c, name='sce_kv_ratiof') :: c_kv_ratiof
  procedure(float_array), bind(c, name='sce_kv_ratiof_array') :: c_kv_ratiof_array
  procedure(float_pairs), bind(c, name='sce_kv_ratiof_pairs') :: c_kv_ratiof_pairs
  procedure(double_call), bind(c, name='sce_kv_dv') :: c_kv_dv
  procedure(double_array), bind(c, name='sce_kv_dv_array') :: c_kv_dv_array
  procedure(double_pairs), bind(c, name='sce_kv_dv_pairs') :: c_kv_dv_pairs
  procedure(float_call), bind(c, name='sce_kv_dvf') :: c_kv_dvf
  procedure(float_array), bind(c, name='sce_kv_dvf_array') :: c_kv_dvf_array
  procedure(float_pairs), bind(c, name='sce_kv_dvf_pairs') :: c_kv_dvf_pairs
  procedure(double_call), bind(c, name='sce_matern') :: c_matern
  procedure(double_array), bind(c, name='sce_matern_array') :: c_matern_array
  procedure(double_pairs), bind(c, name='sce_matern_pairs') :: c_matern_pairs
  procedure(float_call), bind(c, name='sce_maternf') :: c_maternf
  procedure(float_array), bind(c, name='sce_maternf_array') :: c_maternf_array
  procedure(float_pairs), bind(c, name='sce_maternf_pairs') :: c_maternf_pairs
  procedure(double_call), bind(c, name='sce_matern_complement') :: c_matern_complement
  procedure(double_array), bind(c, name='sce_matern_complement_array') :: c_matern_complement_array
  procedure(double_pairs), bind(c, name='sce_matern_complement_pairs') :: c_matern_complement_pairs
  procedure(float_call), bind(c, name='sce_matern_complementf') :: c_matern_complementf
  procedure(float_array), bind(c, name='sce_matern_complementf_array') :: c_matern_complementf_array
  procedure(float_pairs), bind(c, name='sce_matern_complementf_pairs') :: c_matern_complementf_pairs
  procedure(gradient_call), bind(c, name='sce_matern_gradient') :: c_matern_gradient
  procedure(gradient_array), bind(c, name='sce_matern_gradient_array') :: c_matern_gradient_array
  procedure(gradient_pairs), bind(c, name='sce_matern_gradient_pairs') :: c_matern_gradient_pairs
  procedure(gradient_call), bind(c, name='sce_log_kv_gradient') :: c_log_kv_gradient
  procedure(gradient_array), bind(c, name='sce_log_kv_gradient_array') :: c_log_kv_gradient_array
  procedure(gradient_pairs), bind(c, name='sce_log_kv_gradient_pairs') :: c_log_kv_gradient_pairs

  interface sce_kv
    procedure kv, kvf, ckv
  end interface
  interface sce_kv_array
    procedure c_kv_array, c_kvf_array, c_ckv_array
  end interface
  interface sce_kv_pairs
    procedure c_kv_pairs, c_kvf_pairs, c_ckv_pairs
  end interface
  interface sce_kve
    procedure kve, kvef, ckve
  end interface
  interface sce_kve_array
    procedure c_kve_array, c_kvef_array, c_ckve_array
  end interface
  interface sce_kve_pairs
    procedure c_kve_pairs, c_kvef_pairs, c_ckve_pairs
  end interface
  interface sce_kvp
    procedure kvp, kvpf, ckvp
  end interface
  interface sce_kvp_array
    procedure c_kvp_array, c_kvpf_array, c_ckvp_array
  end interface
  interface sce_kvp_pairs
    procedure c_kvp_pairs, c_kvpf_pairs, c_ckvp_pairs
  end interface
  interface sce_log_kv
    procedure log_kv, log_kvf, clog_kv
  end interface
  interface sce_log_kv_array
    procedure c_log_kv_array, c_log_kvf_array, c_clog_kv_array
  end interface
  interface sce_log_kv_pairs
    procedure c_log_kv_pairs, c_log_kvf_pairs, c_clog_kv_pairs
  end interface
  interface sce_kv_ratio
    procedure kv_ratio, kv_ratiof
  end interface
  interface sce_kv_ratio_array
    procedure c_kv_ratio_array, c_kv_ratiof_array
  end interface
  interface sce_kv_ratio_pairs
    procedure c_kv_ratio_pairs, c_kv_ratiof_pairs
  end interface
  interface sce_kv_dv
    procedure kv_dv, kv_dvf
  end interface
  interface sce_kv_dv_array
    procedure c_kv_dv_array, c_kv_dvf_array
  end interface
  interface sce_kv_dv_pairs
    procedure c_kv_dv_pairs, c_kv_dvf_pairs
  end interface
  interface sce_matern
    procedure matern, maternf
  end interface
  interface sce_matern_array
    procedure c_matern_array, c_maternf_array
  end interface
  interface sce_matern_pairs
    procedure c_matern_pairs, c_maternf_pairs
  end interface
  interface sce_matern_complement
    procedure matern_complement, matern_complementf
  end interface
  interface sce_matern_complement_array
    procedure c_matern_complement_array, c_matern_complementf_array
  end interface
  interface sce_matern_complement_pairs
    procedure c_matern_complement_pairs, c_matern_complementf_pairs
  end interface
  interface sce_matern_gradient
    procedure matern_gradient
  end interface
  interface sce_matern_gradient_array
    procedure c_matern_gradient_array
  end interface
  interface sce_matern_gradient_pairs
    procedure c_matern_gradient_pairs
  end interface
  interface sce_log_kv_gradient
    procedure log_kv_gradient
  end interface
  interface sce_log_kv_gradient_array
    procedure c_log_kv_gradient_array
  end interface
  interface sce_log_kv_gradient_pairs
    procedure c_log_kv_gradient_pairs
  end interface

contains

  pure complex(c_double_complex) function through_c(f, v, z)
    procedure(complex_call) :: f
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: z
    type(sce_complex) :: k
    k = f(v, sce_complex(real(z), aimag(z)))
    through_c = cmplx(k%re, k%im, c_double_complex)
  end function

  elemental real(c_double) function kv(v, x)
    real(c_double), intent(in) :: v, x
    kv = c_kv(v, x)
  end function
  elemental real(c_float) function kvf(v, x)
    real(c_float), intent(in) :: v, x
    kvf = c_kvf(v, x)
  end function
  elemental complex(c_double_complex) function ckv(v, z)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: z
    ckv = through_c(c_ckv, v, z)
  end function
  elemental real(c_double) function kve(v, x)
    real(c_double), intent(in) :: v, x
    kve = c_kve(v, x)
  end function
  elemental real(c_float) function kvef(v, x)
    real(c_float), intent(in) :: v, x
    kvef = c_kvef(v, x)
  end function
  elemental complex(c_double_complex) function ckve(v, z)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: z
    ckve = through_c(c_ckve, v, z)
  end function
  elemental real(c_double) function kvp(v, x)
    real(c_double), intent(in) :: v, x
    kvp = c_kvp(v, x)
  end function
  elemental real(c_float) function kvpf(v, x)
    real(c_float), intent(in) :: v, x
    kvpf = c_kvpf(v, x)
  end function
  elemental complex(c_double_complex) function ckvp(v, z)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: z
    ckvp = through_c(c_ckvp, v, z)
  end function
  elemental real(c_double) function log_kv(v, x)
    real(c_double), intent(in) :: v, x
    log_kv = c_log_kv(v, x)
  end function
  elemental real(c_float) function log_kvf(v, x)
    real(c_float), intent(in) :: v, x
    log_kvf = c_log_kvf(v, x)
  end function
  elemental complex(c_double_complex) function clog_kv(v, z)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: z
    clog_kv = through_c(c_clog_kv, v, z)
  end function
  elemental real(c_double) function kv_ratio(v, x)
    real(c_double), intent(in) :: v, x
    kv_ratio = c_kv_ratio(v, x)
  end function
  elemental real(c_float) function kv_ratiof(v, x)
    real(c_float), intent(in) :: v, x
    kv_ratiof = c_kv_ratiof(v, x)
  end function
  elemental real(c_double) function kv_dv(v, x)
    real(c_double), intent(in) :: v, x
    kv_dv = c_kv_dv(v, x)
  end function
  elemental real(c_float) function kv_dvf(v, x)
    real(c_float), intent(in) :: v, x
    kv_dvf = c_kv_dvf(v, x)
  end function
  elemental real(c_double) function matern(v, x)
    real(c_double), intent(in) :: v, x
    matern = c_matern(v, x)
  end function
  elemental real(c_float) function maternf(v, x)
    real(c_float), intent(in) :: v, x
    maternf = c_maternf(v, x)
  end function
  elemental real(c_double) function matern_complement(v, x)
    real(c_double), intent(in) :: v, x
    matern_complement = c_matern_complement(v, x)
  end function
  elemental real(c_float) function matern_complementf(v, x)
    real(c_float), intent(in) :: v, x
    matern_complementf = c_matern_complementf(v, x)
  end function
  elemental type(sce_gradient) function matern_gradient(v, x)
    real(c_double), intent(in) :: v, x
    matern_gradient = c_matern_gradient(v, x)
  end function
  elemental type(sce_gradient) function log_kv_gradient(v, x)
    real(c_double), intent(in) :: v, x
    log_kv_gradient = c_log_kv_gradient(v, x)
  end function
end module sce
