"""Graphs in PACE format, the one format that every solver is given."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from . import HarnessError


@dataclass(frozen=True)
class Graph:
    """A simple graph on the vertices 1..n. Its edges are sorted, each with the smaller end first."""

    vertices: int
    edges: list[tuple[int, int]]

    def text(self) -> str:
        return f"p tw {self.vertices} {len(self.edges)}\n" + "".join(f"{u} {v}\n" for u, v in self.edges)

    def digest(self) -> str:
        """Equal for the same numbered graph, however its file was laid out."""
        return hashlib.sha256(self.text().encode()).hexdigest()[:16]

    def induced(self, kept: Iterable[int]) -> Graph:
        number = {vertex: index for index, vertex in enumerate(sorted(kept), 1)}
        return Graph(len(number), [(number[u], number[v]) for u, v in self.edges if u in number and v in number])


def parse_pace(text: str, source: str | Path) -> Graph:
    rows = [line.split() for line in text.splitlines() if line.strip() and not line.startswith("c")]
    try:
        (mark, _, vertices, count), *pairs = rows
        edges = {(min(int(u), int(v)), max(int(u), int(v))) for u, v in pairs if u != v}
        if mark == "p" and len(pairs) == int(count) and all(u >= 1 and v <= int(vertices) for u, v in edges):
            return Graph(int(vertices), sorted(edges))
    except ValueError:
        pass
    raise HarnessError(f"{source}: not a graph in PACE format")
