"""Graphs whose vertex sets are the bits of an integer."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path


def members(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest


def count(bits: int) -> int:
    return bin(bits).count("1")


class Graph:
    def __init__(self, size: int, edges: list[tuple[int, int]]) -> None:
        self.size = size
        self.edges = sorted({(min(edge), max(edge)) for edge in edges if edge[0] != edge[1]})
        self.rows = [0] * size
        for u, v in self.edges:
            self.rows[u] |= 1 << v
            self.rows[v] |= 1 << u

    def induced(self, vertices: list[int]) -> Graph:
        """For vertices in rising order."""
        if len(vertices) == self.size:
            return self
        place = {v: i for i, v in enumerate(vertices)}
        return Graph(len(vertices), [(place[u], place[v]) for u, v in self.edges if u in place and v in place])

    def strangers(self) -> list[int]:
        """The rows of the complement."""
        everyone = (1 << self.size) - 1
        return [everyone ^ row ^ (1 << v) for v, row in enumerate(self.rows)]

    def triangles_per_edge(self) -> float:
        sample = self.edges[:: 1 + len(self.edges) // 500]
        return sum(count(self.rows[u] & self.rows[v]) for u, v in sample) / max(1, len(sample))


def read_pace(path: Path) -> Graph:
    size = None
    edges = []
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        words = line.split()
        if not words or words[0].startswith("c"):
            continue
        if size is None and len(words) == 4 and words[0] == "p" and words[2].isdecimal():
            size = int(words[2])
        elif size is not None and len(words) == 2 and all(w.isdecimal() and 1 <= int(w) <= size for w in words):
            edges.append((int(words[0]) - 1, int(words[1]) - 1))
        else:
            expected = "'p tw VERTICES EDGES'" if size is None else f"two vertices from 1 to {size}"
            raise ValueError(f"{path}:{number}: expected {expected}")
    if size is None:
        raise ValueError(f"{path}: no 'p tw VERTICES EDGES' line")
    return Graph(size, edges)
