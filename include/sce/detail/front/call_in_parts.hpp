// An array call that arrives in parts of unequal length, as NumPy's do. Each way to compute an
// array rounds differently, so the first part chooses the way and the others follow it. Equal
// inputs then give equal outputs.
#pragma once

#include <optional>
#include <sce/detail/front/array_call.hpp>

namespace SCE_DETAIL {

class call_in_parts {
 public:
  // Whether the elements get scalar calls, given the length of a part.
  bool is_scalar(std::size_t length) {
    if (!scalar_) scalar_ = length < least_for_kernels;
    return *scalar_;
  }

  // One part that is not scalar. Orders is one order or a pointer to many.
  template <class Function, class Orders, class T, class Policy>
  void run(Orders v, const T* x, const kernels::output_columns<T>& out, std::size_t length,
           const Policy& pol) {
    using call = array_call<Function, Orders, T, T, Policy>;
    const kernels::order_table* tables = nullptr;
    if constexpr (call::can_have_tables)
      tables = tables_for<Function, call>(precision_for<T, Policy>, v, x, length);
    call(v, x, out, length, pol).run_as_part(tables);
  }

 private:
  // The tables for these arguments, or null. An octave's entries do not depend on its neighbours,
  // so a table may be prepared again for a wider span.
  template <class Function, class Call, class T>
  const kernels::order_table* tables_for(precision level, double v, const T* x,
                                         std::size_t length) {
    if (repays_ == false) return nullptr;
    if (!repays_ && length < least_for_table) repays_ = false;
    if (repays_ == false || !table_rules_of<Function>.gain_at(Call::compiled(), v)) return nullptr;
    if (is_whole_ && v == order_) return tables_.get();

    kernels::table_span span;
    const bool repays = kernels::repays_table(Call::compiled(), x, length, span);
    if (!repays_) {
      if (repays) tables_ = allocated_or_null<kernels::order_table>(table_count<Function>);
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

  std::optional<bool> scalar_;  // these two are empty until a part has chosen
  std::optional<bool> repays_;
  std::unique_ptr<kernels::order_table[]> tables_;
  std::optional<double> order_;  // of the tables
  bool is_whole_ = false;
};

}  // namespace SCE_DETAIL
