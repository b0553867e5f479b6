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

// A negative order that is in no region comes from the map at its size.
template <class Steps>
std::size_t real_place(const reference::point& p) {
  const double v = std::abs(p.v);
  const double x = p.z.real();
  return with_bits(regions_at<typename Steps::value::request>(typename Steps::regions(), v, x),
                   p.v > -1, x < v);
}

// visit(region) for each region that serves the step's function.
template <class Step, class Visit, class... Regions>
SCE_INLINE void for_each_region(region_list<Regions...> /*unused*/, const Visit& visit) {
  ((Regions::template serves<typename Step::symmetry, pack> ? visit(Regions()) : void()), ...);
}

template <class Step>
std::vector<std::string> complex_files() {
  std::vector<std::string> files;
  const auto add = [&](const char* file) SCE_TARGET {
    if (std::find(files.begin(), files.end(), file) == files.end()) files.emplace_back(file);
  };
  for_each_region<Step>(complex_regions<Step>(),
                        [&](auto region) SCE_TARGET { add(decltype(region)::method_file); });
  add(Step::map::turning_zone_file);
  return files;
}

struct complex_method {
  std::string file;
  std::size_t path;  // which changes where the method takes another branch
};

// The last region of a complex map is Debye's expansion. It gives way to Olver's in the turning
// zone, and the same two answer at extreme arguments.
template <class Function>
complex_method complex_place_of(const reference::point& p) {
  using Step = complex_step<Function>;
  using Symmetry = typename Step::symmetry;
  const double v = Step::order(p.v);
  const complex z(p.z.real(), p.z.imag());
  const complex image = Symmetry::image(z);
  std::string file;
  std::string last;
  for_each_region<Step>(complex_regions<Step>(), [&](auto region) SCE_TARGET {
    using Region = decltype(region);
    last = Region::method_file;
    if (file.empty() && Region::template applies<Symmetry>(v, image)) file = last;
  });
  const complex w(std::abs(image.re), std::abs(image.im));
  std::size_t path = with_bits(regions_at<Symmetry>(complex_regions<Step>(), v, image), z.re < 0,
                               z.im < 0, is_in_axis_strip(p.v, z), is_beside_double_zero(p.v, w));
  if (file.empty()) file = last;
  if (!reflection_region::applies<void>(std::abs(v), w) &&
      max(std::abs(v), larger_part(w)) >= large_complex_order) {
    const complex rho =
        turning_variable<kernel_math>(saddle_point<kernel_math, complex>(dd(std::abs(v)), w));
    if (file == last && olver_applies(rho)) file = Step::map::turning_zone_file;
    path = with_bits(path, olver_applies(rho), olver_applies<false>(rho), is_oscillatory(rho));
  }
  return {file, path};
}

// RealPlace gives a point's place on the positive axis.
template <class Function, std::size_t (*RealPlace)(const reference::point&)>
reference::mapped_function mapped(const char* name, std::vector<reference::real_method> real) {
  return {name, std::move(real), complex_files<complex_step<Function>>(),
          [](const reference::point& p) { return complex_place_of<Function>(p).file; },
          [](const reference::point& p) {
            return p.z.imag() == 0 && p.z.real() > 0 ? RealPlace(p)
                                                     : complex_place_of<Function>(p).path;
          }};
}
