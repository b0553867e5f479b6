def apply(
    name: str,
    stream: int,
    numbers: tuple[float, ...],
    operands: tuple[tuple[int, bool, bytes], ...],
    /,
) -> None: ...
def xla_handler() -> object: ...
