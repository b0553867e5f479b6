// The status of a call, for the Fortran module.
#include <sce/sce.h>

#include <cerrno>
#include <utility>

// The numbers are those of sce_ok, sce_domain, sce_overflow and sce_bad_size.
void sce_take_status(int* status) {
  const int code = std::exchange(errno, 0);
  *status = code == EDOM ? 1 : code == ERANGE ? 2 : code == EINVAL ? 3 : 0;
}
