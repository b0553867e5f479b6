! Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
!
! The Bessel functions for Fortran 2008, over the C interface. Compile this file with the program,
! and link sce. See docs/c.md.
!
! Each function is elemental, and generic over its kinds. An order may be an integer. Its
! subroutines _array, for one order, and _pairs, for an order with each argument, run on the vector
! kernels. They take arrays of rank 1, 2 or 3:
!
!   call sce_kv_array(size(x, kind=c_size_t), v, x, out)
module sce
  use, intrinsic :: iso_c_binding, only: c_double, c_double_complex, c_float, c_size_t
  implicit none
  private

  public :: c_size_t

  type, bind(c), public :: sce_gradient
    real(c_double) :: value, dv, dx
  end type

  type, bind(c) :: sce_complex
    real(c_double) :: re, im
  end type

  interface
    pure function c_kv(v, x) bind(c, name='sce_kv')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_kv
    end function
    pure subroutine c_kv_array(n, v, x, out) &
        bind(c, name='sce_kv_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure subroutine c_kv_pairs(n, v, x, out) &
        bind(c, name='sce_kv_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure function c_kvf(v, x) bind(c, name='sce_kvf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_kvf
    end function
    pure subroutine c_kvf_array(n, v, x, out) &
        bind(c, name='sce_kvf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure subroutine c_kvf_pairs(n, v, x, out) &
        bind(c, name='sce_kvf_pairs')
      import
      integer(c_size_t), value :: n
      real(c_float), intent(in) :: v(*)
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure function c_ckv(v, x) bind(c, name='sce_ckv')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_ckv
    end function
    pure subroutine c_ckv_array(n, v, x, out) &
        bind(c, name='sce_ckv_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      complex(c_double_complex), intent(in) :: x(*)
      complex(c_double_complex), intent(out) :: out(*)
    end subroutine
    pure subroutine c_ckv_pairs(n, v, x, out) &
        bind(c, name='sce_ckv_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      complex(c_double_complex), intent(in) :: x(*)
      complex(c_double_complex), intent(out) :: out(*)
    end subroutine
  end interface
  public :: sce_kv
  interface sce_kv
    procedure kv_real
    procedure kv_whole
    procedure kvf_real
    procedure kvf_whole
    procedure ckv_real
    procedure ckv_whole
  end interface
  public :: sce_kv_array
  interface sce_kv_array
    procedure kv_real_array_1
    procedure kv_real_array_2
    procedure kv_real_array_3
    procedure kv_whole_array_1
    procedure kv_whole_array_2
    procedure kv_whole_array_3
    procedure kvf_real_array_1
    procedure kvf_real_array_2
    procedure kvf_real_array_3
    procedure kvf_whole_array_1
    procedure kvf_whole_array_2
    procedure kvf_whole_array_3
    procedure ckv_real_array_1
    procedure ckv_real_array_2
    procedure ckv_real_array_3
    procedure ckv_whole_array_1
    procedure ckv_whole_array_2
    procedure ckv_whole_array_3
  end interface
  public :: sce_kv_pairs
  interface sce_kv_pairs
    procedure kv_real_pairs_1
    procedure kv_real_pairs_2
    procedure kv_real_pairs_3
    procedure kv_whole_pairs_1
    procedure kv_whole_pairs_2
    procedure kv_whole_pairs_3
    procedure kvf_real_pairs_1
    procedure kvf_real_pairs_2
    procedure kvf_real_pairs_3
    procedure kvf_whole_pairs_1
    procedure kvf_whole_pairs_2
    procedure kvf_whole_pairs_3
    procedure ckv_real_pairs_1
    procedure ckv_real_pairs_2
    procedure ckv_real_pairs_3
    procedure ckv_whole_pairs_1
    procedure ckv_whole_pairs_2
    procedure ckv_whole_pairs_3
  end interface

  interface
    pure function c_kve(v, x) bind(c, name='sce_kve')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_kve
    end function
    pure subroutine c_kve_array(n, v, x, out) &
        bind(c, name='sce_kve_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure subroutine c_kve_pairs(n, v, x, out) &
        bind(c, name='sce_kve_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure function c_kvef(v, x) bind(c, name='sce_kvef')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_kvef
    end function
    pure subroutine c_kvef_array(n, v, x, out) &
        bind(c, name='sce_kvef_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure subroutine c_kvef_pairs(n, v, x, out) &
        bind(c, name='sce_kvef_pairs')
      import
      integer(c_size_t), value :: n
      real(c_float), intent(in) :: v(*)
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure function c_ckve(v, x) bind(c, name='sce_ckve')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_ckve
    end function
    pure subroutine c_ckve_array(n, v, x, out) &
        bind(c, name='sce_ckve_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      complex(c_double_complex), intent(in) :: x(*)
      complex(c_double_complex), intent(out) :: out(*)
    end subroutine
    pure subroutine c_ckve_pairs(n, v, x, out) &
        bind(c, name='sce_ckve_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      complex(c_double_complex), intent(in) :: x(*)
      complex(c_double_complex), intent(out) :: out(*)
    end subroutine
  end interface
  public :: sce_kve
  interface sce_kve
    procedure kve_real
    procedure kve_whole
    procedure kvef_real
    procedure kvef_whole
    procedure ckve_real
    procedure ckve_whole
  end interface
  public :: sce_kve_array
  interface sce_kve_array
    procedure kve_real_array_1
    procedure kve_real_array_2
    procedure kve_real_array_3
    procedure kve_whole_array_1
    procedure kve_whole_array_2
    procedure kve_whole_array_3
    procedure kvef_real_array_1
    procedure kvef_real_array_2
    procedure kvef_real_array_3
    procedure kvef_whole_array_1
    procedure kvef_whole_array_2
    procedure kvef_whole_array_3
    procedure ckve_real_array_1
    procedure ckve_real_array_2
    procedure ckve_real_array_3
    procedure ckve_whole_array_1
    procedure ckve_whole_array_2
    procedure ckve_whole_array_3
  end interface
  public :: sce_kve_pairs
  interface sce_kve_pairs
    procedure kve_real_pairs_1
    procedure kve_real_pairs_2
    procedure kve_real_pairs_3
    procedure kve_whole_pairs_1
    procedure kve_whole_pairs_2
    procedure kve_whole_pairs_3
    procedure kvef_real_pairs_1
    procedure kvef_real_pairs_2
    procedure kvef_real_pairs_3
    procedure kvef_whole_pairs_1
    procedure kvef_whole_pairs_2
    procedure kvef_whole_pairs_3
    procedure ckve_real_pairs_1
    procedure ckve_real_pairs_2
    procedure ckve_real_pairs_3
    procedure ckve_whole_pairs_1
    procedure ckve_whole_pairs_2
    procedure ckve_whole_pairs_3
  end interface

  interface
    pure function c_kvp(v, x) bind(c, name='sce_kvp')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_kvp
    end function
    pure subroutine c_kvp_array(n, v, x, out) &
        bind(c, name='sce_kvp_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure subroutine c_kvp_pairs(n, v, x, out) &
        bind(c, name='sce_kvp_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure function c_kvpf(v, x) bind(c, name='sce_kvpf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_kvpf
    end function
    pure subroutine c_kvpf_array(n, v, x, out) &
        bind(c, name='sce_kvpf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure subroutine c_kvpf_pairs(n, v, x, out) &
        bind(c, name='sce_kvpf_pairs')
      import
      integer(c_size_t), value :: n
      real(c_float), intent(in) :: v(*)
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure function c_ckvp(v, x) bind(c, name='sce_ckvp')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_ckvp
    end function
    pure subroutine c_ckvp_array(n, v, x, out) &
        bind(c, name='sce_ckvp_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      complex(c_double_complex), intent(in) :: x(*)
      complex(c_double_complex), intent(out) :: out(*)
    end subroutine
    pure subroutine c_ckvp_pairs(n, v, x, out) &
        bind(c, name='sce_ckvp_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      complex(c_double_complex), intent(in) :: x(*)
      complex(c_double_complex), intent(out) :: out(*)
    end subroutine
  end interface
  public :: sce_kvp
  interface sce_kvp
    procedure kvp_real
    procedure kvp_whole
    procedure kvpf_real
    procedure kvpf_whole
    procedure ckvp_real
    procedure ckvp_whole
  end interface
  public :: sce_kvp_array
  interface sce_kvp_array
    procedure kvp_real_array_1
    procedure kvp_real_array_2
    procedure kvp_real_array_3
    procedure kvp_whole_array_1
    procedure kvp_whole_array_2
    procedure kvp_whole_array_3
    procedure kvpf_real_array_1
    procedure kvpf_real_array_2
    procedure kvpf_real_array_3
    procedure kvpf_whole_array_1
    procedure kvpf_whole_array_2
    procedure kvpf_whole_array_3
    procedure ckvp_real_array_1
    procedure ckvp_real_array_2
    procedure ckvp_real_array_3
    procedure ckvp_whole_array_1
    procedure ckvp_whole_array_2
    procedure ckvp_whole_array_3
  end interface
  public :: sce_kvp_pairs
  interface sce_kvp_pairs
    procedure kvp_real_pairs_1
    procedure kvp_real_pairs_2
    procedure kvp_real_pairs_3
    procedure kvp_whole_pairs_1
    procedure kvp_whole_pairs_2
    procedure kvp_whole_pairs_3
    procedure kvpf_real_pairs_1
    procedure kvpf_real_pairs_2
    procedure kvpf_real_pairs_3
    procedure kvpf_whole_pairs_1
    procedure kvpf_whole_pairs_2
    procedure kvpf_whole_pairs_3
    procedure ckvp_real_pairs_1
    procedure ckvp_real_pairs_2
    procedure ckvp_real_pairs_3
    procedure ckvp_whole_pairs_1
    procedure ckvp_whole_pairs_2
    procedure ckvp_whole_pairs_3
  end interface

  interface
    pure function c_log_kv(v, x) bind(c, name='sce_log_kv')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_log_kv
    end function
    pure subroutine c_log_kv_array(n, v, x, out) &
        bind(c, name='sce_log_kv_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure subroutine c_log_kv_pairs(n, v, x, out) &
        bind(c, name='sce_log_kv_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure function c_log_kvf(v, x) bind(c, name='sce_log_kvf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_log_kvf
    end function
    pure subroutine c_log_kvf_array(n, v, x, out) &
        bind(c, name='sce_log_kvf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure subroutine c_log_kvf_pairs(n, v, x, out) &
        bind(c, name='sce_log_kvf_pairs')
      import
      integer(c_size_t), value :: n
      real(c_float), intent(in) :: v(*)
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure function c_clog_kv(v, x) bind(c, name='sce_clog_kv')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_clog_kv
    end function
    pure subroutine c_clog_kv_array(n, v, x, out) &
        bind(c, name='sce_clog_kv_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      complex(c_double_complex), intent(in) :: x(*)
      complex(c_double_complex), intent(out) :: out(*)
    end subroutine
    pure subroutine c_clog_kv_pairs(n, v, x, out) &
        bind(c, name='sce_clog_kv_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      complex(c_double_complex), intent(in) :: x(*)
      complex(c_double_complex), intent(out) :: out(*)
    end subroutine
  end interface
  public :: sce_log_kv
  interface sce_log_kv
    procedure log_kv_real
    procedure log_kv_whole
    procedure log_kvf_real
    procedure log_kvf_whole
    procedure clog_kv_real
    procedure clog_kv_whole
  end interface
  public :: sce_log_kv_array
  interface sce_log_kv_array
    procedure log_kv_real_array_1
    procedure log_kv_real_array_2
    procedure log_kv_real_array_3
    procedure log_kv_whole_array_1
    procedure log_kv_whole_array_2
    procedure log_kv_whole_array_3
    procedure log_kvf_real_array_1
    procedure log_kvf_real_array_2
    procedure log_kvf_real_array_3
    procedure log_kvf_whole_array_1
    procedure log_kvf_whole_array_2
    procedure log_kvf_whole_array_3
    procedure clog_kv_real_array_1
    procedure clog_kv_real_array_2
    procedure clog_kv_real_array_3
    procedure clog_kv_whole_array_1
    procedure clog_kv_whole_array_2
    procedure clog_kv_whole_array_3
  end interface
  public :: sce_log_kv_pairs
  interface sce_log_kv_pairs
    procedure log_kv_real_pairs_1
    procedure log_kv_real_pairs_2
    procedure log_kv_real_pairs_3
    procedure log_kv_whole_pairs_1
    procedure log_kv_whole_pairs_2
    procedure log_kv_whole_pairs_3
    procedure log_kvf_real_pairs_1
    procedure log_kvf_real_pairs_2
    procedure log_kvf_real_pairs_3
    procedure log_kvf_whole_pairs_1
    procedure log_kvf_whole_pairs_2
    procedure log_kvf_whole_pairs_3
    procedure clog_kv_real_pairs_1
    procedure clog_kv_real_pairs_2
    procedure clog_kv_real_pairs_3
    procedure clog_kv_whole_pairs_1
    procedure clog_kv_whole_pairs_2
    procedure clog_kv_whole_pairs_3
  end interface

  interface
    pure function c_kv_ratio(v, x) bind(c, name='sce_kv_ratio')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_kv_ratio
    end function
    pure subroutine c_kv_ratio_array(n, v, x, out) &
        bind(c, name='sce_kv_ratio_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure subroutine c_kv_ratio_pairs(n, v, x, out) &
        bind(c, name='sce_kv_ratio_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure function c_kv_ratiof(v, x) bind(c, name='sce_kv_ratiof')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_kv_ratiof
    end function
    pure subroutine c_kv_ratiof_array(n, v, x, out) &
        bind(c, name='sce_kv_ratiof_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure subroutine c_kv_ratiof_pairs(n, v, x, out) &
        bind(c, name='sce_kv_ratiof_pairs')
      import
      integer(c_size_t), value :: n
      real(c_float), intent(in) :: v(*)
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
  end interface
  public :: sce_kv_ratio
  interface sce_kv_ratio
    procedure kv_ratio_real
    procedure kv_ratio_whole
    procedure kv_ratiof_real
    procedure kv_ratiof_whole
  end interface
  public :: sce_kv_ratio_array
  interface sce_kv_ratio_array
    procedure kv_ratio_real_array_1
    procedure kv_ratio_real_array_2
    procedure kv_ratio_real_array_3
    procedure kv_ratio_whole_array_1
    procedure kv_ratio_whole_array_2
    procedure kv_ratio_whole_array_3
    procedure kv_ratiof_real_array_1
    procedure kv_ratiof_real_array_2
    procedure kv_ratiof_real_array_3
    procedure kv_ratiof_whole_array_1
    procedure kv_ratiof_whole_array_2
    procedure kv_ratiof_whole_array_3
  end interface
  public :: sce_kv_ratio_pairs
  interface sce_kv_ratio_pairs
    procedure kv_ratio_real_pairs_1
    procedure kv_ratio_real_pairs_2
    procedure kv_ratio_real_pairs_3
    procedure kv_ratio_whole_pairs_1
    procedure kv_ratio_whole_pairs_2
    procedure kv_ratio_whole_pairs_3
    procedure kv_ratiof_real_pairs_1
    procedure kv_ratiof_real_pairs_2
    procedure kv_ratiof_real_pairs_3
    procedure kv_ratiof_whole_pairs_1
    procedure kv_ratiof_whole_pairs_2
    procedure kv_ratiof_whole_pairs_3
  end interface

  interface
    pure function c_kv_dv(v, x) bind(c, name='sce_kv_dv')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_kv_dv
    end function
    pure subroutine c_kv_dv_array(n, v, x, out) &
        bind(c, name='sce_kv_dv_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure subroutine c_kv_dv_pairs(n, v, x, out) &
        bind(c, name='sce_kv_dv_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure function c_kv_dvf(v, x) bind(c, name='sce_kv_dvf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_kv_dvf
    end function
    pure subroutine c_kv_dvf_array(n, v, x, out) &
        bind(c, name='sce_kv_dvf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure subroutine c_kv_dvf_pairs(n, v, x, out) &
        bind(c, name='sce_kv_dvf_pairs')
      import
      integer(c_size_t), value :: n
      real(c_float), intent(in) :: v(*)
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
  end interface
  public :: sce_kv_dv
  interface sce_kv_dv
    procedure kv_dv_real
    procedure kv_dv_whole
    procedure kv_dvf_real
    procedure kv_dvf_whole
  end interface
  public :: sce_kv_dv_array
  interface sce_kv_dv_array
    procedure kv_dv_real_array_1
    procedure kv_dv_real_array_2
    procedure kv_dv_real_array_3
    procedure kv_dv_whole_array_1
    procedure kv_dv_whole_array_2
    procedure kv_dv_whole_array_3
    procedure kv_dvf_real_array_1
    procedure kv_dvf_real_array_2
    procedure kv_dvf_real_array_3
    procedure kv_dvf_whole_array_1
    procedure kv_dvf_whole_array_2
    procedure kv_dvf_whole_array_3
  end interface
  public :: sce_kv_dv_pairs
  interface sce_kv_dv_pairs
    procedure kv_dv_real_pairs_1
    procedure kv_dv_real_pairs_2
    procedure kv_dv_real_pairs_3
    procedure kv_dv_whole_pairs_1
    procedure kv_dv_whole_pairs_2
    procedure kv_dv_whole_pairs_3
    procedure kv_dvf_real_pairs_1
    procedure kv_dvf_real_pairs_2
    procedure kv_dvf_real_pairs_3
    procedure kv_dvf_whole_pairs_1
    procedure kv_dvf_whole_pairs_2
    procedure kv_dvf_whole_pairs_3
  end interface

  interface
    pure function c_log_kv_gradient(v, x) bind(c, name='sce_log_kv_gradient')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      type(sce_gradient) :: c_log_kv_gradient
    end function
    pure subroutine c_log_kv_gradient_array(n, v, x, values, dvs, dxs) &
        bind(c, name='sce_log_kv_gradient_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    end subroutine
    pure subroutine c_log_kv_gradient_pairs(n, v, x, values, dvs, dxs) &
        bind(c, name='sce_log_kv_gradient_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    end subroutine
  end interface
  public :: sce_log_kv_gradient
  interface sce_log_kv_gradient
    procedure log_kv_gradient_real
    procedure log_kv_gradient_whole
  end interface
  public :: sce_log_kv_gradient_array
  interface sce_log_kv_gradient_array
    procedure log_kv_gradient_real_array_1
    procedure log_kv_gradient_real_array_2
    procedure log_kv_gradient_real_array_3
    procedure log_kv_gradient_whole_array_1
    procedure log_kv_gradient_whole_array_2
    procedure log_kv_gradient_whole_array_3
  end interface
  public :: sce_log_kv_gradient_pairs
  interface sce_log_kv_gradient_pairs
    procedure log_kv_gradient_real_pairs_1
    procedure log_kv_gradient_real_pairs_2
    procedure log_kv_gradient_real_pairs_3
    procedure log_kv_gradient_whole_pairs_1
    procedure log_kv_gradient_whole_pairs_2
    procedure log_kv_gradient_whole_pairs_3
  end interface

  interface
    pure function c_matern(v, x) bind(c, name='sce_matern')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_matern
    end function
    pure subroutine c_matern_array(n, v, x, out) &
        bind(c, name='sce_matern_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure subroutine c_matern_pairs(n, v, x, out) &
        bind(c, name='sce_matern_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure function c_maternf(v, x) bind(c, name='sce_maternf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_maternf
    end function
    pure subroutine c_maternf_array(n, v, x, out) &
        bind(c, name='sce_maternf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure subroutine c_maternf_pairs(n, v, x, out) &
        bind(c, name='sce_maternf_pairs')
      import
      integer(c_size_t), value :: n
      real(c_float), intent(in) :: v(*)
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
  end interface
  public :: sce_matern
  interface sce_matern
    procedure matern_real
    procedure matern_whole
    procedure maternf_real
    procedure maternf_whole
  end interface
  public :: sce_matern_array
  interface sce_matern_array
    procedure matern_real_array_1
    procedure matern_real_array_2
    procedure matern_real_array_3
    procedure matern_whole_array_1
    procedure matern_whole_array_2
    procedure matern_whole_array_3
    procedure maternf_real_array_1
    procedure maternf_real_array_2
    procedure maternf_real_array_3
    procedure maternf_whole_array_1
    procedure maternf_whole_array_2
    procedure maternf_whole_array_3
  end interface
  public :: sce_matern_pairs
  interface sce_matern_pairs
    procedure matern_real_pairs_1
    procedure matern_real_pairs_2
    procedure matern_real_pairs_3
    procedure matern_whole_pairs_1
    procedure matern_whole_pairs_2
    procedure matern_whole_pairs_3
    procedure maternf_real_pairs_1
    procedure maternf_real_pairs_2
    procedure maternf_real_pairs_3
    procedure maternf_whole_pairs_1
    procedure maternf_whole_pairs_2
    procedure maternf_whole_pairs_3
  end interface

  interface
    pure function c_matern_complement(v, x) bind(c, name='sce_matern_complement')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_matern_complement
    end function
    pure subroutine c_matern_complement_array(n, v, x, out) &
        bind(c, name='sce_matern_complement_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure subroutine c_matern_complement_pairs(n, v, x, out) &
        bind(c, name='sce_matern_complement_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: out(*)
    end subroutine
    pure function c_matern_complementf(v, x) bind(c, name='sce_matern_complementf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_matern_complementf
    end function
    pure subroutine c_matern_complementf_array(n, v, x, out) &
        bind(c, name='sce_matern_complementf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
    pure subroutine c_matern_complementf_pairs(n, v, x, out) &
        bind(c, name='sce_matern_complementf_pairs')
      import
      integer(c_size_t), value :: n
      real(c_float), intent(in) :: v(*)
      real(c_float), intent(in) :: x(*)
      real(c_float), intent(out) :: out(*)
    end subroutine
  end interface
  public :: sce_matern_complement
  interface sce_matern_complement
    procedure matern_complement_real
    procedure matern_complement_whole
    procedure matern_complementf_real
    procedure matern_complementf_whole
  end interface
  public :: sce_matern_complement_array
  interface sce_matern_complement_array
    procedure matern_complement_real_array_1
    procedure matern_complement_real_array_2
    procedure matern_complement_real_array_3
    procedure matern_complement_whole_array_1
    procedure matern_complement_whole_array_2
    procedure matern_complement_whole_array_3
    procedure matern_complementf_real_array_1
    procedure matern_complementf_real_array_2
    procedure matern_complementf_real_array_3
    procedure matern_complementf_whole_array_1
    procedure matern_complementf_whole_array_2
    procedure matern_complementf_whole_array_3
  end interface
  public :: sce_matern_complement_pairs
  interface sce_matern_complement_pairs
    procedure matern_complement_real_pairs_1
    procedure matern_complement_real_pairs_2
    procedure matern_complement_real_pairs_3
    procedure matern_complement_whole_pairs_1
    procedure matern_complement_whole_pairs_2
    procedure matern_complement_whole_pairs_3
    procedure matern_complementf_real_pairs_1
    procedure matern_complementf_real_pairs_2
    procedure matern_complementf_real_pairs_3
    procedure matern_complementf_whole_pairs_1
    procedure matern_complementf_whole_pairs_2
    procedure matern_complementf_whole_pairs_3
  end interface

  interface
    pure function c_matern_gradient(v, x) bind(c, name='sce_matern_gradient')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      type(sce_gradient) :: c_matern_gradient
    end function
    pure subroutine c_matern_gradient_array(n, v, x, values, dvs, dxs) &
        bind(c, name='sce_matern_gradient_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    end subroutine
    pure subroutine c_matern_gradient_pairs(n, v, x, values, dvs, dxs) &
        bind(c, name='sce_matern_gradient_pairs')
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: v(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    end subroutine
  end interface
  public :: sce_matern_gradient
  interface sce_matern_gradient
    procedure matern_gradient_real
    procedure matern_gradient_whole
  end interface
  public :: sce_matern_gradient_array
  interface sce_matern_gradient_array
    procedure matern_gradient_real_array_1
    procedure matern_gradient_real_array_2
    procedure matern_gradient_real_array_3
    procedure matern_gradient_whole_array_1
    procedure matern_gradient_whole_array_2
    procedure matern_gradient_whole_array_3
  end interface
  public :: sce_matern_gradient_pairs
  interface sce_matern_gradient_pairs
    procedure matern_gradient_real_pairs_1
    procedure matern_gradient_real_pairs_2
    procedure matern_gradient_real_pairs_3
    procedure matern_gradient_whole_pairs_1
    procedure matern_gradient_whole_pairs_2
    procedure matern_gradient_whole_pairs_3
  end interface

contains

  pure complex(c_double_complex) function from_c(z)
    type(sce_complex), intent(in) :: z
    from_c = cmplx(z%re, z%im, c_double_complex)
  end function

  elemental function kv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kv(real(v, c_double), x)
  end function
  elemental function kv_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kv(real(v, c_double), x)
  end function
  elemental function kvf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_kvf(real(v, c_float), x)
  end function
  elemental function kvf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_kvf(real(v, c_float), x)
  end function
  elemental function ckv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ckv(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  elemental function ckv_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ckv(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine kv_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kv_array(n, v, x, out)
  end subroutine
  pure subroutine kv_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kv_array(n, v, x, out)
  end subroutine
  pure subroutine kv_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kv_array(n, v, x, out)
  end subroutine
  pure subroutine kv_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kv_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kv_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kvf_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kvf_array(n, v, x, out)
  end subroutine
  pure subroutine kvf_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kvf_array(n, v, x, out)
  end subroutine
  pure subroutine kvf_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kvf_array(n, v, x, out)
  end subroutine
  pure subroutine kvf_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kvf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine kvf_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kvf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine kvf_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kvf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine ckv_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_ckv_array(n, v, x, out)
  end subroutine
  pure subroutine ckv_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_ckv_array(n, v, x, out)
  end subroutine
  pure subroutine ckv_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_ckv_array(n, v, x, out)
  end subroutine
  pure subroutine ckv_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_ckv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine ckv_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_ckv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine ckv_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_ckv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kv_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kv_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kv_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kv_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kv_pairs(n, real(v(:n), c_double), x, out)
  end subroutine
  pure subroutine kv_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kv_pairs(n, real(v(1, :n), c_double), x, out)
  end subroutine
  pure subroutine kv_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kv_pairs(n, real(v(1, 1, :n), c_double), x, out)
  end subroutine
  pure subroutine kvf_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kvf_pairs(n, v, x, out)
  end subroutine
  pure subroutine kvf_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kvf_pairs(n, v, x, out)
  end subroutine
  pure subroutine kvf_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kvf_pairs(n, v, x, out)
  end subroutine
  pure subroutine kvf_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kvf_pairs(n, real(v(:n), c_float), x, out)
  end subroutine
  pure subroutine kvf_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kvf_pairs(n, real(v(1, :n), c_float), x, out)
  end subroutine
  pure subroutine kvf_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kvf_pairs(n, real(v(1, 1, :n), c_float), x, out)
  end subroutine
  pure subroutine ckv_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_ckv_pairs(n, v, x, out)
  end subroutine
  pure subroutine ckv_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_ckv_pairs(n, v, x, out)
  end subroutine
  pure subroutine ckv_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_ckv_pairs(n, v, x, out)
  end subroutine
  pure subroutine ckv_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_ckv_pairs(n, real(v(:n), c_double), x, out)
  end subroutine
  pure subroutine ckv_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_ckv_pairs(n, real(v(1, :n), c_double), x, out)
  end subroutine
  pure subroutine ckv_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_ckv_pairs(n, real(v(1, 1, :n), c_double), x, out)
  end subroutine

  elemental function kve_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kve(real(v, c_double), x)
  end function
  elemental function kve_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kve(real(v, c_double), x)
  end function
  elemental function kvef_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_kvef(real(v, c_float), x)
  end function
  elemental function kvef_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_kvef(real(v, c_float), x)
  end function
  elemental function ckve_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ckve(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  elemental function ckve_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ckve(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine kve_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kve_array(n, v, x, out)
  end subroutine
  pure subroutine kve_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kve_array(n, v, x, out)
  end subroutine
  pure subroutine kve_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kve_array(n, v, x, out)
  end subroutine
  pure subroutine kve_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kve_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kve_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kve_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kve_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kve_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kvef_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kvef_array(n, v, x, out)
  end subroutine
  pure subroutine kvef_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kvef_array(n, v, x, out)
  end subroutine
  pure subroutine kvef_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kvef_array(n, v, x, out)
  end subroutine
  pure subroutine kvef_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kvef_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine kvef_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kvef_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine kvef_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kvef_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine ckve_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_ckve_array(n, v, x, out)
  end subroutine
  pure subroutine ckve_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_ckve_array(n, v, x, out)
  end subroutine
  pure subroutine ckve_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_ckve_array(n, v, x, out)
  end subroutine
  pure subroutine ckve_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_ckve_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine ckve_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_ckve_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine ckve_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_ckve_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kve_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kve_pairs(n, v, x, out)
  end subroutine
  pure subroutine kve_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kve_pairs(n, v, x, out)
  end subroutine
  pure subroutine kve_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kve_pairs(n, v, x, out)
  end subroutine
  pure subroutine kve_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kve_pairs(n, real(v(:n), c_double), x, out)
  end subroutine
  pure subroutine kve_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kve_pairs(n, real(v(1, :n), c_double), x, out)
  end subroutine
  pure subroutine kve_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kve_pairs(n, real(v(1, 1, :n), c_double), x, out)
  end subroutine
  pure subroutine kvef_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kvef_pairs(n, v, x, out)
  end subroutine
  pure subroutine kvef_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kvef_pairs(n, v, x, out)
  end subroutine
  pure subroutine kvef_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kvef_pairs(n, v, x, out)
  end subroutine
  pure subroutine kvef_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kvef_pairs(n, real(v(:n), c_float), x, out)
  end subroutine
  pure subroutine kvef_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kvef_pairs(n, real(v(1, :n), c_float), x, out)
  end subroutine
  pure subroutine kvef_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kvef_pairs(n, real(v(1, 1, :n), c_float), x, out)
  end subroutine
  pure subroutine ckve_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_ckve_pairs(n, v, x, out)
  end subroutine
  pure subroutine ckve_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_ckve_pairs(n, v, x, out)
  end subroutine
  pure subroutine ckve_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_ckve_pairs(n, v, x, out)
  end subroutine
  pure subroutine ckve_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_ckve_pairs(n, real(v(:n), c_double), x, out)
  end subroutine
  pure subroutine ckve_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_ckve_pairs(n, real(v(1, :n), c_double), x, out)
  end subroutine
  pure subroutine ckve_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_ckve_pairs(n, real(v(1, 1, :n), c_double), x, out)
  end subroutine

  elemental function kvp_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kvp(real(v, c_double), x)
  end function
  elemental function kvp_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kvp(real(v, c_double), x)
  end function
  elemental function kvpf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_kvpf(real(v, c_float), x)
  end function
  elemental function kvpf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_kvpf(real(v, c_float), x)
  end function
  elemental function ckvp_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ckvp(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  elemental function ckvp_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ckvp(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine kvp_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kvp_array(n, v, x, out)
  end subroutine
  pure subroutine kvp_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kvp_array(n, v, x, out)
  end subroutine
  pure subroutine kvp_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kvp_array(n, v, x, out)
  end subroutine
  pure subroutine kvp_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kvp_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kvp_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kvp_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kvp_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kvp_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kvpf_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kvpf_array(n, v, x, out)
  end subroutine
  pure subroutine kvpf_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kvpf_array(n, v, x, out)
  end subroutine
  pure subroutine kvpf_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kvpf_array(n, v, x, out)
  end subroutine
  pure subroutine kvpf_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kvpf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine kvpf_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kvpf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine kvpf_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kvpf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine ckvp_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_ckvp_array(n, v, x, out)
  end subroutine
  pure subroutine ckvp_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_ckvp_array(n, v, x, out)
  end subroutine
  pure subroutine ckvp_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_ckvp_array(n, v, x, out)
  end subroutine
  pure subroutine ckvp_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_ckvp_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine ckvp_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_ckvp_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine ckvp_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_ckvp_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kvp_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kvp_pairs(n, v, x, out)
  end subroutine
  pure subroutine kvp_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kvp_pairs(n, v, x, out)
  end subroutine
  pure subroutine kvp_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kvp_pairs(n, v, x, out)
  end subroutine
  pure subroutine kvp_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kvp_pairs(n, real(v(:n), c_double), x, out)
  end subroutine
  pure subroutine kvp_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kvp_pairs(n, real(v(1, :n), c_double), x, out)
  end subroutine
  pure subroutine kvp_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kvp_pairs(n, real(v(1, 1, :n), c_double), x, out)
  end subroutine
  pure subroutine kvpf_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kvpf_pairs(n, v, x, out)
  end subroutine
  pure subroutine kvpf_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kvpf_pairs(n, v, x, out)
  end subroutine
  pure subroutine kvpf_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kvpf_pairs(n, v, x, out)
  end subroutine
  pure subroutine kvpf_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kvpf_pairs(n, real(v(:n), c_float), x, out)
  end subroutine
  pure subroutine kvpf_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kvpf_pairs(n, real(v(1, :n), c_float), x, out)
  end subroutine
  pure subroutine kvpf_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kvpf_pairs(n, real(v(1, 1, :n), c_float), x, out)
  end subroutine
  pure subroutine ckvp_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_ckvp_pairs(n, v, x, out)
  end subroutine
  pure subroutine ckvp_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_ckvp_pairs(n, v, x, out)
  end subroutine
  pure subroutine ckvp_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_ckvp_pairs(n, v, x, out)
  end subroutine
  pure subroutine ckvp_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_ckvp_pairs(n, real(v(:n), c_double), x, out)
  end subroutine
  pure subroutine ckvp_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_ckvp_pairs(n, real(v(1, :n), c_double), x, out)
  end subroutine
  pure subroutine ckvp_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_ckvp_pairs(n, real(v(1, 1, :n), c_double), x, out)
  end subroutine

  elemental function log_kv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_log_kv(real(v, c_double), x)
  end function
  elemental function log_kv_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_log_kv(real(v, c_double), x)
  end function
  elemental function log_kvf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_log_kvf(real(v, c_float), x)
  end function
  elemental function log_kvf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_log_kvf(real(v, c_float), x)
  end function
  elemental function clog_kv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_clog_kv(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  elemental function clog_kv_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_clog_kv(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine log_kv_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_log_kv_array(n, v, x, out)
  end subroutine
  pure subroutine log_kv_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_log_kv_array(n, v, x, out)
  end subroutine
  pure subroutine log_kv_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_log_kv_array(n, v, x, out)
  end subroutine
  pure subroutine log_kv_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_log_kv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine log_kv_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_log_kv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine log_kv_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_log_kv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine log_kvf_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_log_kvf_array(n, v, x, out)
  end subroutine
  pure subroutine log_kvf_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_log_kvf_array(n, v, x, out)
  end subroutine
  pure subroutine log_kvf_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_log_kvf_array(n, v, x, out)
  end subroutine
  pure subroutine log_kvf_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_log_kvf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine log_kvf_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_log_kvf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine log_kvf_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_log_kvf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine clog_kv_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_clog_kv_array(n, v, x, out)
  end subroutine
  pure subroutine clog_kv_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_clog_kv_array(n, v, x, out)
  end subroutine
  pure subroutine clog_kv_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_clog_kv_array(n, v, x, out)
  end subroutine
  pure subroutine clog_kv_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_clog_kv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine clog_kv_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_clog_kv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine clog_kv_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_clog_kv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine log_kv_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_log_kv_pairs(n, v, x, out)
  end subroutine
  pure subroutine log_kv_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_log_kv_pairs(n, v, x, out)
  end subroutine
  pure subroutine log_kv_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_log_kv_pairs(n, v, x, out)
  end subroutine
  pure subroutine log_kv_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_log_kv_pairs(n, real(v(:n), c_double), x, out)
  end subroutine
  pure subroutine log_kv_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_log_kv_pairs(n, real(v(1, :n), c_double), x, out)
  end subroutine
  pure subroutine log_kv_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_log_kv_pairs(n, real(v(1, 1, :n), c_double), x, out)
  end subroutine
  pure subroutine log_kvf_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_log_kvf_pairs(n, v, x, out)
  end subroutine
  pure subroutine log_kvf_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_log_kvf_pairs(n, v, x, out)
  end subroutine
  pure subroutine log_kvf_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_log_kvf_pairs(n, v, x, out)
  end subroutine
  pure subroutine log_kvf_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_log_kvf_pairs(n, real(v(:n), c_float), x, out)
  end subroutine
  pure subroutine log_kvf_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_log_kvf_pairs(n, real(v(1, :n), c_float), x, out)
  end subroutine
  pure subroutine log_kvf_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_log_kvf_pairs(n, real(v(1, 1, :n), c_float), x, out)
  end subroutine
  pure subroutine clog_kv_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_clog_kv_pairs(n, v, x, out)
  end subroutine
  pure subroutine clog_kv_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_clog_kv_pairs(n, v, x, out)
  end subroutine
  pure subroutine clog_kv_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_clog_kv_pairs(n, v, x, out)
  end subroutine
  pure subroutine clog_kv_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    complex(c_double_complex), intent(in) :: x(*)
    complex(c_double_complex), intent(out) :: out(*)
    call c_clog_kv_pairs(n, real(v(:n), c_double), x, out)
  end subroutine
  pure subroutine clog_kv_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    complex(c_double_complex), intent(in) :: x(1, *)
    complex(c_double_complex), intent(out) :: out(1, *)
    call c_clog_kv_pairs(n, real(v(1, :n), c_double), x, out)
  end subroutine
  pure subroutine clog_kv_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    complex(c_double_complex), intent(in) :: x(1, 1, *)
    complex(c_double_complex), intent(out) :: out(1, 1, *)
    call c_clog_kv_pairs(n, real(v(1, 1, :n), c_double), x, out)
  end subroutine

  elemental function kv_ratio_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kv_ratio(real(v, c_double), x)
  end function
  elemental function kv_ratio_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kv_ratio(real(v, c_double), x)
  end function
  elemental function kv_ratiof_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_kv_ratiof(real(v, c_float), x)
  end function
  elemental function kv_ratiof_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_kv_ratiof(real(v, c_float), x)
  end function
  pure subroutine kv_ratio_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kv_ratio_array(n, v, x, out)
  end subroutine
  pure subroutine kv_ratio_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kv_ratio_array(n, v, x, out)
  end subroutine
  pure subroutine kv_ratio_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kv_ratio_array(n, v, x, out)
  end subroutine
  pure subroutine kv_ratio_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kv_ratio_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kv_ratio_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kv_ratio_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kv_ratio_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kv_ratio_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kv_ratiof_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kv_ratiof_array(n, v, x, out)
  end subroutine
  pure subroutine kv_ratiof_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kv_ratiof_array(n, v, x, out)
  end subroutine
  pure subroutine kv_ratiof_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kv_ratiof_array(n, v, x, out)
  end subroutine
  pure subroutine kv_ratiof_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kv_ratiof_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine kv_ratiof_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kv_ratiof_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine kv_ratiof_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kv_ratiof_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine kv_ratio_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kv_ratio_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_ratio_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kv_ratio_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_ratio_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kv_ratio_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_ratio_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kv_ratio_pairs(n, real(v(:n), c_double), x, out)
  end subroutine
  pure subroutine kv_ratio_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kv_ratio_pairs(n, real(v(1, :n), c_double), x, out)
  end subroutine
  pure subroutine kv_ratio_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kv_ratio_pairs(n, real(v(1, 1, :n), c_double), x, out)
  end subroutine
  pure subroutine kv_ratiof_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kv_ratiof_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_ratiof_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kv_ratiof_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_ratiof_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kv_ratiof_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_ratiof_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kv_ratiof_pairs(n, real(v(:n), c_float), x, out)
  end subroutine
  pure subroutine kv_ratiof_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kv_ratiof_pairs(n, real(v(1, :n), c_float), x, out)
  end subroutine
  pure subroutine kv_ratiof_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kv_ratiof_pairs(n, real(v(1, 1, :n), c_float), x, out)
  end subroutine

  elemental function kv_dv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kv_dv(real(v, c_double), x)
  end function
  elemental function kv_dv_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kv_dv(real(v, c_double), x)
  end function
  elemental function kv_dvf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_kv_dvf(real(v, c_float), x)
  end function
  elemental function kv_dvf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_kv_dvf(real(v, c_float), x)
  end function
  pure subroutine kv_dv_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kv_dv_array(n, v, x, out)
  end subroutine
  pure subroutine kv_dv_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kv_dv_array(n, v, x, out)
  end subroutine
  pure subroutine kv_dv_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kv_dv_array(n, v, x, out)
  end subroutine
  pure subroutine kv_dv_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kv_dv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kv_dv_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kv_dv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kv_dv_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kv_dv_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine kv_dvf_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kv_dvf_array(n, v, x, out)
  end subroutine
  pure subroutine kv_dvf_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kv_dvf_array(n, v, x, out)
  end subroutine
  pure subroutine kv_dvf_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kv_dvf_array(n, v, x, out)
  end subroutine
  pure subroutine kv_dvf_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kv_dvf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine kv_dvf_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kv_dvf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine kv_dvf_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kv_dvf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine kv_dv_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kv_dv_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_dv_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kv_dv_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_dv_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kv_dv_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_dv_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_kv_dv_pairs(n, real(v(:n), c_double), x, out)
  end subroutine
  pure subroutine kv_dv_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_kv_dv_pairs(n, real(v(1, :n), c_double), x, out)
  end subroutine
  pure subroutine kv_dv_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_kv_dv_pairs(n, real(v(1, 1, :n), c_double), x, out)
  end subroutine
  pure subroutine kv_dvf_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kv_dvf_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_dvf_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kv_dvf_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_dvf_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kv_dvf_pairs(n, v, x, out)
  end subroutine
  pure subroutine kv_dvf_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_kv_dvf_pairs(n, real(v(:n), c_float), x, out)
  end subroutine
  pure subroutine kv_dvf_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_kv_dvf_pairs(n, real(v(1, :n), c_float), x, out)
  end subroutine
  pure subroutine kv_dvf_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_kv_dvf_pairs(n, real(v(1, 1, :n), c_float), x, out)
  end subroutine

  elemental function log_kv_gradient_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_gradient) :: f
    f = c_log_kv_gradient(real(v, c_double), x)
  end function
  elemental function log_kv_gradient_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_gradient) :: f
    f = c_log_kv_gradient(real(v, c_double), x)
  end function
  pure subroutine log_kv_gradient_real_array_1(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    call c_log_kv_gradient_array(n, v, x, values, dvs, dxs)
  end subroutine
  pure subroutine log_kv_gradient_real_array_2(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: values(1, *), dvs(1, *), dxs(1, *)
    call c_log_kv_gradient_array(n, v, x, values, dvs, dxs)
  end subroutine
  pure subroutine log_kv_gradient_real_array_3(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: values(1, 1, *), dvs(1, 1, *), dxs(1, 1, *)
    call c_log_kv_gradient_array(n, v, x, values, dvs, dxs)
  end subroutine
  pure subroutine log_kv_gradient_whole_array_1(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    call c_log_kv_gradient_array(n, real(v, c_double), x, values, dvs, dxs)
  end subroutine
  pure subroutine log_kv_gradient_whole_array_2(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: values(1, *), dvs(1, *), dxs(1, *)
    call c_log_kv_gradient_array(n, real(v, c_double), x, values, dvs, dxs)
  end subroutine
  pure subroutine log_kv_gradient_whole_array_3(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: values(1, 1, *), dvs(1, 1, *), dxs(1, 1, *)
    call c_log_kv_gradient_array(n, real(v, c_double), x, values, dvs, dxs)
  end subroutine
  pure subroutine log_kv_gradient_real_pairs_1(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    call c_log_kv_gradient_pairs(n, v, x, values, dvs, dxs)
  end subroutine
  pure subroutine log_kv_gradient_real_pairs_2(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: values(1, *), dvs(1, *), dxs(1, *)
    call c_log_kv_gradient_pairs(n, v, x, values, dvs, dxs)
  end subroutine
  pure subroutine log_kv_gradient_real_pairs_3(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: values(1, 1, *), dvs(1, 1, *), dxs(1, 1, *)
    call c_log_kv_gradient_pairs(n, v, x, values, dvs, dxs)
  end subroutine
  pure subroutine log_kv_gradient_whole_pairs_1(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    call c_log_kv_gradient_pairs(n, real(v(:n), c_double), x, values, dvs, dxs)
  end subroutine
  pure subroutine log_kv_gradient_whole_pairs_2(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: values(1, *), dvs(1, *), dxs(1, *)
    call c_log_kv_gradient_pairs(n, real(v(1, :n), c_double), x, values, dvs, dxs)
  end subroutine
  pure subroutine log_kv_gradient_whole_pairs_3(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: values(1, 1, *), dvs(1, 1, *), dxs(1, 1, *)
    call c_log_kv_gradient_pairs(n, real(v(1, 1, :n), c_double), x, values, dvs, dxs)
  end subroutine

  elemental function matern_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_matern(real(v, c_double), x)
  end function
  elemental function matern_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_matern(real(v, c_double), x)
  end function
  elemental function maternf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_maternf(real(v, c_float), x)
  end function
  elemental function maternf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_maternf(real(v, c_float), x)
  end function
  pure subroutine matern_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_matern_array(n, v, x, out)
  end subroutine
  pure subroutine matern_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_matern_array(n, v, x, out)
  end subroutine
  pure subroutine matern_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_matern_array(n, v, x, out)
  end subroutine
  pure subroutine matern_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_matern_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine matern_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_matern_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine matern_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_matern_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine maternf_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_maternf_array(n, v, x, out)
  end subroutine
  pure subroutine maternf_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_maternf_array(n, v, x, out)
  end subroutine
  pure subroutine maternf_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_maternf_array(n, v, x, out)
  end subroutine
  pure subroutine maternf_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_maternf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine maternf_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_maternf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine maternf_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_maternf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine matern_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_matern_pairs(n, v, x, out)
  end subroutine
  pure subroutine matern_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_matern_pairs(n, v, x, out)
  end subroutine
  pure subroutine matern_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_matern_pairs(n, v, x, out)
  end subroutine
  pure subroutine matern_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_matern_pairs(n, real(v(:n), c_double), x, out)
  end subroutine
  pure subroutine matern_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_matern_pairs(n, real(v(1, :n), c_double), x, out)
  end subroutine
  pure subroutine matern_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_matern_pairs(n, real(v(1, 1, :n), c_double), x, out)
  end subroutine
  pure subroutine maternf_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_maternf_pairs(n, v, x, out)
  end subroutine
  pure subroutine maternf_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_maternf_pairs(n, v, x, out)
  end subroutine
  pure subroutine maternf_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_maternf_pairs(n, v, x, out)
  end subroutine
  pure subroutine maternf_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_maternf_pairs(n, real(v(:n), c_float), x, out)
  end subroutine
  pure subroutine maternf_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_maternf_pairs(n, real(v(1, :n), c_float), x, out)
  end subroutine
  pure subroutine maternf_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_maternf_pairs(n, real(v(1, 1, :n), c_float), x, out)
  end subroutine

  elemental function matern_complement_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_matern_complement(real(v, c_double), x)
  end function
  elemental function matern_complement_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_matern_complement(real(v, c_double), x)
  end function
  elemental function matern_complementf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_matern_complementf(real(v, c_float), x)
  end function
  elemental function matern_complementf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_matern_complementf(real(v, c_float), x)
  end function
  pure subroutine matern_complement_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_matern_complement_array(n, v, x, out)
  end subroutine
  pure subroutine matern_complement_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_matern_complement_array(n, v, x, out)
  end subroutine
  pure subroutine matern_complement_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_matern_complement_array(n, v, x, out)
  end subroutine
  pure subroutine matern_complement_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_matern_complement_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine matern_complement_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_matern_complement_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine matern_complement_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_matern_complement_array(n, real(v, c_double), x, out)
  end subroutine
  pure subroutine matern_complementf_real_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_matern_complementf_array(n, v, x, out)
  end subroutine
  pure subroutine matern_complementf_real_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_matern_complementf_array(n, v, x, out)
  end subroutine
  pure subroutine matern_complementf_real_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_matern_complementf_array(n, v, x, out)
  end subroutine
  pure subroutine matern_complementf_whole_array_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_matern_complementf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine matern_complementf_whole_array_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_matern_complementf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine matern_complementf_whole_array_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_matern_complementf_array(n, real(v, c_float), x, out)
  end subroutine
  pure subroutine matern_complement_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_matern_complement_pairs(n, v, x, out)
  end subroutine
  pure subroutine matern_complement_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_matern_complement_pairs(n, v, x, out)
  end subroutine
  pure subroutine matern_complement_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_matern_complement_pairs(n, v, x, out)
  end subroutine
  pure subroutine matern_complement_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: out(*)
    call c_matern_complement_pairs(n, real(v(:n), c_double), x, out)
  end subroutine
  pure subroutine matern_complement_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: out(1, *)
    call c_matern_complement_pairs(n, real(v(1, :n), c_double), x, out)
  end subroutine
  pure subroutine matern_complement_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: out(1, 1, *)
    call c_matern_complement_pairs(n, real(v(1, 1, :n), c_double), x, out)
  end subroutine
  pure subroutine matern_complementf_real_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_matern_complementf_pairs(n, v, x, out)
  end subroutine
  pure subroutine matern_complementf_real_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_matern_complementf_pairs(n, v, x, out)
  end subroutine
  pure subroutine matern_complementf_real_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_matern_complementf_pairs(n, v, x, out)
  end subroutine
  pure subroutine matern_complementf_whole_pairs_1(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_float), intent(in) :: x(*)
    real(c_float), intent(out) :: out(*)
    call c_matern_complementf_pairs(n, real(v(:n), c_float), x, out)
  end subroutine
  pure subroutine matern_complementf_whole_pairs_2(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_float), intent(in) :: x(1, *)
    real(c_float), intent(out) :: out(1, *)
    call c_matern_complementf_pairs(n, real(v(1, :n), c_float), x, out)
  end subroutine
  pure subroutine matern_complementf_whole_pairs_3(n, v, x, out)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_float), intent(in) :: x(1, 1, *)
    real(c_float), intent(out) :: out(1, 1, *)
    call c_matern_complementf_pairs(n, real(v(1, 1, :n), c_float), x, out)
  end subroutine

  elemental function matern_gradient_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_gradient) :: f
    f = c_matern_gradient(real(v, c_double), x)
  end function
  elemental function matern_gradient_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_gradient) :: f
    f = c_matern_gradient(real(v, c_double), x)
  end function
  pure subroutine matern_gradient_real_array_1(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    call c_matern_gradient_array(n, v, x, values, dvs, dxs)
  end subroutine
  pure subroutine matern_gradient_real_array_2(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: values(1, *), dvs(1, *), dxs(1, *)
    call c_matern_gradient_array(n, v, x, values, dvs, dxs)
  end subroutine
  pure subroutine matern_gradient_real_array_3(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: values(1, 1, *), dvs(1, 1, *), dxs(1, 1, *)
    call c_matern_gradient_array(n, v, x, values, dvs, dxs)
  end subroutine
  pure subroutine matern_gradient_whole_array_1(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    call c_matern_gradient_array(n, real(v, c_double), x, values, dvs, dxs)
  end subroutine
  pure subroutine matern_gradient_whole_array_2(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: values(1, *), dvs(1, *), dxs(1, *)
    call c_matern_gradient_array(n, real(v, c_double), x, values, dvs, dxs)
  end subroutine
  pure subroutine matern_gradient_whole_array_3(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: values(1, 1, *), dvs(1, 1, *), dxs(1, 1, *)
    call c_matern_gradient_array(n, real(v, c_double), x, values, dvs, dxs)
  end subroutine
  pure subroutine matern_gradient_real_pairs_1(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    call c_matern_gradient_pairs(n, v, x, values, dvs, dxs)
  end subroutine
  pure subroutine matern_gradient_real_pairs_2(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: values(1, *), dvs(1, *), dxs(1, *)
    call c_matern_gradient_pairs(n, v, x, values, dvs, dxs)
  end subroutine
  pure subroutine matern_gradient_real_pairs_3(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: values(1, 1, *), dvs(1, 1, *), dxs(1, 1, *)
    call c_matern_gradient_pairs(n, v, x, values, dvs, dxs)
  end subroutine
  pure subroutine matern_gradient_whole_pairs_1(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(*)
    real(c_double), intent(in) :: x(*)
    real(c_double), intent(out) :: values(*), dvs(*), dxs(*)
    call c_matern_gradient_pairs(n, real(v(:n), c_double), x, values, dvs, dxs)
  end subroutine
  pure subroutine matern_gradient_whole_pairs_2(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, *)
    real(c_double), intent(in) :: x(1, *)
    real(c_double), intent(out) :: values(1, *), dvs(1, *), dxs(1, *)
    call c_matern_gradient_pairs(n, real(v(1, :n), c_double), x, values, dvs, dxs)
  end subroutine
  pure subroutine matern_gradient_whole_pairs_3(n, v, x, values, dvs, dxs)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v(1, 1, *)
    real(c_double), intent(in) :: x(1, 1, *)
    real(c_double), intent(out) :: values(1, 1, *), dvs(1, 1, *), dxs(1, 1, *)
    call c_matern_gradient_pairs(n, real(v(1, 1, :n), c_double), x, values, dvs, dxs)
  end subroutine

end module sce
