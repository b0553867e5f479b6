"""The Fortran module. A generic name needs a specific procedure for each kind of its arguments."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from bindings.table import NOTICE, Function, Result

ORDER_KINDS = {"double": "c_double", "float": "c_float", "complex": "c_double"}
TYPES = {
    "double": "real(c_double)",
    "float": "real(c_float)",
    "complex": "complex(c_double_complex)",
}
ARRAY = "contiguous, target"
STATUS = "    integer, intent(out), optional :: status"


@dataclass(frozen=True)
class Specific:
    """A function for one kind of each argument."""

    function: Function
    kind: str
    whole: bool = False  # whether the order is an integer
    widened: bool = False  # whether a real argument stands for a complex one

    @property
    def plain(self) -> "Specific":
        return replace(self, whole=False, widened=False)

    @property
    def in_c(self) -> str:
        return self.function.c_name(self.kind)

    @property
    def name(self) -> str:
        return f"{self.in_c}_{'whole' if self.whole else 'real'}{'_on_axis' * self.widened}"

    @property
    def order_type(self) -> str:
        return "integer" if self.whole else f"real({ORDER_KINDS[self.kind]})"

    @property
    def argument_type(self) -> str:
        return TYPES["double" if self.widened else self.kind]

    @property
    def v(self) -> list[str]:
        """The order in a list of arguments."""
        return ["v"] if self.function.has_order else []

    def real_order(self) -> list[str]:
        return [f"real(v, {ORDER_KINDS[self.kind]})"] if self.whole else self.v

    def result_type(self, in_c: bool = False) -> str:
        if self.function.result:
            return f"type(sce_{self.function.result.name})"
        return "type(sce_complex)" if in_c and self.kind == "complex" else TYPES[self.kind]

    @property
    def array_forms(self) -> list[str]:
        return ["array", "pairs"] if self.function.has_order else ["array"]

    @property
    def forms(self) -> list[str]:
        has_runs = self.function.sequence and self.kind != "float"
        return self.array_forms + ["sequence", "grid"] * has_runs


def specifics(function: Function) -> list[Specific]:
    return [
        Specific(function, kind, whole, widened)
        for kind in function.kinds
        for widened in sorted({False, function.is_complex_valued})
        for whole in sorted({False, function.has_order})
    ]


def call(start: str, name: str, arguments: list[str]) -> str:
    """With a line for each four arguments, to stay inside Fortran's 132 columns."""
    lines = (", ".join(arguments[k : k + 4]) for k in range(0, len(arguments), 4))
    return f"{start} {name}(" + ", &\n      ".join(lines) + ")"


def addresses(*arrays: str) -> list[str]:
    return [f"c_loc({each})" for each in arrays]


def c_interfaces(f: Specific) -> Iterator[str]:
    yield f"{call('    pure function', f'c_{f.in_c}', [*f.v, 'x'])} bind(c, name='sce_{f.in_c}')"
    yield "      import"
    yield from (f"      {f.order_type}, value :: v" for _ in f.v)
    yield f"      {'type(sce_complex)' if f.kind == 'complex' else TYPES[f.kind]}, value :: x"
    yield f"      {f.result_type(in_c=True)} :: c_{f.in_c}"
    yield "    end function"
    outputs = f.function.outputs
    for form in (each for each in f.forms if each != "sequence"):
        name = f"{f.in_c}_{form}"
        first = ["count", "v", "n"] if form == "grid" else ["n", *f.v]
        yield call("    pure subroutine", f"c_{name}", [*first, "x", *outputs]) + " &"
        yield f"        bind(c, name='sce_{name}')"
        yield "      import"
        yield f"      integer(c_size_t), value :: {'count, ' * (form == 'grid')}n"
        order = "type(c_ptr)" if form == "pairs" else f.order_type
        yield from (f"      {order}, value :: v" for _ in f.v)
        yield f"      type(c_ptr), value :: x, {', '.join(outputs)}"
        yield "    end subroutine"


def scalar(f: Specific) -> Iterator[str]:
    yield call("  elemental function", f.name, [*f.v, "x"]) + " result(f)"
    yield from (f"    {f.order_type}, intent(in) :: v" for _ in f.v)
    yield f"    {f.argument_type}, intent(in) :: x"
    yield f"    {f.result_type()} :: f"
    if f.kind == "complex":
        z = "sce_complex(x, 0)" if f.widened else "sce_complex(real(x), aimag(x))"
        yield call("    f = from_c(", f"c_{f.in_c}", [*f.real_order(), z]).replace("( ", "(") + ")"
    else:
        yield call("    f =", f"c_{f.in_c}", [*f.real_order(), "x"])
    yield "  end function"


def parameters(f: Specific, form: str) -> tuple[list[str], list[str]]:
    """The names and the declarations of a subroutine's arguments, but for a count."""
    outputs = f.function.outputs
    x = ", target :: x" if form == "sequence" else f", {ARRAY} :: x(..)"
    shape = f", {ARRAY} :: v(..)" if form == "pairs" else " :: v"
    return [*f.v, "x", *outputs, "status"], [
        *(f"    {f.order_type}, intent(in){shape}" for _ in f.v),
        f"    {f.argument_type}, intent(in){x}",
        f"    {TYPES[f.kind]}, intent(inout), {ARRAY} :: &",
        f"      {', '.join(each + '(..)' for each in outputs)}",
        STATUS,
    ]


def c_subroutine(f: Specific, form: str) -> str:
    """A sequence is a grid of one argument."""
    return f"c_{f.in_c}_{form.replace('sequence', 'grid')}"


def driver_name(f: Specific, form: str) -> str:
    order = "_whole" if f.whole else "" if f.v else "_alone"
    result = f"_{f.function.result.name}" if f.function.result else ""
    return f"{form}_of_{f.kind}{result}{order}{'_on_axis' * f.widened}"


def converted(f: Specific, form: str) -> dict[str, tuple[str, str]]:
    """For each argument that C takes in another type, a copy's declaration and assignment."""
    values = {}
    if f.whole and form == "pairs":
        values["v"] = (f.plain.order_type, f"{f.kind.replace('complex', 'double')}_orders(n, v)")
    if f.widened:
        n = "n" if form in f.array_forms else "every"
        values["x"] = (TYPES["complex"], f"complex_arguments({n}, x)")
    return {
        name: (
            f"    {kind}, allocatable, target :: own_{name}(:)",
            f"allocate (own_{name}, source={value})",
        )
        for name, (kind, value) in values.items()
    }


def driver(f: Specific, form: str) -> Iterator[str]:
    """Does a subroutine's work, for every function whose arguments are of the same kinds."""
    names, declarations = parameters(f, form)
    outputs, n = f.function.outputs, ["n"] if form in f.array_forms else []
    yield call("  pure subroutine", driver_name(f, form), ["f", *n, *names])
    yield f"    procedure({c_subroutine(f, form)}) :: f"
    yield from ("    integer(c_size_t), value :: n" for _ in n)
    yield from declarations
    yield "    integer(c_size_t) :: length"
    copies = converted(f, form)
    yield from (declaration for declaration, _ in copies.values())
    yield from (f"    {statement}" for _, statement in copies.values())
    v, x = (f"own_{each}" if each in copies else each for each in "vx")
    order = [f"c_loc({v})"] if form == "pairs" else f.real_order()
    if n:
        yield call("    call", "start", ["n", "length", *[v] * (form == "pairs"), x, *outputs])
    elif form == "grid":
        yield "    call start_grid(length, x, out)"
    else:
        yield "    call start(every, length, out, out)"
        order = [*order, "1_c_size_t"]
    arguments = [*order, *["size(x, kind=c_size_t)"] * (form == "grid"), *addresses(x, *outputs)]
    yield call("    if (length > 0) call", "f", ["length", *arguments])
    yield "    call finish(length, status)"
    yield "  end subroutine"


def subroutines(f: Specific, form: str) -> dict[str, list[str]]:
    """With a count and without. Each is one call, since every user compiles hundreds of them."""
    names, declarations = parameters(f, form)
    counts = {"": ["every"], "_n": ["n"]} if form in f.array_forms else {"": []}
    return {
        f"{f.name}_{form}{suffix}": [
            call("  pure subroutine", f"{f.name}_{form}{suffix}", n * bool(suffix) + names),
            *["    integer(c_size_t), intent(in) :: n"] * bool(suffix),
            *declarations,
            call("    call", driver_name(f, form), [c_subroutine(f, form), *n, *names]),
            "  end subroutine",
        ]
        for suffix, n in counts.items()
    }


def of_indices(function: Function) -> tuple[list[str], list[str]]:
    """The interfaces and the procedures of a function of an index: with a count, and without."""
    name = function.name
    v = ["v"] * function.has_order
    head = [
        "  interface",
        call("    pure subroutine", f"c_{name}", ["n", *v, "first", "out"])
        + f" bind(c, name='sce_{name}')",
        "      import",
        "      integer(c_size_t), value :: n",
        *("      real(c_double), value :: v" for _ in v),
        "      integer(c_int), value :: first",
        "      type(c_ptr), value :: out",
        "    end subroutine",
        "  end interface",
    ]
    orders = {"": "real(c_double)"} | ({"_whole": "integer"} if v else {})
    procedures = {
        f"{name}{whole}{'_n' * len(n)}": [
            f"({', '.join([*n, *v, 'first', 'out', 'status'])})",
            *("    integer(c_size_t), intent(in) :: n" for _ in n),
            *(f"    {order_type}, intent(in) :: v" for _ in v),
            "    integer, intent(in) :: first",
            f"    real(c_double), intent(inout), {ARRAY} :: out(..)",
            STATUS,
            "    integer(c_size_t) :: length",
            f"    call start({'n' if n else 'every'}, length, out, out)",
            f"    if (length > 0) call c_{name}(length, {'real(v, c_double), ' * len(v)}"
            "first, c_loc(out))",
            "    call finish(length, status)",
            "  end subroutine",
        ]
        for whole, order_type in orders.items()
        for n in ([], ["n"])
    }
    body = [
        line
        for own, (arguments, *rest) in procedures.items()
        for line in (f"  pure subroutine {own}{arguments}", *rest)
    ]
    return [*head, *generic(f"sce_{name}", list(procedures))], body


def generic(name: str, procedures: list[str]) -> Iterator[str]:
    yield f"  public :: {name}"
    yield f"  interface {name}"
    yield from (f"    procedure {each}" for each in procedures)
    yield "  end interface"


def of_arguments(function: Function) -> tuple[list[str], list[str]]:
    """The interfaces and the procedures of any other function."""
    each = specifics(function)
    head = ["  interface", *(line for f in each if f == f.plain for line in c_interfaces(f))]
    head += ["  end interface", *generic(f"sce_{function.name}", [f.name for f in each])]
    body = [line for f in each for line in scalar(f)]
    for form in each[0].forms:
        own = {k: v for f in each if form in f.forms for k, v in subroutines(f, form).items()}
        head += generic(f"sce_{function.name}_{form}", list(own))
        body += [line for lines in own.values() for line in lines]
    return head, body


def module(results: list[Result], functions: list[Function]) -> str:
    """The written parts go between those of the frame."""
    head, body = [], []
    for each in results:
        head += [f"  type, bind(c), public :: sce_{each.name}"]
        head += [f"    real(c_double) :: {', '.join(each.members)}", "  end type", ""]
    for function in functions:
        interfaces, procedures = (of_indices if function.has_index else of_arguments)(function)
        head += [*interfaces, ""]
        body += [*procedures, ""]
    drivers = {
        driver_name(f, form): driver(f, form)
        for function in functions
        if not function.has_index
        for f in specifics(function)
        for form in f.forms
    }
    body += [line for lines in drivers.values() for line in lines]
    frame = Path(__file__).with_name("frame.f90").read_text()
    text = frame.replace("! INTERFACES", "\n".join(head)).replace("! PROCEDURES", "\n".join(body))
    return f"! {NOTICE}\n!\n{text}"
