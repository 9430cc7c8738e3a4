"""maxchordal's obstruction finder and recognizers, through oracle.cpp."""

from __future__ import annotations

import ctypes
import functools
import os
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .graph import Graph

#: True for each kept vertex.
Mask = NDArray[np.bool_]
#: How far each variable is 1. The first ones say that a vertex is deleted.
Point = NDArray[np.float64]
Obstruction = tuple[int, ...]


@functools.cache
def library() -> ctypes.CDLL:
    path = Path(os.environ.get("MAXCHORDAL_ORACLE") or Path(__file__).parents[2] / "build/lib/libpeer_oracle.so")
    if not path.exists():
        raise FileNotFoundError(f"{path} is missing: build the target peer_oracle, or set MAXCHORDAL_ORACLE")
    loaded = ctypes.CDLL(str(path.resolve()))
    size, pointer, text = ctypes.c_size_t, ctypes.c_void_p, ctypes.c_char_p
    signatures: dict[str, list[Any]] = {
        "new": [pointer, size, pointer, size, text],
        "delete": [None, pointer],
        "answer": [ctypes.POINTER(ctypes.c_uint32), pointer],
        "take_for_granted": [None, pointer, text],
        "short": [size, pointer, size, size],
        "fill_pool": [None, pointer, size, size],
        "within": [size, pointer, pointer],
        "light": [size, pointer, pointer, size],
        "greedy": [size, pointer],
        "grow": [size, pointer, pointer],
        "is_member": [ctypes.c_bool, pointer, pointer, size],
        "elimination_order": [size, pointer, pointer, size],
    }
    for name, types in signatures.items():
        function = getattr(loaded, f"oracle_{name}")
        function.restype, function.argtypes = types[0], types[1:]
    return loaded


class Oracle:
    def __init__(self, graph: Graph, graph_class: str) -> None:
        self._library = library()
        self._size = graph.size
        edges = np.array(graph.edges, dtype=np.uint32)
        self._handle = self._library.oracle_new(graph.size, edges.ctypes, len(edges), graph_class.encode())

    def __del__(self) -> None:
        self._library.oracle_delete(self._handle)

    def take_for_granted(self, wider: str) -> None:
        """Lists no more obstructions of a wider class, which the model keeps out by other means."""
        self._library.oracle_take_for_granted(self._handle, wider.encode())

    def short(self, most: int, most_of_a_long_kind: int) -> list[Obstruction]:
        """All copies of each small obstruction that has few enough. A long kind has more than four vertices."""
        return self._sets(self._library.oracle_short(self._handle, most, most_of_a_long_kind))

    def fill_pool(self, most: int = 1_000_000, most_of_a_long_kind: int = 20_000) -> None:
        """Stores short obstructions for `light` to choose from."""
        self._library.oracle_fill_pool(self._handle, most, most_of_a_long_kind)

    def within(self, kept: Mask) -> list[Obstruction]:
        """Many short obstructions among the kept vertices; none exactly if those induce a member."""
        return self._sets(self._library.oracle_within(self._handle, np.ascontiguousarray(kept).ctypes))

    def light(self, deleted: Point, most: int) -> list[Obstruction]:
        """Obstructions that a fractional point fails to hit: up to `most` of the pool, and holes if those are few."""
        return self._sets(self._library.oracle_light(self._handle, np.clip(deleted, 0.0, 1.0).ctypes, most))

    def greedy(self) -> Mask:
        return self._mask(self._library.oracle_greedy(self._handle))

    def grow(self, order: NDArray[np.intp]) -> Mask:
        """The member that comes of taking each vertex that fits, in this order of all vertices."""
        return self._mask(self._library.oracle_grow(self._handle, order.astype(np.uint32).ctypes))

    def is_member(self, kept: Mask) -> bool:
        vertices = np.flatnonzero(kept).astype(np.uint32)
        return bool(self._library.oracle_is_member(self._handle, vertices.ctypes, len(vertices)))

    def elimination_order(self, kept: Mask) -> list[int]:
        vertices = np.flatnonzero(kept).astype(np.uint32)
        return self._answer(self._library.oracle_elimination_order(self._handle, vertices.ctypes, len(vertices)))

    def _answer(self, length: int) -> list[int]:
        answer: list[int] = self._library.oracle_answer(self._handle)[:length] if length else []
        return answer

    def _mask(self, length: int) -> Mask:
        mask = np.zeros(self._size, dtype=np.bool_)
        mask[self._answer(length)] = True
        return mask

    def _sets(self, length: int) -> list[Obstruction]:
        flat = tuple(self._answer(length))
        sets = []
        start = 0
        while start < length:
            end = start + 1 + flat[start]
            sets.append(flat[start + 1 : end])
            start = end
        return sets
