"""The Fortran module. A generic name needs a specific procedure for each kind and each rank."""

from collections.abc import Iterator
from itertools import product

from bindings.table import NOTICE, Function

ORDER_KINDS = {"double": "c_double", "float": "c_float", "complex": "c_double"}
TYPES = {
    "double": "real(c_double)",
    "float": "real(c_float)",
    "complex": "complex(c_double_complex)",
}
# Any array of that rank matches an assumed size, and is passed as its elements in order.
SHAPES = {1: "(*)", 2: "(1, *)", 3: "(1, 1, *)"}
FORMS = ("array", "pairs")

HEAD = f"""\
! {NOTICE}
!
! The Bessel functions for Fortran 2008, over the C interface. Compile this file with the program,
! and link sce. See docs/c.md.
!
! Each function is elemental, and generic over its kinds. An order may be an integer. Its
! subroutines _array, for one order, and _pairs, for an order with each argument, run on the vector
! kernels. They take arrays of rank 1, 2 or 3:
!
!   call sce_kv_array(size(x, kind=c_size_t), v, x, out)
module sce
  use, intrinsic :: iso_c_binding, only: c_double, c_double_complex, c_float, c_size_t
  implicit none
  private

  public :: c_size_t

  type, bind(c), public :: sce_gradient
    real(c_double) :: value, dv, dx
  end type

  type, bind(c), public :: sce_hessian
    real(c_double) :: value, dv, dx, dvv, dvx, dxx
  end type

  type, bind(c) :: sce_complex
    real(c_double) :: re, im
  end type
"""


def result_type(function: Function, kind: str, in_c: bool = False) -> str:
    if len(function.outputs) > 1:
        return f"type(sce_{function.result})"
    return "type(sce_complex)" if in_c and kind == "complex" else TYPES[kind]


def order_type(kind: str, whole: bool = False) -> str:
    return "integer" if whole else f"real({ORDER_KINDS[kind]})"


def c_interfaces(function: Function, kind: str) -> Iterator[str]:
    name, outputs = function.c_name(kind), function.outputs
    yield f"    pure function c_{name}(v, x) bind(c, name='sce_{name}')"
    yield "      import"
    yield f"      {order_type(kind)}, value :: v"
    yield f"      {'type(sce_complex)' if kind == 'complex' else TYPES[kind]}, value :: x"
    yield f"      {result_type(function, kind, in_c=True)} :: c_{name}"
    yield "    end function"
    for form in FORMS:
        yield f"    pure subroutine c_{name}_{form}(n, v, x, {', '.join(outputs)}) &"
        yield f"        bind(c, name='sce_{name}_{form}')"
        yield "      import"
        yield "      integer(c_size_t), value :: n"
        order = "value :: v" if form == "array" else "intent(in) :: v(*)"
        yield f"      {order_type(kind)}, {order}"
        yield f"      {TYPES[kind]}, intent(in) :: x(*)"
        yield f"      {TYPES[kind]}, intent(out) :: {', '.join(f'{out}(*)' for out in outputs)}"
        yield "    end subroutine"


def scalar_name(function: Function, kind: str, whole: bool) -> str:
    return f"{function.c_name(kind)}_{'whole' if whole else 'real'}"


def scalar(function: Function, kind: str, whole: bool) -> Iterator[str]:
    yield f"  elemental function {scalar_name(function, kind, whole)}(v, x) result(f)"
    yield f"    {order_type(kind, whole)}, intent(in) :: v"
    yield f"    {TYPES[kind]}, intent(in) :: x"
    yield f"    {result_type(function, kind)} :: f"
    call = f"c_{function.c_name(kind)}(real(v, {ORDER_KINDS[kind]}), {{}})"
    if kind == "complex":
        yield f"    f = from_c({call.format('sce_complex(real(x), aimag(x))')})"
    else:
        yield f"    f = {call.format('x')}"
    yield "  end function"


def subroutine(function: Function, kind: str, whole: bool, form: str, rank: int) -> Iterator[str]:
    outputs, shape = ", ".join(function.outputs), SHAPES[rank]
    name = f"{scalar_name(function, kind, whole)}_{form}_{rank}"
    yield f"  pure subroutine {name}(n, v, x, {outputs})"
    yield "    integer(c_size_t), intent(in) :: n"
    yield f"    {order_type(kind, whole)}, intent(in) :: v{shape if form == 'pairs' else ''}"
    yield f"    {TYPES[kind]}, intent(in) :: x{shape}"
    yield f"    {TYPES[kind]}, intent(out) :: {', '.join(out + shape for out in function.outputs)}"
    orders = f"v{shape.replace('*', ':n')}" if form == "pairs" else "v"
    orders = f"real({orders}, {ORDER_KINDS[kind]})" if whole else "v"
    yield f"    call c_{function.c_name(kind)}_{form}(n, {orders}, x, {outputs})"
    yield "  end subroutine"


def generic(name: str, specifics: list[str]) -> Iterator[str]:
    yield f"  public :: {name}"
    yield f"  interface {name}"
    yield from (f"    procedure {each}" for each in specifics)
    yield "  end interface"


def module(functions: list[Function]) -> str:
    head, body = [HEAD], []
    for function in functions:
        variants = list(product(function.kinds, (False, True)))
        names = [scalar_name(function, *each) for each in variants]
        head += ["  interface"]
        head += [line for kind in function.kinds for line in c_interfaces(function, kind)]
        head += ["  end interface", *generic(f"sce_{function.name}", names)]
        body += [line for each in variants for line in scalar(function, *each)]
        for form in FORMS:
            specifics = [f"{name}_{form}_{rank}" for name, rank in product(names, SHAPES)]
            head += generic(f"sce_{function.name}_{form}", specifics)
            for each, rank in product(variants, SHAPES):
                body += subroutine(function, *each, form, rank)
        head += [""]
        body += [""]
    from_c = [
        "  pure complex(c_double_complex) function from_c(z)",
        "    type(sce_complex), intent(in) :: z",
        "    from_c = cmplx(z%re, z%im, c_double_complex)",
        "  end function",
    ]
    return "\n".join([*head, "contains", "", *from_c, "", *body, "end module sce", ""])
