"""Turns a manifest's rows into graph files that every solver can read."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from . import HarnessError
from .graph import Graph
from .manifest import Row, files_in, graph_name
from .program import Program
from .record import GraphFacts


@dataclass(frozen=True)
class Case:
    row: Row
    facts: GraphFacts
    file: Path


def prepare(rows: list[Row], folder: Path | None, program: Program, workspace: Path) -> list[Case]:
    named = {graph_name(file): file for file in files_in(folder)} if folder else {}
    files = [_find(row, folder, named) for row in rows]
    _refuse_missing([row for row, file in zip(rows, files) if not file and not row.generate], folder)
    cases = []
    for row, file in zip(rows, files):
        graph = program.read(file, row.flags) if file else program.generate(row.generate)
        origin = f"file {file.name}" if file else f"generate {row.generate}"
        # A file in place of a recipe is another draw of the same kind, with its own number of edges.
        _check_size(row, graph, origin, check_edges=not (file and row.generate))
        facts = GraphFacts(row.name, graph.vertices, len(graph.edges), graph.digest(), origin)
        cases.append(Case(row, facts, workspace / f"{facts.hash}.gr"))
        cases[-1].file.write_text(graph.text())
    return cases


def _find(row: Row, folder: Path | None, named: dict[str, Path]) -> Path | None:
    places = [named.get(row.name)]
    if row.path and folder:
        places += [folder / row.repository / row.path, folder / row.path, folder / Path(row.path).name]
    if row.path and not row.repository:
        places.append(row.home / row.path)
    return next((place for place in places if place and place.is_file()), None)


def _refuse_missing(rows: list[Row], folder: Path | None) -> None:
    if rows:
        sources = {
            row.name: f"{row.path} in github.com/{row.repository}" if row.repository else row.path for row in rows
        }
        where = f"are not in {folder}" if folder else "need a folder, given with --graphs"
        raise HarnessError(f"these graphs {where}:" + "".join(f"\n  {name}  {sources[name]}" for name in sources))


def _check_size(row: Row, graph: Graph, origin: str, check_edges: bool) -> None:
    if row.vertices not in (None, graph.vertices) or (check_edges and row.edges not in (None, len(graph.edges))):
        raise HarnessError(
            f"{row.name}: {origin} gives {graph.vertices} vertices and {len(graph.edges)} edges, "
            f"but the manifest says {row.vertices} and {row.edges}"
        )
