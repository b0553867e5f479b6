// Where there are no vector lanes, a pack is one double.

template <std::size_t Most>
using pack_of = double;
using pack = double;
inline constexpr std::size_t lanes = 1;
