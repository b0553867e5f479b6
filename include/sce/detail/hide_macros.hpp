// Sets the Windows SDK's lower-case macros aside. A public header includes this first and
// restore_macros.hpp last, so neither has a guard.
#pragma push_macro("small")
#pragma push_macro("near")
#pragma push_macro("far")
#pragma push_macro("min")
#pragma push_macro("max")
#undef small
#undef near
#undef far
#undef min
#undef max
