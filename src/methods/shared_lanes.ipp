// The complex methods in lanes that several files call. pair_lanes.cpp and solution_lanes.cpp
// compile them.
#if SCE_HAS_LANES
#define SCE_PAIR_LANES(linkage)                                                      \
  linkage SCE_INSTANCE(complex_group<pair_map, complex_temme_region, true>);         \
  linkage SCE_INSTANCE(complex_group<pair_map, pole_sum_region, true>);              \
  linkage SCE_INSTANCE(complex_group<pair_map, reflection_region, true>);            \
  linkage SCE_INSTANCE(direct_group<order_01_method<pack>, cylinder_form>);          \
  linkage SCE_INSTANCE(direct_group<complex_two_series<pack, true>, cylinder_form>); \
  linkage SCE_INSTANCE(with_factors<pack>);                                          \
  linkage SCE_INSTANCE(complex_group<pair_map, complex_debye_region, true>)
SCE_PAIR_LANES(extern);

#define SCE_SOLUTION_LANES(linkage)                                                   \
  linkage SCE_INSTANCE(direct_group<complex_two_series<pack, false>, cylinder_form>); \
  linkage SCE_INSTANCE(complex_group<solution_map, hankel_solutions_region, true>);   \
  linkage SCE_INSTANCE(complex_group<solution_map, both_series_region, true>);        \
  linkage SCE_INSTANCE(complex_group<solution_map, miller_region, true>);             \
  linkage SCE_INSTANCE(complex_group<solution_map, debye_solutions_region, true>);    \
  linkage SCE_INSTANCE(combination<pack>)
SCE_SOLUTION_LANES(extern);
#endif
