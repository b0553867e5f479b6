// The complex methods that several files call. pair_calls.cpp compiles them.
#define SCE_PAIR_CALLS(linkage)                                             \
  linkage SCE_INSTANCE(pair_by_map<>);                                      \
  linkage SCE_INSTANCE(by_direct_method<order_01_method<double>>);          \
  linkage SCE_INSTANCE(by_direct_method<complex_two_series<double, true>>); \
  linkage SCE_INSTANCE(with_factors<double>);                               \
  linkage SCE_INSTANCE(full_saddle<>);                                      \
  linkage SCE_INSTANCE(olver_expansion<>);                                  \
  linkage SCE_INSTANCE(shared_complex_method<complex_temme_region>);        \
  linkage SCE_INSTANCE(shared_complex_method<pole_sum_region>);             \
  linkage SCE_INSTANCE(shared_complex_method<reflection_region>);           \
  linkage SCE_INSTANCE(shared_complex_method<complex_debye_region>)
SCE_PAIR_CALLS(extern);
