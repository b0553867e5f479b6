// Fills a Matern covariance matrix on a CUDA device, and compares it with the host's. Build it with
//   nvcc -std=c++17 -arch=native -DSCE_HEADER_ONLY -Iinclude -Ipolicies
//   examples/matern_on_device.cu
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <sce/bessel_k.hpp>

namespace {

constexpr int points = 512;
constexpr int threads_in_block = 256;
constexpr double smoothness = 1.3;

// Of two points on a line, with the distance in units of the range.
__host__ __device__ double covariance(int i, int j) {
  return sce::matern(smoothness, abs(i - j) / 64.0);
}

// Four blocks at once keep a multiprocessor busy.
__global__ void __launch_bounds__(threads_in_block, 4) fill(double* matrix) {
  const int n = static_cast<int>(blockIdx.x * blockDim.x + threadIdx.x);
  if (n < points * points) matrix[n] = covariance(n / points, n % points);
}

void check(cudaError_t status) {
  if (status == cudaSuccess) return;
  std::fprintf(stderr, "CUDA failed: %s\n", cudaGetErrorString(status));
  std::exit(1);
}

}  // namespace

int main() {
  int devices = 0;
  const cudaError_t status = cudaGetDeviceCount(&devices);
  if (status != cudaSuccess || devices == 0) {
    std::printf("This example needs a CUDA GPU, and found none (%s).\n",
                cudaGetErrorString(status));
    return 77;  // which test runners read as "skipped"
  }

  double* matrix = nullptr;
  check(cudaMallocManaged(&matrix, sizeof(double) * points * points));
  fill<<<(points * points + threads_in_block - 1) / threads_in_block, threads_in_block>>>(matrix);
  check(cudaGetLastError());
  check(cudaDeviceSynchronize());

  // Each of the two is within 4 ulp of the true value.
  int different = 0;
  for (int n = 0; n < points * points; ++n) {
    const double expected = covariance(n / points, n % points);
    if (!(std::abs(matrix[n] - expected) <= 8 * 0x1p-52 * expected)) ++different;
  }
  check(cudaFree(matrix));
  std::printf("%d of %d elements differ from the host's by over 8 ulp.\n", different,
              points * points);
  return different == 0 ? 0 : 1;
}
