// The routines of AMOS, as a program in C or C++ declares them.
#pragma once

// NOLINTBEGIN(readability-identifier-naming): Fortran's names
extern "C" {
void zbesi_(const double* zr, const double* zi, const double* fnu, const int* kode, const int* n,
            double* cyr, double* cyi, int* nz, int* ierr);
void zbesj_(const double* zr, const double* zi, const double* fnu, const int* kode, const int* n,
            double* cyr, double* cyi, int* nz, int* ierr);
void zbesk_(const double* zr, const double* zi, const double* fnu, const int* kode, const int* n,
            double* cyr, double* cyi, int* nz, int* ierr);
void zbesy_(const double* zr, const double* zi, const double* fnu, const int* kode, const int* n,
            double* cyr, double* cyi, int* nz, double* cwrkr, double* cwrki, int* ierr);
void zbesh_(const double* zr, const double* zi, const double* fnu, const int* kode, const int* m,
            const int* n, double* cyr, double* cyi, int* nz, int* ierr);
void zairy_(const double* zr, const double* zi, const int* id, const int* kode, double* air,
            double* aii, int* nz, int* ierr);
void zbiry_(const double* zr, const double* zi, const int* id, const int* kode, double* bir,
            double* bii, int* ierr);
void cbesi_(const float* z, const float* fnu, const int* kode, const int* n, float* cy, int* nz,
            int* ierr);
void cbesj_(const float* z, const float* fnu, const int* kode, const int* n, float* cy, int* nz,
            int* ierr);
void cbesk_(const float* z, const float* fnu, const int* kode, const int* n, float* cy, int* nz,
            int* ierr);
void cbesy_(const float* z, const float* fnu, const int* kode, const int* n, float* cy, int* nz,
            float* cwrk, int* ierr);
void cbesh_(const float* z, const float* fnu, const int* kode, const int* m, const int* n,
            float* cy, int* nz, int* ierr);
void cairy_(const float* z, const int* id, const int* kode, float* ai, int* nz, int* ierr);
void cbiry_(const float* z, const int* id, const int* kode, float* bi, int* ierr);
}
// NOLINTEND(readability-identifier-naming)
