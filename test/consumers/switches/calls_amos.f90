! A program that knows nothing of sce. The values are mpmath's.
program calls_amos
  implicit none
  external :: zbesk, cairy
  double precision :: re(2), im(2)
  complex :: ai
  integer :: nz, ierr

  call zbesk(0.7d0, 0d0, 0.3d0, 1, 2, re, im, nz, ierr)
  if (ierr /= 0 .or. nz /= 0 .or. abs(re(2) - 1.42326134231443287d0) > 1d-15) error stop 'zbesk'
  call zbesk(0d0, 0d0, 0.3d0, 1, 2, re, im, nz, ierr)
  if (ierr /= 1) error stop 'an input error'
  call cairy((-2.0, 0.0), 0, 1, ai, nz, ierr)
  if (ierr /= 0 .or. abs(ai - 0.22740743) > 1e-7) error stop 'cairy'
  print '(a)', 'right'
end program
