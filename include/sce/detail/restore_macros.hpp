// Gives the caller back what hide_macros.hpp set aside.
#pragma pop_macro("small")
#pragma pop_macro("near")
#pragma pop_macro("far")
#pragma pop_macro("min")
#pragma pop_macro("max")
