"""Which cases to run: the rows of a manifest, or the files of a folder."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, replace
from pathlib import Path

from . import HarnessError

REQUIRED = ("suite", "name")
OPTIONAL = ("class", "vertices", "edges", "repository", "path", "flags", "generate", "solvers", "threads")
PACKED = (".gz", ".xz", ".bz2")


@dataclass(frozen=True)
class Row:
    suite: str
    name: str
    graph_class: str = ""
    vertices: int | None = None
    edges: int | None = None
    repository: str = ""
    path: str = ""
    flags: str = ""
    generate: str = ""
    solvers: str = ""
    threads: str = ""
    home: Path = Path()
    """The folder of the manifest, or the folder that stands for one."""


def graph_name(file: Path) -> str:
    """The file's name without its format's extension and any packing's."""
    return (file.with_suffix("") if file.suffix in PACKED else file).stem


def files_in(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise HarnessError(f"{folder}: no such folder")
    return sorted(file for file in folder.iterdir() if file.is_file() and not file.name.startswith("."))


def rows_of_folder(folder: Path) -> list[Row]:
    files = [file for file in files_in(folder) if not file.name.upper().startswith(("README", "LICENSE"))]
    names = [graph_name(file) for file in files]
    return [
        Row(folder.resolve().name, name if names.count(name) == 1 else file.name, path=file.name, home=folder)
        for name, file in zip(names, files)
    ]


def read_manifest(file: Path) -> list[Row]:
    lines = [
        (number, [cell.strip() for cell in line.split("\t")])
        for number, line in enumerate(file.read_text(encoding="utf-8-sig", errors="replace").splitlines(), 1)
        if line.strip() and not line.startswith("#")
    ]
    if not lines or not set(REQUIRED) <= set(lines[0][1]) <= {*REQUIRED, *OPTIONAL}:
        raise HarnessError(
            f"{file}: not a manifest: its tab-separated header has suite and name, and may have {', '.join(OPTIONAL)}"
        )
    return [_row(lines[0][1], cells, f"{file}:{number}", file.parent) for number, cells in lines[1:]]


def _row(header: list[str], cells: list[str], place: str, home: Path) -> Row:
    if len(cells) > len(header):
        raise HarnessError(f"{place}: more cells than the header has")
    cell = dict.fromkeys((*REQUIRED, *OPTIONAL), "") | dict(zip(header, cells))
    if not cell["suite"] or not cell["name"]:
        raise HarnessError(f"{place}: a row needs a suite and a name")
    sizes = [cell.pop("vertices"), cell.pop("edges")]
    if any(size and not size.isdecimal() for size in sizes):
        raise HarnessError(f"{place}: vertices and edges are whole numbers")
    if cell["threads"] and not all(word == "all" or word.isdecimal() for word in cell["threads"].split(",")):
        raise HarnessError(f"{place}: threads is a list such as 1,all")
    vertices, edges = (int(size) if size else None for size in sizes)
    return Row(graph_class=cell.pop("class"), vertices=vertices, edges=edges, home=home, **cell)


def in_classes(rows: list[Row], classes: list[str] | None) -> list[Row]:
    """Keeps the rows of these classes. A row that names no class stands for each of them."""
    return [
        replace(row, graph_class=graph_class)
        for row in rows
        for graph_class in ([row.graph_class] if row.graph_class else classes or ["chordal"])
        if classes is None or graph_class in classes
    ]


def sample(rows: list[Row], size: int, seed: int) -> list[Row]:
    """That many rows of each suite. Drawn by hash, so a larger sample holds a smaller, with any version of Python."""

    def lot(row: Row) -> bytes:
        return hashlib.sha256(f"{seed} {row.suite} {row.name} {row.graph_class}".encode()).digest()

    drawn: set[Row] = set()
    for suite in {row.suite for row in rows}:
        drawn.update(sorted((row for row in rows if row.suite == suite), key=lot)[:size])
    return [row for row in rows if row in drawn]
