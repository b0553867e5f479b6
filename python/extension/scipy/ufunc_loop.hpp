// A loop that stands in one of SciPy's ufuncs. It runs ours, and then asks the loop that it
// replaced about the exceptional results: see conventions.hpp.
#pragma once

#include "../ufunc.hpp"  // first, for Python.h

#include <atomic>

#include "../loops.hpp"
#include "conventions.hpp"

namespace sce::python {

// Set by every such loop, so that the patch can tell whether NumPy really calls one.
inline std::atomic<bool> scipy_loop_has_run{false};

// T is the type of the argument and of each output.
template <class T>
struct scipy_loop {
  using signature = void(char**, const npy_intp*, const npy_intp*, void*);

  const definition* function;
  std::size_t index;  // of the loop in the function
  PyUFuncGenericFunction scipys;
  PyObject* heeds_errors;  // a callable that says whether the program wants to hear of any

  SCE_DETAIL_NOINLINE void operator()(char** args, const npy_intp* length, const npy_intp* steps,
                                      void* data) const {
    if (!scipy_loop_has_run.load(std::memory_order_relaxed)) scipy_loop_has_run = true;
    npy_intp done = 0;
    if constexpr (std::is_same_v<T, double>) {
      // At a fixed or whole order, SciPy's loops beat the setting up of our lanes for longer.
      const bool is_quick = function->inputs == 1 || function->types[0] == 'q';
      if (function->real != nullptr &&
          *length < npy_intp{detail::least_for_kernels} * (is_quick ? 3 : 1))
        done = run_usual(args, *length, steps);
    }
    if (done < *length) run_from(done, args, *length, steps, data);
  }

 private:
  // Plain calls, up to the first exceptional result, whose index it returns. On a scalar the
  // general way would take longer than SciPy's j0.
  [[nodiscard]] npy_intp run_usual(char* const* args, npy_intp length,
                                   const npy_intp* steps) const {
    const std::size_t at = argument();
    const bool has_integers = order_letter() == 'q';
    for (npy_intp i = 0; i < length; ++i) {
      const auto index_of = static_cast<std::size_t>(i);
      const double v =
          at == 0 ? 0
          : has_integers
              ? static_cast<double>(*strided<std::int64_t>{args[0], steps[0]}.at(index_of))
              : *strided<double>{args[0], steps[0]}.at(index_of);
      const double f = function->real(v, *strided<double>{args[at], steps[at]}.at(index_of));
      if (!std::isnormal(f)) return i;
      *strided<double>{args[at + 1], steps[at + 1]}.at(index_of) = f;
    }
    return length;
  }

  SCE_DETAIL_NOINLINE void run_from(npy_intp first, char** args, npy_intp length,
                                    const npy_intp* steps, void* data) const {
    part all = {{}, {}, length - first, data};
    for (std::size_t k = 0; k < function->operands(); ++k) {
      all.args[k] = args[k] + first * steps[k];
      all.steps[k] = steps[k];
    }
    // The inputs are read again afterwards. An output that is the order, as in reduce(), is rare.
    if (argument() > 0 && is_overwritten(all, 0)) {
      for (npy_intp i = 0; i < all.length; ++i) run_on_copy_of_order(element(all, i));
    } else {
      run(all);
    }
  }

  static constexpr std::size_t most_operands = 5;
  // Asking whether the program heeds errors takes about as long as this many of SciPy's values.
  static constexpr int reports_before_asking = 4;

  struct part {
    std::array<char*, most_operands> args;
    std::array<std::ptrdiff_t, most_operands> steps;
    npy_intp length;
    void* data;  // SciPy's

    [[nodiscard]] T& at(std::size_t operand, npy_intp i) const {
      return *strided<T>{args[operand], steps[operand]}.at(static_cast<std::size_t>(i));
    }
  };

  [[nodiscard]] std::size_t argument() const {
    return static_cast<std::size_t>(function->inputs) - 1;
  }
  [[nodiscard]] char order_letter() const { return function->types[index * function->operands()]; }

  [[nodiscard]] part element(part p, npy_intp i) const {
    for (std::size_t k = 0; k < function->operands(); ++k) p.args[k] += i * p.steps[k];
    p.length = 1;
    return p;
  }

  [[nodiscard]] double order(const part& one) const {
    if (argument() == 0 || order_letter() == 'q') return 0;  // neither can be special
    return order_letter() == 'f' ? *strided<float>{one.args[0], 0}.at(0)
                                 : *strided<double>{one.args[0], 0}.at(0);
  }

  [[nodiscard]] bool is_overwritten(const part& p, std::size_t input) const {
    const auto span = [&](std::size_t k) {
      return std::minmax({p.args[k], p.args[k] + (p.length - 1) * p.steps[k]}, std::less<>());
    };
    const auto [low, high] = span(input);
    for (std::size_t k = argument() + 1; k < function->operands(); ++k) {
      if (std::less_equal<>()(span(k).first, high) && std::less_equal<>()(low, span(k).second))
        return true;
    }
    return false;
  }

  void run_on_copy_of_order(part one) const {
    double room = 0;
    std::memcpy(&room, one.args[0], order_letter() == 'f' ? sizeof(float) : sizeof(double));
    one.args[0] = address(&room);
    run(one);
  }

  // SciPy's spherical functions spread one order over an array before they call their ufunc.
  [[nodiscard]] bool has_one_whole_order(const part& p) const {
    const strided<std::int64_t> n = {p.args[0], p.steps[0]};
    return order_letter() == 'q' && n.is_packed() && p.length > 0 &&
           std::equal(n.at(1), n.at(static_cast<std::size_t>(p.length)), n.at(0));
  }

  void run(part p) const {
    bool needs_copy = is_overwritten(p, argument());
    if constexpr (!std::is_floating_point_v<T>) {
      for (npy_intp i = 0; i < p.length && !needs_copy; ++i)
        needs_copy = p.at(argument(), i).imag() == 0 && std::signbit(p.at(argument(), i).imag());
    }
    std::unique_ptr<T[]> copy;
    if (needs_copy) {
      copy = detail::allocated_or_null<T>(static_cast<std::size_t>(p.length));
      if (!copy) return run_scipys(p);
      for (npy_intp i = 0; i < p.length; ++i) copy.get()[i] = above_the_cut(p.at(argument(), i));
      p.args[argument()] = address(copy.get());
      p.steps[argument()] = sizeof(T);
    }
    if (has_one_whole_order(p)) p.steps[0] = 0;
    call_state state = {argument() == 0 || p.steps[0] == 0};
    if (function->loops[index](p.args.data(), &p.length, p.steps.data(), &state))
      warn("floating point number truncated to an integer");  // as programs filter it
    review(p);
  }

  void run_scipys(part p) const { scipys(p.args.data(), &p.length, p.steps.data(), p.data); }

  void review(const part& p) const {
    const std::size_t first = argument() + 1;
    const std::size_t end = function->operands();
    npy_intp reports = 0;
    bool is_heeded = true;
    for (npy_intp i = 0; i < p.length; ++i) {
      bool is_usual = !is_exceptional(p.at(first, i));
      for (std::size_t k = first + 1; k < end; ++k)
        is_usual = is_usual && !is_exceptional(p.at(k, i));
      if (SCE_DETAIL_LIKELY(is_usual)) continue;

      part one = element(p, i);
      const verdict found = verdict_at(order(one), one.at(argument(), 0));
      if (found == verdict::reported && reports++ == reports_before_asking)
        is_heeded = ask_if_heeded();
      if (found == verdict::ours || (found == verdict::reported && !is_heeded)) continue;
      std::array<T, most_operands> theirs;
      for (std::size_t k = first; k < end; ++k) one.args[k] = address(&theirs[k]);
      run_scipys(one);
      for (std::size_t k = first; k < end && found == verdict::scipys; ++k)
        p.at(k, i) = by_convention(p.at(k, i), theirs[k]);
    }
  }

  // False once an error has been raised.
  [[nodiscard]] bool ask_if_heeded() const {
    const PyGILState_STATE state = PyGILState_Ensure();
    PyObject* answer = PyErr_Occurred() == nullptr ? PyObject_CallNoArgs(heeds_errors) : nullptr;
    const bool is_heeded = answer == Py_True;
    Py_XDECREF(answer);
    PyGILState_Release(state);
    return is_heeded;
  }
};

}  // namespace sce::python
