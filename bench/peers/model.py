"""A 0-1 model apart from its obstructions, in a form that every peer can read."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from .oracle import Mask, Point


class Row(NamedTuple):
    """The weighted sum of some variables is at least `least`."""

    variables: list[int]
    factors: list[int]
    least: int


@dataclass
class Model:
    """Variable v says that vertex v is deleted, and further variables follow."""

    size: int
    #: Variables that are 0.
    zeros: list[int]
    at_least_one: list[list[int]] = field(default_factory=list)
    at_most_one: list[list[int]] = field(default_factory=list)
    #: These only tighten the linear relaxation, so a solver without one leaves them out.
    cuts: list[Row] = field(default_factory=list)
    #: The variable of each arc, if edges are oriented.
    arcs: dict[tuple[int, int], int] = field(default_factory=dict)
    #: Sets the further variables to suit a valid set.
    extend: Callable[[Mask, Point], None] | None = None

    def add_variables(self, number: int) -> range:
        self.size += number
        return range(self.size - number, self.size)

    def rows(self) -> Iterator[Row]:
        yield from (Row(variables, [1] * len(variables), 1) for variables in self.at_least_one)
        yield from (Row(variables, [-1] * len(variables), -1) for variables in self.at_most_one)
        yield from self.cuts

    def point(self, kept: Mask) -> Point:
        """The values of all variables for a valid set."""
        values = np.zeros(self.size)
        values[: len(kept)] = ~kept
        if self.extend:
            self.extend(kept, values)
        return values
