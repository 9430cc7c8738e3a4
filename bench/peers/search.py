"""What a peer works on, and where it reports its solutions and bounds."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.random import default_rng

from .graph import Graph, count
from .oracle import Mask, Obstruction, Oracle, Point
from .presolve import presolve

#: The share of the time that may go to repairs which nothing else needs.
REPAIR_SHARE = 0.1


class Settings(NamedTuple):
    graph_class: str
    threads: int
    time_limit: float
    seed: int


class Progress(NamedTuple):
    """In terms of the input graph."""

    kept: list[int]
    bound: int
    seconds: float


class Search:
    """Peers minimise the weight that is deleted from the kernel. It lies between `lower` and `upper`."""

    def __init__(self, graph: Graph, settings: Settings, report: Callable[[Progress], None]) -> None:
        self._start = time.perf_counter()
        self._report = report
        self._total = graph.size
        self._repair_seconds = 0.0
        self._random = default_rng(settings.seed)
        self._known: set[Obstruction] = set()
        self.settings = settings
        self.kernel = presolve(graph, settings.graph_class)
        self.graph = self.kernel.graph
        self.oracle = Oracle(self.graph, settings.graph_class)
        self.weights = np.array([len(group) for group in self.kernel.groups], dtype=np.int64)
        self._degrees = np.array([count(row) for row in self.graph.rows]) / self.weights
        self.best: Mask = np.zeros(self.graph.size, dtype=np.bool_)
        self._kept = self.kernel.free
        self.lower = 0
        self.upper = int(self.weights.sum())
        self._publish()
        for guide in ((~self.oracle.greedy()).astype(float), self._degrees, -self._degrees):
            if not self.solved:
                self.repair(guide)

    @property
    def solved(self) -> bool:
        return self.lower >= self.upper

    def seconds(self) -> float:
        return time.perf_counter() - self._start

    def seconds_left(self) -> float:
        return max(0.0, self.settings.time_limit - self.seconds())

    def goes_on(self) -> bool:
        return not self.solved and self.seconds_left() > 0

    def raise_lower(self, bound: float) -> None:
        """Takes a solver's bound, which may be off by its tolerances."""
        if math.isfinite(bound) and (rounded := math.ceil(bound - 1e-4)) > self.lower:
            self.lower = rounded
            self._publish()

    def offer(self, kept: Mask) -> bool:
        """Returns whether the set is valid, and keeps it if it is the best."""
        if not self.oracle.is_member(kept):
            return False
        if (cost := int(self.weights[~kept].sum())) < self.upper:
            self.best, self.upper = kept, cost
            self._kept = self.kernel.free + [v for i in np.flatnonzero(kept) for v in self.kernel.groups[i]]
            self._publish()
        return True

    def may_repair(self) -> bool:
        return self._repair_seconds < REPAIR_SHARE * self.seconds()

    def repair(self, deleted: Point) -> Mask:
        """Offers and returns a maximal valid set that prefers the vertices which are least deleted."""
        start = time.perf_counter()
        first = np.round(deleted, 2)
        first[self.kernel.forced] = -np.inf
        kept = self.oracle.grow(np.lexsort((self._degrees * self._random.uniform(0.5, 1.5, len(first)), first)))
        self.offer(kept)
        self._repair_seconds += time.perf_counter() - start
        return kept

    def fresh(self, obstructions: list[Obstruction]) -> list[Obstruction]:
        """Those that no earlier call returned."""
        new = [found for found in dict.fromkeys(obstructions) if found not in self._known]
        self._known.update(new)
        return new

    def harvest(self, kept: Mask) -> list[Obstruction]:
        """For solvers that start anew each round: the obstructions in an invalid set, and those of sets near it."""
        found = self.oracle.within(kept)
        repaired = self.repair((~kept).astype(float))
        for v in self._random.permutation(np.flatnonzero(~repaired))[:100]:
            repaired = repaired.copy()
            repaired[v] = True
            found += self.oracle.within(repaired)
            repaired[v] = False
        return self.fresh(found)

    def _publish(self) -> None:
        self._report(Progress(self._kept, self._total - self.lower, self.seconds()))
