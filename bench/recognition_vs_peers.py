#!/usr/bin/env python3
"""Times the test for chordality in maxchordal, NetworkX and igraph on the same seeded graphs.

Needs the three Python packages. Each starts from the same list of edges. NetworkX and igraph are also timed on a graph
that they have built already. Prints a Markdown table of CPU seconds, and exits with 1 if an answer is wrong.
"""

import argparse
import random
import sys
import time
from collections.abc import Callable
from typing import Any, NamedTuple

import igraph
import maxchordal
import networkx as nx

Edges = list[tuple[int, int]]


class Timing(NamedTuple):
    chordal: bool
    whole: float
    test_alone: float


def k_tree(vertices: int, width: int, with_hole: bool) -> Edges:
    """A random k-tree, in random order. A path of three edges across one of its edges makes a hole."""
    generator = random.Random(vertices)
    edges = [(u, v) for v in range(width + 1) for u in range(v)]
    cliques = [list(range(width + 1))]
    for v in range(width + 1, vertices - 2 * with_hole):
        neighbours = generator.sample(generator.choice(cliques), width)
        edges += [(u, v) for u in neighbours]
        cliques.append([*neighbours, v])
    if with_hole:
        u, v = generator.choice(edges)
        edges += [(u, vertices - 2), (vertices - 2, vertices - 1), (vertices - 1, v)]
    names = generator.sample(range(vertices), vertices)
    generator.shuffle(edges)
    return [(names[u], names[v]) for u, v in edges]


def measure(edges: Edges, build: Callable[[Edges], Any], test: Callable[[Any], bool]) -> Timing:
    """The quickest of up to five runs; no further run starts after a second."""
    timings: list[Timing] = []
    while len(timings) < 5 and sum(timing.whole for timing in timings) < 1:
        start = time.process_time()
        graph = build(edges)
        built = time.process_time()
        chordal = test(graph)
        end = time.process_time()
        timings.append(Timing(chordal, end - start, end - built))
    return min(timings, key=lambda timing: timing.whole)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vertices", type=int, nargs="+", default=[1000, 10_000, 100_000])
    parser.add_argument("--width", type=int, default=5, help="the k of the k-trees")
    parser.add_argument("--networkx-up-to", type=int, default=1000, help="its time grows with the square or worse")
    arguments = parser.parse_args()
    if not 1 <= arguments.width <= min(arguments.vertices) - 3:
        parser.error("--width must be at least 1, and 3 below the fewest vertices")
    peers = f"igraph {igraph.__version__} | test alone | NetworkX {nx.__version__} | test alone"
    print(f"| vertices | edges | chordal | maxchordal | {peers} |\n|{'---|' * 8}")
    for vertices in arguments.vertices:
        for chordal in (True, False):
            edges = k_tree(vertices, arguments.width, with_hole=not chordal)
            ours = measure(edges, lambda same: same, lambda same: maxchordal.check(same).obstruction is None)
            theirs = [measure(edges, igraph.Graph, igraph.Graph.is_chordal)]
            if vertices <= arguments.networkx_up_to:
                theirs.append(measure(edges, nx.Graph, nx.is_chordal))
            if any(timing.chordal != chordal for timing in (ours, *theirs)):
                print(f"a wrong answer on {vertices} vertices: expected {chordal}, got {[ours, *theirs]}")
                return 1
            cells = [f"{seconds:.4f}" for timing in theirs for seconds in (timing.whole, timing.test_alone)]
            cells += ["not run"] * (4 - len(cells))
            answer = "yes" if chordal else "no"
            print(f"| {vertices} | {len(edges)} | {answer} | {ours.whole:.4f} | {' | '.join(cells)} |", flush=True)
    return 0


if __name__ == "__main__":
    sys.exit(main())
