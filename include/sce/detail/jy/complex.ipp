// J, Y and the Hankel functions at a complex argument are combinations of two solutions: see
// methods/solutions/.

template <class Function>
struct complex_step<Function, in_family<Function, families::jy>> : solution_step<Function> {};
