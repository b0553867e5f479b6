! Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
!
! The Bessel functions for Fortran 2018, over the C interface. Compile this file with the program,
! and link sce. See docs/c.md.
!
! Each function is elemental, and generic over its kinds. An order may be an integer. The subroutines
! run on the vector kernels, and each takes an optional status as its last argument:
!
!   call sce_kv_array(v, x, out)     ! one order, and arrays of any rank
!   call sce_kv_pairs(vs, x, out)    ! an order with each argument
!   call sce_kv_sequence(v, z, out)  ! the orders v, v + 1, ...
!   call sce_kv_grid(v, zs, out)     ! those at each argument, in out(size(zs), count)
module sce
  use, intrinsic :: iso_c_binding, only: c_double, c_double_complex, c_float, c_int, c_loc, c_ptr, &
    c_size_t
  implicit none
  private

  public :: c_size_t
  integer, parameter, public :: sce_ok = 0, sce_domain = 1, sce_overflow = 2, sce_bad_size = 3

  ! In the place of a count: all the elements, of which each array must have as many.
  integer(c_size_t), parameter :: every = -huge(0_c_size_t)

  type, bind(c) :: sce_complex
    real(c_double) :: re, im
  end type

  interface
    ! A pure procedure can reach the elements of an array of unknown rank only through C.
    pure subroutine c_memcpy(to, from, bytes) bind(c, name='memcpy')
      import
      type(*), intent(inout) :: to(*)
      type(c_ptr), value :: from
      integer(c_size_t), value :: bytes
    end subroutine
    pure subroutine take_status(status) bind(c, name='sce_take_status')
      import
      integer(c_int), intent(out) :: status
    end subroutine
  end interface

  type, bind(c), public :: sce_gradient
    real(c_double) :: value, dv, dx
  end type

  type, bind(c), public :: sce_hessian
    real(c_double) :: value, dv, dx, dvv, dvx, dxx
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_kv_pairs(n, v, x, out) &
        bind(c, name='sce_kv_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_kv_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_kv_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_kvf_pairs(n, v, x, out) &
        bind(c, name='sce_kvf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_ckv_pairs(n, v, x, out) &
        bind(c, name='sce_ckv_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_ckv_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_ckv_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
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
    procedure kv_real_array
    procedure kv_real_array_n
    procedure kv_whole_array
    procedure kv_whole_array_n
    procedure kvf_real_array
    procedure kvf_real_array_n
    procedure kvf_whole_array
    procedure kvf_whole_array_n
    procedure ckv_real_array
    procedure ckv_real_array_n
    procedure ckv_whole_array
    procedure ckv_whole_array_n
  end interface
  public :: sce_kv_pairs
  interface sce_kv_pairs
    procedure kv_real_pairs
    procedure kv_real_pairs_n
    procedure kv_whole_pairs
    procedure kv_whole_pairs_n
    procedure kvf_real_pairs
    procedure kvf_real_pairs_n
    procedure kvf_whole_pairs
    procedure kvf_whole_pairs_n
    procedure ckv_real_pairs
    procedure ckv_real_pairs_n
    procedure ckv_whole_pairs
    procedure ckv_whole_pairs_n
  end interface
  public :: sce_kv_sequence
  interface sce_kv_sequence
    procedure kv_real_sequence
    procedure kv_whole_sequence
    procedure ckv_real_sequence
    procedure ckv_whole_sequence
  end interface
  public :: sce_kv_grid
  interface sce_kv_grid
    procedure kv_real_grid
    procedure kv_whole_grid
    procedure ckv_real_grid
    procedure ckv_whole_grid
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_kve_pairs(n, v, x, out) &
        bind(c, name='sce_kve_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_kve_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_kve_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_kvef_pairs(n, v, x, out) &
        bind(c, name='sce_kvef_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_ckve_pairs(n, v, x, out) &
        bind(c, name='sce_ckve_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_ckve_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_ckve_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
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
    procedure kve_real_array
    procedure kve_real_array_n
    procedure kve_whole_array
    procedure kve_whole_array_n
    procedure kvef_real_array
    procedure kvef_real_array_n
    procedure kvef_whole_array
    procedure kvef_whole_array_n
    procedure ckve_real_array
    procedure ckve_real_array_n
    procedure ckve_whole_array
    procedure ckve_whole_array_n
  end interface
  public :: sce_kve_pairs
  interface sce_kve_pairs
    procedure kve_real_pairs
    procedure kve_real_pairs_n
    procedure kve_whole_pairs
    procedure kve_whole_pairs_n
    procedure kvef_real_pairs
    procedure kvef_real_pairs_n
    procedure kvef_whole_pairs
    procedure kvef_whole_pairs_n
    procedure ckve_real_pairs
    procedure ckve_real_pairs_n
    procedure ckve_whole_pairs
    procedure ckve_whole_pairs_n
  end interface
  public :: sce_kve_sequence
  interface sce_kve_sequence
    procedure kve_real_sequence
    procedure kve_whole_sequence
    procedure ckve_real_sequence
    procedure ckve_whole_sequence
  end interface
  public :: sce_kve_grid
  interface sce_kve_grid
    procedure kve_real_grid
    procedure kve_whole_grid
    procedure ckve_real_grid
    procedure ckve_whole_grid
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_kvp_pairs(n, v, x, out) &
        bind(c, name='sce_kvp_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_kvpf_pairs(n, v, x, out) &
        bind(c, name='sce_kvpf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_ckvp_pairs(n, v, x, out) &
        bind(c, name='sce_ckvp_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
    procedure kvp_real_array
    procedure kvp_real_array_n
    procedure kvp_whole_array
    procedure kvp_whole_array_n
    procedure kvpf_real_array
    procedure kvpf_real_array_n
    procedure kvpf_whole_array
    procedure kvpf_whole_array_n
    procedure ckvp_real_array
    procedure ckvp_real_array_n
    procedure ckvp_whole_array
    procedure ckvp_whole_array_n
  end interface
  public :: sce_kvp_pairs
  interface sce_kvp_pairs
    procedure kvp_real_pairs
    procedure kvp_real_pairs_n
    procedure kvp_whole_pairs
    procedure kvp_whole_pairs_n
    procedure kvpf_real_pairs
    procedure kvpf_real_pairs_n
    procedure kvpf_whole_pairs
    procedure kvpf_whole_pairs_n
    procedure ckvp_real_pairs
    procedure ckvp_real_pairs_n
    procedure ckvp_whole_pairs
    procedure ckvp_whole_pairs_n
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_log_kv_pairs(n, v, x, out) &
        bind(c, name='sce_log_kv_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_log_kvf_pairs(n, v, x, out) &
        bind(c, name='sce_log_kvf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_clog_kv_pairs(n, v, x, out) &
        bind(c, name='sce_clog_kv_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
    procedure log_kv_real_array
    procedure log_kv_real_array_n
    procedure log_kv_whole_array
    procedure log_kv_whole_array_n
    procedure log_kvf_real_array
    procedure log_kvf_real_array_n
    procedure log_kvf_whole_array
    procedure log_kvf_whole_array_n
    procedure clog_kv_real_array
    procedure clog_kv_real_array_n
    procedure clog_kv_whole_array
    procedure clog_kv_whole_array_n
  end interface
  public :: sce_log_kv_pairs
  interface sce_log_kv_pairs
    procedure log_kv_real_pairs
    procedure log_kv_real_pairs_n
    procedure log_kv_whole_pairs
    procedure log_kv_whole_pairs_n
    procedure log_kvf_real_pairs
    procedure log_kvf_real_pairs_n
    procedure log_kvf_whole_pairs
    procedure log_kvf_whole_pairs_n
    procedure clog_kv_real_pairs
    procedure clog_kv_real_pairs_n
    procedure clog_kv_whole_pairs
    procedure clog_kv_whole_pairs_n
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_kv_ratio_pairs(n, v, x, out) &
        bind(c, name='sce_kv_ratio_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_kv_ratiof_pairs(n, v, x, out) &
        bind(c, name='sce_kv_ratiof_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
    procedure kv_ratio_real_array
    procedure kv_ratio_real_array_n
    procedure kv_ratio_whole_array
    procedure kv_ratio_whole_array_n
    procedure kv_ratiof_real_array
    procedure kv_ratiof_real_array_n
    procedure kv_ratiof_whole_array
    procedure kv_ratiof_whole_array_n
  end interface
  public :: sce_kv_ratio_pairs
  interface sce_kv_ratio_pairs
    procedure kv_ratio_real_pairs
    procedure kv_ratio_real_pairs_n
    procedure kv_ratio_whole_pairs
    procedure kv_ratio_whole_pairs_n
    procedure kv_ratiof_real_pairs
    procedure kv_ratiof_real_pairs_n
    procedure kv_ratiof_whole_pairs
    procedure kv_ratiof_whole_pairs_n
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_kv_dv_pairs(n, v, x, out) &
        bind(c, name='sce_kv_dv_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_kv_dvf_pairs(n, v, x, out) &
        bind(c, name='sce_kv_dvf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
    procedure kv_dv_real_array
    procedure kv_dv_real_array_n
    procedure kv_dv_whole_array
    procedure kv_dv_whole_array_n
    procedure kv_dvf_real_array
    procedure kv_dvf_real_array_n
    procedure kv_dvf_whole_array
    procedure kv_dvf_whole_array_n
  end interface
  public :: sce_kv_dv_pairs
  interface sce_kv_dv_pairs
    procedure kv_dv_real_pairs
    procedure kv_dv_real_pairs_n
    procedure kv_dv_whole_pairs
    procedure kv_dv_whole_pairs_n
    procedure kv_dvf_real_pairs
    procedure kv_dvf_real_pairs_n
    procedure kv_dvf_whole_pairs
    procedure kv_dvf_whole_pairs_n
  end interface

  interface
    pure function c_log_kv_gradient(v, x) bind(c, name='sce_log_kv_gradient')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      type(sce_gradient) :: c_log_kv_gradient
    end function
    pure subroutine c_log_kv_gradient_array(n, v, x, values, &
      dvs, dxs) &
        bind(c, name='sce_log_kv_gradient_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, values, dvs, dxs
    end subroutine
    pure subroutine c_log_kv_gradient_pairs(n, v, x, values, &
      dvs, dxs) &
        bind(c, name='sce_log_kv_gradient_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, values, dvs, dxs
    end subroutine
  end interface
  public :: sce_log_kv_gradient
  interface sce_log_kv_gradient
    procedure log_kv_gradient_real
    procedure log_kv_gradient_whole
  end interface
  public :: sce_log_kv_gradient_array
  interface sce_log_kv_gradient_array
    procedure log_kv_gradient_real_array
    procedure log_kv_gradient_real_array_n
    procedure log_kv_gradient_whole_array
    procedure log_kv_gradient_whole_array_n
  end interface
  public :: sce_log_kv_gradient_pairs
  interface sce_log_kv_gradient_pairs
    procedure log_kv_gradient_real_pairs
    procedure log_kv_gradient_real_pairs_n
    procedure log_kv_gradient_whole_pairs
    procedure log_kv_gradient_whole_pairs_n
  end interface

  interface
    pure function c_log_kv_hessian(v, x) bind(c, name='sce_log_kv_hessian')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      type(sce_hessian) :: c_log_kv_hessian
    end function
    pure subroutine c_log_kv_hessian_array(n, v, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs) &
        bind(c, name='sce_log_kv_hessian_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, values, dvs, dxs, dvvs, dvxs, dxxs
    end subroutine
    pure subroutine c_log_kv_hessian_pairs(n, v, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs) &
        bind(c, name='sce_log_kv_hessian_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, values, dvs, dxs, dvvs, dvxs, dxxs
    end subroutine
  end interface
  public :: sce_log_kv_hessian
  interface sce_log_kv_hessian
    procedure log_kv_hessian_real
    procedure log_kv_hessian_whole
  end interface
  public :: sce_log_kv_hessian_array
  interface sce_log_kv_hessian_array
    procedure log_kv_hessian_real_array
    procedure log_kv_hessian_real_array_n
    procedure log_kv_hessian_whole_array
    procedure log_kv_hessian_whole_array_n
  end interface
  public :: sce_log_kv_hessian_pairs
  interface sce_log_kv_hessian_pairs
    procedure log_kv_hessian_real_pairs
    procedure log_kv_hessian_real_pairs_n
    procedure log_kv_hessian_whole_pairs
    procedure log_kv_hessian_whole_pairs_n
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_matern_pairs(n, v, x, out) &
        bind(c, name='sce_matern_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_maternf_pairs(n, v, x, out) &
        bind(c, name='sce_maternf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
    procedure matern_real_array
    procedure matern_real_array_n
    procedure matern_whole_array
    procedure matern_whole_array_n
    procedure maternf_real_array
    procedure maternf_real_array_n
    procedure maternf_whole_array
    procedure maternf_whole_array_n
  end interface
  public :: sce_matern_pairs
  interface sce_matern_pairs
    procedure matern_real_pairs
    procedure matern_real_pairs_n
    procedure matern_whole_pairs
    procedure matern_whole_pairs_n
    procedure maternf_real_pairs
    procedure maternf_real_pairs_n
    procedure maternf_whole_pairs
    procedure maternf_whole_pairs_n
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_matern_complement_pairs(n, v, x, out) &
        bind(c, name='sce_matern_complement_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_matern_complementf_pairs(n, v, x, out) &
        bind(c, name='sce_matern_complementf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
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
    procedure matern_complement_real_array
    procedure matern_complement_real_array_n
    procedure matern_complement_whole_array
    procedure matern_complement_whole_array_n
    procedure matern_complementf_real_array
    procedure matern_complementf_real_array_n
    procedure matern_complementf_whole_array
    procedure matern_complementf_whole_array_n
  end interface
  public :: sce_matern_complement_pairs
  interface sce_matern_complement_pairs
    procedure matern_complement_real_pairs
    procedure matern_complement_real_pairs_n
    procedure matern_complement_whole_pairs
    procedure matern_complement_whole_pairs_n
    procedure matern_complementf_real_pairs
    procedure matern_complementf_real_pairs_n
    procedure matern_complementf_whole_pairs
    procedure matern_complementf_whole_pairs_n
  end interface

  interface
    pure function c_matern_gradient(v, x) bind(c, name='sce_matern_gradient')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      type(sce_gradient) :: c_matern_gradient
    end function
    pure subroutine c_matern_gradient_array(n, v, x, values, &
      dvs, dxs) &
        bind(c, name='sce_matern_gradient_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, values, dvs, dxs
    end subroutine
    pure subroutine c_matern_gradient_pairs(n, v, x, values, &
      dvs, dxs) &
        bind(c, name='sce_matern_gradient_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, values, dvs, dxs
    end subroutine
  end interface
  public :: sce_matern_gradient
  interface sce_matern_gradient
    procedure matern_gradient_real
    procedure matern_gradient_whole
  end interface
  public :: sce_matern_gradient_array
  interface sce_matern_gradient_array
    procedure matern_gradient_real_array
    procedure matern_gradient_real_array_n
    procedure matern_gradient_whole_array
    procedure matern_gradient_whole_array_n
  end interface
  public :: sce_matern_gradient_pairs
  interface sce_matern_gradient_pairs
    procedure matern_gradient_real_pairs
    procedure matern_gradient_real_pairs_n
    procedure matern_gradient_whole_pairs
    procedure matern_gradient_whole_pairs_n
  end interface

  interface
    pure function c_matern_hessian(v, x) bind(c, name='sce_matern_hessian')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      type(sce_hessian) :: c_matern_hessian
    end function
    pure subroutine c_matern_hessian_array(n, v, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs) &
        bind(c, name='sce_matern_hessian_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, values, dvs, dxs, dvvs, dvxs, dxxs
    end subroutine
    pure subroutine c_matern_hessian_pairs(n, v, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs) &
        bind(c, name='sce_matern_hessian_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, values, dvs, dxs, dvvs, dvxs, dxxs
    end subroutine
  end interface
  public :: sce_matern_hessian
  interface sce_matern_hessian
    procedure matern_hessian_real
    procedure matern_hessian_whole
  end interface
  public :: sce_matern_hessian_array
  interface sce_matern_hessian_array
    procedure matern_hessian_real_array
    procedure matern_hessian_real_array_n
    procedure matern_hessian_whole_array
    procedure matern_hessian_whole_array_n
  end interface
  public :: sce_matern_hessian_pairs
  interface sce_matern_hessian_pairs
    procedure matern_hessian_real_pairs
    procedure matern_hessian_real_pairs_n
    procedure matern_hessian_whole_pairs
    procedure matern_hessian_whole_pairs_n
  end interface

  interface
    pure function c_iv(v, x) bind(c, name='sce_iv')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_iv
    end function
    pure subroutine c_iv_array(n, v, x, out) &
        bind(c, name='sce_iv_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_iv_pairs(n, v, x, out) &
        bind(c, name='sce_iv_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_iv_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_iv_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_ivf(v, x) bind(c, name='sce_ivf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_ivf
    end function
    pure subroutine c_ivf_array(n, v, x, out) &
        bind(c, name='sce_ivf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_ivf_pairs(n, v, x, out) &
        bind(c, name='sce_ivf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_civ(v, x) bind(c, name='sce_civ')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_civ
    end function
    pure subroutine c_civ_array(n, v, x, out) &
        bind(c, name='sce_civ_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_civ_pairs(n, v, x, out) &
        bind(c, name='sce_civ_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_civ_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_civ_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_iv
  interface sce_iv
    procedure iv_real
    procedure iv_whole
    procedure ivf_real
    procedure ivf_whole
    procedure civ_real
    procedure civ_whole
  end interface
  public :: sce_iv_array
  interface sce_iv_array
    procedure iv_real_array
    procedure iv_real_array_n
    procedure iv_whole_array
    procedure iv_whole_array_n
    procedure ivf_real_array
    procedure ivf_real_array_n
    procedure ivf_whole_array
    procedure ivf_whole_array_n
    procedure civ_real_array
    procedure civ_real_array_n
    procedure civ_whole_array
    procedure civ_whole_array_n
  end interface
  public :: sce_iv_pairs
  interface sce_iv_pairs
    procedure iv_real_pairs
    procedure iv_real_pairs_n
    procedure iv_whole_pairs
    procedure iv_whole_pairs_n
    procedure ivf_real_pairs
    procedure ivf_real_pairs_n
    procedure ivf_whole_pairs
    procedure ivf_whole_pairs_n
    procedure civ_real_pairs
    procedure civ_real_pairs_n
    procedure civ_whole_pairs
    procedure civ_whole_pairs_n
  end interface
  public :: sce_iv_sequence
  interface sce_iv_sequence
    procedure iv_real_sequence
    procedure iv_whole_sequence
    procedure civ_real_sequence
    procedure civ_whole_sequence
  end interface
  public :: sce_iv_grid
  interface sce_iv_grid
    procedure iv_real_grid
    procedure iv_whole_grid
    procedure civ_real_grid
    procedure civ_whole_grid
  end interface

  interface
    pure function c_ive(v, x) bind(c, name='sce_ive')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_ive
    end function
    pure subroutine c_ive_array(n, v, x, out) &
        bind(c, name='sce_ive_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_ive_pairs(n, v, x, out) &
        bind(c, name='sce_ive_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_ive_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_ive_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_ivef(v, x) bind(c, name='sce_ivef')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_ivef
    end function
    pure subroutine c_ivef_array(n, v, x, out) &
        bind(c, name='sce_ivef_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_ivef_pairs(n, v, x, out) &
        bind(c, name='sce_ivef_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cive(v, x) bind(c, name='sce_cive')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_cive
    end function
    pure subroutine c_cive_array(n, v, x, out) &
        bind(c, name='sce_cive_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cive_pairs(n, v, x, out) &
        bind(c, name='sce_cive_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cive_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_cive_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_ive
  interface sce_ive
    procedure ive_real
    procedure ive_whole
    procedure ivef_real
    procedure ivef_whole
    procedure cive_real
    procedure cive_whole
  end interface
  public :: sce_ive_array
  interface sce_ive_array
    procedure ive_real_array
    procedure ive_real_array_n
    procedure ive_whole_array
    procedure ive_whole_array_n
    procedure ivef_real_array
    procedure ivef_real_array_n
    procedure ivef_whole_array
    procedure ivef_whole_array_n
    procedure cive_real_array
    procedure cive_real_array_n
    procedure cive_whole_array
    procedure cive_whole_array_n
  end interface
  public :: sce_ive_pairs
  interface sce_ive_pairs
    procedure ive_real_pairs
    procedure ive_real_pairs_n
    procedure ive_whole_pairs
    procedure ive_whole_pairs_n
    procedure ivef_real_pairs
    procedure ivef_real_pairs_n
    procedure ivef_whole_pairs
    procedure ivef_whole_pairs_n
    procedure cive_real_pairs
    procedure cive_real_pairs_n
    procedure cive_whole_pairs
    procedure cive_whole_pairs_n
  end interface
  public :: sce_ive_sequence
  interface sce_ive_sequence
    procedure ive_real_sequence
    procedure ive_whole_sequence
    procedure cive_real_sequence
    procedure cive_whole_sequence
  end interface
  public :: sce_ive_grid
  interface sce_ive_grid
    procedure ive_real_grid
    procedure ive_whole_grid
    procedure cive_real_grid
    procedure cive_whole_grid
  end interface

  interface
    pure function c_ivp(v, x) bind(c, name='sce_ivp')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_ivp
    end function
    pure subroutine c_ivp_array(n, v, x, out) &
        bind(c, name='sce_ivp_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_ivp_pairs(n, v, x, out) &
        bind(c, name='sce_ivp_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_ivpf(v, x) bind(c, name='sce_ivpf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_ivpf
    end function
    pure subroutine c_ivpf_array(n, v, x, out) &
        bind(c, name='sce_ivpf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_ivpf_pairs(n, v, x, out) &
        bind(c, name='sce_ivpf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_civp(v, x) bind(c, name='sce_civp')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_civp
    end function
    pure subroutine c_civp_array(n, v, x, out) &
        bind(c, name='sce_civp_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_civp_pairs(n, v, x, out) &
        bind(c, name='sce_civp_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_ivp
  interface sce_ivp
    procedure ivp_real
    procedure ivp_whole
    procedure ivpf_real
    procedure ivpf_whole
    procedure civp_real
    procedure civp_whole
  end interface
  public :: sce_ivp_array
  interface sce_ivp_array
    procedure ivp_real_array
    procedure ivp_real_array_n
    procedure ivp_whole_array
    procedure ivp_whole_array_n
    procedure ivpf_real_array
    procedure ivpf_real_array_n
    procedure ivpf_whole_array
    procedure ivpf_whole_array_n
    procedure civp_real_array
    procedure civp_real_array_n
    procedure civp_whole_array
    procedure civp_whole_array_n
  end interface
  public :: sce_ivp_pairs
  interface sce_ivp_pairs
    procedure ivp_real_pairs
    procedure ivp_real_pairs_n
    procedure ivp_whole_pairs
    procedure ivp_whole_pairs_n
    procedure ivpf_real_pairs
    procedure ivpf_real_pairs_n
    procedure ivpf_whole_pairs
    procedure ivpf_whole_pairs_n
    procedure civp_real_pairs
    procedure civp_real_pairs_n
    procedure civp_whole_pairs
    procedure civp_whole_pairs_n
  end interface

  interface
    pure function c_log_iv(v, x) bind(c, name='sce_log_iv')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_log_iv
    end function
    pure subroutine c_log_iv_array(n, v, x, out) &
        bind(c, name='sce_log_iv_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_log_iv_pairs(n, v, x, out) &
        bind(c, name='sce_log_iv_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_log_ivf(v, x) bind(c, name='sce_log_ivf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_log_ivf
    end function
    pure subroutine c_log_ivf_array(n, v, x, out) &
        bind(c, name='sce_log_ivf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_log_ivf_pairs(n, v, x, out) &
        bind(c, name='sce_log_ivf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_log_iv
  interface sce_log_iv
    procedure log_iv_real
    procedure log_iv_whole
    procedure log_ivf_real
    procedure log_ivf_whole
  end interface
  public :: sce_log_iv_array
  interface sce_log_iv_array
    procedure log_iv_real_array
    procedure log_iv_real_array_n
    procedure log_iv_whole_array
    procedure log_iv_whole_array_n
    procedure log_ivf_real_array
    procedure log_ivf_real_array_n
    procedure log_ivf_whole_array
    procedure log_ivf_whole_array_n
  end interface
  public :: sce_log_iv_pairs
  interface sce_log_iv_pairs
    procedure log_iv_real_pairs
    procedure log_iv_real_pairs_n
    procedure log_iv_whole_pairs
    procedure log_iv_whole_pairs_n
    procedure log_ivf_real_pairs
    procedure log_ivf_real_pairs_n
    procedure log_ivf_whole_pairs
    procedure log_ivf_whole_pairs_n
  end interface

  interface
    pure function c_iv_ratio(v, x) bind(c, name='sce_iv_ratio')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_iv_ratio
    end function
    pure subroutine c_iv_ratio_array(n, v, x, out) &
        bind(c, name='sce_iv_ratio_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_iv_ratio_pairs(n, v, x, out) &
        bind(c, name='sce_iv_ratio_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_iv_ratiof(v, x) bind(c, name='sce_iv_ratiof')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_iv_ratiof
    end function
    pure subroutine c_iv_ratiof_array(n, v, x, out) &
        bind(c, name='sce_iv_ratiof_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_iv_ratiof_pairs(n, v, x, out) &
        bind(c, name='sce_iv_ratiof_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_iv_ratio
  interface sce_iv_ratio
    procedure iv_ratio_real
    procedure iv_ratio_whole
    procedure iv_ratiof_real
    procedure iv_ratiof_whole
  end interface
  public :: sce_iv_ratio_array
  interface sce_iv_ratio_array
    procedure iv_ratio_real_array
    procedure iv_ratio_real_array_n
    procedure iv_ratio_whole_array
    procedure iv_ratio_whole_array_n
    procedure iv_ratiof_real_array
    procedure iv_ratiof_real_array_n
    procedure iv_ratiof_whole_array
    procedure iv_ratiof_whole_array_n
  end interface
  public :: sce_iv_ratio_pairs
  interface sce_iv_ratio_pairs
    procedure iv_ratio_real_pairs
    procedure iv_ratio_real_pairs_n
    procedure iv_ratio_whole_pairs
    procedure iv_ratio_whole_pairs_n
    procedure iv_ratiof_real_pairs
    procedure iv_ratiof_real_pairs_n
    procedure iv_ratiof_whole_pairs
    procedure iv_ratiof_whole_pairs_n
  end interface

  interface
    pure function c_log_iv_gradient(v, x) bind(c, name='sce_log_iv_gradient')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      type(sce_gradient) :: c_log_iv_gradient
    end function
    pure subroutine c_log_iv_gradient_array(n, v, x, values, &
      dvs, dxs) &
        bind(c, name='sce_log_iv_gradient_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, values, dvs, dxs
    end subroutine
    pure subroutine c_log_iv_gradient_pairs(n, v, x, values, &
      dvs, dxs) &
        bind(c, name='sce_log_iv_gradient_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, values, dvs, dxs
    end subroutine
  end interface
  public :: sce_log_iv_gradient
  interface sce_log_iv_gradient
    procedure log_iv_gradient_real
    procedure log_iv_gradient_whole
  end interface
  public :: sce_log_iv_gradient_array
  interface sce_log_iv_gradient_array
    procedure log_iv_gradient_real_array
    procedure log_iv_gradient_real_array_n
    procedure log_iv_gradient_whole_array
    procedure log_iv_gradient_whole_array_n
  end interface
  public :: sce_log_iv_gradient_pairs
  interface sce_log_iv_gradient_pairs
    procedure log_iv_gradient_real_pairs
    procedure log_iv_gradient_real_pairs_n
    procedure log_iv_gradient_whole_pairs
    procedure log_iv_gradient_whole_pairs_n
  end interface

  interface
    pure function c_jv(v, x) bind(c, name='sce_jv')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_jv
    end function
    pure subroutine c_jv_array(n, v, x, out) &
        bind(c, name='sce_jv_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_jv_pairs(n, v, x, out) &
        bind(c, name='sce_jv_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_jv_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_jv_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_jvf(v, x) bind(c, name='sce_jvf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_jvf
    end function
    pure subroutine c_jvf_array(n, v, x, out) &
        bind(c, name='sce_jvf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_jvf_pairs(n, v, x, out) &
        bind(c, name='sce_jvf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cjv(v, x) bind(c, name='sce_cjv')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_cjv
    end function
    pure subroutine c_cjv_array(n, v, x, out) &
        bind(c, name='sce_cjv_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cjv_pairs(n, v, x, out) &
        bind(c, name='sce_cjv_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cjv_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_cjv_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_jv
  interface sce_jv
    procedure jv_real
    procedure jv_whole
    procedure jvf_real
    procedure jvf_whole
    procedure cjv_real
    procedure cjv_whole
  end interface
  public :: sce_jv_array
  interface sce_jv_array
    procedure jv_real_array
    procedure jv_real_array_n
    procedure jv_whole_array
    procedure jv_whole_array_n
    procedure jvf_real_array
    procedure jvf_real_array_n
    procedure jvf_whole_array
    procedure jvf_whole_array_n
    procedure cjv_real_array
    procedure cjv_real_array_n
    procedure cjv_whole_array
    procedure cjv_whole_array_n
  end interface
  public :: sce_jv_pairs
  interface sce_jv_pairs
    procedure jv_real_pairs
    procedure jv_real_pairs_n
    procedure jv_whole_pairs
    procedure jv_whole_pairs_n
    procedure jvf_real_pairs
    procedure jvf_real_pairs_n
    procedure jvf_whole_pairs
    procedure jvf_whole_pairs_n
    procedure cjv_real_pairs
    procedure cjv_real_pairs_n
    procedure cjv_whole_pairs
    procedure cjv_whole_pairs_n
  end interface
  public :: sce_jv_sequence
  interface sce_jv_sequence
    procedure jv_real_sequence
    procedure jv_whole_sequence
    procedure cjv_real_sequence
    procedure cjv_whole_sequence
  end interface
  public :: sce_jv_grid
  interface sce_jv_grid
    procedure jv_real_grid
    procedure jv_whole_grid
    procedure cjv_real_grid
    procedure cjv_whole_grid
  end interface

  interface
    pure function c_jve(v, x) bind(c, name='sce_jve')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_jve
    end function
    pure subroutine c_jve_array(n, v, x, out) &
        bind(c, name='sce_jve_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_jve_pairs(n, v, x, out) &
        bind(c, name='sce_jve_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_jve_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_jve_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_jvef(v, x) bind(c, name='sce_jvef')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_jvef
    end function
    pure subroutine c_jvef_array(n, v, x, out) &
        bind(c, name='sce_jvef_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_jvef_pairs(n, v, x, out) &
        bind(c, name='sce_jvef_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cjve(v, x) bind(c, name='sce_cjve')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_cjve
    end function
    pure subroutine c_cjve_array(n, v, x, out) &
        bind(c, name='sce_cjve_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cjve_pairs(n, v, x, out) &
        bind(c, name='sce_cjve_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cjve_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_cjve_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_jve
  interface sce_jve
    procedure jve_real
    procedure jve_whole
    procedure jvef_real
    procedure jvef_whole
    procedure cjve_real
    procedure cjve_whole
  end interface
  public :: sce_jve_array
  interface sce_jve_array
    procedure jve_real_array
    procedure jve_real_array_n
    procedure jve_whole_array
    procedure jve_whole_array_n
    procedure jvef_real_array
    procedure jvef_real_array_n
    procedure jvef_whole_array
    procedure jvef_whole_array_n
    procedure cjve_real_array
    procedure cjve_real_array_n
    procedure cjve_whole_array
    procedure cjve_whole_array_n
  end interface
  public :: sce_jve_pairs
  interface sce_jve_pairs
    procedure jve_real_pairs
    procedure jve_real_pairs_n
    procedure jve_whole_pairs
    procedure jve_whole_pairs_n
    procedure jvef_real_pairs
    procedure jvef_real_pairs_n
    procedure jvef_whole_pairs
    procedure jvef_whole_pairs_n
    procedure cjve_real_pairs
    procedure cjve_real_pairs_n
    procedure cjve_whole_pairs
    procedure cjve_whole_pairs_n
  end interface
  public :: sce_jve_sequence
  interface sce_jve_sequence
    procedure jve_real_sequence
    procedure jve_whole_sequence
    procedure cjve_real_sequence
    procedure cjve_whole_sequence
  end interface
  public :: sce_jve_grid
  interface sce_jve_grid
    procedure jve_real_grid
    procedure jve_whole_grid
    procedure cjve_real_grid
    procedure cjve_whole_grid
  end interface

  interface
    pure function c_jvp(v, x) bind(c, name='sce_jvp')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_jvp
    end function
    pure subroutine c_jvp_array(n, v, x, out) &
        bind(c, name='sce_jvp_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_jvp_pairs(n, v, x, out) &
        bind(c, name='sce_jvp_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_jvpf(v, x) bind(c, name='sce_jvpf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_jvpf
    end function
    pure subroutine c_jvpf_array(n, v, x, out) &
        bind(c, name='sce_jvpf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_jvpf_pairs(n, v, x, out) &
        bind(c, name='sce_jvpf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cjvp(v, x) bind(c, name='sce_cjvp')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_cjvp
    end function
    pure subroutine c_cjvp_array(n, v, x, out) &
        bind(c, name='sce_cjvp_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cjvp_pairs(n, v, x, out) &
        bind(c, name='sce_cjvp_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_jvp
  interface sce_jvp
    procedure jvp_real
    procedure jvp_whole
    procedure jvpf_real
    procedure jvpf_whole
    procedure cjvp_real
    procedure cjvp_whole
  end interface
  public :: sce_jvp_array
  interface sce_jvp_array
    procedure jvp_real_array
    procedure jvp_real_array_n
    procedure jvp_whole_array
    procedure jvp_whole_array_n
    procedure jvpf_real_array
    procedure jvpf_real_array_n
    procedure jvpf_whole_array
    procedure jvpf_whole_array_n
    procedure cjvp_real_array
    procedure cjvp_real_array_n
    procedure cjvp_whole_array
    procedure cjvp_whole_array_n
  end interface
  public :: sce_jvp_pairs
  interface sce_jvp_pairs
    procedure jvp_real_pairs
    procedure jvp_real_pairs_n
    procedure jvp_whole_pairs
    procedure jvp_whole_pairs_n
    procedure jvpf_real_pairs
    procedure jvpf_real_pairs_n
    procedure jvpf_whole_pairs
    procedure jvpf_whole_pairs_n
    procedure cjvp_real_pairs
    procedure cjvp_real_pairs_n
    procedure cjvp_whole_pairs
    procedure cjvp_whole_pairs_n
  end interface

  interface
    pure function c_yv(v, x) bind(c, name='sce_yv')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_yv
    end function
    pure subroutine c_yv_array(n, v, x, out) &
        bind(c, name='sce_yv_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_yv_pairs(n, v, x, out) &
        bind(c, name='sce_yv_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_yv_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_yv_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_yvf(v, x) bind(c, name='sce_yvf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_yvf
    end function
    pure subroutine c_yvf_array(n, v, x, out) &
        bind(c, name='sce_yvf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_yvf_pairs(n, v, x, out) &
        bind(c, name='sce_yvf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cyv(v, x) bind(c, name='sce_cyv')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_cyv
    end function
    pure subroutine c_cyv_array(n, v, x, out) &
        bind(c, name='sce_cyv_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cyv_pairs(n, v, x, out) &
        bind(c, name='sce_cyv_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cyv_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_cyv_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_yv
  interface sce_yv
    procedure yv_real
    procedure yv_whole
    procedure yvf_real
    procedure yvf_whole
    procedure cyv_real
    procedure cyv_whole
  end interface
  public :: sce_yv_array
  interface sce_yv_array
    procedure yv_real_array
    procedure yv_real_array_n
    procedure yv_whole_array
    procedure yv_whole_array_n
    procedure yvf_real_array
    procedure yvf_real_array_n
    procedure yvf_whole_array
    procedure yvf_whole_array_n
    procedure cyv_real_array
    procedure cyv_real_array_n
    procedure cyv_whole_array
    procedure cyv_whole_array_n
  end interface
  public :: sce_yv_pairs
  interface sce_yv_pairs
    procedure yv_real_pairs
    procedure yv_real_pairs_n
    procedure yv_whole_pairs
    procedure yv_whole_pairs_n
    procedure yvf_real_pairs
    procedure yvf_real_pairs_n
    procedure yvf_whole_pairs
    procedure yvf_whole_pairs_n
    procedure cyv_real_pairs
    procedure cyv_real_pairs_n
    procedure cyv_whole_pairs
    procedure cyv_whole_pairs_n
  end interface
  public :: sce_yv_sequence
  interface sce_yv_sequence
    procedure yv_real_sequence
    procedure yv_whole_sequence
    procedure cyv_real_sequence
    procedure cyv_whole_sequence
  end interface
  public :: sce_yv_grid
  interface sce_yv_grid
    procedure yv_real_grid
    procedure yv_whole_grid
    procedure cyv_real_grid
    procedure cyv_whole_grid
  end interface

  interface
    pure function c_yve(v, x) bind(c, name='sce_yve')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_yve
    end function
    pure subroutine c_yve_array(n, v, x, out) &
        bind(c, name='sce_yve_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_yve_pairs(n, v, x, out) &
        bind(c, name='sce_yve_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_yve_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_yve_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_yvef(v, x) bind(c, name='sce_yvef')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_yvef
    end function
    pure subroutine c_yvef_array(n, v, x, out) &
        bind(c, name='sce_yvef_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_yvef_pairs(n, v, x, out) &
        bind(c, name='sce_yvef_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cyve(v, x) bind(c, name='sce_cyve')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_cyve
    end function
    pure subroutine c_cyve_array(n, v, x, out) &
        bind(c, name='sce_cyve_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cyve_pairs(n, v, x, out) &
        bind(c, name='sce_cyve_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cyve_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_cyve_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_yve
  interface sce_yve
    procedure yve_real
    procedure yve_whole
    procedure yvef_real
    procedure yvef_whole
    procedure cyve_real
    procedure cyve_whole
  end interface
  public :: sce_yve_array
  interface sce_yve_array
    procedure yve_real_array
    procedure yve_real_array_n
    procedure yve_whole_array
    procedure yve_whole_array_n
    procedure yvef_real_array
    procedure yvef_real_array_n
    procedure yvef_whole_array
    procedure yvef_whole_array_n
    procedure cyve_real_array
    procedure cyve_real_array_n
    procedure cyve_whole_array
    procedure cyve_whole_array_n
  end interface
  public :: sce_yve_pairs
  interface sce_yve_pairs
    procedure yve_real_pairs
    procedure yve_real_pairs_n
    procedure yve_whole_pairs
    procedure yve_whole_pairs_n
    procedure yvef_real_pairs
    procedure yvef_real_pairs_n
    procedure yvef_whole_pairs
    procedure yvef_whole_pairs_n
    procedure cyve_real_pairs
    procedure cyve_real_pairs_n
    procedure cyve_whole_pairs
    procedure cyve_whole_pairs_n
  end interface
  public :: sce_yve_sequence
  interface sce_yve_sequence
    procedure yve_real_sequence
    procedure yve_whole_sequence
    procedure cyve_real_sequence
    procedure cyve_whole_sequence
  end interface
  public :: sce_yve_grid
  interface sce_yve_grid
    procedure yve_real_grid
    procedure yve_whole_grid
    procedure cyve_real_grid
    procedure cyve_whole_grid
  end interface

  interface
    pure function c_yvp(v, x) bind(c, name='sce_yvp')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_yvp
    end function
    pure subroutine c_yvp_array(n, v, x, out) &
        bind(c, name='sce_yvp_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_yvp_pairs(n, v, x, out) &
        bind(c, name='sce_yvp_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_yvpf(v, x) bind(c, name='sce_yvpf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_yvpf
    end function
    pure subroutine c_yvpf_array(n, v, x, out) &
        bind(c, name='sce_yvpf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_yvpf_pairs(n, v, x, out) &
        bind(c, name='sce_yvpf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cyvp(v, x) bind(c, name='sce_cyvp')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_cyvp
    end function
    pure subroutine c_cyvp_array(n, v, x, out) &
        bind(c, name='sce_cyvp_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cyvp_pairs(n, v, x, out) &
        bind(c, name='sce_cyvp_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_yvp
  interface sce_yvp
    procedure yvp_real
    procedure yvp_whole
    procedure yvpf_real
    procedure yvpf_whole
    procedure cyvp_real
    procedure cyvp_whole
  end interface
  public :: sce_yvp_array
  interface sce_yvp_array
    procedure yvp_real_array
    procedure yvp_real_array_n
    procedure yvp_whole_array
    procedure yvp_whole_array_n
    procedure yvpf_real_array
    procedure yvpf_real_array_n
    procedure yvpf_whole_array
    procedure yvpf_whole_array_n
    procedure cyvp_real_array
    procedure cyvp_real_array_n
    procedure cyvp_whole_array
    procedure cyvp_whole_array_n
  end interface
  public :: sce_yvp_pairs
  interface sce_yvp_pairs
    procedure yvp_real_pairs
    procedure yvp_real_pairs_n
    procedure yvp_whole_pairs
    procedure yvp_whole_pairs_n
    procedure yvpf_real_pairs
    procedure yvpf_real_pairs_n
    procedure yvpf_whole_pairs
    procedure yvpf_whole_pairs_n
    procedure cyvp_real_pairs
    procedure cyvp_real_pairs_n
    procedure cyvp_whole_pairs
    procedure cyvp_whole_pairs_n
  end interface

  interface
    pure function c_chankel1(v, x) bind(c, name='sce_chankel1')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_chankel1
    end function
    pure subroutine c_chankel1_array(n, v, x, out) &
        bind(c, name='sce_chankel1_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_chankel1_pairs(n, v, x, out) &
        bind(c, name='sce_chankel1_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_chankel1_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_chankel1_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_hankel1
  interface sce_hankel1
    procedure chankel1_real
    procedure chankel1_whole
    procedure chankel1_real_on_axis
    procedure chankel1_whole_on_axis
  end interface
  public :: sce_hankel1_array
  interface sce_hankel1_array
    procedure chankel1_real_array
    procedure chankel1_real_array_n
    procedure chankel1_whole_array
    procedure chankel1_whole_array_n
    procedure chankel1_real_on_axis_array
    procedure chankel1_real_on_axis_array_n
    procedure chankel1_whole_on_axis_array
    procedure chankel1_whole_on_axis_array_n
  end interface
  public :: sce_hankel1_pairs
  interface sce_hankel1_pairs
    procedure chankel1_real_pairs
    procedure chankel1_real_pairs_n
    procedure chankel1_whole_pairs
    procedure chankel1_whole_pairs_n
    procedure chankel1_real_on_axis_pairs
    procedure chankel1_real_on_axis_pairs_n
    procedure chankel1_whole_on_axis_pairs
    procedure chankel1_whole_on_axis_pairs_n
  end interface
  public :: sce_hankel1_sequence
  interface sce_hankel1_sequence
    procedure chankel1_real_sequence
    procedure chankel1_whole_sequence
    procedure chankel1_real_on_axis_sequence
    procedure chankel1_whole_on_axis_sequence
  end interface
  public :: sce_hankel1_grid
  interface sce_hankel1_grid
    procedure chankel1_real_grid
    procedure chankel1_whole_grid
    procedure chankel1_real_on_axis_grid
    procedure chankel1_whole_on_axis_grid
  end interface

  interface
    pure function c_chankel1e(v, x) bind(c, name='sce_chankel1e')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_chankel1e
    end function
    pure subroutine c_chankel1e_array(n, v, x, out) &
        bind(c, name='sce_chankel1e_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_chankel1e_pairs(n, v, x, out) &
        bind(c, name='sce_chankel1e_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_chankel1e_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_chankel1e_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_hankel1e
  interface sce_hankel1e
    procedure chankel1e_real
    procedure chankel1e_whole
    procedure chankel1e_real_on_axis
    procedure chankel1e_whole_on_axis
  end interface
  public :: sce_hankel1e_array
  interface sce_hankel1e_array
    procedure chankel1e_real_array
    procedure chankel1e_real_array_n
    procedure chankel1e_whole_array
    procedure chankel1e_whole_array_n
    procedure chankel1e_real_on_axis_array
    procedure chankel1e_real_on_axis_array_n
    procedure chankel1e_whole_on_axis_array
    procedure chankel1e_whole_on_axis_array_n
  end interface
  public :: sce_hankel1e_pairs
  interface sce_hankel1e_pairs
    procedure chankel1e_real_pairs
    procedure chankel1e_real_pairs_n
    procedure chankel1e_whole_pairs
    procedure chankel1e_whole_pairs_n
    procedure chankel1e_real_on_axis_pairs
    procedure chankel1e_real_on_axis_pairs_n
    procedure chankel1e_whole_on_axis_pairs
    procedure chankel1e_whole_on_axis_pairs_n
  end interface
  public :: sce_hankel1e_sequence
  interface sce_hankel1e_sequence
    procedure chankel1e_real_sequence
    procedure chankel1e_whole_sequence
    procedure chankel1e_real_on_axis_sequence
    procedure chankel1e_whole_on_axis_sequence
  end interface
  public :: sce_hankel1e_grid
  interface sce_hankel1e_grid
    procedure chankel1e_real_grid
    procedure chankel1e_whole_grid
    procedure chankel1e_real_on_axis_grid
    procedure chankel1e_whole_on_axis_grid
  end interface

  interface
    pure function c_ch1vp(v, x) bind(c, name='sce_ch1vp')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_ch1vp
    end function
    pure subroutine c_ch1vp_array(n, v, x, out) &
        bind(c, name='sce_ch1vp_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_ch1vp_pairs(n, v, x, out) &
        bind(c, name='sce_ch1vp_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_h1vp
  interface sce_h1vp
    procedure ch1vp_real
    procedure ch1vp_whole
    procedure ch1vp_real_on_axis
    procedure ch1vp_whole_on_axis
  end interface
  public :: sce_h1vp_array
  interface sce_h1vp_array
    procedure ch1vp_real_array
    procedure ch1vp_real_array_n
    procedure ch1vp_whole_array
    procedure ch1vp_whole_array_n
    procedure ch1vp_real_on_axis_array
    procedure ch1vp_real_on_axis_array_n
    procedure ch1vp_whole_on_axis_array
    procedure ch1vp_whole_on_axis_array_n
  end interface
  public :: sce_h1vp_pairs
  interface sce_h1vp_pairs
    procedure ch1vp_real_pairs
    procedure ch1vp_real_pairs_n
    procedure ch1vp_whole_pairs
    procedure ch1vp_whole_pairs_n
    procedure ch1vp_real_on_axis_pairs
    procedure ch1vp_real_on_axis_pairs_n
    procedure ch1vp_whole_on_axis_pairs
    procedure ch1vp_whole_on_axis_pairs_n
  end interface

  interface
    pure function c_chankel2(v, x) bind(c, name='sce_chankel2')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_chankel2
    end function
    pure subroutine c_chankel2_array(n, v, x, out) &
        bind(c, name='sce_chankel2_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_chankel2_pairs(n, v, x, out) &
        bind(c, name='sce_chankel2_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_chankel2_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_chankel2_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_hankel2
  interface sce_hankel2
    procedure chankel2_real
    procedure chankel2_whole
    procedure chankel2_real_on_axis
    procedure chankel2_whole_on_axis
  end interface
  public :: sce_hankel2_array
  interface sce_hankel2_array
    procedure chankel2_real_array
    procedure chankel2_real_array_n
    procedure chankel2_whole_array
    procedure chankel2_whole_array_n
    procedure chankel2_real_on_axis_array
    procedure chankel2_real_on_axis_array_n
    procedure chankel2_whole_on_axis_array
    procedure chankel2_whole_on_axis_array_n
  end interface
  public :: sce_hankel2_pairs
  interface sce_hankel2_pairs
    procedure chankel2_real_pairs
    procedure chankel2_real_pairs_n
    procedure chankel2_whole_pairs
    procedure chankel2_whole_pairs_n
    procedure chankel2_real_on_axis_pairs
    procedure chankel2_real_on_axis_pairs_n
    procedure chankel2_whole_on_axis_pairs
    procedure chankel2_whole_on_axis_pairs_n
  end interface
  public :: sce_hankel2_sequence
  interface sce_hankel2_sequence
    procedure chankel2_real_sequence
    procedure chankel2_whole_sequence
    procedure chankel2_real_on_axis_sequence
    procedure chankel2_whole_on_axis_sequence
  end interface
  public :: sce_hankel2_grid
  interface sce_hankel2_grid
    procedure chankel2_real_grid
    procedure chankel2_whole_grid
    procedure chankel2_real_on_axis_grid
    procedure chankel2_whole_on_axis_grid
  end interface

  interface
    pure function c_chankel2e(v, x) bind(c, name='sce_chankel2e')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_chankel2e
    end function
    pure subroutine c_chankel2e_array(n, v, x, out) &
        bind(c, name='sce_chankel2e_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_chankel2e_pairs(n, v, x, out) &
        bind(c, name='sce_chankel2e_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_chankel2e_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_chankel2e_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_hankel2e
  interface sce_hankel2e
    procedure chankel2e_real
    procedure chankel2e_whole
    procedure chankel2e_real_on_axis
    procedure chankel2e_whole_on_axis
  end interface
  public :: sce_hankel2e_array
  interface sce_hankel2e_array
    procedure chankel2e_real_array
    procedure chankel2e_real_array_n
    procedure chankel2e_whole_array
    procedure chankel2e_whole_array_n
    procedure chankel2e_real_on_axis_array
    procedure chankel2e_real_on_axis_array_n
    procedure chankel2e_whole_on_axis_array
    procedure chankel2e_whole_on_axis_array_n
  end interface
  public :: sce_hankel2e_pairs
  interface sce_hankel2e_pairs
    procedure chankel2e_real_pairs
    procedure chankel2e_real_pairs_n
    procedure chankel2e_whole_pairs
    procedure chankel2e_whole_pairs_n
    procedure chankel2e_real_on_axis_pairs
    procedure chankel2e_real_on_axis_pairs_n
    procedure chankel2e_whole_on_axis_pairs
    procedure chankel2e_whole_on_axis_pairs_n
  end interface
  public :: sce_hankel2e_sequence
  interface sce_hankel2e_sequence
    procedure chankel2e_real_sequence
    procedure chankel2e_whole_sequence
    procedure chankel2e_real_on_axis_sequence
    procedure chankel2e_whole_on_axis_sequence
  end interface
  public :: sce_hankel2e_grid
  interface sce_hankel2e_grid
    procedure chankel2e_real_grid
    procedure chankel2e_whole_grid
    procedure chankel2e_real_on_axis_grid
    procedure chankel2e_whole_on_axis_grid
  end interface

  interface
    pure function c_ch2vp(v, x) bind(c, name='sce_ch2vp')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_ch2vp
    end function
    pure subroutine c_ch2vp_array(n, v, x, out) &
        bind(c, name='sce_ch2vp_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_ch2vp_pairs(n, v, x, out) &
        bind(c, name='sce_ch2vp_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_h2vp
  interface sce_h2vp
    procedure ch2vp_real
    procedure ch2vp_whole
    procedure ch2vp_real_on_axis
    procedure ch2vp_whole_on_axis
  end interface
  public :: sce_h2vp_array
  interface sce_h2vp_array
    procedure ch2vp_real_array
    procedure ch2vp_real_array_n
    procedure ch2vp_whole_array
    procedure ch2vp_whole_array_n
    procedure ch2vp_real_on_axis_array
    procedure ch2vp_real_on_axis_array_n
    procedure ch2vp_whole_on_axis_array
    procedure ch2vp_whole_on_axis_array_n
  end interface
  public :: sce_h2vp_pairs
  interface sce_h2vp_pairs
    procedure ch2vp_real_pairs
    procedure ch2vp_real_pairs_n
    procedure ch2vp_whole_pairs
    procedure ch2vp_whole_pairs_n
    procedure ch2vp_real_on_axis_pairs
    procedure ch2vp_real_on_axis_pairs_n
    procedure ch2vp_whole_on_axis_pairs
    procedure ch2vp_whole_on_axis_pairs_n
  end interface

  interface
    pure function c_spherical_jn(v, x) bind(c, name='sce_spherical_jn')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_spherical_jn
    end function
    pure subroutine c_spherical_jn_array(n, v, x, out) &
        bind(c, name='sce_spherical_jn_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_spherical_jn_pairs(n, v, x, out) &
        bind(c, name='sce_spherical_jn_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_spherical_jn_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_spherical_jn_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_spherical_jnf(v, x) bind(c, name='sce_spherical_jnf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_spherical_jnf
    end function
    pure subroutine c_spherical_jnf_array(n, v, x, out) &
        bind(c, name='sce_spherical_jnf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_spherical_jnf_pairs(n, v, x, out) &
        bind(c, name='sce_spherical_jnf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cspherical_jn(v, x) bind(c, name='sce_cspherical_jn')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_cspherical_jn
    end function
    pure subroutine c_cspherical_jn_array(n, v, x, out) &
        bind(c, name='sce_cspherical_jn_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cspherical_jn_pairs(n, v, x, out) &
        bind(c, name='sce_cspherical_jn_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cspherical_jn_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_cspherical_jn_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_spherical_jn
  interface sce_spherical_jn
    procedure spherical_jn_real
    procedure spherical_jn_whole
    procedure spherical_jnf_real
    procedure spherical_jnf_whole
    procedure cspherical_jn_real
    procedure cspherical_jn_whole
  end interface
  public :: sce_spherical_jn_array
  interface sce_spherical_jn_array
    procedure spherical_jn_real_array
    procedure spherical_jn_real_array_n
    procedure spherical_jn_whole_array
    procedure spherical_jn_whole_array_n
    procedure spherical_jnf_real_array
    procedure spherical_jnf_real_array_n
    procedure spherical_jnf_whole_array
    procedure spherical_jnf_whole_array_n
    procedure cspherical_jn_real_array
    procedure cspherical_jn_real_array_n
    procedure cspherical_jn_whole_array
    procedure cspherical_jn_whole_array_n
  end interface
  public :: sce_spherical_jn_pairs
  interface sce_spherical_jn_pairs
    procedure spherical_jn_real_pairs
    procedure spherical_jn_real_pairs_n
    procedure spherical_jn_whole_pairs
    procedure spherical_jn_whole_pairs_n
    procedure spherical_jnf_real_pairs
    procedure spherical_jnf_real_pairs_n
    procedure spherical_jnf_whole_pairs
    procedure spherical_jnf_whole_pairs_n
    procedure cspherical_jn_real_pairs
    procedure cspherical_jn_real_pairs_n
    procedure cspherical_jn_whole_pairs
    procedure cspherical_jn_whole_pairs_n
  end interface
  public :: sce_spherical_jn_sequence
  interface sce_spherical_jn_sequence
    procedure spherical_jn_real_sequence
    procedure spherical_jn_whole_sequence
    procedure cspherical_jn_real_sequence
    procedure cspherical_jn_whole_sequence
  end interface
  public :: sce_spherical_jn_grid
  interface sce_spherical_jn_grid
    procedure spherical_jn_real_grid
    procedure spherical_jn_whole_grid
    procedure cspherical_jn_real_grid
    procedure cspherical_jn_whole_grid
  end interface

  interface
    pure function c_spherical_jn_prime(v, x) bind(c, name='sce_spherical_jn_prime')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_spherical_jn_prime
    end function
    pure subroutine c_spherical_jn_prime_array(n, v, x, out) &
        bind(c, name='sce_spherical_jn_prime_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_spherical_jn_prime_pairs(n, v, x, out) &
        bind(c, name='sce_spherical_jn_prime_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_spherical_jn_primef(v, x) bind(c, name='sce_spherical_jn_primef')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_spherical_jn_primef
    end function
    pure subroutine c_spherical_jn_primef_array(n, v, x, out) &
        bind(c, name='sce_spherical_jn_primef_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_spherical_jn_primef_pairs(n, v, x, out) &
        bind(c, name='sce_spherical_jn_primef_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cspherical_jn_prime(v, x) bind(c, name='sce_cspherical_jn_prime')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_cspherical_jn_prime
    end function
    pure subroutine c_cspherical_jn_prime_array(n, v, x, out) &
        bind(c, name='sce_cspherical_jn_prime_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cspherical_jn_prime_pairs(n, v, x, out) &
        bind(c, name='sce_cspherical_jn_prime_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_spherical_jn_prime
  interface sce_spherical_jn_prime
    procedure spherical_jn_prime_real
    procedure spherical_jn_prime_whole
    procedure spherical_jn_primef_real
    procedure spherical_jn_primef_whole
    procedure cspherical_jn_prime_real
    procedure cspherical_jn_prime_whole
  end interface
  public :: sce_spherical_jn_prime_array
  interface sce_spherical_jn_prime_array
    procedure spherical_jn_prime_real_array
    procedure spherical_jn_prime_real_array_n
    procedure spherical_jn_prime_whole_array
    procedure spherical_jn_prime_whole_array_n
    procedure spherical_jn_primef_real_array
    procedure spherical_jn_primef_real_array_n
    procedure spherical_jn_primef_whole_array
    procedure spherical_jn_primef_whole_array_n
    procedure cspherical_jn_prime_real_array
    procedure cspherical_jn_prime_real_array_n
    procedure cspherical_jn_prime_whole_array
    procedure cspherical_jn_prime_whole_array_n
  end interface
  public :: sce_spherical_jn_prime_pairs
  interface sce_spherical_jn_prime_pairs
    procedure spherical_jn_prime_real_pairs
    procedure spherical_jn_prime_real_pairs_n
    procedure spherical_jn_prime_whole_pairs
    procedure spherical_jn_prime_whole_pairs_n
    procedure spherical_jn_primef_real_pairs
    procedure spherical_jn_primef_real_pairs_n
    procedure spherical_jn_primef_whole_pairs
    procedure spherical_jn_primef_whole_pairs_n
    procedure cspherical_jn_prime_real_pairs
    procedure cspherical_jn_prime_real_pairs_n
    procedure cspherical_jn_prime_whole_pairs
    procedure cspherical_jn_prime_whole_pairs_n
  end interface

  interface
    pure function c_spherical_yn(v, x) bind(c, name='sce_spherical_yn')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_spherical_yn
    end function
    pure subroutine c_spherical_yn_array(n, v, x, out) &
        bind(c, name='sce_spherical_yn_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_spherical_yn_pairs(n, v, x, out) &
        bind(c, name='sce_spherical_yn_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_spherical_yn_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_spherical_yn_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_spherical_ynf(v, x) bind(c, name='sce_spherical_ynf')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_spherical_ynf
    end function
    pure subroutine c_spherical_ynf_array(n, v, x, out) &
        bind(c, name='sce_spherical_ynf_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_spherical_ynf_pairs(n, v, x, out) &
        bind(c, name='sce_spherical_ynf_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cspherical_yn(v, x) bind(c, name='sce_cspherical_yn')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_cspherical_yn
    end function
    pure subroutine c_cspherical_yn_array(n, v, x, out) &
        bind(c, name='sce_cspherical_yn_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cspherical_yn_pairs(n, v, x, out) &
        bind(c, name='sce_cspherical_yn_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cspherical_yn_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_cspherical_yn_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_spherical_yn
  interface sce_spherical_yn
    procedure spherical_yn_real
    procedure spherical_yn_whole
    procedure spherical_ynf_real
    procedure spherical_ynf_whole
    procedure cspherical_yn_real
    procedure cspherical_yn_whole
  end interface
  public :: sce_spherical_yn_array
  interface sce_spherical_yn_array
    procedure spherical_yn_real_array
    procedure spherical_yn_real_array_n
    procedure spherical_yn_whole_array
    procedure spherical_yn_whole_array_n
    procedure spherical_ynf_real_array
    procedure spherical_ynf_real_array_n
    procedure spherical_ynf_whole_array
    procedure spherical_ynf_whole_array_n
    procedure cspherical_yn_real_array
    procedure cspherical_yn_real_array_n
    procedure cspherical_yn_whole_array
    procedure cspherical_yn_whole_array_n
  end interface
  public :: sce_spherical_yn_pairs
  interface sce_spherical_yn_pairs
    procedure spherical_yn_real_pairs
    procedure spherical_yn_real_pairs_n
    procedure spherical_yn_whole_pairs
    procedure spherical_yn_whole_pairs_n
    procedure spherical_ynf_real_pairs
    procedure spherical_ynf_real_pairs_n
    procedure spherical_ynf_whole_pairs
    procedure spherical_ynf_whole_pairs_n
    procedure cspherical_yn_real_pairs
    procedure cspherical_yn_real_pairs_n
    procedure cspherical_yn_whole_pairs
    procedure cspherical_yn_whole_pairs_n
  end interface
  public :: sce_spherical_yn_sequence
  interface sce_spherical_yn_sequence
    procedure spherical_yn_real_sequence
    procedure spherical_yn_whole_sequence
    procedure cspherical_yn_real_sequence
    procedure cspherical_yn_whole_sequence
  end interface
  public :: sce_spherical_yn_grid
  interface sce_spherical_yn_grid
    procedure spherical_yn_real_grid
    procedure spherical_yn_whole_grid
    procedure cspherical_yn_real_grid
    procedure cspherical_yn_whole_grid
  end interface

  interface
    pure function c_spherical_yn_prime(v, x) bind(c, name='sce_spherical_yn_prime')
      import
      real(c_double), value :: v
      real(c_double), value :: x
      real(c_double) :: c_spherical_yn_prime
    end function
    pure subroutine c_spherical_yn_prime_array(n, v, x, out) &
        bind(c, name='sce_spherical_yn_prime_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_spherical_yn_prime_pairs(n, v, x, out) &
        bind(c, name='sce_spherical_yn_prime_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_spherical_yn_primef(v, x) bind(c, name='sce_spherical_yn_primef')
      import
      real(c_float), value :: v
      real(c_float), value :: x
      real(c_float) :: c_spherical_yn_primef
    end function
    pure subroutine c_spherical_yn_primef_array(n, v, x, out) &
        bind(c, name='sce_spherical_yn_primef_array')
      import
      integer(c_size_t), value :: n
      real(c_float), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_spherical_yn_primef_pairs(n, v, x, out) &
        bind(c, name='sce_spherical_yn_primef_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cspherical_yn_prime(v, x) bind(c, name='sce_cspherical_yn_prime')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_cspherical_yn_prime
    end function
    pure subroutine c_cspherical_yn_prime_array(n, v, x, out) &
        bind(c, name='sce_cspherical_yn_prime_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cspherical_yn_prime_pairs(n, v, x, out) &
        bind(c, name='sce_cspherical_yn_prime_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_spherical_yn_prime
  interface sce_spherical_yn_prime
    procedure spherical_yn_prime_real
    procedure spherical_yn_prime_whole
    procedure spherical_yn_primef_real
    procedure spherical_yn_primef_whole
    procedure cspherical_yn_prime_real
    procedure cspherical_yn_prime_whole
  end interface
  public :: sce_spherical_yn_prime_array
  interface sce_spherical_yn_prime_array
    procedure spherical_yn_prime_real_array
    procedure spherical_yn_prime_real_array_n
    procedure spherical_yn_prime_whole_array
    procedure spherical_yn_prime_whole_array_n
    procedure spherical_yn_primef_real_array
    procedure spherical_yn_primef_real_array_n
    procedure spherical_yn_primef_whole_array
    procedure spherical_yn_primef_whole_array_n
    procedure cspherical_yn_prime_real_array
    procedure cspherical_yn_prime_real_array_n
    procedure cspherical_yn_prime_whole_array
    procedure cspherical_yn_prime_whole_array_n
  end interface
  public :: sce_spherical_yn_prime_pairs
  interface sce_spherical_yn_prime_pairs
    procedure spherical_yn_prime_real_pairs
    procedure spherical_yn_prime_real_pairs_n
    procedure spherical_yn_prime_whole_pairs
    procedure spherical_yn_prime_whole_pairs_n
    procedure spherical_yn_primef_real_pairs
    procedure spherical_yn_primef_real_pairs_n
    procedure spherical_yn_primef_whole_pairs
    procedure spherical_yn_primef_whole_pairs_n
    procedure cspherical_yn_prime_real_pairs
    procedure cspherical_yn_prime_real_pairs_n
    procedure cspherical_yn_prime_whole_pairs
    procedure cspherical_yn_prime_whole_pairs_n
  end interface

  interface
    pure function c_cspherical_h1n(v, x) bind(c, name='sce_cspherical_h1n')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_cspherical_h1n
    end function
    pure subroutine c_cspherical_h1n_array(n, v, x, out) &
        bind(c, name='sce_cspherical_h1n_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cspherical_h1n_pairs(n, v, x, out) &
        bind(c, name='sce_cspherical_h1n_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cspherical_h1n_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_cspherical_h1n_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_spherical_h1n
  interface sce_spherical_h1n
    procedure cspherical_h1n_real
    procedure cspherical_h1n_whole
    procedure cspherical_h1n_real_on_axis
    procedure cspherical_h1n_whole_on_axis
  end interface
  public :: sce_spherical_h1n_array
  interface sce_spherical_h1n_array
    procedure cspherical_h1n_real_array
    procedure cspherical_h1n_real_array_n
    procedure cspherical_h1n_whole_array
    procedure cspherical_h1n_whole_array_n
    procedure cspherical_h1n_real_on_axis_array
    procedure cspherical_h1n_real_on_axis_array_n
    procedure cspherical_h1n_whole_on_axis_array
    procedure cspherical_h1n_whole_on_axis_array_n
  end interface
  public :: sce_spherical_h1n_pairs
  interface sce_spherical_h1n_pairs
    procedure cspherical_h1n_real_pairs
    procedure cspherical_h1n_real_pairs_n
    procedure cspherical_h1n_whole_pairs
    procedure cspherical_h1n_whole_pairs_n
    procedure cspherical_h1n_real_on_axis_pairs
    procedure cspherical_h1n_real_on_axis_pairs_n
    procedure cspherical_h1n_whole_on_axis_pairs
    procedure cspherical_h1n_whole_on_axis_pairs_n
  end interface
  public :: sce_spherical_h1n_sequence
  interface sce_spherical_h1n_sequence
    procedure cspherical_h1n_real_sequence
    procedure cspherical_h1n_whole_sequence
    procedure cspherical_h1n_real_on_axis_sequence
    procedure cspherical_h1n_whole_on_axis_sequence
  end interface
  public :: sce_spherical_h1n_grid
  interface sce_spherical_h1n_grid
    procedure cspherical_h1n_real_grid
    procedure cspherical_h1n_whole_grid
    procedure cspherical_h1n_real_on_axis_grid
    procedure cspherical_h1n_whole_on_axis_grid
  end interface

  interface
    pure function c_cspherical_h2n(v, x) bind(c, name='sce_cspherical_h2n')
      import
      real(c_double), value :: v
      type(sce_complex), value :: x
      type(sce_complex) :: c_cspherical_h2n
    end function
    pure subroutine c_cspherical_h2n_array(n, v, x, out) &
        bind(c, name='sce_cspherical_h2n_array')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cspherical_h2n_pairs(n, v, x, out) &
        bind(c, name='sce_cspherical_h2n_pairs')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: v
      type(c_ptr), value :: x, out
    end subroutine
    pure subroutine c_cspherical_h2n_grid(count, v, n, x, &
      out) &
        bind(c, name='sce_cspherical_h2n_grid')
      import
      integer(c_size_t), value :: count, n
      real(c_double), value :: v
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_spherical_h2n
  interface sce_spherical_h2n
    procedure cspherical_h2n_real
    procedure cspherical_h2n_whole
    procedure cspherical_h2n_real_on_axis
    procedure cspherical_h2n_whole_on_axis
  end interface
  public :: sce_spherical_h2n_array
  interface sce_spherical_h2n_array
    procedure cspherical_h2n_real_array
    procedure cspherical_h2n_real_array_n
    procedure cspherical_h2n_whole_array
    procedure cspherical_h2n_whole_array_n
    procedure cspherical_h2n_real_on_axis_array
    procedure cspherical_h2n_real_on_axis_array_n
    procedure cspherical_h2n_whole_on_axis_array
    procedure cspherical_h2n_whole_on_axis_array_n
  end interface
  public :: sce_spherical_h2n_pairs
  interface sce_spherical_h2n_pairs
    procedure cspherical_h2n_real_pairs
    procedure cspherical_h2n_real_pairs_n
    procedure cspherical_h2n_whole_pairs
    procedure cspherical_h2n_whole_pairs_n
    procedure cspherical_h2n_real_on_axis_pairs
    procedure cspherical_h2n_real_on_axis_pairs_n
    procedure cspherical_h2n_whole_on_axis_pairs
    procedure cspherical_h2n_whole_on_axis_pairs_n
  end interface
  public :: sce_spherical_h2n_sequence
  interface sce_spherical_h2n_sequence
    procedure cspherical_h2n_real_sequence
    procedure cspherical_h2n_whole_sequence
    procedure cspherical_h2n_real_on_axis_sequence
    procedure cspherical_h2n_whole_on_axis_sequence
  end interface
  public :: sce_spherical_h2n_grid
  interface sce_spherical_h2n_grid
    procedure cspherical_h2n_real_grid
    procedure cspherical_h2n_whole_grid
    procedure cspherical_h2n_real_on_axis_grid
    procedure cspherical_h2n_whole_on_axis_grid
  end interface

  interface
    pure function c_ai(x) bind(c, name='sce_ai')
      import
      real(c_double), value :: x
      real(c_double) :: c_ai
    end function
    pure subroutine c_ai_array(n, x, out) &
        bind(c, name='sce_ai_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_aif(x) bind(c, name='sce_aif')
      import
      real(c_float), value :: x
      real(c_float) :: c_aif
    end function
    pure subroutine c_aif_array(n, x, out) &
        bind(c, name='sce_aif_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cai(x) bind(c, name='sce_cai')
      import
      type(sce_complex), value :: x
      type(sce_complex) :: c_cai
    end function
    pure subroutine c_cai_array(n, x, out) &
        bind(c, name='sce_cai_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_ai
  interface sce_ai
    procedure ai_real
    procedure aif_real
    procedure cai_real
  end interface
  public :: sce_ai_array
  interface sce_ai_array
    procedure ai_real_array
    procedure ai_real_array_n
    procedure aif_real_array
    procedure aif_real_array_n
    procedure cai_real_array
    procedure cai_real_array_n
  end interface

  interface
    pure function c_aie(x) bind(c, name='sce_aie')
      import
      real(c_double), value :: x
      real(c_double) :: c_aie
    end function
    pure subroutine c_aie_array(n, x, out) &
        bind(c, name='sce_aie_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_aief(x) bind(c, name='sce_aief')
      import
      real(c_float), value :: x
      real(c_float) :: c_aief
    end function
    pure subroutine c_aief_array(n, x, out) &
        bind(c, name='sce_aief_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_caie(x) bind(c, name='sce_caie')
      import
      type(sce_complex), value :: x
      type(sce_complex) :: c_caie
    end function
    pure subroutine c_caie_array(n, x, out) &
        bind(c, name='sce_caie_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_aie
  interface sce_aie
    procedure aie_real
    procedure aief_real
    procedure caie_real
  end interface
  public :: sce_aie_array
  interface sce_aie_array
    procedure aie_real_array
    procedure aie_real_array_n
    procedure aief_real_array
    procedure aief_real_array_n
    procedure caie_real_array
    procedure caie_real_array_n
  end interface

  interface
    pure function c_aip(x) bind(c, name='sce_aip')
      import
      real(c_double), value :: x
      real(c_double) :: c_aip
    end function
    pure subroutine c_aip_array(n, x, out) &
        bind(c, name='sce_aip_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_aipf(x) bind(c, name='sce_aipf')
      import
      real(c_float), value :: x
      real(c_float) :: c_aipf
    end function
    pure subroutine c_aipf_array(n, x, out) &
        bind(c, name='sce_aipf_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_caip(x) bind(c, name='sce_caip')
      import
      type(sce_complex), value :: x
      type(sce_complex) :: c_caip
    end function
    pure subroutine c_caip_array(n, x, out) &
        bind(c, name='sce_caip_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_aip
  interface sce_aip
    procedure aip_real
    procedure aipf_real
    procedure caip_real
  end interface
  public :: sce_aip_array
  interface sce_aip_array
    procedure aip_real_array
    procedure aip_real_array_n
    procedure aipf_real_array
    procedure aipf_real_array_n
    procedure caip_real_array
    procedure caip_real_array_n
  end interface

  interface
    pure function c_aipe(x) bind(c, name='sce_aipe')
      import
      real(c_double), value :: x
      real(c_double) :: c_aipe
    end function
    pure subroutine c_aipe_array(n, x, out) &
        bind(c, name='sce_aipe_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_aipef(x) bind(c, name='sce_aipef')
      import
      real(c_float), value :: x
      real(c_float) :: c_aipef
    end function
    pure subroutine c_aipef_array(n, x, out) &
        bind(c, name='sce_aipef_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_caipe(x) bind(c, name='sce_caipe')
      import
      type(sce_complex), value :: x
      type(sce_complex) :: c_caipe
    end function
    pure subroutine c_caipe_array(n, x, out) &
        bind(c, name='sce_caipe_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_aipe
  interface sce_aipe
    procedure aipe_real
    procedure aipef_real
    procedure caipe_real
  end interface
  public :: sce_aipe_array
  interface sce_aipe_array
    procedure aipe_real_array
    procedure aipe_real_array_n
    procedure aipef_real_array
    procedure aipef_real_array_n
    procedure caipe_real_array
    procedure caipe_real_array_n
  end interface

  interface
    pure function c_bi(x) bind(c, name='sce_bi')
      import
      real(c_double), value :: x
      real(c_double) :: c_bi
    end function
    pure subroutine c_bi_array(n, x, out) &
        bind(c, name='sce_bi_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_bif(x) bind(c, name='sce_bif')
      import
      real(c_float), value :: x
      real(c_float) :: c_bif
    end function
    pure subroutine c_bif_array(n, x, out) &
        bind(c, name='sce_bif_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cbi(x) bind(c, name='sce_cbi')
      import
      type(sce_complex), value :: x
      type(sce_complex) :: c_cbi
    end function
    pure subroutine c_cbi_array(n, x, out) &
        bind(c, name='sce_cbi_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_bi
  interface sce_bi
    procedure bi_real
    procedure bif_real
    procedure cbi_real
  end interface
  public :: sce_bi_array
  interface sce_bi_array
    procedure bi_real_array
    procedure bi_real_array_n
    procedure bif_real_array
    procedure bif_real_array_n
    procedure cbi_real_array
    procedure cbi_real_array_n
  end interface

  interface
    pure function c_bie(x) bind(c, name='sce_bie')
      import
      real(c_double), value :: x
      real(c_double) :: c_bie
    end function
    pure subroutine c_bie_array(n, x, out) &
        bind(c, name='sce_bie_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_bief(x) bind(c, name='sce_bief')
      import
      real(c_float), value :: x
      real(c_float) :: c_bief
    end function
    pure subroutine c_bief_array(n, x, out) &
        bind(c, name='sce_bief_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cbie(x) bind(c, name='sce_cbie')
      import
      type(sce_complex), value :: x
      type(sce_complex) :: c_cbie
    end function
    pure subroutine c_cbie_array(n, x, out) &
        bind(c, name='sce_cbie_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_bie
  interface sce_bie
    procedure bie_real
    procedure bief_real
    procedure cbie_real
  end interface
  public :: sce_bie_array
  interface sce_bie_array
    procedure bie_real_array
    procedure bie_real_array_n
    procedure bief_real_array
    procedure bief_real_array_n
    procedure cbie_real_array
    procedure cbie_real_array_n
  end interface

  interface
    pure function c_bip(x) bind(c, name='sce_bip')
      import
      real(c_double), value :: x
      real(c_double) :: c_bip
    end function
    pure subroutine c_bip_array(n, x, out) &
        bind(c, name='sce_bip_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_bipf(x) bind(c, name='sce_bipf')
      import
      real(c_float), value :: x
      real(c_float) :: c_bipf
    end function
    pure subroutine c_bipf_array(n, x, out) &
        bind(c, name='sce_bipf_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cbip(x) bind(c, name='sce_cbip')
      import
      type(sce_complex), value :: x
      type(sce_complex) :: c_cbip
    end function
    pure subroutine c_cbip_array(n, x, out) &
        bind(c, name='sce_cbip_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_bip
  interface sce_bip
    procedure bip_real
    procedure bipf_real
    procedure cbip_real
  end interface
  public :: sce_bip_array
  interface sce_bip_array
    procedure bip_real_array
    procedure bip_real_array_n
    procedure bipf_real_array
    procedure bipf_real_array_n
    procedure cbip_real_array
    procedure cbip_real_array_n
  end interface

  interface
    pure function c_bipe(x) bind(c, name='sce_bipe')
      import
      real(c_double), value :: x
      real(c_double) :: c_bipe
    end function
    pure subroutine c_bipe_array(n, x, out) &
        bind(c, name='sce_bipe_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_bipef(x) bind(c, name='sce_bipef')
      import
      real(c_float), value :: x
      real(c_float) :: c_bipef
    end function
    pure subroutine c_bipef_array(n, x, out) &
        bind(c, name='sce_bipef_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
    pure function c_cbipe(x) bind(c, name='sce_cbipe')
      import
      type(sce_complex), value :: x
      type(sce_complex) :: c_cbipe
    end function
    pure subroutine c_cbipe_array(n, x, out) &
        bind(c, name='sce_cbipe_array')
      import
      integer(c_size_t), value :: n
      type(c_ptr), value :: x, out
    end subroutine
  end interface
  public :: sce_bipe
  interface sce_bipe
    procedure bipe_real
    procedure bipef_real
    procedure cbipe_real
  end interface
  public :: sce_bipe_array
  interface sce_bipe_array
    procedure bipe_real_array
    procedure bipe_real_array_n
    procedure bipef_real_array
    procedure bipef_real_array_n
    procedure cbipe_real_array
    procedure cbipe_real_array_n
  end interface

  interface
    pure subroutine c_ai_zeros(n, first, out) bind(c, name='sce_ai_zeros')
      import
      integer(c_size_t), value :: n
      integer(c_int), value :: first
      type(c_ptr), value :: out
    end subroutine
  end interface
  public :: sce_ai_zeros
  interface sce_ai_zeros
    procedure ai_zeros
    procedure ai_zeros_n
  end interface

  interface
    pure subroutine c_aip_zeros(n, first, out) bind(c, name='sce_aip_zeros')
      import
      integer(c_size_t), value :: n
      integer(c_int), value :: first
      type(c_ptr), value :: out
    end subroutine
  end interface
  public :: sce_aip_zeros
  interface sce_aip_zeros
    procedure aip_zeros
    procedure aip_zeros_n
  end interface

  interface
    pure subroutine c_bi_zeros(n, first, out) bind(c, name='sce_bi_zeros')
      import
      integer(c_size_t), value :: n
      integer(c_int), value :: first
      type(c_ptr), value :: out
    end subroutine
  end interface
  public :: sce_bi_zeros
  interface sce_bi_zeros
    procedure bi_zeros
    procedure bi_zeros_n
  end interface

  interface
    pure subroutine c_bip_zeros(n, first, out) bind(c, name='sce_bip_zeros')
      import
      integer(c_size_t), value :: n
      integer(c_int), value :: first
      type(c_ptr), value :: out
    end subroutine
  end interface
  public :: sce_bip_zeros
  interface sce_bip_zeros
    procedure bip_zeros
    procedure bip_zeros_n
  end interface

  interface
    pure subroutine c_jv_zeros(n, v, first, out) bind(c, name='sce_jv_zeros')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      integer(c_int), value :: first
      type(c_ptr), value :: out
    end subroutine
  end interface
  public :: sce_jv_zeros
  interface sce_jv_zeros
    procedure jv_zeros
    procedure jv_zeros_n
    procedure jv_zeros_whole
    procedure jv_zeros_whole_n
  end interface

  interface
    pure subroutine c_yv_zeros(n, v, first, out) bind(c, name='sce_yv_zeros')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      integer(c_int), value :: first
      type(c_ptr), value :: out
    end subroutine
  end interface
  public :: sce_yv_zeros
  interface sce_yv_zeros
    procedure yv_zeros
    procedure yv_zeros_n
    procedure yv_zeros_whole
    procedure yv_zeros_whole_n
  end interface

  interface
    pure subroutine c_jvp_zeros(n, v, first, out) bind(c, name='sce_jvp_zeros')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      integer(c_int), value :: first
      type(c_ptr), value :: out
    end subroutine
  end interface
  public :: sce_jvp_zeros
  interface sce_jvp_zeros
    procedure jvp_zeros
    procedure jvp_zeros_n
    procedure jvp_zeros_whole
    procedure jvp_zeros_whole_n
  end interface

  interface
    pure subroutine c_yvp_zeros(n, v, first, out) bind(c, name='sce_yvp_zeros')
      import
      integer(c_size_t), value :: n
      real(c_double), value :: v
      integer(c_int), value :: first
      type(c_ptr), value :: out
    end subroutine
  end interface
  public :: sce_yvp_zeros
  interface sce_yvp_zeros
    procedure yvp_zeros
    procedure yvp_zeros_n
    procedure yvp_zeros_whole
    procedure yvp_zeros_whole_n
  end interface

contains

  pure complex(c_double_complex) function from_c(z)
    type(sce_complex), intent(in) :: z
    from_c = cmplx(z%re, z%im, c_double_complex)
  end function

  ! How many of an array's elements a call with the count n may read. An array of assumed size has a
  ! negative size, and is taken on trust.
  pure integer(c_size_t) function available(n, a)
    integer(c_size_t), intent(in) :: n
    type(*), intent(in) :: a(..)
    available = size(a, kind=c_size_t)
    if (n /= every .and. (available < 0 .or. available > n)) available = n
  end function

  ! Gives the number of elements to compute, or -1 if the arrays do not have it. It also clears any
  ! earlier error.
  pure subroutine start(n, length, a, b, c, d, e, f, g, h)
    integer(c_size_t), intent(in) :: n
    integer(c_size_t), intent(out) :: length
    type(*), intent(in) :: a(..), b(..)
    type(*), intent(in), optional :: c(..), d(..), e(..), f(..), g(..), h(..)
    integer(c_int) :: earlier
    call take_status(earlier)
    length = n
    if (n == every) length = available(n, a)
    if (.not. (fits(a) .and. fits(b) .and. fits(c) .and. fits(d) .and. fits(e) .and. fits(f) .and. &
      fits(g) .and. fits(h))) length = -1
  contains
    pure logical function fits(array)
      type(*), intent(in), optional :: array(..)
      fits = .true.
      if (present(array)) fits = available(n, array) == length
    end function
  end subroutine

  ! Likewise, the number of a grid's orders. They run along the output's last dimension.
  pure subroutine start_grid(length, x, out)
    integer(c_size_t), intent(out) :: length
    type(*), intent(in) :: x(..), out(..)
    integer(c_size_t) :: total
    call start(every, total, out, out)
    length = -1
    if (total >= 0 .and. rank(out) > 0) length = size(out, rank(out), c_size_t)
    if (length * size(x, kind=c_size_t) /= total) length = -1
  end subroutine

  pure subroutine finish(length, status)
    integer(c_size_t), intent(in) :: length
    integer, intent(out), optional :: status
    integer(c_int) :: code
    if (.not. present(status)) return
    call take_status(code)
    status = merge(sce_bad_size, int(code), length < 0)
  end subroutine

  ! The available elements of an array of any rank, in the type that C takes.
  pure function double_orders(n, v)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), allocatable :: double_orders(:)
    integer, allocatable :: flat(:)
    allocate (flat(available(n, v)))
    if (size(flat) > 0) call c_memcpy(flat, c_loc(v), size(flat, kind=c_size_t) * (storage_size(v) / 8))
    double_orders = real(flat, c_double)
  end function

  pure function float_orders(n, v)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), allocatable :: float_orders(:)
    float_orders = real(double_orders(n, v), c_float)
  end function

  pure function complex_arguments(n, x)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), allocatable :: complex_arguments(:)
    real(c_double), allocatable :: flat(:)
    allocate (flat(available(n, x)))
    if (size(flat) > 0) call c_memcpy(flat, c_loc(x), size(flat, kind=c_size_t) * (storage_size(x) / 8))
    complex_arguments = cmplx(flat, kind=c_double_complex)
  end function

  elemental function kv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kv(v, x)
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
    f = c_kvf(v, x)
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
    f = from_c(c_ckv(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function ckv_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ckv(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine kv_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_kv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_kv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_kv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_kv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_kvf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_kvf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_kvf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_kvf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ckv_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_ckv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ckv_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_ckv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ckv_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_ckv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ckv_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_ckv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_kv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_kv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_kv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_kv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_kvf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_kvf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_kvf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_kvf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ckv_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_ckv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ckv_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_ckv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ckv_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_ckv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ckv_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_ckv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double(c_kv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine kv_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double_whole(c_kv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine ckv_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_ckv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine ckv_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_ckv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine kv_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double(c_kv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine kv_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double_whole(c_kv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine ckv_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_ckv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine ckv_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_ckv_grid, v, x, out, &
      status)
  end subroutine

  elemental function kve_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kve(v, x)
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
    f = c_kvef(v, x)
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
    f = from_c(c_ckve(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function ckve_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ckve(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine kve_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_kve_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kve_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_kve_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kve_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_kve_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kve_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_kve_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvef_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_kvef_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvef_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_kvef_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvef_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_kvef_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvef_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_kvef_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ckve_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_ckve_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ckve_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_ckve_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ckve_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_ckve_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ckve_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_ckve_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kve_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_kve_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kve_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_kve_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kve_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_kve_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kve_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_kve_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvef_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_kvef_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvef_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_kvef_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvef_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_kvef_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvef_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_kvef_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ckve_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_ckve_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ckve_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_ckve_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ckve_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_ckve_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ckve_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_ckve_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kve_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double(c_kve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine kve_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double_whole(c_kve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine ckve_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_ckve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine ckve_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_ckve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine kve_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double(c_kve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine kve_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double_whole(c_kve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine ckve_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_ckve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine ckve_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_ckve_grid, v, x, out, &
      status)
  end subroutine

  elemental function kvp_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kvp(v, x)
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
    f = c_kvpf(v, x)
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
    f = from_c(c_ckvp(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function ckvp_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ckvp(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine kvp_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_kvp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvp_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_kvp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvp_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_kvp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvp_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_kvp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvpf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_kvpf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvpf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_kvpf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvpf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_kvpf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvpf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_kvpf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ckvp_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_ckvp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ckvp_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_ckvp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ckvp_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_ckvp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ckvp_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_ckvp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvp_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_kvp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvp_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_kvp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvp_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_kvp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvp_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_kvp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvpf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_kvpf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvpf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_kvpf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kvpf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_kvpf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kvpf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_kvpf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ckvp_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_ckvp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ckvp_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_ckvp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ckvp_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_ckvp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ckvp_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_ckvp_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function log_kv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_log_kv(v, x)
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
    f = c_log_kvf(v, x)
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
    f = from_c(c_clog_kv(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function clog_kv_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_clog_kv(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine log_kv_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_log_kv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kv_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_log_kv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kv_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_log_kv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kv_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_log_kv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kvf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_log_kvf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kvf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_log_kvf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kvf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_log_kvf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kvf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_log_kvf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine clog_kv_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_clog_kv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine clog_kv_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_clog_kv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine clog_kv_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_clog_kv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine clog_kv_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_clog_kv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kv_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_log_kv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kv_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_log_kv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kv_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_log_kv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kv_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_log_kv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kvf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_log_kvf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kvf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_log_kvf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kvf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_log_kvf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_kvf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_log_kvf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine clog_kv_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_clog_kv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine clog_kv_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_clog_kv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine clog_kv_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_clog_kv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine clog_kv_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_clog_kv_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function kv_ratio_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kv_ratio(v, x)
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
    f = c_kv_ratiof(v, x)
  end function
  elemental function kv_ratiof_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_kv_ratiof(real(v, c_float), x)
  end function
  pure subroutine kv_ratio_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_kv_ratio_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratio_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_kv_ratio_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratio_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_kv_ratio_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratio_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_kv_ratio_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratiof_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_kv_ratiof_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratiof_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_kv_ratiof_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratiof_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_kv_ratiof_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratiof_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_kv_ratiof_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratio_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_kv_ratio_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratio_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_kv_ratio_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratio_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_kv_ratio_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratio_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_kv_ratio_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratiof_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_kv_ratiof_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratiof_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_kv_ratiof_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratiof_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_kv_ratiof_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_ratiof_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_kv_ratiof_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function kv_dv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_kv_dv(v, x)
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
    f = c_kv_dvf(v, x)
  end function
  elemental function kv_dvf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_kv_dvf(real(v, c_float), x)
  end function
  pure subroutine kv_dv_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_kv_dv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dv_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_kv_dv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dv_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_kv_dv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dv_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_kv_dv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dvf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_kv_dvf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dvf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_kv_dvf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dvf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_kv_dvf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dvf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_kv_dvf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dv_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_kv_dv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dv_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_kv_dv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dv_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_kv_dv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dv_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_kv_dv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dvf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_kv_dvf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dvf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_kv_dvf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dvf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_kv_dvf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine kv_dvf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_kv_dvf_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function log_kv_gradient_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_gradient) :: f
    f = c_log_kv_gradient(v, x)
  end function
  elemental function log_kv_gradient_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_gradient) :: f
    f = c_log_kv_gradient(real(v, c_double), x)
  end function
  pure subroutine log_kv_gradient_real_array(v, x, values, dvs, &
      dxs, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call array_of_double_gradient(c_log_kv_gradient_array, every, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_kv_gradient_real_array_n(n, v, x, values, &
      dvs, dxs, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call array_of_double_gradient(c_log_kv_gradient_array, n, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_kv_gradient_whole_array(v, x, values, dvs, &
      dxs, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call array_of_double_gradient_whole(c_log_kv_gradient_array, every, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_kv_gradient_whole_array_n(n, v, x, values, &
      dvs, dxs, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call array_of_double_gradient_whole(c_log_kv_gradient_array, n, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_kv_gradient_real_pairs(v, x, values, dvs, &
      dxs, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_gradient(c_log_kv_gradient_pairs, every, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_kv_gradient_real_pairs_n(n, v, x, values, &
      dvs, dxs, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_gradient(c_log_kv_gradient_pairs, n, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_kv_gradient_whole_pairs(v, x, values, dvs, &
      dxs, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_gradient_whole(c_log_kv_gradient_pairs, every, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_kv_gradient_whole_pairs_n(n, v, x, values, &
      dvs, dxs, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_gradient_whole(c_log_kv_gradient_pairs, n, v, x, &
      values, dvs, dxs, status)
  end subroutine

  elemental function log_kv_hessian_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_hessian) :: f
    f = c_log_kv_hessian(v, x)
  end function
  elemental function log_kv_hessian_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_hessian) :: f
    f = c_log_kv_hessian(real(v, c_double), x)
  end function
  pure subroutine log_kv_hessian_real_array(v, x, values, dvs, &
      dxs, dvvs, dvxs, dxxs, &
      status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call array_of_double_hessian(c_log_kv_hessian_array, every, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine log_kv_hessian_real_array_n(n, v, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call array_of_double_hessian(c_log_kv_hessian_array, n, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine log_kv_hessian_whole_array(v, x, values, dvs, &
      dxs, dvvs, dvxs, dxxs, &
      status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call array_of_double_hessian_whole(c_log_kv_hessian_array, every, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine log_kv_hessian_whole_array_n(n, v, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call array_of_double_hessian_whole(c_log_kv_hessian_array, n, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine log_kv_hessian_real_pairs(v, x, values, dvs, &
      dxs, dvvs, dvxs, dxxs, &
      status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_hessian(c_log_kv_hessian_pairs, every, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine log_kv_hessian_real_pairs_n(n, v, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_hessian(c_log_kv_hessian_pairs, n, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine log_kv_hessian_whole_pairs(v, x, values, dvs, &
      dxs, dvvs, dvxs, dxxs, &
      status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_hessian_whole(c_log_kv_hessian_pairs, every, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine log_kv_hessian_whole_pairs_n(n, v, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_hessian_whole(c_log_kv_hessian_pairs, n, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine

  elemental function matern_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_matern(v, x)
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
    f = c_maternf(v, x)
  end function
  elemental function maternf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_maternf(real(v, c_float), x)
  end function
  pure subroutine matern_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_matern_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_matern_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_matern_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_matern_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine maternf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_maternf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine maternf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_maternf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine maternf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_maternf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine maternf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_maternf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_matern_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_matern_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_matern_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_matern_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine maternf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_maternf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine maternf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_maternf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine maternf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_maternf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine maternf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_maternf_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function matern_complement_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_matern_complement(v, x)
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
    f = c_matern_complementf(v, x)
  end function
  elemental function matern_complementf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_matern_complementf(real(v, c_float), x)
  end function
  pure subroutine matern_complement_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_matern_complement_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complement_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_matern_complement_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complement_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_matern_complement_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complement_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_matern_complement_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complementf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_matern_complementf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complementf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_matern_complementf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complementf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_matern_complementf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complementf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_matern_complementf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complement_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_matern_complement_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complement_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_matern_complement_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complement_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_matern_complement_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complement_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_matern_complement_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complementf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_matern_complementf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complementf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_matern_complementf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complementf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_matern_complementf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine matern_complementf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_matern_complementf_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function matern_gradient_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_gradient) :: f
    f = c_matern_gradient(v, x)
  end function
  elemental function matern_gradient_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_gradient) :: f
    f = c_matern_gradient(real(v, c_double), x)
  end function
  pure subroutine matern_gradient_real_array(v, x, values, dvs, &
      dxs, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call array_of_double_gradient(c_matern_gradient_array, every, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine matern_gradient_real_array_n(n, v, x, values, &
      dvs, dxs, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call array_of_double_gradient(c_matern_gradient_array, n, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine matern_gradient_whole_array(v, x, values, dvs, &
      dxs, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call array_of_double_gradient_whole(c_matern_gradient_array, every, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine matern_gradient_whole_array_n(n, v, x, values, &
      dvs, dxs, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call array_of_double_gradient_whole(c_matern_gradient_array, n, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine matern_gradient_real_pairs(v, x, values, dvs, &
      dxs, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_gradient(c_matern_gradient_pairs, every, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine matern_gradient_real_pairs_n(n, v, x, values, &
      dvs, dxs, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_gradient(c_matern_gradient_pairs, n, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine matern_gradient_whole_pairs(v, x, values, dvs, &
      dxs, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_gradient_whole(c_matern_gradient_pairs, every, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine matern_gradient_whole_pairs_n(n, v, x, values, &
      dvs, dxs, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_gradient_whole(c_matern_gradient_pairs, n, v, x, &
      values, dvs, dxs, status)
  end subroutine

  elemental function matern_hessian_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_hessian) :: f
    f = c_matern_hessian(v, x)
  end function
  elemental function matern_hessian_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_hessian) :: f
    f = c_matern_hessian(real(v, c_double), x)
  end function
  pure subroutine matern_hessian_real_array(v, x, values, dvs, &
      dxs, dvvs, dvxs, dxxs, &
      status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call array_of_double_hessian(c_matern_hessian_array, every, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine matern_hessian_real_array_n(n, v, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call array_of_double_hessian(c_matern_hessian_array, n, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine matern_hessian_whole_array(v, x, values, dvs, &
      dxs, dvvs, dvxs, dxxs, &
      status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call array_of_double_hessian_whole(c_matern_hessian_array, every, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine matern_hessian_whole_array_n(n, v, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call array_of_double_hessian_whole(c_matern_hessian_array, n, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine matern_hessian_real_pairs(v, x, values, dvs, &
      dxs, dvvs, dvxs, dxxs, &
      status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_hessian(c_matern_hessian_pairs, every, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine matern_hessian_real_pairs_n(n, v, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_hessian(c_matern_hessian_pairs, n, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine matern_hessian_whole_pairs(v, x, values, dvs, &
      dxs, dvvs, dvxs, dxxs, &
      status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_hessian_whole(c_matern_hessian_pairs, every, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine
  pure subroutine matern_hessian_whole_pairs_n(n, v, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_hessian_whole(c_matern_hessian_pairs, n, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
  end subroutine

  elemental function iv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_iv(v, x)
  end function
  elemental function iv_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_iv(real(v, c_double), x)
  end function
  elemental function ivf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_ivf(v, x)
  end function
  elemental function ivf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_ivf(real(v, c_float), x)
  end function
  elemental function civ_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_civ(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function civ_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_civ(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine iv_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_iv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_iv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_iv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_iv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_ivf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_ivf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_ivf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_ivf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine civ_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_civ_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine civ_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_civ_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine civ_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_civ_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine civ_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_civ_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_iv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_iv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_iv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_iv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_ivf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_ivf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_ivf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_ivf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine civ_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_civ_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine civ_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_civ_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine civ_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_civ_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine civ_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_civ_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double(c_iv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine iv_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double_whole(c_iv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine civ_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_civ_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine civ_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_civ_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine iv_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double(c_iv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine iv_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double_whole(c_iv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine civ_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_civ_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine civ_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_civ_grid, v, x, out, &
      status)
  end subroutine

  elemental function ive_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_ive(v, x)
  end function
  elemental function ive_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_ive(real(v, c_double), x)
  end function
  elemental function ivef_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_ivef(v, x)
  end function
  elemental function ivef_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_ivef(real(v, c_float), x)
  end function
  elemental function cive_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cive(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function cive_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cive(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine ive_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_ive_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ive_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_ive_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ive_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_ive_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ive_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_ive_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivef_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_ivef_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivef_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_ivef_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivef_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_ivef_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivef_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_ivef_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cive_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cive_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cive_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cive_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cive_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cive_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cive_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cive_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ive_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_ive_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ive_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_ive_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ive_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_ive_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ive_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_ive_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivef_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_ivef_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivef_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_ivef_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivef_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_ivef_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivef_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_ivef_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cive_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cive_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cive_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cive_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cive_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cive_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cive_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cive_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ive_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double(c_ive_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine ive_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double_whole(c_ive_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cive_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_cive_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cive_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_cive_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine ive_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double(c_ive_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine ive_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double_whole(c_ive_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cive_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_cive_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cive_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_cive_grid, v, x, out, &
      status)
  end subroutine

  elemental function ivp_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_ivp(v, x)
  end function
  elemental function ivp_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_ivp(real(v, c_double), x)
  end function
  elemental function ivpf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_ivpf(v, x)
  end function
  elemental function ivpf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_ivpf(real(v, c_float), x)
  end function
  elemental function civp_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_civp(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function civp_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_civp(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine ivp_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_ivp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivp_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_ivp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivp_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_ivp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivp_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_ivp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivpf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_ivpf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivpf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_ivpf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivpf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_ivpf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivpf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_ivpf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine civp_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_civp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine civp_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_civp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine civp_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_civp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine civp_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_civp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivp_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_ivp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivp_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_ivp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivp_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_ivp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivp_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_ivp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivpf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_ivpf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivpf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_ivpf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ivpf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_ivpf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ivpf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_ivpf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine civp_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_civp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine civp_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_civp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine civp_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_civp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine civp_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_civp_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function log_iv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_log_iv(v, x)
  end function
  elemental function log_iv_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_log_iv(real(v, c_double), x)
  end function
  elemental function log_ivf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_log_ivf(v, x)
  end function
  elemental function log_ivf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_log_ivf(real(v, c_float), x)
  end function
  pure subroutine log_iv_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_log_iv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_iv_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_log_iv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_iv_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_log_iv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_iv_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_log_iv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_ivf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_log_ivf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_ivf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_log_ivf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_ivf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_log_ivf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_ivf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_log_ivf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_iv_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_log_iv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_iv_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_log_iv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_iv_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_log_iv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_iv_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_log_iv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_ivf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_log_ivf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_ivf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_log_ivf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine log_ivf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_log_ivf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine log_ivf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_log_ivf_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function iv_ratio_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_iv_ratio(v, x)
  end function
  elemental function iv_ratio_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_iv_ratio(real(v, c_double), x)
  end function
  elemental function iv_ratiof_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_iv_ratiof(v, x)
  end function
  elemental function iv_ratiof_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_iv_ratiof(real(v, c_float), x)
  end function
  pure subroutine iv_ratio_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_iv_ratio_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratio_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_iv_ratio_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratio_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_iv_ratio_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratio_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_iv_ratio_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratiof_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_iv_ratiof_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratiof_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_iv_ratiof_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratiof_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_iv_ratiof_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratiof_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_iv_ratiof_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratio_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_iv_ratio_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratio_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_iv_ratio_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratio_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_iv_ratio_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratio_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_iv_ratio_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratiof_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_iv_ratiof_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratiof_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_iv_ratiof_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratiof_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_iv_ratiof_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine iv_ratiof_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_iv_ratiof_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function log_iv_gradient_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_gradient) :: f
    f = c_log_iv_gradient(v, x)
  end function
  elemental function log_iv_gradient_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    type(sce_gradient) :: f
    f = c_log_iv_gradient(real(v, c_double), x)
  end function
  pure subroutine log_iv_gradient_real_array(v, x, values, dvs, &
      dxs, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call array_of_double_gradient(c_log_iv_gradient_array, every, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_iv_gradient_real_array_n(n, v, x, values, &
      dvs, dxs, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call array_of_double_gradient(c_log_iv_gradient_array, n, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_iv_gradient_whole_array(v, x, values, dvs, &
      dxs, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call array_of_double_gradient_whole(c_log_iv_gradient_array, every, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_iv_gradient_whole_array_n(n, v, x, values, &
      dvs, dxs, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call array_of_double_gradient_whole(c_log_iv_gradient_array, n, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_iv_gradient_real_pairs(v, x, values, dvs, &
      dxs, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_gradient(c_log_iv_gradient_pairs, every, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_iv_gradient_real_pairs_n(n, v, x, values, &
      dvs, dxs, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_gradient(c_log_iv_gradient_pairs, n, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_iv_gradient_whole_pairs(v, x, values, dvs, &
      dxs, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_gradient_whole(c_log_iv_gradient_pairs, every, v, x, &
      values, dvs, dxs, status)
  end subroutine
  pure subroutine log_iv_gradient_whole_pairs_n(n, v, x, values, &
      dvs, dxs, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    call pairs_of_double_gradient_whole(c_log_iv_gradient_pairs, n, v, x, &
      values, dvs, dxs, status)
  end subroutine

  elemental function jv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_jv(v, x)
  end function
  elemental function jv_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_jv(real(v, c_double), x)
  end function
  elemental function jvf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_jvf(v, x)
  end function
  elemental function jvf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_jvf(real(v, c_float), x)
  end function
  elemental function cjv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cjv(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function cjv_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cjv(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine jv_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_jv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jv_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_jv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jv_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_jv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jv_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_jv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_jvf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_jvf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_jvf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_jvf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cjv_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cjv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cjv_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cjv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cjv_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cjv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cjv_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cjv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jv_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_jv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jv_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_jv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jv_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_jv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jv_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_jv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_jvf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_jvf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_jvf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_jvf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cjv_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cjv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cjv_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cjv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cjv_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cjv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cjv_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cjv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jv_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double(c_jv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine jv_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double_whole(c_jv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cjv_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_cjv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cjv_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_cjv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine jv_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double(c_jv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine jv_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double_whole(c_jv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cjv_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_cjv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cjv_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_cjv_grid, v, x, out, &
      status)
  end subroutine

  elemental function jve_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_jve(v, x)
  end function
  elemental function jve_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_jve(real(v, c_double), x)
  end function
  elemental function jvef_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_jvef(v, x)
  end function
  elemental function jvef_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_jvef(real(v, c_float), x)
  end function
  elemental function cjve_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cjve(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function cjve_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cjve(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine jve_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_jve_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jve_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_jve_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jve_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_jve_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jve_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_jve_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvef_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_jvef_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvef_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_jvef_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvef_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_jvef_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvef_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_jvef_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cjve_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cjve_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cjve_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cjve_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cjve_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cjve_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cjve_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cjve_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jve_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_jve_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jve_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_jve_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jve_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_jve_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jve_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_jve_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvef_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_jvef_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvef_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_jvef_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvef_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_jvef_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvef_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_jvef_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cjve_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cjve_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cjve_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cjve_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cjve_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cjve_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cjve_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cjve_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jve_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double(c_jve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine jve_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double_whole(c_jve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cjve_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_cjve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cjve_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_cjve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine jve_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double(c_jve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine jve_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double_whole(c_jve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cjve_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_cjve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cjve_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_cjve_grid, v, x, out, &
      status)
  end subroutine

  elemental function jvp_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_jvp(v, x)
  end function
  elemental function jvp_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_jvp(real(v, c_double), x)
  end function
  elemental function jvpf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_jvpf(v, x)
  end function
  elemental function jvpf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_jvpf(real(v, c_float), x)
  end function
  elemental function cjvp_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cjvp(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function cjvp_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cjvp(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine jvp_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_jvp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvp_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_jvp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvp_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_jvp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvp_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_jvp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvpf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_jvpf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvpf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_jvpf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvpf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_jvpf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvpf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_jvpf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cjvp_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cjvp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cjvp_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cjvp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cjvp_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cjvp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cjvp_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cjvp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvp_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_jvp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvp_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_jvp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvp_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_jvp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvp_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_jvp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvpf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_jvpf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvpf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_jvpf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine jvpf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_jvpf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine jvpf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_jvpf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cjvp_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cjvp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cjvp_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cjvp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cjvp_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cjvp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cjvp_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cjvp_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function yv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_yv(v, x)
  end function
  elemental function yv_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_yv(real(v, c_double), x)
  end function
  elemental function yvf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_yvf(v, x)
  end function
  elemental function yvf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_yvf(real(v, c_float), x)
  end function
  elemental function cyv_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cyv(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function cyv_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cyv(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine yv_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_yv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yv_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_yv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yv_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_yv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yv_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_yv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_yvf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_yvf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_yvf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_yvf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cyv_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cyv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cyv_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cyv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cyv_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cyv_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cyv_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cyv_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yv_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_yv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yv_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_yv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yv_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_yv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yv_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_yv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_yvf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_yvf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_yvf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_yvf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cyv_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cyv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cyv_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cyv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cyv_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cyv_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cyv_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cyv_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yv_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double(c_yv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine yv_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double_whole(c_yv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cyv_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_cyv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cyv_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_cyv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine yv_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double(c_yv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine yv_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double_whole(c_yv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cyv_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_cyv_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cyv_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_cyv_grid, v, x, out, &
      status)
  end subroutine

  elemental function yve_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_yve(v, x)
  end function
  elemental function yve_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_yve(real(v, c_double), x)
  end function
  elemental function yvef_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_yvef(v, x)
  end function
  elemental function yvef_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_yvef(real(v, c_float), x)
  end function
  elemental function cyve_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cyve(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function cyve_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cyve(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine yve_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_yve_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yve_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_yve_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yve_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_yve_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yve_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_yve_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvef_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_yvef_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvef_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_yvef_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvef_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_yvef_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvef_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_yvef_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cyve_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cyve_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cyve_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cyve_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cyve_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cyve_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cyve_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cyve_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yve_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_yve_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yve_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_yve_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yve_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_yve_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yve_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_yve_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvef_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_yvef_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvef_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_yvef_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvef_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_yvef_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvef_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_yvef_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cyve_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cyve_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cyve_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cyve_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cyve_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cyve_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cyve_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cyve_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yve_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double(c_yve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine yve_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double_whole(c_yve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cyve_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_cyve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cyve_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_cyve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine yve_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double(c_yve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine yve_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double_whole(c_yve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cyve_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_cyve_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cyve_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_cyve_grid, v, x, out, &
      status)
  end subroutine

  elemental function yvp_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_yvp(v, x)
  end function
  elemental function yvp_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_yvp(real(v, c_double), x)
  end function
  elemental function yvpf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_yvpf(v, x)
  end function
  elemental function yvpf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_yvpf(real(v, c_float), x)
  end function
  elemental function cyvp_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cyvp(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function cyvp_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cyvp(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine yvp_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_yvp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvp_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_yvp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvp_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_yvp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvp_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_yvp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvpf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_yvpf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvpf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_yvpf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvpf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_yvpf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvpf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_yvpf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cyvp_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cyvp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cyvp_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cyvp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cyvp_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cyvp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cyvp_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cyvp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvp_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_yvp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvp_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_yvp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvp_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_yvp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvp_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_yvp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvpf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_yvpf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvpf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_yvpf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine yvpf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_yvpf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine yvpf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_yvpf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cyvp_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cyvp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cyvp_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cyvp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cyvp_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cyvp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cyvp_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cyvp_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function chankel1_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel1(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function chankel1_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel1(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  elemental function chankel1_real_on_axis(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel1(v, sce_complex(x, 0)))
  end function
  elemental function chankel1_whole_on_axis(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel1(real(v, c_double), sce_complex(x, 0)))
  end function
  pure subroutine chankel1_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_chankel1_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_chankel1_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_chankel1_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_chankel1_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_real_on_axis_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_chankel1_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_real_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_chankel1_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_whole_on_axis_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_chankel1_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_whole_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_chankel1_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_chankel1_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_chankel1_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_chankel1_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_chankel1_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_real_on_axis_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_chankel1_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_real_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_chankel1_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_whole_on_axis_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_chankel1_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_whole_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_chankel1_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_chankel1_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_chankel1_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1_real_on_axis_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_on_axis(c_chankel1_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1_whole_on_axis_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole_on_axis(c_chankel1_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_chankel1_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_chankel1_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1_real_on_axis_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_on_axis(c_chankel1_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1_whole_on_axis_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole_on_axis(c_chankel1_grid, v, x, out, &
      status)
  end subroutine

  elemental function chankel1e_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel1e(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function chankel1e_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel1e(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  elemental function chankel1e_real_on_axis(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel1e(v, sce_complex(x, 0)))
  end function
  elemental function chankel1e_whole_on_axis(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel1e(real(v, c_double), sce_complex(x, 0)))
  end function
  pure subroutine chankel1e_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_chankel1e_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_chankel1e_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_chankel1e_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_chankel1e_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_real_on_axis_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_chankel1e_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_real_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_chankel1e_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_whole_on_axis_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_chankel1e_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_whole_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_chankel1e_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_chankel1e_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_chankel1e_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_chankel1e_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_chankel1e_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_real_on_axis_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_chankel1e_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_real_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_chankel1e_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_whole_on_axis_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_chankel1e_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_whole_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_chankel1e_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel1e_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_chankel1e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1e_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_chankel1e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1e_real_on_axis_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_on_axis(c_chankel1e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1e_whole_on_axis_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole_on_axis(c_chankel1e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1e_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_chankel1e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1e_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_chankel1e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1e_real_on_axis_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_on_axis(c_chankel1e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel1e_whole_on_axis_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole_on_axis(c_chankel1e_grid, v, x, out, &
      status)
  end subroutine

  elemental function ch1vp_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ch1vp(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function ch1vp_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ch1vp(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  elemental function ch1vp_real_on_axis(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ch1vp(v, sce_complex(x, 0)))
  end function
  elemental function ch1vp_whole_on_axis(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ch1vp(real(v, c_double), sce_complex(x, 0)))
  end function
  pure subroutine ch1vp_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_ch1vp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_ch1vp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_ch1vp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_ch1vp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_real_on_axis_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_ch1vp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_real_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_ch1vp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_whole_on_axis_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_ch1vp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_whole_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_ch1vp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_ch1vp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_ch1vp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_ch1vp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_ch1vp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_real_on_axis_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_ch1vp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_real_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_ch1vp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_whole_on_axis_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_ch1vp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch1vp_whole_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_ch1vp_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function chankel2_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel2(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function chankel2_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel2(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  elemental function chankel2_real_on_axis(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel2(v, sce_complex(x, 0)))
  end function
  elemental function chankel2_whole_on_axis(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel2(real(v, c_double), sce_complex(x, 0)))
  end function
  pure subroutine chankel2_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_chankel2_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_chankel2_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_chankel2_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_chankel2_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_real_on_axis_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_chankel2_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_real_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_chankel2_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_whole_on_axis_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_chankel2_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_whole_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_chankel2_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_chankel2_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_chankel2_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_chankel2_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_chankel2_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_real_on_axis_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_chankel2_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_real_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_chankel2_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_whole_on_axis_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_chankel2_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_whole_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_chankel2_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_chankel2_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_chankel2_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2_real_on_axis_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_on_axis(c_chankel2_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2_whole_on_axis_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole_on_axis(c_chankel2_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_chankel2_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_chankel2_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2_real_on_axis_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_on_axis(c_chankel2_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2_whole_on_axis_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole_on_axis(c_chankel2_grid, v, x, out, &
      status)
  end subroutine

  elemental function chankel2e_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel2e(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function chankel2e_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel2e(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  elemental function chankel2e_real_on_axis(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel2e(v, sce_complex(x, 0)))
  end function
  elemental function chankel2e_whole_on_axis(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_chankel2e(real(v, c_double), sce_complex(x, 0)))
  end function
  pure subroutine chankel2e_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_chankel2e_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_chankel2e_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_chankel2e_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_chankel2e_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_real_on_axis_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_chankel2e_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_real_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_chankel2e_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_whole_on_axis_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_chankel2e_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_whole_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_chankel2e_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_chankel2e_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_chankel2e_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_chankel2e_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_chankel2e_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_real_on_axis_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_chankel2e_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_real_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_chankel2e_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_whole_on_axis_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_chankel2e_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_whole_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_chankel2e_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine chankel2e_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_chankel2e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2e_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_chankel2e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2e_real_on_axis_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_on_axis(c_chankel2e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2e_whole_on_axis_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole_on_axis(c_chankel2e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2e_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_chankel2e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2e_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_chankel2e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2e_real_on_axis_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_on_axis(c_chankel2e_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine chankel2e_whole_on_axis_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole_on_axis(c_chankel2e_grid, v, x, out, &
      status)
  end subroutine

  elemental function ch2vp_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ch2vp(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function ch2vp_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ch2vp(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  elemental function ch2vp_real_on_axis(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ch2vp(v, sce_complex(x, 0)))
  end function
  elemental function ch2vp_whole_on_axis(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_ch2vp(real(v, c_double), sce_complex(x, 0)))
  end function
  pure subroutine ch2vp_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_ch2vp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_ch2vp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_ch2vp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_ch2vp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_real_on_axis_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_ch2vp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_real_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_ch2vp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_whole_on_axis_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_ch2vp_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_whole_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_ch2vp_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_ch2vp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_ch2vp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_ch2vp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_ch2vp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_real_on_axis_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_ch2vp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_real_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_ch2vp_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_whole_on_axis_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_ch2vp_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine ch2vp_whole_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_ch2vp_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function spherical_jn_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_spherical_jn(v, x)
  end function
  elemental function spherical_jn_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_spherical_jn(real(v, c_double), x)
  end function
  elemental function spherical_jnf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_spherical_jnf(v, x)
  end function
  elemental function spherical_jnf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_spherical_jnf(real(v, c_float), x)
  end function
  elemental function cspherical_jn_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_jn(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function cspherical_jn_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_jn(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine spherical_jn_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_spherical_jn_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_spherical_jn_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_spherical_jn_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_spherical_jn_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jnf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_spherical_jnf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jnf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_spherical_jnf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jnf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_spherical_jnf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jnf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_spherical_jnf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cspherical_jn_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cspherical_jn_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cspherical_jn_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cspherical_jn_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_spherical_jn_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_spherical_jn_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_spherical_jn_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_spherical_jn_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jnf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_spherical_jnf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jnf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_spherical_jnf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jnf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_spherical_jnf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jnf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_spherical_jnf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cspherical_jn_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cspherical_jn_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cspherical_jn_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cspherical_jn_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double(c_spherical_jn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine spherical_jn_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double_whole(c_spherical_jn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_jn_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_cspherical_jn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_jn_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_cspherical_jn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine spherical_jn_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double(c_spherical_jn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine spherical_jn_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double_whole(c_spherical_jn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_jn_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_cspherical_jn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_jn_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_cspherical_jn_grid, v, x, out, &
      status)
  end subroutine

  elemental function spherical_jn_prime_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_spherical_jn_prime(v, x)
  end function
  elemental function spherical_jn_prime_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_spherical_jn_prime(real(v, c_double), x)
  end function
  elemental function spherical_jn_primef_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_spherical_jn_primef(v, x)
  end function
  elemental function spherical_jn_primef_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_spherical_jn_primef(real(v, c_float), x)
  end function
  elemental function cspherical_jn_prime_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_jn_prime(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function cspherical_jn_prime_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_jn_prime(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine spherical_jn_prime_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_spherical_jn_prime_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_prime_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_spherical_jn_prime_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_prime_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_spherical_jn_prime_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_prime_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_spherical_jn_prime_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_primef_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_spherical_jn_primef_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_primef_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_spherical_jn_primef_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_primef_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_spherical_jn_primef_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_primef_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_spherical_jn_primef_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_prime_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cspherical_jn_prime_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_prime_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cspherical_jn_prime_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_prime_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cspherical_jn_prime_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_prime_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cspherical_jn_prime_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_prime_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_spherical_jn_prime_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_prime_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_spherical_jn_prime_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_prime_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_spherical_jn_prime_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_prime_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_spherical_jn_prime_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_primef_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_spherical_jn_primef_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_primef_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_spherical_jn_primef_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_primef_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_spherical_jn_primef_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_jn_primef_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_spherical_jn_primef_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_prime_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cspherical_jn_prime_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_prime_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cspherical_jn_prime_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_prime_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cspherical_jn_prime_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_jn_prime_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cspherical_jn_prime_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function spherical_yn_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_spherical_yn(v, x)
  end function
  elemental function spherical_yn_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_spherical_yn(real(v, c_double), x)
  end function
  elemental function spherical_ynf_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_spherical_ynf(v, x)
  end function
  elemental function spherical_ynf_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_spherical_ynf(real(v, c_float), x)
  end function
  elemental function cspherical_yn_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_yn(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function cspherical_yn_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_yn(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine spherical_yn_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_spherical_yn_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_spherical_yn_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_spherical_yn_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_spherical_yn_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_ynf_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_spherical_ynf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_ynf_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_spherical_ynf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_ynf_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_spherical_ynf_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_ynf_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_spherical_ynf_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cspherical_yn_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cspherical_yn_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cspherical_yn_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cspherical_yn_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_spherical_yn_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_spherical_yn_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_spherical_yn_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_spherical_yn_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_ynf_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_spherical_ynf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_ynf_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_spherical_ynf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_ynf_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_spherical_ynf_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_ynf_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_spherical_ynf_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cspherical_yn_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cspherical_yn_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cspherical_yn_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cspherical_yn_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double(c_spherical_yn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine spherical_yn_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_double_whole(c_spherical_yn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_yn_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_cspherical_yn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_yn_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_cspherical_yn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine spherical_yn_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double(c_spherical_yn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine spherical_yn_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_double_whole(c_spherical_yn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_yn_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_cspherical_yn_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_yn_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_cspherical_yn_grid, v, x, out, &
      status)
  end subroutine

  elemental function spherical_yn_prime_real(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_spherical_yn_prime(v, x)
  end function
  elemental function spherical_yn_prime_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_spherical_yn_prime(real(v, c_double), x)
  end function
  elemental function spherical_yn_primef_real(v, x) result(f)
    real(c_float), intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_spherical_yn_primef(v, x)
  end function
  elemental function spherical_yn_primef_whole(v, x) result(f)
    integer, intent(in) :: v
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_spherical_yn_primef(real(v, c_float), x)
  end function
  elemental function cspherical_yn_prime_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_yn_prime(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function cspherical_yn_prime_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_yn_prime(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  pure subroutine spherical_yn_prime_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_spherical_yn_prime_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_prime_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double(c_spherical_yn_prime_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_prime_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_spherical_yn_prime_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_prime_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_whole(c_spherical_yn_prime_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_primef_real_array(v, x, out, status)
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_spherical_yn_primef_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_primef_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float(c_spherical_yn_primef_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_primef_whole_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_spherical_yn_primef_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_primef_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_whole(c_spherical_yn_primef_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_prime_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cspherical_yn_prime_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_prime_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cspherical_yn_prime_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_prime_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cspherical_yn_prime_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_prime_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cspherical_yn_prime_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_prime_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_spherical_yn_prime_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_prime_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double(c_spherical_yn_prime_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_prime_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_spherical_yn_prime_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_prime_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_double_whole(c_spherical_yn_prime_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_primef_real_pairs(v, x, out, status)
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_spherical_yn_primef_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_primef_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float(c_spherical_yn_primef_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_primef_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_spherical_yn_primef_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine spherical_yn_primef_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_float_whole(c_spherical_yn_primef_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_prime_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cspherical_yn_prime_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_prime_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cspherical_yn_prime_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_prime_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cspherical_yn_prime_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_yn_prime_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cspherical_yn_prime_pairs, n, v, x, &
      out, status)
  end subroutine

  elemental function cspherical_h1n_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_h1n(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function cspherical_h1n_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_h1n(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  elemental function cspherical_h1n_real_on_axis(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_h1n(v, sce_complex(x, 0)))
  end function
  elemental function cspherical_h1n_whole_on_axis(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_h1n(real(v, c_double), sce_complex(x, 0)))
  end function
  pure subroutine cspherical_h1n_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cspherical_h1n_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cspherical_h1n_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cspherical_h1n_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cspherical_h1n_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_real_on_axis_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_cspherical_h1n_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_real_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_cspherical_h1n_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_whole_on_axis_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_cspherical_h1n_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_whole_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_cspherical_h1n_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cspherical_h1n_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cspherical_h1n_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cspherical_h1n_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cspherical_h1n_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_real_on_axis_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_cspherical_h1n_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_real_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_cspherical_h1n_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_whole_on_axis_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_cspherical_h1n_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_whole_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_cspherical_h1n_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h1n_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_cspherical_h1n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h1n_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_cspherical_h1n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h1n_real_on_axis_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_on_axis(c_cspherical_h1n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h1n_whole_on_axis_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole_on_axis(c_cspherical_h1n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h1n_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_cspherical_h1n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h1n_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_cspherical_h1n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h1n_real_on_axis_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_on_axis(c_cspherical_h1n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h1n_whole_on_axis_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole_on_axis(c_cspherical_h1n_grid, v, x, out, &
      status)
  end subroutine

  elemental function cspherical_h2n_real(v, x) result(f)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_h2n(v, sce_complex(real(x), aimag(x))))
  end function
  elemental function cspherical_h2n_whole(v, x) result(f)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_h2n(real(v, c_double), sce_complex(real(x), aimag(x))))
  end function
  elemental function cspherical_h2n_real_on_axis(v, x) result(f)
    real(c_double), intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_h2n(v, sce_complex(x, 0)))
  end function
  elemental function cspherical_h2n_whole_on_axis(v, x) result(f)
    integer, intent(in) :: v
    real(c_double), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cspherical_h2n(real(v, c_double), sce_complex(x, 0)))
  end function
  pure subroutine cspherical_h2n_real_array(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cspherical_h2n_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_real_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex(c_cspherical_h2n_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_whole_array(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cspherical_h2n_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_whole_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole(c_cspherical_h2n_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_real_on_axis_array(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_cspherical_h2n_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_real_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_on_axis(c_cspherical_h2n_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_whole_on_axis_array(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_cspherical_h2n_array, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_whole_on_axis_array_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_whole_on_axis(c_cspherical_h2n_array, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_real_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cspherical_h2n_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_real_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex(c_cspherical_h2n_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_whole_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cspherical_h2n_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_whole_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole(c_cspherical_h2n_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_real_on_axis_pairs(v, x, out, status)
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_cspherical_h2n_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_real_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_on_axis(c_cspherical_h2n_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_whole_on_axis_pairs(v, x, out, status)
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_cspherical_h2n_pairs, every, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_whole_on_axis_pairs_n(n, v, x, out, &
      status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call pairs_of_complex_whole_on_axis(c_cspherical_h2n_pairs, n, v, x, &
      out, status)
  end subroutine
  pure subroutine cspherical_h2n_real_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex(c_cspherical_h2n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h2n_whole_sequence(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole(c_cspherical_h2n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h2n_real_on_axis_sequence(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_on_axis(c_cspherical_h2n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h2n_whole_on_axis_sequence(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call sequence_of_complex_whole_on_axis(c_cspherical_h2n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h2n_real_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex(c_cspherical_h2n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h2n_whole_grid(v, x, out, status)
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole(c_cspherical_h2n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h2n_real_on_axis_grid(v, x, out, status)
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_on_axis(c_cspherical_h2n_grid, v, x, out, &
      status)
  end subroutine
  pure subroutine cspherical_h2n_whole_on_axis_grid(v, x, out, status)
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call grid_of_complex_whole_on_axis(c_cspherical_h2n_grid, v, x, out, &
      status)
  end subroutine

  elemental function ai_real(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_ai(x)
  end function
  elemental function aif_real(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_aif(x)
  end function
  elemental function cai_real(x) result(f)
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cai(sce_complex(real(x), aimag(x))))
  end function
  pure subroutine ai_real_array(x, out, status)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_ai_array, every, x, out, &
      status)
  end subroutine
  pure subroutine ai_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_ai_array, n, x, out, &
      status)
  end subroutine
  pure subroutine aif_real_array(x, out, status)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_aif_array, every, x, out, &
      status)
  end subroutine
  pure subroutine aif_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_aif_array, n, x, out, &
      status)
  end subroutine
  pure subroutine cai_real_array(x, out, status)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_cai_array, every, x, out, &
      status)
  end subroutine
  pure subroutine cai_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_cai_array, n, x, out, &
      status)
  end subroutine

  elemental function aie_real(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_aie(x)
  end function
  elemental function aief_real(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_aief(x)
  end function
  elemental function caie_real(x) result(f)
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_caie(sce_complex(real(x), aimag(x))))
  end function
  pure subroutine aie_real_array(x, out, status)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_aie_array, every, x, out, &
      status)
  end subroutine
  pure subroutine aie_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_aie_array, n, x, out, &
      status)
  end subroutine
  pure subroutine aief_real_array(x, out, status)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_aief_array, every, x, out, &
      status)
  end subroutine
  pure subroutine aief_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_aief_array, n, x, out, &
      status)
  end subroutine
  pure subroutine caie_real_array(x, out, status)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_caie_array, every, x, out, &
      status)
  end subroutine
  pure subroutine caie_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_caie_array, n, x, out, &
      status)
  end subroutine

  elemental function aip_real(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_aip(x)
  end function
  elemental function aipf_real(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_aipf(x)
  end function
  elemental function caip_real(x) result(f)
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_caip(sce_complex(real(x), aimag(x))))
  end function
  pure subroutine aip_real_array(x, out, status)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_aip_array, every, x, out, &
      status)
  end subroutine
  pure subroutine aip_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_aip_array, n, x, out, &
      status)
  end subroutine
  pure subroutine aipf_real_array(x, out, status)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_aipf_array, every, x, out, &
      status)
  end subroutine
  pure subroutine aipf_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_aipf_array, n, x, out, &
      status)
  end subroutine
  pure subroutine caip_real_array(x, out, status)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_caip_array, every, x, out, &
      status)
  end subroutine
  pure subroutine caip_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_caip_array, n, x, out, &
      status)
  end subroutine

  elemental function aipe_real(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_aipe(x)
  end function
  elemental function aipef_real(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_aipef(x)
  end function
  elemental function caipe_real(x) result(f)
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_caipe(sce_complex(real(x), aimag(x))))
  end function
  pure subroutine aipe_real_array(x, out, status)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_aipe_array, every, x, out, &
      status)
  end subroutine
  pure subroutine aipe_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_aipe_array, n, x, out, &
      status)
  end subroutine
  pure subroutine aipef_real_array(x, out, status)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_aipef_array, every, x, out, &
      status)
  end subroutine
  pure subroutine aipef_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_aipef_array, n, x, out, &
      status)
  end subroutine
  pure subroutine caipe_real_array(x, out, status)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_caipe_array, every, x, out, &
      status)
  end subroutine
  pure subroutine caipe_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_caipe_array, n, x, out, &
      status)
  end subroutine

  elemental function bi_real(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_bi(x)
  end function
  elemental function bif_real(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_bif(x)
  end function
  elemental function cbi_real(x) result(f)
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cbi(sce_complex(real(x), aimag(x))))
  end function
  pure subroutine bi_real_array(x, out, status)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_bi_array, every, x, out, &
      status)
  end subroutine
  pure subroutine bi_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_bi_array, n, x, out, &
      status)
  end subroutine
  pure subroutine bif_real_array(x, out, status)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_bif_array, every, x, out, &
      status)
  end subroutine
  pure subroutine bif_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_bif_array, n, x, out, &
      status)
  end subroutine
  pure subroutine cbi_real_array(x, out, status)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_cbi_array, every, x, out, &
      status)
  end subroutine
  pure subroutine cbi_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_cbi_array, n, x, out, &
      status)
  end subroutine

  elemental function bie_real(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_bie(x)
  end function
  elemental function bief_real(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_bief(x)
  end function
  elemental function cbie_real(x) result(f)
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cbie(sce_complex(real(x), aimag(x))))
  end function
  pure subroutine bie_real_array(x, out, status)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_bie_array, every, x, out, &
      status)
  end subroutine
  pure subroutine bie_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_bie_array, n, x, out, &
      status)
  end subroutine
  pure subroutine bief_real_array(x, out, status)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_bief_array, every, x, out, &
      status)
  end subroutine
  pure subroutine bief_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_bief_array, n, x, out, &
      status)
  end subroutine
  pure subroutine cbie_real_array(x, out, status)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_cbie_array, every, x, out, &
      status)
  end subroutine
  pure subroutine cbie_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_cbie_array, n, x, out, &
      status)
  end subroutine

  elemental function bip_real(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_bip(x)
  end function
  elemental function bipf_real(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_bipf(x)
  end function
  elemental function cbip_real(x) result(f)
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cbip(sce_complex(real(x), aimag(x))))
  end function
  pure subroutine bip_real_array(x, out, status)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_bip_array, every, x, out, &
      status)
  end subroutine
  pure subroutine bip_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_bip_array, n, x, out, &
      status)
  end subroutine
  pure subroutine bipf_real_array(x, out, status)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_bipf_array, every, x, out, &
      status)
  end subroutine
  pure subroutine bipf_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_bipf_array, n, x, out, &
      status)
  end subroutine
  pure subroutine cbip_real_array(x, out, status)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_cbip_array, every, x, out, &
      status)
  end subroutine
  pure subroutine cbip_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_cbip_array, n, x, out, &
      status)
  end subroutine

  elemental function bipe_real(x) result(f)
    real(c_double), intent(in) :: x
    real(c_double) :: f
    f = c_bipe(x)
  end function
  elemental function bipef_real(x) result(f)
    real(c_float), intent(in) :: x
    real(c_float) :: f
    f = c_bipef(x)
  end function
  elemental function cbipe_real(x) result(f)
    complex(c_double_complex), intent(in) :: x
    complex(c_double_complex) :: f
    f = from_c(c_cbipe(sce_complex(real(x), aimag(x))))
  end function
  pure subroutine bipe_real_array(x, out, status)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_bipe_array, every, x, out, &
      status)
  end subroutine
  pure subroutine bipe_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_double_alone(c_bipe_array, n, x, out, &
      status)
  end subroutine
  pure subroutine bipef_real_array(x, out, status)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_bipef_array, every, x, out, &
      status)
  end subroutine
  pure subroutine bipef_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_float_alone(c_bipef_array, n, x, out, &
      status)
  end subroutine
  pure subroutine cbipe_real_array(x, out, status)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_cbipe_array, every, x, out, &
      status)
  end subroutine
  pure subroutine cbipe_real_array_n(n, x, out, status)
    integer(c_size_t), intent(in) :: n
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    call array_of_complex_alone(c_cbipe_array, n, x, out, &
      status)
  end subroutine

  pure subroutine ai_zeros(first, out, status)
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call c_ai_zeros(length, first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine ai_zeros_n(n, first, out, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, out, out)
    if (length > 0) call c_ai_zeros(length, first, c_loc(out))
    call finish(length, status)
  end subroutine

  pure subroutine aip_zeros(first, out, status)
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call c_aip_zeros(length, first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine aip_zeros_n(n, first, out, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, out, out)
    if (length > 0) call c_aip_zeros(length, first, c_loc(out))
    call finish(length, status)
  end subroutine

  pure subroutine bi_zeros(first, out, status)
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call c_bi_zeros(length, first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine bi_zeros_n(n, first, out, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, out, out)
    if (length > 0) call c_bi_zeros(length, first, c_loc(out))
    call finish(length, status)
  end subroutine

  pure subroutine bip_zeros(first, out, status)
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call c_bip_zeros(length, first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine bip_zeros_n(n, first, out, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, out, out)
    if (length > 0) call c_bip_zeros(length, first, c_loc(out))
    call finish(length, status)
  end subroutine

  pure subroutine jv_zeros(v, first, out, status)
    real(c_double), intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call c_jv_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine jv_zeros_n(n, v, first, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, out, out)
    if (length > 0) call c_jv_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine jv_zeros_whole(v, first, out, status)
    integer, intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call c_jv_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine jv_zeros_whole_n(n, v, first, out, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, out, out)
    if (length > 0) call c_jv_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine

  pure subroutine yv_zeros(v, first, out, status)
    real(c_double), intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call c_yv_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine yv_zeros_n(n, v, first, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, out, out)
    if (length > 0) call c_yv_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine yv_zeros_whole(v, first, out, status)
    integer, intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call c_yv_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine yv_zeros_whole_n(n, v, first, out, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, out, out)
    if (length > 0) call c_yv_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine

  pure subroutine jvp_zeros(v, first, out, status)
    real(c_double), intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call c_jvp_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine jvp_zeros_n(n, v, first, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, out, out)
    if (length > 0) call c_jvp_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine jvp_zeros_whole(v, first, out, status)
    integer, intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call c_jvp_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine jvp_zeros_whole_n(n, v, first, out, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, out, out)
    if (length > 0) call c_jvp_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine

  pure subroutine yvp_zeros(v, first, out, status)
    real(c_double), intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call c_yvp_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine yvp_zeros_n(n, v, first, out, status)
    integer(c_size_t), intent(in) :: n
    real(c_double), intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, out, out)
    if (length > 0) call c_yvp_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine yvp_zeros_whole(v, first, out, status)
    integer, intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call c_yvp_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine yvp_zeros_whole_n(n, v, first, out, status)
    integer(c_size_t), intent(in) :: n
    integer, intent(in) :: v
    integer, intent(in) :: first
    real(c_double), intent(inout), contiguous, target :: out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, out, out)
    if (length > 0) call c_yvp_zeros(length, real(v, c_double), first, c_loc(out))
    call finish(length, status)
  end subroutine

  pure subroutine array_of_double(f, n, v, x, &
      out, status)
    procedure(c_spherical_yn_prime_array) :: f
    integer(c_size_t), value :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, x, out)
    if (length > 0) call f(length, v, c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine pairs_of_double(f, n, v, x, &
      out, status)
    procedure(c_spherical_yn_prime_pairs) :: f
    integer(c_size_t), value :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, v, x, &
      out)
    if (length > 0) call f(length, c_loc(v), c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine sequence_of_double(f, v, x, out, &
      status)
    procedure(c_spherical_yn_grid) :: f
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call f(length, v, 1_c_size_t, c_loc(x), &
      c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine grid_of_double(f, v, x, out, &
      status)
    procedure(c_spherical_yn_grid) :: f
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start_grid(length, x, out)
    if (length > 0) call f(length, v, size(x, kind=c_size_t), c_loc(x), &
      c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_double_whole(f, n, v, x, &
      out, status)
    procedure(c_spherical_yn_prime_array) :: f
    integer(c_size_t), value :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, x, out)
    if (length > 0) call f(length, real(v, c_double), c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine pairs_of_double_whole(f, n, v, x, &
      out, status)
    procedure(c_spherical_yn_prime_pairs) :: f
    integer(c_size_t), value :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    real(c_double), allocatable, target :: own_v(:)
    allocate (own_v, source=double_orders(n, v))
    call start(n, length, own_v, x, &
      out)
    if (length > 0) call f(length, c_loc(own_v), c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine sequence_of_double_whole(f, v, x, out, &
      status)
    procedure(c_spherical_yn_grid) :: f
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call f(length, real(v, c_double), 1_c_size_t, c_loc(x), &
      c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine grid_of_double_whole(f, v, x, out, &
      status)
    procedure(c_spherical_yn_grid) :: f
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start_grid(length, x, out)
    if (length > 0) call f(length, real(v, c_double), size(x, kind=c_size_t), c_loc(x), &
      c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_float(f, n, v, x, &
      out, status)
    procedure(c_spherical_yn_primef_array) :: f
    integer(c_size_t), value :: n
    real(c_float), intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, x, out)
    if (length > 0) call f(length, v, c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine pairs_of_float(f, n, v, x, &
      out, status)
    procedure(c_spherical_yn_primef_pairs) :: f
    integer(c_size_t), value :: n
    real(c_float), intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, v, x, &
      out)
    if (length > 0) call f(length, c_loc(v), c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_float_whole(f, n, v, x, &
      out, status)
    procedure(c_spherical_yn_primef_array) :: f
    integer(c_size_t), value :: n
    integer, intent(in) :: v
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, x, out)
    if (length > 0) call f(length, real(v, c_float), c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine pairs_of_float_whole(f, n, v, x, &
      out, status)
    procedure(c_spherical_yn_primef_pairs) :: f
    integer(c_size_t), value :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    real(c_float), allocatable, target :: own_v(:)
    allocate (own_v, source=float_orders(n, v))
    call start(n, length, own_v, x, &
      out)
    if (length > 0) call f(length, c_loc(own_v), c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_complex(f, n, v, x, &
      out, status)
    procedure(c_cspherical_h2n_array) :: f
    integer(c_size_t), value :: n
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, x, out)
    if (length > 0) call f(length, v, c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine pairs_of_complex(f, n, v, x, &
      out, status)
    procedure(c_cspherical_h2n_pairs) :: f
    integer(c_size_t), value :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, v, x, &
      out)
    if (length > 0) call f(length, c_loc(v), c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine sequence_of_complex(f, v, x, out, &
      status)
    procedure(c_cspherical_h2n_grid) :: f
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call f(length, v, 1_c_size_t, c_loc(x), &
      c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine grid_of_complex(f, v, x, out, &
      status)
    procedure(c_cspherical_h2n_grid) :: f
    real(c_double), intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start_grid(length, x, out)
    if (length > 0) call f(length, v, size(x, kind=c_size_t), c_loc(x), &
      c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_complex_whole(f, n, v, x, &
      out, status)
    procedure(c_cspherical_h2n_array) :: f
    integer(c_size_t), value :: n
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, x, out)
    if (length > 0) call f(length, real(v, c_double), c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine pairs_of_complex_whole(f, n, v, x, &
      out, status)
    procedure(c_cspherical_h2n_pairs) :: f
    integer(c_size_t), value :: n
    integer, intent(in), contiguous, target :: v(..)
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    real(c_double), allocatable, target :: own_v(:)
    allocate (own_v, source=double_orders(n, v))
    call start(n, length, own_v, x, &
      out)
    if (length > 0) call f(length, c_loc(own_v), c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine sequence_of_complex_whole(f, v, x, out, &
      status)
    procedure(c_cspherical_h2n_grid) :: f
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(every, length, out, out)
    if (length > 0) call f(length, real(v, c_double), 1_c_size_t, c_loc(x), &
      c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine grid_of_complex_whole(f, v, x, out, &
      status)
    procedure(c_cspherical_h2n_grid) :: f
    integer, intent(in) :: v
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start_grid(length, x, out)
    if (length > 0) call f(length, real(v, c_double), size(x, kind=c_size_t), c_loc(x), &
      c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_double_gradient(f, n, v, x, &
      values, dvs, dxs, status)
    procedure(c_log_iv_gradient_array) :: f
    integer(c_size_t), value :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, x, values, &
      dvs, dxs)
    if (length > 0) call f(length, v, c_loc(x), c_loc(values), &
      c_loc(dvs), c_loc(dxs))
    call finish(length, status)
  end subroutine
  pure subroutine pairs_of_double_gradient(f, n, v, x, &
      values, dvs, dxs, status)
    procedure(c_log_iv_gradient_pairs) :: f
    integer(c_size_t), value :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, v, x, &
      values, dvs, dxs)
    if (length > 0) call f(length, c_loc(v), c_loc(x), c_loc(values), &
      c_loc(dvs), c_loc(dxs))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_double_gradient_whole(f, n, v, x, &
      values, dvs, dxs, status)
    procedure(c_log_iv_gradient_array) :: f
    integer(c_size_t), value :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, x, values, &
      dvs, dxs)
    if (length > 0) call f(length, real(v, c_double), c_loc(x), c_loc(values), &
      c_loc(dvs), c_loc(dxs))
    call finish(length, status)
  end subroutine
  pure subroutine pairs_of_double_gradient_whole(f, n, v, x, &
      values, dvs, dxs, status)
    procedure(c_log_iv_gradient_pairs) :: f
    integer(c_size_t), value :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    real(c_double), allocatable, target :: own_v(:)
    allocate (own_v, source=double_orders(n, v))
    call start(n, length, own_v, x, &
      values, dvs, dxs)
    if (length > 0) call f(length, c_loc(own_v), c_loc(x), c_loc(values), &
      c_loc(dvs), c_loc(dxs))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_double_hessian(f, n, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
    procedure(c_matern_hessian_array) :: f
    integer(c_size_t), value :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs)
    if (length > 0) call f(length, v, c_loc(x), c_loc(values), &
      c_loc(dvs), c_loc(dxs), c_loc(dvvs), c_loc(dvxs), &
      c_loc(dxxs))
    call finish(length, status)
  end subroutine
  pure subroutine pairs_of_double_hessian(f, n, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
    procedure(c_matern_hessian_pairs) :: f
    integer(c_size_t), value :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs)
    if (length > 0) call f(length, c_loc(v), c_loc(x), c_loc(values), &
      c_loc(dvs), c_loc(dxs), c_loc(dvvs), c_loc(dvxs), &
      c_loc(dxxs))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_double_hessian_whole(f, n, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
    procedure(c_matern_hessian_array) :: f
    integer(c_size_t), value :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, x, values, &
      dvs, dxs, dvvs, dvxs, &
      dxxs)
    if (length > 0) call f(length, real(v, c_double), c_loc(x), c_loc(values), &
      c_loc(dvs), c_loc(dxs), c_loc(dvvs), c_loc(dvxs), &
      c_loc(dxxs))
    call finish(length, status)
  end subroutine
  pure subroutine pairs_of_double_hessian_whole(f, n, v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs, status)
    procedure(c_matern_hessian_pairs) :: f
    integer(c_size_t), value :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      values(..), dvs(..), dxs(..), dvvs(..), dvxs(..), dxxs(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    real(c_double), allocatable, target :: own_v(:)
    allocate (own_v, source=double_orders(n, v))
    call start(n, length, own_v, x, &
      values, dvs, dxs, dvvs, &
      dvxs, dxxs)
    if (length > 0) call f(length, c_loc(own_v), c_loc(x), c_loc(values), &
      c_loc(dvs), c_loc(dxs), c_loc(dvvs), c_loc(dvxs), &
      c_loc(dxxs))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_complex_on_axis(f, n, v, x, &
      out, status)
    procedure(c_cspherical_h2n_array) :: f
    integer(c_size_t), value :: n
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    complex(c_double_complex), allocatable, target :: own_x(:)
    allocate (own_x, source=complex_arguments(n, x))
    call start(n, length, own_x, out)
    if (length > 0) call f(length, v, c_loc(own_x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine pairs_of_complex_on_axis(f, n, v, x, &
      out, status)
    procedure(c_cspherical_h2n_pairs) :: f
    integer(c_size_t), value :: n
    real(c_double), intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    complex(c_double_complex), allocatable, target :: own_x(:)
    allocate (own_x, source=complex_arguments(n, x))
    call start(n, length, v, own_x, &
      out)
    if (length > 0) call f(length, c_loc(v), c_loc(own_x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine sequence_of_complex_on_axis(f, v, x, out, &
      status)
    procedure(c_cspherical_h2n_grid) :: f
    real(c_double), intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    complex(c_double_complex), allocatable, target :: own_x(:)
    allocate (own_x, source=complex_arguments(every, x))
    call start(every, length, out, out)
    if (length > 0) call f(length, v, 1_c_size_t, c_loc(own_x), &
      c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine grid_of_complex_on_axis(f, v, x, out, &
      status)
    procedure(c_cspherical_h2n_grid) :: f
    real(c_double), intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    complex(c_double_complex), allocatable, target :: own_x(:)
    allocate (own_x, source=complex_arguments(every, x))
    call start_grid(length, x, out)
    if (length > 0) call f(length, v, size(x, kind=c_size_t), c_loc(own_x), &
      c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_complex_whole_on_axis(f, n, v, x, &
      out, status)
    procedure(c_cspherical_h2n_array) :: f
    integer(c_size_t), value :: n
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    complex(c_double_complex), allocatable, target :: own_x(:)
    allocate (own_x, source=complex_arguments(n, x))
    call start(n, length, own_x, out)
    if (length > 0) call f(length, real(v, c_double), c_loc(own_x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine pairs_of_complex_whole_on_axis(f, n, v, x, &
      out, status)
    procedure(c_cspherical_h2n_pairs) :: f
    integer(c_size_t), value :: n
    integer, intent(in), contiguous, target :: v(..)
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    real(c_double), allocatable, target :: own_v(:)
    complex(c_double_complex), allocatable, target :: own_x(:)
    allocate (own_v, source=double_orders(n, v))
    allocate (own_x, source=complex_arguments(n, x))
    call start(n, length, own_v, own_x, &
      out)
    if (length > 0) call f(length, c_loc(own_v), c_loc(own_x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine sequence_of_complex_whole_on_axis(f, v, x, out, &
      status)
    procedure(c_cspherical_h2n_grid) :: f
    integer, intent(in) :: v
    real(c_double), intent(in), target :: x
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    complex(c_double_complex), allocatable, target :: own_x(:)
    allocate (own_x, source=complex_arguments(every, x))
    call start(every, length, out, out)
    if (length > 0) call f(length, real(v, c_double), 1_c_size_t, c_loc(own_x), &
      c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine grid_of_complex_whole_on_axis(f, v, x, out, &
      status)
    procedure(c_cspherical_h2n_grid) :: f
    integer, intent(in) :: v
    real(c_double), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    complex(c_double_complex), allocatable, target :: own_x(:)
    allocate (own_x, source=complex_arguments(every, x))
    call start_grid(length, x, out)
    if (length > 0) call f(length, real(v, c_double), size(x, kind=c_size_t), c_loc(own_x), &
      c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_double_alone(f, n, x, out, &
      status)
    procedure(c_bipe_array) :: f
    integer(c_size_t), value :: n
    real(c_double), intent(in), contiguous, target :: x(..)
    real(c_double), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, x, out)
    if (length > 0) call f(length, c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_float_alone(f, n, x, out, &
      status)
    procedure(c_bipef_array) :: f
    integer(c_size_t), value :: n
    real(c_float), intent(in), contiguous, target :: x(..)
    real(c_float), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, x, out)
    if (length > 0) call f(length, c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
  pure subroutine array_of_complex_alone(f, n, x, out, &
      status)
    procedure(c_cbipe_array) :: f
    integer(c_size_t), value :: n
    complex(c_double_complex), intent(in), contiguous, target :: x(..)
    complex(c_double_complex), intent(inout), contiguous, target :: &
      out(..)
    integer, intent(out), optional :: status
    integer(c_size_t) :: length
    call start(n, length, x, out)
    if (length > 0) call f(length, c_loc(x), c_loc(out))
    call finish(length, status)
  end subroutine
end module sce
