"""What the models may assume of each class."""

from typing import NamedTuple


class Traits(NamedTuple):
    #: No obstruction has true twins, so twins are kept or deleted together.
    twins: bool = False
    #: No obstruction has a vertex with fewer than two neighbours.
    cyclic: bool = False
    #: Members split into a clique and an independent set.
    split: bool = False
    #: The most independent neighbours that a vertex can have; 0 for no limit.
    star: int = 0


CLASSES = {
    "chordal": Traits(twins=True, cyclic=True),
    "interval": Traits(twins=True),
    "proper-interval": Traits(twins=True, star=2),
    "ptolemaic": Traits(twins=True, cyclic=True),
    "block": Traits(cyclic=True),
    "claw-net-free": Traits(twins=True, star=2),
    "split": Traits(split=True),
    "trivially-perfect": Traits(twins=True),
    "threshold": Traits(split=True),
    "cluster": Traits(twins=True, star=1),
    "forest": Traits(cyclic=True),
    "strongly-chordal": Traits(twins=True, cyclic=True),
}
