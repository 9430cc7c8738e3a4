"""The peers against brute force. Needs bench/peers/requirements.txt and the target peer_oracle."""

from __future__ import annotations

import functools
import importlib
import itertools
import json
import multiprocessing
import random
import signal
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).parents[2]
sys.path.insert(0, str(ROOT))

from bench.peers.__main__ import PEERS  # noqa: E402
from bench.peers.classes import CLASSES  # noqa: E402
from bench.peers.graph import Graph  # noqa: E402
from bench.peers.oracle import Oracle  # noqa: E402
from bench.peers.presolve import presolve  # noqa: E402
from bench.peers.search import Progress, Search, Settings  # noqa: E402
from bench.peers.watch import watch  # noqa: E402


def random_graph(size: int, density: float, seed: int) -> Graph:
    """Its last vertex is a true twin of its first."""
    generator = random.Random(seed)
    edges = [pair for pair in itertools.combinations(range(size - 1), 2) if generator.random() < density]
    return Graph(size, [*edges, (0, size - 1), *((v, size - 1) for u, v in edges if u == 0)])


GRAPHS = [random_graph(12, 0.3, seed=1), random_graph(11, 0.55, seed=2), Graph(9, [(v, (v + 1) % 9) for v in range(9)])]


def is_member(oracle: Oracle, size: int, kept: list[int]) -> bool:
    mask = np.zeros(size, dtype=np.bool_)
    mask[kept] = True
    return oracle.is_member(mask)


def members_of(graph: Graph, graph_class: str) -> list[list[int]]:
    """Every valid set. Classes are hereditary, so each extends a smaller one."""
    oracle = Oracle(graph, graph_class)
    sets: list[list[int]] = [[]]
    for v in range(graph.size):
        sets += [[*kept, v] for kept in sets if is_member(oracle, graph.size, [*kept, v])]
    return sets


@functools.cache
def optimum(graph: Graph, graph_class: str) -> int:
    return max(map(len, members_of(graph, graph_class)))


def solve_in_every_way(name: str) -> dict[tuple[str, str, int], Progress]:
    peer = importlib.import_module(f"bench.peers.{name.replace('-', '_')}")
    results = {}
    for formulation, graph_class, index in itertools.product(peer.FORMULATIONS, CLASSES, range(len(GRAPHS))):
        reports: list[Progress] = []
        search = Search(GRAPHS[index], Settings(graph_class, 1, 60, 0), reports.append)
        if not search.solved:
            peer.solve(search, formulation)
        results[formulation, graph_class, index] = reports[-1]
    return results


@pytest.mark.parametrize("name", PEERS)
def test_every_formulation_proves_the_optimum(name: str) -> None:
    # OR-Tools and highspy cannot share a process.
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        results = pool.submit(solve_in_every_way, name).result()
    assert len(results) >= 2 * len(CLASSES) * len(GRAPHS)
    for (formulation, graph_class, index), progress in results.items():
        graph = GRAPHS[index]
        case = f"{formulation}, {graph_class}, graph {index}"
        assert len(set(progress.kept)) == progress.bound == optimum(graph, graph_class), case
        assert is_member(Oracle(graph, graph_class), graph.size, progress.kept), case


@pytest.mark.parametrize("graph_class", CLASSES)
def test_presolve_keeps_the_optimum(graph_class: str) -> None:
    for seed in range(12):
        graph = random_graph(9, 0.25 + 0.1 * (seed % 4), seed)
        kernel = presolve(graph, graph_class)
        sets = (kept for kept in members_of(kernel.graph, graph_class) if set(kernel.forced) <= set(kept))
        best = kernel.free + max(([v for i in kept for v in kernel.groups[i]] for kept in sets), key=len)
        assert len(best) == optimum(graph, graph_class), seed
        assert is_member(Oracle(graph, graph_class), graph.size, best), seed


def test_a_dense_graph_lists_each_4_hole_once() -> None:
    graph = random_graph(28, 0.85, seed=3)
    assert len(graph.edges) > 10 * graph.size
    oracle = Oracle(graph, "chordal")
    holes = [four for four in itertools.combinations(range(28), 4) if not is_member(oracle, 28, list(four))]
    assert sorted(tuple(sorted(found)) for found in oracle.short(100_000, 0)) == holes


def test_a_solver_that_hangs_leaves_its_best_set_and_bound() -> None:
    def hang(search: Search) -> None:
        search.raise_lower(1)
        signal.pause()

    graph = GRAPHS[1]
    progress = watch(hang, graph, Settings("forest", 1, 1, 0))
    assert 0 < len(progress.kept) < progress.bound == graph.size - 1


def test_a_bound_below_a_valid_set_is_an_error() -> None:
    with pytest.raises(RuntimeError, match="below a valid set"):
        watch(lambda search: search.raise_lower(search.upper + 1), GRAPHS[1], Settings("forest", 1, 60, 0))


def run(peer: str, path: Path, *options: str) -> subprocess.CompletedProcess[str]:
    command = [sys.executable, "-m", "bench.peers", peer, str(path), *options]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)


@pytest.mark.parametrize("name", PEERS)
def test_the_command_prints_one_result(name: str, tmp_path: Path) -> None:
    path = tmp_path / "bow.gr"
    path.write_text("c two 4-holes that share vertex 7\np tw 7 8\n7 1\n1 2\n2 3\n3 7\n7 4\n4 5\n5 6\n6 7\n")
    result = json.loads(run(name, path, "--class", "interval", "--threads", "2", "--seed", "5").stdout)
    assert (result["status"], result["weight"], result["bound"]) == ("optimal", 6, 6)
    assert result["kept"] == ["1", "2", "3", "4", "5", "6"]


def test_bad_input_names_the_line(tmp_path: Path) -> None:
    path = tmp_path / "bad.gr"
    path.write_text("p tw 2 1\n1 3\n")
    finished = run("rc2", path)
    assert finished.returncode == 2
    assert "bad.gr:2: expected two vertices from 1 to 2" in finished.stderr
