// NumPy may cut one call of a ufunc into many inner loops of unequal length. Each way to compute an
// array rounds differently, so the first loop chooses the way and the others follow it. Equal
// inputs then give equal outputs.
#pragma once

#include <optional>
#include <sce/detail/front/array_call.hpp>

namespace sce::python {

class route {
 public:
  // Tables are for a call in which no loop has more than one order. That is only a forecast: for an
  // order that needs a cast, NumPy 2.0 to 2.2 announce any step at all. Each loop checks its own.
  // An exact order stands in for the one that the loop is given, which may have been rounded.
  explicit route(bool one_order, std::optional<double> exact_order = std::nullopt)
      : one_order_(one_order), exact_order_(exact_order) {}

  [[nodiscard]] std::optional<double> exact_order() const { return exact_order_; }
  [[nodiscard]] bool one_order() const { return one_order_; }

  // Whether the elements get scalar calls, given the length of a loop.
  bool is_scalar(std::size_t length) {
    if (!scalar_) scalar_ = length < detail::least_for_kernels;
    return *scalar_;
  }

  // The tables for these arguments, or null. An octave's entries do not depend on its neighbours,
  // so a table may be prepared again for a wider span.
  template <class Function, class Call, class T>
  const detail::kernels::order_table* tables_for(detail::precision level, double v, const T* x,
                                                 std::size_t length) {
    namespace kernels = detail::kernels;
    if (!one_order_ || repays_ == false) return nullptr;
    if (!repays_ && length < detail::least_for_table) repays_ = false;
    if (repays_ == false || !detail::table_rules_of<Function>.gain_at(Call::compiled(), v))
      return nullptr;
    if (is_whole_ && v == order_) return tables_.get();

    kernels::table_span span;
    const bool repays = kernels::repays_table(Call::compiled(), x, length, span);
    if (!repays_) {
      if (repays) tables_ = detail::allocated_or_null<kernels::order_table>(Function::outputs);
      repays_ = tables_ != nullptr;
    }
    if (!*repays_ || span.least > span.greatest) return nullptr;
    const bool same_order = order_ == v;
    if (!same_order || span.least < tables_[0].begin || span.greatest >= tables_[0].end) {
      kernels::prepare(Call::compiled(), level, v, same_order ? kernels::table_span() : span,
                       tables_.get());
      is_whole_ = same_order;
      order_ = v;
    }
    return tables_.get();
  }

 private:
  bool one_order_;
  std::optional<double> exact_order_;
  std::optional<bool> scalar_;  // these two are empty until a loop has chosen
  std::optional<bool> repays_;
  std::unique_ptr<detail::kernels::order_table[]> tables_;
  std::optional<double> order_;  // of the tables
  bool is_whole_ = false;
};

}  // namespace sce::python
