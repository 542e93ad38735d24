"""Contacts between groups of atoms."""

from dataclasses import dataclass

import numpy as np

from .interactions import Interaction


@dataclass(frozen=True)
class Contacts(Interaction):
    """weight strength min(1, degree of contact / saturation), for groups at least `least_separation` apart in sequence.

    Each atom of either group scores 1 within `full_contact` of the other group and 0 beyond `no_contact`, linearly in
    the squared distance between. The degree of contact is the mean score. The weight is 1, except that the closest
    separations that count have the `near_weights`.

    A group lies within one side chain or end. Its first atom is at a fixed distance from the others, and its last
    moves whenever any of them does.
    """

    groups: list[np.ndarray]
    kinds: np.ndarray
    position: np.ndarray
    strengths: np.ndarray  # by kind and kind
    saturation: np.ndarray  # by kind and kind; at most 1
    least_separation: int
    full_contact: float
    no_contact: float
    near_weights: tuple[float, ...] = ()
    ring_size: np.ndarray | int = 0  # of each group's chain, where separations go round it

    def separation(self, one: int, other: int) -> int:
        apart = abs(self.position[one] - self.position[other])
        return min(apart, abs(np.broadcast_to(self.ring_size, self.position.shape)[one] - apart))

    def weight(self, separation: int) -> float:
        weights = (0.0,) * self.least_separation + self.near_weights
        return weights[separation] if separation < len(weights) else 1.0

    @property
    def reach(self) -> float:
        return self.no_contact

    def __post_init__(self) -> None:
        self.require(0 <= self.full_contact < self.no_contact, "full_contact below no_contact")
        self.require(((self.saturation > 0) & (self.saturation <= 1)).all(), "saturations above 0 and at most 1")
