"""Greedy families of maximal cliques, in a graph given by its rows."""

from collections.abc import Iterator

from .graph import members


def maximal_clique(rows: list[int], start: int, among: int, preferred: int) -> list[int]:
    clique = [start]
    among &= rows[start]
    while among:
        clique.append((among & preferred or among).bit_length() - 1)
        among &= rows[clique[-1]]
    return clique


def cover_vertices(rows: list[int], among: int) -> Iterator[list[int]]:
    """Cliques within `among` that hold each of its vertices."""
    left = among
    while left:
        clique = maximal_clique(rows, left.bit_length() - 1, among, left)
        left &= ~sum(1 << v for v in clique)
        yield clique


def cover_edges(rows: list[int], among: int) -> Iterator[list[int]]:
    """Cliques within `among` that hold each of its edges, and each vertex without one."""
    left = {v: rows[v] & among for v in members(among)}
    yield from ([v] for v, row in left.items() if not row)
    for v in left:
        while left[v]:
            clique = maximal_clique(rows, v, among, left[v])
            others = ~sum(1 << u for u in clique)
            for u in clique:
                left[u] &= others
            yield clique
