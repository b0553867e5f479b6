/* Loads the shared library named on the command line, as Julia, R or Python's ctypes would. */
#include <dlfcn.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char** argv) {
  void* library = argc == 2 ? dlopen(argv[1], RTLD_NOW | RTLD_LOCAL) : NULL;
  void* symbol = library != NULL ? dlsym(library, "sce_kv") : NULL;
  double (*kv)(double, double) = NULL;
  int right = 0;
  if (symbol == NULL) {
    puts("sce_kv could not be loaded");
    return 1;
  }
  memcpy(&kv, &symbol, sizeof kv);
  errno = 0;
  right = fabs(kv(1.3, 0.7) / 1.42326134231443287 - 1) < 3e-16 && isnan(kv(NAN, 1)) && errno == 0;
  right = right && isnan(kv(1, -1)) && errno == EDOM;
  right = right && kv(1, 0) == INFINITY && errno == ERANGE;
  puts(right ? "right" : "wrong");
  return dlclose(library) != 0 || !right;
}
