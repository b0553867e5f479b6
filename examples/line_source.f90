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
  real(dp) :: terms(5), table(3, 5)
  complex(dp) :: outgoing(3, 5)
  integer :: i, status

  ! The trapezoid rule in ln r, with one call for all the nodes.
  r = exp([(4 - step * i, i = 1, nodes)])
  call sce_kv_array(0.0_dp, r, temperature)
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
  call sce_matern_array(0.5_dp, d, c)
  if (any(abs(c - exp(-d)) > 2e-16_dp)) error stop 'matrix'
  call sce_kv_pairs(size(d, kind=c_size_t), reshape([(i, i = 1, 16)], shape(d)), d, c)
  if (abs(c(3, 2) / sce_kv(7, d(3, 2)) - 1) > 5e-16_dp) error stop 'matrix of integer orders'

  ! An array may have any rank, or be a section. What lies between a section's elements is left alone.
  call sce_kv_array(size(d, kind=c_size_t), 2, reshape(d, shape(field)), field)
  if (abs(field(1, 2, 1, 2) / sce_kv(2, d(3, 3)) - 1) > 5e-16_dp) error stop 'rank 4'
  c = -1
  call sce_kv_pairs(4_c_size_t, [(i, i = 1, 4)], d(2, :), c(3, :))
  if (abs(c(3, 4) / sce_kv(4, d(2, 4)) - 1) > 5e-16_dp .or. any(c(2, :) > 0)) error stop 'section'

  ! A sequence has consecutive orders, and a grid has those at each of many arguments.
  call sce_kv_sequence(0, r(70), terms)
  if (any(abs(terms / sce_kv([(i, i = 0, 4)], r(70)) - 1) > 7e-16_dp)) error stop 'sequence'
  call sce_jv_grid(0.5_dp, r(70:74:2), table)
  if (abs(table(2, 4) / sce_jv(3.5_dp, r(72)) - 1) > 2e-15_dp) error stop 'grid'

  ! A Hankel function takes a real argument too.
  call sce_spherical_h1n_grid(0, r(70:72), outgoing)
  if (abs(outgoing(3, 2) / sce_spherical_h1n(1, r(72)) - 1) > 2e-15_dp) error stop 'Hankel grid'
  call sce_hankel1_pairs([0, 1], r(70:71), waves)
  if (abs(aimag(waves(2)) / sce_yv(1, r(71)) - 1) > 2e-15_dp) error stop 'Hankel pairs'
  call sce_hankel2_sequence(0, r(71), waves)
  if (abs(aimag(waves(2)) / sce_yv(1, r(71)) + 1) > 2e-15_dp) error stop 'Hankel sequence'

  ! The zeros start at a given index. Airy's functions take no order.
  call sce_jv_zeros(2, 3, terms)
  if (any(abs(sce_jv(2, terms)) > 1e-15_dp) .or. abs(terms(1) - 11.62_dp) > 0.01_dp) error stop 'zeros of J'
  call sce_ai_zeros(size(terms, kind=c_size_t), 1, terms)
  call sce_aip_array(terms(1:4), c(:, 1))
  if (any(abs(sce_ai(terms) / c(1, 1)) > 1e-15_dp)) error stop 'zeros of Ai'

  ! A subroutine tells of an error by its status. If the sizes differ, it writes nothing.
  call sce_kv_array(1, -d, c, status)
  if (status /= sce_domain) error stop 'domain'
  call sce_kv_sequence(500, 1.0_dp, terms, status)
  if (status /= sce_overflow) error stop 'overflow'
  call sce_kv_pairs(d, d, c, status)
  if (status /= sce_ok) error stop 'an earlier error'
  table = -1
  call sce_kv_array(1, d, table, status)
  if (status /= sce_bad_size) error stop 'sizes'
  call sce_kv_pairs(15_c_size_t, [1, 2], d, table, status)
  if (status /= sce_bad_size) error stop 'a count beyond an array'
  call sce_kv_grid(0, r(1:5), table, status)
  if (status /= sce_bad_size .or. any(table > 0)) error stop 'the shape of a grid'

  ! A function's errors are values.
  if (.not. ieee_is_nan(sce_kv(1.0_dp, -1.0_dp))) error stop 'outside the domain'
  if (any(ieee_is_finite(sce_kv([1.0_dp, 500.0_dp], [0.0_dp, 1.0_dp])))) error stop 'pole and overflow'
end program
