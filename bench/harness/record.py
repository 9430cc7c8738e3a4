"""The record: one line of JSON for each run, only ever appended to."""

from __future__ import annotations

import fcntl
import json
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, fields
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from . import HarnessError

FORMAT_VERSION = 1
ANSWERED = ("optimal", "time_limit", "memory_limit")
FAILED = ("crash", "overrun", "out_of_memory", "invalid")


@dataclass(frozen=True)
class Machine:
    processor: str
    cores: int
    memory_bytes: int
    system: str

    def __str__(self) -> str:
        return f"{self.processor}, {self.cores} cores, {self.memory_bytes / 2**30:.0f} GiB, {self.system}"


@dataclass(frozen=True)
class GraphFacts:
    name: str
    vertices: int
    edges: int
    hash: str
    origin: str


@dataclass(frozen=True)
class Limits:
    seconds: float
    memory_bytes: int


class Key(NamedTuple):
    """What was asked. A later line with the same key replaces an earlier one."""

    suite: str
    graph: GraphFacts
    graph_class: str
    solver: str
    threads: int
    seed: int
    limits: Limits


@dataclass(frozen=True)
class Run:
    date: str
    machine: Machine
    commit: str
    suite: str
    graph: GraphFacts
    graph_class: str
    solver: str
    threads: int
    seed: int
    limits: Limits
    jobs: int
    status: str
    wall_seconds: float
    cpu_seconds: float
    peak_memory_bytes: int
    version: str | None = None
    build: str | None = None
    weight: float | None = None
    bound: float | None = None
    seconds: float | None = None
    fault: str | None = None
    statistics: dict[str, Any] = field(default_factory=dict)

    @property
    def key(self) -> Key:
        return Key(self.suite, self.graph, self.graph_class, self.solver, self.threads, self.seed, self.limits)

    @property
    def case(self) -> str:
        return f"{self.graph.name} {self.graph_class}"


def to_line(run: Run) -> bytes:
    entries = {"class" if name == "graph_class" else name: value for name, value in asdict(run).items()}
    return json.dumps({"format_version": FORMAT_VERSION, **entries}, separators=(",", ":")).encode() + b"\n"


def _known(kind: type, entries: dict[str, Any]) -> dict[str, Any]:
    """Fields may be added without a new version, so a reader passes over those it does not know."""
    return {each.name: entries[each.name] for each in fields(kind) if each.name in entries}


def _from_line(line: bytes, place: str) -> Run:
    try:
        entries = json.loads(line)
        if entries["format_version"] != FORMAT_VERSION:
            raise HarnessError(f"{place}: format_version is {entries['format_version']}, and only 1 can be read")
        for name, kind in (("machine", Machine), ("graph", GraphFacts), ("limits", Limits)):
            entries[name] = kind(**_known(kind, entries[name]))
        return Run(graph_class=entries["class"], **_known(Run, entries))
    except (ValueError, KeyError, TypeError) as error:
        raise HarnessError(f"{place}: not a line of a benchmark record ({error})") from error


def _whole(content: bytes) -> bytes:
    """The content without a last line that was torn in the writing."""
    start = content.rfind(b"\n") + 1
    opening = b'{"format_version":'
    if not opening.startswith(content[start : start + len(opening)]):
        return content
    try:
        json.loads(content[start:])
    except ValueError:
        return content[:start]
    return content


def _parse(content: bytes, file: Path) -> list[Run]:
    return [_from_line(line, f"{file}:{number}") for number, line in enumerate(content.splitlines(), 1) if line.strip()]


def latest(runs: Iterable[Run]) -> list[Run]:
    return list({run.key: run for run in runs}.values())


def read_records(files: Iterable[Path]) -> list[Run]:
    return latest(run for file in files for run in _parse(_whole(file.read_bytes()), file))


class OpenRecord:
    def __init__(self, stream: BinaryIO, runs: list[Run]) -> None:
        self._stream = stream
        self.runs = {run.key: run for run in runs}

    def append(self, run: Run) -> None:
        self._stream.write(to_line(run))
        self._stream.flush()
        os.fsync(self._stream.fileno())
        self.runs[run.key] = run


@contextmanager
def open_record(file: Path) -> Iterator[OpenRecord]:
    file.parent.mkdir(parents=True, exist_ok=True)
    with file.open("a+b") as stream:
        try:
            fcntl.flock(stream, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError as error:
            raise HarnessError(f"{file}: another harness is writing this record") from error
        stream.seek(0)
        content = _whole(stream.read())
        runs = _parse(content, file)
        stream.truncate(len(content))
        if content and not content.endswith(b"\n"):
            stream.write(b"\n")
        yield OpenRecord(stream, runs)
