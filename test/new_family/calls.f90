! The toy family from Fortran.
program calls
  use sce
  implicit none
  double precision :: x(2, 2) = 2, f(2, 2), zeros(2)
  type(sce_powers) :: powers

  call sce_sinc_array(size(x, kind=c_size_t), x, f)
  if (any(abs(f - sin(x) / x) > 1d-15) .or. abs(sce_sinc(2d0) - f(1, 1)) > 1d-15) error stop 'sinc'
  powers = sce_sinc_powers(2d0)
  if (abs(powers%fourth - f(1, 1)**4) > 1d-15) error stop 'powers'
  call sce_sinc_zeros(2_c_size_t, 0d0, 1, zeros)
  if (abs(zeros(2) - 2 * acos(-1d0)) > 1d-15) error stop 'zeros'
end program
