// Where a point lies on a family's maps.

// A bit for each region that applies, whether or not an earlier one does: the lanes skip some.
template <class Request, class Z, class... Regions>
std::size_t regions_at(region_list<Regions...> /*unused*/, double v, const Z& z) {
  std::size_t bits = 0;
  ((bits = 2 * bits + (Regions::template applies<Request>(v, z) ? 1U : 0U)), ...);
  return bits;
}

template <class... Bools>
std::size_t with_bits(std::size_t bits, Bools... each) {
  ((bits = 2 * bits + (each ? 1U : 0U)), ...);
  return bits;
}

// A negative order that is not on the map comes from the map at its size.
inline std::size_t real_place(reference::family of, double order, double x) {
  const double v = std::abs(order);
  const std::size_t regions = with_real_steps(of, [&](auto steps) SCE_TARGET {
    using Steps = decltype(steps);
    return regions_at<typename Steps::value::request>(typename Steps::map(), v, x);
  });
  if (of != reference::family::k)
    return with_bits(regions, order > -1, x < v,
                     of != reference::family::i && in_turning_zone(v, x));
  using Request = last_step<functions::cyl_bessel_k>::request;
  std::size_t cell = trapezoid_region::applies<Request>(v, x)
                         ? static_cast<std::size_t>(trapezoid_cell_index(v, x))
                         : 0;
  if (patch_region::applies<Request>(v, x))
    cell = (cell << 16U) + tables::patch_starts[patch_cell(v, x)];
  return cell * 65599 + regions;
}

// use(descriptor) for the family's function.
template <class Use>
SCE_INLINE auto with_complex_function(reference::family of, const Use& use) {
  return of == reference::family::k          ? use(functions::cyl_bessel_k())
         : of == reference::family::i        ? use(functions::cyl_bessel_i())
         : of == reference::family::j        ? use(functions::cyl_bessel_j())
         : of == reference::family::y        ? use(functions::cyl_neumann())
         : of == reference::family::hankel_1 ? use(functions::cyl_hankel_1())
                                             : use(functions::cyl_hankel_2());
}

// visit(region) for each region that serves the step's function.
template <class Step, class Visit, class... Regions>
SCE_INLINE void for_each_region(region_list<Regions...> /*unused*/, const Visit& visit) {
  ((Regions::template serves<typename Step::chart, pack> ? visit(Regions()) : void()), ...);
}

inline std::vector<std::string> complex_files(reference::family of) {
  return with_complex_function(of, [](auto function) SCE_TARGET {
    using Step = complex_step<decltype(function)>;
    std::vector<std::string> files;
    const auto add = [&](const char* file) SCE_TARGET {
      if (std::find(files.begin(), files.end(), file) == files.end()) files.emplace_back(file);
    };
    for_each_region<Step>(typename Step::family::map(),
                          [&](auto region) SCE_TARGET { add(decltype(region)::method_file); });
    add(Step::family::turning_zone_file);
    return files;
  });
}

struct complex_method {
  std::string file;
  std::size_t path;  // which changes where the method takes another branch
};

// The last region of a complex map is Debye's expansion. It gives way to Olver's in the turning
// zone, and the same two answer past the map.
template <class Function>
complex_method complex_place_of(const reference::point& p) {
  using Step = complex_step<Function>;
  using Chart = typename Step::chart;
  const double v = Step::order(p.v);
  const complex z(p.z.real(), p.z.imag());
  const complex image = Chart::image(z);
  std::string file;
  std::string last;
  for_each_region<Step>(typename Step::family::map(), [&](auto region) SCE_TARGET {
    using Region = decltype(region);
    last = Region::method_file;
    if (file.empty() && Region::template applies<Chart>(v, image)) file = last;
  });
  const complex w(std::abs(image.re), std::abs(image.im));
  std::size_t path = with_bits(regions_at<Chart>(typename Step::family::map(), v, image), z.re < 0,
                               z.im < 0, is_in_axis_strip(p.v, z), is_beside_double_zero(p.v, w));
  if (file.empty()) file = last;
  if (!reflection_region::applies<void>(std::abs(v), w) &&
      max(std::abs(v), larger_part(w)) >= large_complex_order) {
    const complex rho =
        turning_variable<kernel_math>(saddle_point<kernel_math, complex>(dd(std::abs(v)), w));
    if (file == last && olver_applies(rho)) file = Step::family::turning_zone_file;
    path = with_bits(path, olver_applies(rho), olver_applies<false>(rho), is_oscillatory(rho));
  }
  return {file, path};
}

inline complex_method complex_place(reference::family of, const reference::point& p) {
  return with_complex_function(
      of, [&](auto function) SCE_TARGET { return complex_place_of<decltype(function)>(p); });
}

inline std::size_t place_on_map(reference::family of, const reference::point& p) {
  return p.z.imag() == 0 && p.z.real() > 0 ? real_place(of, p.v, p.z.real())
                                           : complex_place(of, p).path;
}
