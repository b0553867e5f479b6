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

! INTERFACES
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

! PROCEDURES
end module sce
