"""The caller's graph as a numbered one. No graph library is imported: each is known by its methods."""

from __future__ import annotations

import itertools
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from . import _core


class NumberedGraph:
    """A graph for the solver, and the caller's object for each of its vertices."""

    def __init__(self, graph: Any) -> None:
        nodes, edges = _nodes_and_edges(graph)
        ends = _ends_of(edges)
        self.nodes = list(dict.fromkeys(itertools.chain(nodes, ends)))
        self._numbers = dict(zip(self.nodes, itertools.count()))
        self.core = _core.graph_of(len(self.nodes), list(map(self._numbers.__getitem__, ends)))

    def numbers_of(self, nodes: Iterable[Hashable], argument: str) -> list[int]:
        """The numbers of some nodes that the caller gave as `argument`."""
        if isinstance(nodes, str):
            raise TypeError(f"{argument} takes a collection of nodes, not one string")
        try:
            return [self._numbers[node] for node in nodes]
        except KeyError as error:
            raise ValueError(f"{argument} holds {error.args[0]!r}, which is not in the graph") from None

    def nodes_of(self, numbers: Iterable[int]) -> list[Any]:
        """The caller's objects for some vertices."""
        return [self.nodes[number] for number in numbers]


def _ends_of(edges: Iterable[Any]) -> list[Hashable]:
    ends: list[Hashable] = []
    for edge in edges:
        if type(edge) is tuple and len(edge) == 2:  # the usual kind, spared the slower checks
            ends += edge
        elif isinstance(edge, (str, bytes)) or not hasattr(edge, "__len__") or len(edge) not in (2, 3):
            raise ValueError(f"an edge is a pair of nodes, not {edge!r}")
        else:
            ends += itertools.islice(edge, 2)
    return ends


def _nodes_and_edges(graph: Any) -> tuple[Iterable[Hashable], Iterable[Any]]:
    if hasattr(graph, "get_edgelist"):  # igraph
        names = graph.vs["name"] if "name" in graph.vs.attributes() else range(graph.vcount())
        if len(set(names)) < len(names):
            raise ValueError("two vertices of the igraph graph have the same name")
        return names, ((names[u], names[v]) for u, v in graph.get_edgelist())
    if hasattr(graph, "adjacency") and hasattr(graph, "nodes"):  # NetworkX
        return graph.nodes, graph.edges()
    if hasattr(graph, "tocoo"):  # SciPy
        if len(graph.shape) != 2 or graph.shape[0] != graph.shape[1]:
            raise ValueError(f"an adjacency matrix is square, not of shape {graph.shape}")
        rows, columns = graph.nonzero()
        return range(graph.shape[0]), zip(rows.tolist(), columns.tolist())
    if len(getattr(graph, "shape", ())) == 2:
        if graph.shape[1] != 2 or graph.shape[0] == 2:
            raise ValueError("a dense array could be edges or a matrix: pass a list of edges or a sparse matrix")
        return (), graph.tolist() if hasattr(graph, "tolist") else graph.to_numpy().tolist()
    if isinstance(graph, (str, bytes, Mapping)) or not isinstance(graph, Iterable):
        raise TypeError("a graph is a NetworkX or igraph graph, a SciPy sparse matrix or a list of edges")
    return (), graph
