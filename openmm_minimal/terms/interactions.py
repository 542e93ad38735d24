"""What the functional forms have in common. Their arrays are in nm, kJ/mol and radians.

A model fills the arrays in for one topology. One engine turns them into OpenMM forces and the other into tables for its
kernels, so the two share the numbers and nothing else.
"""

from collections.abc import Iterable

from ..core.errors import InputError


class Interaction:
    """One term of a potential. A potential may have any number of each form."""

    @property
    def reach(self) -> float:
        """The longest distance at which atoms of two chains interact; 0 if only listed atoms do."""
        return 0.0

    def require(self, condition: object, what: str) -> None:
        """For numbers that the compiled kernels cannot take."""
        if not condition:
            raise InputError(f"A term of the form {type(self).__name__} needs {what}. Check the model's parameters.")


def reach(interactions: Iterable[Interaction]) -> float:
    return max((interaction.reach for interaction in interactions), default=0.0)
