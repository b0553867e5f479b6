// The kernels that one family calls and another defines. The caller names that family under `uses`
// in functions.toml.

// The modified equation's second solution K, and its derivative, at the order |v| and a real x > 0.
// I needs them at negative orders (DLMF 10.27.2).
template <class = void>
SCE_OUTLINE unrounded<double> k_with_derivative(const dd& v, double x);

// J or Y and its derivative from one pass over their map, at any order and x > 0. Beside a zero the
// value is not computed again: its error is a share of the wave's height, which is all that a
// search for that zero needs.
template <class = void>
SCE_OUTLINE std::array<double, 2> j_or_y_with_derivative(kind solution, double v, double x);
