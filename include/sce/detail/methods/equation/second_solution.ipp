// The modified equation's second solution K, and its derivative, at the order |v| and a real x > 0.
// I needs them at negative orders (DLMF 10.27.2). K's family defines this, and a family that calls
// it says so under `uses` in functions.toml.
template <class = void>
SCE_OUTLINE unrounded<double> k_with_derivative(const dd& v, double x);
