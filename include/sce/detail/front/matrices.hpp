// Eigen's matrices, views and expressions as ranges. Element (i, j) of an input gives element
// (i, j) of the output, however each is stored. One that is not laid out as the call needs is
// copied.
#pragma once

#include <sce/detail/front/ranges.hpp>
#include <vector>

namespace SCE_DETAIL {

template <class Range, class = void>
inline constexpr bool is_matrix = false;
template <class Range>
inline constexpr bool
    is_matrix<Range, std::void_t<decltype(Range::IsRowMajor), typename Range::PlainObject>> = true;

// Whether it has data() and strides, as an expression does not.
template <class Matrix>
inline constexpr bool is_stored = (Matrix::Flags & 0x40U) != 0;  // Eigen::DirectAccessBit

// The shape that the matrices of one call share, and the order in which their elements are taken:
// that of the first. A single row or column has neither, and goes with any range of its length.
class matrix_layout {
 public:
  template <class... Ranges>
  explicit matrix_layout(const char* function, const Ranges&... ranges) {
    (add(function, ranges), ...);
  }

  // For an output whose elements are taken in lines of this length, which are its columns or its
  // rows. If both would do, they are those in which it is stored.
  template <class Range>
  static matrix_layout in_lines(const char* function, const Range& range, std::size_t length) {
    matrix_layout layout(function, range);
    const auto fits = [&](bool rows) {
      return static_cast<std::size_t>(rows ? layout.columns_ : layout.rows_) == length;
    };
    if (layout.rows_ == 0 || fits(layout.by_rows_)) return layout;
    layout.by_rows_ = !layout.by_rows_;
    if (!fits(layout.by_rows_))
      refuse_ranges(function, "the output needs a row or a column for each argument");
    return layout;
  }

  [[nodiscard]] bool by_rows() const { return by_rows_; }

 private:
  template <class Range>
  void add([[maybe_unused]] const char* function, [[maybe_unused]] const Range& range) {
    if constexpr (is_matrix<Range>) {
      if (range.rows() <= 1 || range.cols() <= 1) return;
      if (rows_ == 0) {
        rows_ = range.rows();
        columns_ = range.cols();
        by_rows_ = Range::IsRowMajor;
      } else if (range.rows() != rows_ || range.cols() != columns_) {
        refuse_ranges(function, "one matrix is " + std::to_string(rows_) + " by " +
                                    std::to_string(columns_) + " and another is " +
                                    std::to_string(range.rows()) + " by " +
                                    std::to_string(range.cols()));
      }
    }
  }

  std::ptrdiff_t rows_ = 0;
  std::ptrdiff_t columns_ = 0;
  bool by_rows_ = false;
};

// The elements of a range, side by side while this lives. Range is const for an input.
template <class Range, bool = is_matrix<std::remove_const_t<Range>>>
class elements_of {
  static_assert(is_range<Range>, "sce: a range must have data() and size(), or be an Eigen matrix");
  using T = std::remove_pointer_t<decltype(std::data(std::declval<Range&>()))>;

 public:
  using value_type = std::remove_const_t<T>;

  elements_of(Range& range, const matrix_layout& /*layout*/) : range_(range) {}

  [[nodiscard]] auto flat() {
    return fence_.flat(std::data(range_), static_cast<std::size_t>(std::size(range_)));
  }

 private:
  Range& range_;
  aliasing_fence<T> fence_;
};

template <class Matrix>
class elements_of<Matrix, true> {
 public:
  using value_type = typename Matrix::Scalar;

  elements_of(Matrix& matrix, const matrix_layout& layout)
      : matrix_(matrix), by_rows_(layout.by_rows()) {
    if constexpr (is_stored<Matrix>) {
      first_ = matrix.data();
      if (is_in_order()) return;
      copy_from(matrix);
    } else if constexpr (is_output) {
      copy_from(matrix);
    } else {
      copy_from(matrix.eval());
    }
    first_ = copy_.data();
  }
  elements_of(const elements_of&) = delete;
  elements_of& operator=(const elements_of&) = delete;

  // Also after an error, so that the elements before it hold their results.
  ~elements_of() {
    fence_.fence();
    if constexpr (is_output) {
      for (std::size_t n = 0; n < copy_.size(); ++n) element(matrix_, n) = copy_[n];
    }
  }

  [[nodiscard]] auto flat() {
    fence_.fence();
    return fence_.flat(first_, static_cast<std::size_t>(matrix_.size()));
  }

 private:
  static constexpr bool is_output = !std::is_const_v<Matrix>;
  using T = std::conditional_t<is_output, value_type, const value_type>;

  [[nodiscard]] bool is_in_order() const {
    const auto rows = matrix_.rows();
    const auto columns = matrix_.cols();
    return (rows <= 1 || matrix_.rowStride() == (by_rows_ ? columns : 1)) &&
           (columns <= 1 || matrix_.colStride() == (by_rows_ ? 1 : rows));
  }

  template <class Source>
  [[nodiscard]] decltype(auto) element(Source& source, std::size_t n) const {
    const auto i = static_cast<std::ptrdiff_t>(n);
    return by_rows_ ? source(i / source.cols(), i % source.cols())
                    : source(i % source.rows(), i / source.rows());
  }

  template <class Source>
  void copy_from(const Source& source) {
    copy_.reserve(static_cast<std::size_t>(source.size()));
    for (std::size_t n = 0; n < static_cast<std::size_t>(source.size()); ++n)
      copy_.push_back(element(source, n));
  }

  Matrix& matrix_;
  bool by_rows_;
  T* first_ = nullptr;
  std::vector<value_type> copy_;
  aliasing_fence<T> fence_;
};

template <class Range>
using element_t = typename elements_of<Range>::value_type;

// Where a range starts in the caller's memory, or null if it is empty or an expression.
template <class Range>
const void* address_of(const Range& range) {
  if constexpr (is_matrix<Range>) {
    if constexpr (is_stored<Range>) return range.size() > 0 ? range.data() : nullptr;
    return nullptr;
  } else {
    return std::size(range) > 0 ? std::data(range) : nullptr;
  }
}

}  // namespace SCE_DETAIL
