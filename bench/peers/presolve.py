"""The cheap reductions that every peer starts with."""

from typing import NamedTuple

from .classes import CLASSES
from .graph import Graph, count, members


class Kernel(NamedTuple):
    graph: Graph
    #: For each vertex, those of the input that it stands for. Their number is its weight.
    groups: list[list[int]]
    #: Vertices of the input that are on no obstruction.
    free: list[int]
    #: Vertices of the kernel that some optimum keeps.
    forced: list[int]


def presolve(graph: Graph, graph_class: str) -> Kernel:
    traits = CLASSES[graph_class]
    alive = peel(graph, graph_class) if traits.cyclic else (1 << graph.size) - 1
    twins: dict[int, list[int]] = {}
    for v in members(alive):
        twins.setdefault((graph.rows[v] | 1 << v) & alive if traits.twins else v, []).append(v)
    groups = list(twins.values())
    rest = graph.induced([group[0] for group in groups])
    free = [v for v in range(graph.size) if not alive >> v & 1]
    return Kernel(rest, groups, free, dominated(rest, groups) if traits.cyclic else [])


def peel(graph: Graph, graph_class: str) -> int:
    """What is left without leaves and, for chordal graphs, without simplicial vertices: no hole has one."""
    alive = waiting = (1 << graph.size) - 1
    while waiting:
        v = waiting.bit_length() - 1
        waiting ^= 1 << v
        around = graph.rows[v] & alive
        if graph_class == "chordal":
            idle = all(around & ~graph.rows[u] == 1 << u for u in members(around))
        else:
            idle = around & (around - 1) == 0
        if idle:
            alive ^= 1 << v
            waiting |= around
    return alive


def dominated(graph: Graph, groups: list[list[int]]) -> list[int]:
    """An obstruction through a vertex of degree 2 holds both neighbours, so one that is no heavier can go instead."""
    forced: set[int] = set()
    for v, row in enumerate(graph.rows):
        if count(row) == 2 and any(u not in forced and len(groups[u]) <= len(groups[v]) for u in members(row)):
            forced.add(v)
    return sorted(forced)
