! Steady heat from a line source in a wall that loses it to the air: the temperature at a distance r
! is K_0(r). All that the source gives is lost, so the integral of r K_0(r) is 1.
program line_source
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use, intrinsic :: ieee_arithmetic, only: ieee_is_finite, ieee_is_nan
  use sce
  implicit none

  integer, parameter :: nodes = 400
  real(dp), parameter :: step = 0.0625_dp
  real(dp) :: r(nodes), temperature(nodes), loss, d(4, 4), c(4, 4)
  complex(dp) :: wave, waves(2)
  real(dp) :: field(2, 2, 2, 2)
  type(sce_gradient) :: g
  integer :: i

  ! The trapezoid rule in ln r, with one call for all the nodes.
  r = exp([(4 - step * i, i = 1, nodes)])
  call sce_kv_array(size(r, kind=c_size_t), 0.0_dp, r, temperature)
  loss = step * sum(r**2 * temperature)
  print '(a, f18.15)', 'heat lost: ', loss
  if (abs(loss - 1) > 1e-14_dp) error stop 'the heat does not balance'

  ! The functions are elemental, and take each kind. The true values are mpmath's.
  if (any(abs(sce_kv(0.0_dp, r) / temperature - 1) > 5e-16_dp)) error stop 'elemental'
  if (abs(sce_matern(0.5, 1.0) - exp(-1.0)) > 1e-7) error stop 'single precision'
  wave = sce_kv(0.0_dp, (1.0_dp, 1.0_dp))
  if (abs(wave - (0.080197726946517819_dp, -0.35727745928533025_dp)) > 1e-15_dp) error stop 'complex'
  call sce_kve_pairs(2_c_size_t, [0.0_dp, 1.0_dp], [(1.0_dp, 1.0_dp), (2.0_dp, 0.0_dp)], waves)
  if (abs(waves(1) - wave * exp((1.0_dp, 1.0_dp))) > 4e-15_dp) error stop 'complex pairs'
  g = sce_matern_gradient(1.5_dp, 2.0_dp)
  if (abs(g%dx + 2 * exp(-2.0_dp)) > 1e-15_dp) error stop 'gradient'

  ! An order may be an integer, and an array a matrix.
  if (abs(sce_kv(1, 1.0_dp) - 0.60190723019723457_dp) > 2e-16_dp) error stop 'integer order'
  d = reshape(r(65:80), shape(d))
  call sce_matern_array(size(d, kind=c_size_t), 0.5_dp, d, c)
  if (any(abs(c - exp(-d)) > 2e-16_dp)) error stop 'matrix'
  call sce_kv_pairs(size(d, kind=c_size_t), reshape([(i, i = 1, 16)], shape(d)), d, c)
  if (abs(c(3, 2) / sce_kv(7, d(3, 2)) - 1) > 5e-16_dp) error stop 'matrix of integer orders'

  ! An array may have any rank, or be a section. What lies between a section's elements is left alone.
  call sce_kv_array(size(d, kind=c_size_t), 2, reshape(d, shape(field)), field)
  if (abs(field(1, 2, 1, 2) / sce_kv(2, d(3, 3)) - 1) > 5e-16_dp) error stop 'rank 4'
  c = -1
  call sce_kv_pairs(4_c_size_t, [(i, i = 1, 4)], d(2, :), c(3, :))
  if (abs(c(3, 4) / sce_kv(4, d(2, 4)) - 1) > 5e-16_dp .or. any(c(2, :) > 0)) error stop 'section'

  ! Errors are values.
  if (.not. ieee_is_nan(sce_kv(1.0_dp, -1.0_dp))) error stop 'outside the domain'
  if (any(ieee_is_finite(sce_kv([1.0_dp, 500.0_dp], [0.0_dp, 1.0_dp])))) error stop 'pole and overflow'
end program
