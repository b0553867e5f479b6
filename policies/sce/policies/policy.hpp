// sce::policy, and how the functions read any policy, ours or Boost's.
#pragma once

#include <sce/detail/compiler.hpp>  // first: it checks the versions of C++ and of Boost

#include <boost/math/policies/policy.hpp>
#include <sce/policies/options.hpp>
#include <type_traits>

namespace SCE_DETAIL {

namespace bmp = boost::math::policies;

// Options of one kind exclude each other.
enum class option_kind {
  unknown,
  method,
  fallback,
  whole_policy,
  domain,
  pole,
  overflow,
  underflow,
  denorm,
  evaluation,
  rounding,
  indeterminate,
  promote_float,
  promote_double,
  assert_undefined,
  discrete_quantile,
  precision,
  series_iterations,
  root_iterations
};

template <class Option, class = void>
inline constexpr option_kind kind_of = option_kind::unknown;
template <class Option>
inline constexpr option_kind kind_of<Option, std::void_t<typename Option::domain_error_type>> =
    option_kind::whole_policy;
template <class M>
inline constexpr option_kind kind_of<method<M>> = option_kind::method;
template <class F>
inline constexpr option_kind kind_of<fallback<F>> = option_kind::fallback;

#define SCE_BOOST_OPTION(tag, kind) \
  template <auto N>                 \
  inline constexpr option_kind kind_of<bmp::tag<N>> = option_kind::kind
SCE_BOOST_OPTION(domain_error, domain);
SCE_BOOST_OPTION(pole_error, pole);
SCE_BOOST_OPTION(overflow_error, overflow);
SCE_BOOST_OPTION(underflow_error, underflow);
SCE_BOOST_OPTION(denorm_error, denorm);
SCE_BOOST_OPTION(evaluation_error, evaluation);
SCE_BOOST_OPTION(rounding_error, rounding);
SCE_BOOST_OPTION(indeterminate_result_error, indeterminate);
SCE_BOOST_OPTION(promote_float, promote_float);
SCE_BOOST_OPTION(promote_double, promote_double);
SCE_BOOST_OPTION(assert_undefined, assert_undefined);
SCE_BOOST_OPTION(discrete_quantile, discrete_quantile);
SCE_BOOST_OPTION(digits10, precision);
SCE_BOOST_OPTION(digits2, precision);
SCE_BOOST_OPTION(max_series_iterations, series_iterations);
SCE_BOOST_OPTION(max_root_iterations, root_iterations);
#undef SCE_BOOST_OPTION

template <option_kind Kind, class... Options>
inline constexpr int count_of = (0 + ... + static_cast<int>(kind_of<Options> == Kind));

template <class T>
struct identity {
  using type = T;
};

// The first option of a kind, or the default.
template <option_kind Kind, class Default, class... Options>
struct find_option : identity<Default> {};
template <option_kind Kind, class Default, class First, class... Rest>
struct find_option<Kind, Default, First, Rest...>
    : std::conditional_t<kind_of<First> == Kind, identity<First>,
                         find_option<Kind, Default, Rest...>> {};

template <class Option>
struct choice_of;
template <template <class> class Option, class Choice>
struct choice_of<Option<Choice>> : identity<Choice> {};

template <class Method>
inline constexpr bool is_series = false;
template <int M>
inline constexpr bool is_series<series<M>> = series<M>::order == M;

// A plain Boost policy has the default method and fallback.
template <class Policy, class = void>
struct choices {
  using method_type = automatic;
  using fallback_type = automatic;
};
template <class Policy>
struct choices<Policy, std::void_t<typename Policy::sce_choices>> : Policy::sce_choices {};

template <class Policy>
using method_of = typename choices<Policy>::method_type;
template <class Policy>
using fallback_of = typename choices<Policy>::fallback_type;

// Whether the policy replaces the automatic method by one of its own choice.
template <class Policy>
inline constexpr bool chooses_method = !std::is_same_v<method_of<Policy>, automatic>;

// Refuses a call that the policy's method cannot serve.
template <class Policy, bool FunctionOffersIt, bool HasAutodiffType = false>
constexpr void check_chosen_method() {
  static_assert(!chooses_method<Policy> || FunctionOffersIt,
                "sce: the series offers only K, scaled K and log K");
  static_assert(!chooses_method<Policy> || !HasAutodiffType,
                "sce: the series does not take autodiff types");
}

// The N of a digits10<N> among a policy's options, or 0. Boost keeps only a rounded-up bit count.
template <class Option, class = void>
inline constexpr int decimal_digits = 0;
template <auto N>
inline constexpr int decimal_digits<bmp::digits10<N>> = N;
template <class... Options>
inline constexpr int decimal_digits<bmp::policy<Options...>> = (0 + ... + decimal_digits<Options>);
template <class Policy>
inline constexpr int decimal_digits<Policy, std::void_t<typename Policy::sce_choices>> =
    Policy::sce_choices::digits;

// Boost's tags among the options, applied to the whole policy among them, if any.
template <class Whole, class... Tags>
struct with_tags {
  // Boost would keep the higher of two precisions; here the tag's replaces the policy's.
  using cleared = std::conditional_t<count_of<option_kind::precision, Tags...> == 0,
                                     identity<Whole>, bmp::normalise<Whole, bmp::digits2<0>>>;
  using type = typename bmp::normalise<typename cleared::type, Tags...>::type;
};
template <class Whole>
struct with_tags<Whole> : identity<Whole> {};

template <class... Tags>
struct tag_list {
  template <class Whole>
  using applied_to =
      typename std::conditional_t<std::is_void_v<Whole>, identity<bmp::policy<Tags...>>,
                                  with_tags<Whole, Tags...>>::type;
};

template <class Kept, class... Options>
struct boost_tags : identity<Kept> {};
template <class... Kept, class First, class... Rest>
struct boost_tags<tag_list<Kept...>, First, Rest...>
    : boost_tags<std::conditional_t<(kind_of<First> > option_kind::whole_policy),
                                    tag_list<Kept..., First>, tag_list<Kept...>>,
                 Rest...> {};

template <class... Options>
struct parsed_options {
  static_assert(count_of<option_kind::unknown, Options...> == 0, "sce::policy: unknown option");
  static_assert(((count_of<kind_of<Options>, Options...> == 1) && ...),
                "sce::policy: an option is given twice");

  template <option_kind Kind, class Default>
  using find = typename find_option<Kind, Default, Options...>::type;

  using whole = find<option_kind::whole_policy, void>;
  using method_type = typename choice_of<find<option_kind::method, method<method_of<whole>>>>::type;
  using fallback_type =
      typename choice_of<find<option_kind::fallback, fallback<fallback_of<whole>>>>::type;
  using boost_policy =
      typename boost_tags<tag_list<>, Options...>::type::template applied_to<whole>;
  static constexpr int digits = decimal_digits<find<option_kind::precision, whole>>;

  static_assert(std::is_same_v<method_type, automatic> || is_series<method_type>,
                "sce::method: the choices are sce::automatic and sce::series<M>");
};

// The bits of precision that a policy asks for; 0 for all there are.
template <class Policy>
inline constexpr int requested_bits = Policy::precision_type::value;

}  // namespace SCE_DETAIL

namespace sce {

// Our options, Boost's tags and at most one whole policy, in any order. It derives from the Boost
// policy that it stands for, so Boost's own functions accept it.
template <class... Options>
struct policy : detail::parsed_options<Options...>::boost_policy {
  using sce_choices = detail::parsed_options<Options...>;
};

}  // namespace sce
