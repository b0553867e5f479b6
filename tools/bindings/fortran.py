"""The Fortran module. A generic name needs a specific procedure for each kind of its arguments."""

from collections.abc import Iterator
from itertools import product

from bindings.table import NOTICE, Function, Result

ORDER_KINDS = {"double": "c_double", "float": "c_float", "complex": "c_double"}
TYPES = {
    "double": "real(c_double)",
    "float": "real(c_float)",
    "complex": "complex(c_double_complex)",
}
ANY_RANK = "contiguous, target"

HEAD = f"""\
! {NOTICE}
!
! The Bessel functions for Fortran 2018, over the C interface. Compile this file with the program,
! and link sce. See docs/c.md.
!
! Each function is elemental, and generic over its kinds. An order may be an integer. Its
! subroutines _array, for one order, and _pairs, for an order with each argument, run on the vector
! kernels. They take arrays of any rank:
!
!   call sce_kv_array(size(x, kind=c_size_t), v, x, out)
module sce
  use, intrinsic :: iso_c_binding, only: c_double, c_double_complex, c_float, c_int, c_loc, c_ptr, &
    c_size_t
  implicit none
  private

  public :: c_size_t

  type, bind(c) :: sce_complex
    real(c_double) :: re, im
  end type
"""

# A pure procedure can reach the elements of an array of unknown rank only through C.
MEMCPY = """\
  interface
    pure subroutine c_memcpy(to, from, bytes) bind(c, name='memcpy')
      import
      type(*), intent(inout) :: to(*)
      type(c_ptr), value :: from
      integer(c_size_t), value :: bytes
    end subroutine
  end interface
"""

HELPERS = """\
  pure complex(c_double_complex) function from_c(z)
    type(sce_complex), intent(in) :: z
    from_c = cmplx(z%re, z%im, c_double_complex)
  end function

  ! The first n elements of an array of any rank.
  pure function leading(n, v)
    integer(c_size_t), intent(in) :: n
    integer, intent(in), contiguous, target :: v(..)
    integer, allocatable :: leading(:)
    allocate (leading(n))
    if (n > 0) call c_memcpy(leading, c_loc(v), n * (storage_size(v) / 8))
  end function
"""


def result_type(function: Function, kind: str, in_c: bool = False) -> str:
    if function.result:
        return f"type(sce_{function.result.name})"
    return "type(sce_complex)" if in_c and kind == "complex" else TYPES[kind]


def order_type(kind: str, whole: bool = False) -> str:
    return "integer" if whole else f"real({ORDER_KINDS[kind]})"


def forms(function: Function) -> list[str]:
    return ["array", "pairs"] if function.has_order else ["array"]


def order_name(function: Function) -> str:
    """With its comma, for a list of arguments."""
    return "v, " if function.has_order else ""


def c_interfaces(function: Function, kind: str) -> Iterator[str]:
    name, v, outputs = function.c_name(kind), order_name(function), ", ".join(function.outputs)
    yield f"    pure function c_{name}({v}x) bind(c, name='sce_{name}')"
    yield "      import"
    if v:
        yield f"      {order_type(kind)}, value :: v"
    yield f"      {'type(sce_complex)' if kind == 'complex' else TYPES[kind]}, value :: x"
    yield f"      {result_type(function, kind, in_c=True)} :: c_{name}"
    yield "    end function"
    for form in forms(function):
        yield f"    pure subroutine c_{name}_{form}(n, {v}x, {outputs}) &"
        yield f"        bind(c, name='sce_{name}_{form}')"
        yield "      import"
        yield "      integer(c_size_t), value :: n"
        if v:
            yield f"      {order_type(kind) if form == 'array' else 'type(c_ptr)'}, value :: v"
        yield f"      type(c_ptr), value :: x, {outputs}"
        yield "    end subroutine"


def scalar_name(function: Function, kind: str, whole: bool) -> str:
    return f"{function.c_name(kind)}_{'whole' if whole else 'real'}"


def scalar(function: Function, kind: str, whole: bool) -> Iterator[str]:
    v = order_name(function)
    yield f"  elemental function {scalar_name(function, kind, whole)}({v}x) result(f)"
    if v:
        yield f"    {order_type(kind, whole)}, intent(in) :: v"
    yield f"    {TYPES[kind]}, intent(in) :: x"
    yield f"    {result_type(function, kind)} :: f"
    call = f"c_{function.c_name(kind)}({v and f'real(v, {ORDER_KINDS[kind]}), '}{{}})"
    if kind == "complex":
        yield f"    f = from_c({call.format('sce_complex(real(x), aimag(x))')})"
    else:
        yield f"    f = {call.format('x')}"
    yield "  end function"


def subroutine(function: Function, kind: str, whole: bool, form: str) -> Iterator[str]:
    """One for integer orders calls that for real ones."""
    v, outputs = order_name(function), function.outputs
    yield f"  pure subroutine {scalar_name(function, kind, whole)}_{form}(n, {v}x, {', '.join(outputs)})"
    yield "    integer(c_size_t), intent(in) :: n"
    if v:
        shape = f", {ANY_RANK} :: v(..)" if form == "pairs" else " :: v"
        yield f"    {order_type(kind, whole)}, intent(in){shape}"
    yield f"    {TYPES[kind]}, intent(in), {ANY_RANK} :: x(..)"
    yield f"    {TYPES[kind]}, intent(inout), {ANY_RANK} :: &"
    yield f"      {', '.join(f'{out}(..)' for out in outputs)}"
    if whole:
        orders = f"real({'leading(n, v)' if form == 'pairs' else 'v'}, {ORDER_KINDS[kind]})"
        yield f"    call {scalar_name(function, kind, False)}_{form}(n, {orders}, &"
        yield f"      x, {', '.join(outputs)})"
    else:
        orders = "c_loc(v), " if form == "pairs" else v
        yield f"    if (n > 0) call c_{function.c_name(kind)}_{form}(n, {orders}c_loc(x), &"
        yield f"      {', '.join(f'c_loc({out})' for out in outputs)})"
    yield "  end subroutine"


def of_indices(function: Function) -> Iterator[str]:
    """Such a function needs no procedure of our own."""
    yield f"  public :: sce_{function.name}"
    yield "  interface"
    yield f"    pure subroutine sce_{function.name}(count, v, first, out) bind(c)"
    yield "      import"
    yield "      integer(c_size_t), value :: count"
    yield "      real(c_double), value :: v"
    yield "      integer(c_int), value :: first"
    yield "      real(c_double), intent(out) :: out(*)"
    yield "    end subroutine"
    yield "  end interface"


def generic(name: str, specifics: list[str]) -> Iterator[str]:
    yield f"  public :: {name}"
    yield f"  interface {name}"
    yield from (f"    procedure {each}" for each in specifics)
    yield "  end interface"


def module(results: list[Result], functions: list[Function]) -> str:
    head, body = [HEAD], [HELPERS]
    for each in results:
        head += [f"  type, bind(c), public :: sce_{each.name}"]
        head += [f"    real(c_double) :: {', '.join(each.members)}", "  end type", ""]
    head += [MEMCPY]
    for function in functions:
        if function.has_index:
            head += [*of_indices(function), ""]
            continue
        variants = list(product(function.kinds, (False, True) if function.has_order else (False,)))
        names = [scalar_name(function, *each) for each in variants]
        head += ["  interface"]
        head += [line for kind in function.kinds for line in c_interfaces(function, kind)]
        head += ["  end interface", *generic(f"sce_{function.name}", names)]
        body += [line for each in variants for line in scalar(function, *each)]
        for form in forms(function):
            head += generic(f"sce_{function.name}_{form}", [f"{name}_{form}" for name in names])
            body += [line for each in variants for line in subroutine(function, *each, form)]
        head += [""]
        body += [""]
    return "\n".join([*head, "contains", "", *body, "end module sce", ""])
