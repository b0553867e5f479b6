// I and its forms at a complex argument are combinations of two solutions: see methods/solutions/.

template <class Function>
struct complex_step<Function, in_family<Function, families::i>> : solution_step<Function> {};
