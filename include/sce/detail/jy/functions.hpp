// The descriptors of J, Y, the Hankel functions and their spherical forms: see
// front/descriptor.hpp. Their last steps are in cylinder/product_step.ipp and solutions.ipp.
#pragma once

#include <sce/detail/cylinder/functions.hpp>
#include <sce/detail/jy/hankel.hpp>

SCE_DETAIL_BEGIN_VISIBLE
namespace sce::detail::functions {

struct cyl_bessel_j : cylinder_function<-1, kind::first, form::value> {
  static constexpr const char* name = "sce::cyl_bessel_j<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_bessel_j_sequence<%1%>";
};
struct cyl_bessel_j_scaled : cylinder_function<-1, kind::first, form::scaled> {
  static constexpr const char* name = "sce::cyl_bessel_j_scaled<%1%>";
  using real_twin = cyl_bessel_j;
};
struct cyl_bessel_j_prime : cylinder_function<-1, kind::first, form::prime> {
  static constexpr const char* name = "sce::cyl_bessel_j_prime<%1%>";
};

struct cyl_neumann : cylinder_function<-1, kind::second, form::value> {
  static constexpr const char* name = "sce::cyl_neumann<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_neumann_sequence<%1%>";
};
struct cyl_neumann_scaled : cylinder_function<-1, kind::second, form::scaled> {
  static constexpr const char* name = "sce::cyl_neumann_scaled<%1%>";
  using real_twin = cyl_neumann;
};
struct cyl_neumann_prime : cylinder_function<-1, kind::second, form::prime> {
  static constexpr const char* name = "sce::cyl_neumann_prime<%1%>";
};

struct sph_bessel : cylinder_function<-1, kind::first, form::value, true> {
  static constexpr const char* name = "sce::sph_bessel<%1%>";
};
struct sph_bessel_prime : cylinder_function<-1, kind::first, form::prime, true> {
  static constexpr const char* name = "sce::sph_bessel_prime<%1%>";
};
struct sph_neumann : cylinder_function<-1, kind::second, form::value, true> {
  static constexpr const char* name = "sce::sph_neumann<%1%>";
};
struct sph_neumann_prime : cylinder_function<-1, kind::second, form::prime, true> {
  static constexpr const char* name = "sce::sph_neumann_prime<%1%>";
};

struct cyl_hankel_1 : of_parts<kind::hankel_1, cyl_bessel_j, cyl_neumann> {
  static constexpr const char* name = "sce::cyl_hankel_1<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_hankel_1_sequence<%1%>";
};
struct cyl_hankel_1_scaled : scaled_hankel<kind::hankel_1, cyl_bessel_j, cyl_neumann> {
  static constexpr const char* name = "sce::cyl_hankel_1_scaled<%1%>";
};
struct cyl_hankel_1_prime : of_parts<kind::hankel_1, cyl_bessel_j_prime, cyl_neumann_prime> {
  static constexpr const char* name = "sce::cyl_hankel_1_prime<%1%>";
};
struct sph_hankel_1 : of_parts<kind::hankel_1, sph_bessel, sph_neumann> {
  static constexpr const char* name = "sce::sph_hankel_1<%1%>";
};

struct cyl_hankel_2 : of_parts<kind::hankel_2, cyl_bessel_j, cyl_neumann> {
  static constexpr const char* name = "sce::cyl_hankel_2<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_hankel_2_sequence<%1%>";
};
struct cyl_hankel_2_scaled : scaled_hankel<kind::hankel_2, cyl_bessel_j, cyl_neumann> {
  static constexpr const char* name = "sce::cyl_hankel_2_scaled<%1%>";
};
struct cyl_hankel_2_prime : of_parts<kind::hankel_2, cyl_bessel_j_prime, cyl_neumann_prime> {
  static constexpr const char* name = "sce::cyl_hankel_2_prime<%1%>";
};
struct sph_hankel_2 : of_parts<kind::hankel_2, sph_bessel, sph_neumann> {
  static constexpr const char* name = "sce::sph_hankel_2<%1%>";
};

}  // namespace sce::detail::functions
SCE_DETAIL_END_VISIBLE
