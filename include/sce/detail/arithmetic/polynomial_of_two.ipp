// A polynomial in a and t, with its coefficients in the lanes, and its derivative in t.
//
// It is stored in lines of eight: the coefficients of t^0 to t^3 for an even power of a, and then
// for the next. Block b has the lines that share a further factor t^(4 b). Blocks gives the `count`
// of blocks, and for each its `first_line` and the `lines` that are used.

template <class N>
struct sloped {
  N value;
  N slope;
};

template <class N>
struct two_variables {
  N a;
  N t;
  N a_squared = a * a;
  N t_fourth = (t * t) * (t * t);
};

// The halves of a line of 8 are combined by a, those of the result by t^2, and the last two by t.
template <std::size_t Size, class N, class Factor>
SCE_INLINE sloped<N> combined_halves(const sloped<N>& low, const sloped<N>& high, const Factor& a,
                                     const Factor& t) {
  const N factor = Size == 8 ? a : Size == 4 ? t * t : t;
  const N slope = multiply_add(high.slope, factor, low.slope);
  return {multiply_add(high.value, factor, low.value),
          Size == 8   ? slope
          : Size == 4 ? multiply_add(high.value, N(t + t), slope)
                      : slope + high.value};
}

// Of a line in several registers, each with Width of its coefficients, until one is left.
template <std::size_t Width, class N, std::size_t Count, class Factor>
SCE_INLINE sloped<N> combined_registers(const std::array<sloped<N>, Count>& line, const Factor& a,
                                        const Factor& t) {
  if constexpr (Count == 1) {
    return line[0];
  } else {
    const auto half = [&](std::size_t k) SCE_LAMBDA {
      return combined_halves<Count * Width>(line[k], line[k + Count / 2], a, t);
    };
    return combined_registers<Width>(array_of<Count / 2>(half), a, t);
  }
}

// Of the lanes of that one.
template <class N>
SCE_INLINE sloped<double> combined_lanes(const sloped<N>& line, double a, double t) {
  if constexpr (is_lanes<N>) {
    const auto values = halves_of(line.value);
    const auto slopes = halves_of(line.slope);
    using half = sloped<typename decltype(values)::value_type>;
    return combined_lanes(
        combined_halves<lanes_in<N>>(half{values[0], slopes[0]}, half{values[1], slopes[1]}, a, t),
        a, t);
  } else {
    return line;
  }
}

// All the lines of a row, summed into one register. One call has a shorter chain of steps, for
// which an array has no use.
template <class Blocks, bool OneCall>
SCE_INLINE sloped<pack> sum_of_lines(const double* row, const two_variables<double>& at) {
  constexpr std::size_t parts = 8 / lanes;
  std::array<sloped<pack>, parts> line{};
  unrolled<Blocks::count * parts>([&](auto step) SCE_LAMBDA {
    constexpr std::size_t block = Blocks::count - 1 - decltype(step)::value / parts;
    constexpr std::size_t count = Blocks::template lines<block>;
    const auto c = array_of<count>([&](std::size_t k) SCE_LAMBDA {
      return load(row + 8 * (Blocks::template first_line<block> + k) + step % parts * lanes);
    });
    pack sum = OneCall ? polynomial<count>(c.data(), pack(at.a_squared)) : c.back();
    unrolled<OneCall ? 0 : count - 1>(
        [&](std::size_t k) SCE_LAMBDA { sum = multiply_add(sum, at.a_squared, c[count - 2 - k]); });
    const sloped<pack> higher = line[step % parts];
    line[step % parts] = {
        block + 1 == Blocks::count ? sum : multiply_add(higher.value, at.t_fourth, sum),
        block + 2 >= Blocks::count ? higher.value
                                   : multiply_add(higher.slope, at.t_fourth, higher.value)};
  });
  for (sloped<pack>& part : line) part.slope = part.slope * (at.t * at.t * (4 * at.t));
  return combined_registers<lanes>(line, at.a, at.t);
}
