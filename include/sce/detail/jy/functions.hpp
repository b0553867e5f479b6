// The descriptors of J, Y, the Hankel functions and their spherical forms: see
// engine/descriptor.hpp. Their last steps in the kernels are in last_steps.ipp and complex.ipp.
#pragma once

#include <sce/detail/jy/hankel.hpp>
#include <sce/detail/methods/equation/beside_axis.hpp>

SCE_DETAIL_BEGIN_VISIBLE
namespace SCE_DETAIL::functions {

struct cyl_bessel_j;
struct cyl_bessel_j_prime;
template <form Form>
using of_j = real_on_axis<jy_descriptor<kind::first, Form>, cyl_bessel_j, cyl_bessel_j_prime>;

struct cyl_bessel_j : of_j<form::value> {
  static constexpr const char* name = "sce::cyl_bessel_j<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_bessel_j_sequence<%1%>";
};
struct cyl_bessel_j_scaled : of_j<form::scaled> {
  static constexpr const char* name = "sce::cyl_bessel_j_scaled<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_bessel_j_scaled_sequence<%1%>";
  using same_on_real_axis = cyl_bessel_j;
};
struct cyl_bessel_j_prime : of_j<form::prime> {
  static constexpr const char* name = "sce::cyl_bessel_j_prime<%1%>";
};

struct cyl_neumann;
struct cyl_neumann_prime;
template <form Form>
using of_y = real_on_axis<jy_descriptor<kind::second, Form>, cyl_neumann, cyl_neumann_prime>;

struct cyl_neumann : of_y<form::value> {
  static constexpr const char* name = "sce::cyl_neumann<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_neumann_sequence<%1%>";
};
struct cyl_neumann_scaled : of_y<form::scaled> {
  static constexpr const char* name = "sce::cyl_neumann_scaled<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_neumann_scaled_sequence<%1%>";
  using same_on_real_axis = cyl_neumann;
};
struct cyl_neumann_prime : of_y<form::prime> {
  static constexpr const char* name = "sce::cyl_neumann_prime<%1%>";
};

struct sph_bessel;
struct sph_bessel_prime;
template <form Form>
using of_spherical_j =
    real_on_axis<jy_descriptor<kind::first, Form, true>, sph_bessel, sph_bessel_prime>;

struct sph_bessel : of_spherical_j<form::value> {
  static constexpr const char* name = "sce::sph_bessel<%1%>";
  static constexpr const char* sequence_name = "sce::sph_bessel_sequence<%1%>";
};
struct sph_bessel_prime : of_spherical_j<form::prime> {
  static constexpr const char* name = "sce::sph_bessel_prime<%1%>";
};

struct sph_neumann;
struct sph_neumann_prime;
template <form Form>
using of_spherical_y =
    real_on_axis<jy_descriptor<kind::second, Form, true>, sph_neumann, sph_neumann_prime>;

struct sph_neumann : of_spherical_y<form::value> {
  static constexpr const char* name = "sce::sph_neumann<%1%>";
  static constexpr const char* sequence_name = "sce::sph_neumann_sequence<%1%>";
};
struct sph_neumann_prime : of_spherical_y<form::prime> {
  static constexpr const char* name = "sce::sph_neumann_prime<%1%>";
};

struct cyl_hankel_1 : of_parts<kind::hankel_1, cyl_bessel_j, cyl_neumann> {
  static constexpr const char* name = "sce::cyl_hankel_1<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_hankel_1_sequence<%1%>";
};
struct cyl_hankel_1_scaled : scaled_hankel<kind::hankel_1, cyl_bessel_j, cyl_neumann> {
  static constexpr const char* name = "sce::cyl_hankel_1_scaled<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_hankel_1_scaled_sequence<%1%>";
};
struct cyl_hankel_1_prime : of_parts<kind::hankel_1, cyl_bessel_j_prime, cyl_neumann_prime> {
  static constexpr const char* name = "sce::cyl_hankel_1_prime<%1%>";
};
struct sph_hankel_1 : spherical_hankel<kind::hankel_1, sph_bessel, sph_neumann> {
  static constexpr const char* name = "sce::sph_hankel_1<%1%>";
  static constexpr const char* sequence_name = "sce::sph_hankel_1_sequence<%1%>";
};

struct cyl_hankel_2 : of_parts<kind::hankel_2, cyl_bessel_j, cyl_neumann> {
  static constexpr const char* name = "sce::cyl_hankel_2<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_hankel_2_sequence<%1%>";
};
struct cyl_hankel_2_scaled : scaled_hankel<kind::hankel_2, cyl_bessel_j, cyl_neumann> {
  static constexpr const char* name = "sce::cyl_hankel_2_scaled<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_hankel_2_scaled_sequence<%1%>";
};
struct cyl_hankel_2_prime : of_parts<kind::hankel_2, cyl_bessel_j_prime, cyl_neumann_prime> {
  static constexpr const char* name = "sce::cyl_hankel_2_prime<%1%>";
};
struct sph_hankel_2 : spherical_hankel<kind::hankel_2, sph_bessel, sph_neumann> {
  static constexpr const char* name = "sce::sph_hankel_2<%1%>";
  static constexpr const char* sequence_name = "sce::sph_hankel_2_sequence<%1%>";
};

}  // namespace SCE_DETAIL::functions
SCE_DETAIL_END_VISIBLE
