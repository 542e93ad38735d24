"""Energy expressions with their constants written in."""


def with_constants(expression: str, **constants: float) -> str:
    """Define constants inside the expression. As global parameters they could collide with a user's own."""
    return "; ".join([expression, *(f"{name} = {float(value)!r}" for name, value in constants.items())])
