"""Reads what a solver printed and checks it, taking nothing on trust but the bound."""

from __future__ import annotations

import json
import math
import signal
from dataclasses import dataclass, field
from typing import Any

from .cases import Case
from .graph import parse_pace
from .process import Outcome
from .program import Program
from .record import ANSWERED


@dataclass(frozen=True)
class Answer:
    status: str
    fault: str | None = None
    version: str | None = None
    weight: float | None = None
    bound: float | None = None
    seconds: float | None = None
    statistics: dict[str, Any] = field(default_factory=dict)


def judge(outcome: Outcome, case: Case, program: Program) -> Answer:
    if outcome.killed_for:
        memory = outcome.peak_memory_bytes / 2**20
        return Answer(outcome.killed_for, f"killed after {outcome.wall_seconds:.1f} s, at {memory:.0f} MiB")
    if outcome.exit_code != 0:
        ending = signal.strsignal(-outcome.exit_code) if outcome.exit_code < 0 else f"exit code {outcome.exit_code}"
        return Answer("crash", ": ".join([str(ending), *outcome.errors.strip().splitlines()[-1:]])[:500])
    try:
        result = json.loads([line for line in outcome.output.splitlines() if line.startswith("{")][-1])
        status, kept = result["status"], [str(vertex) for vertex in result["kept"]]
        weight, bound, seconds = (_number(result[name]) for name in ("weight", "bound", "seconds"))
    except (IndexError, KeyError, TypeError, ValueError) as error:
        return Answer("crash", f"no result in its output ({error!r})")
    fault = _fault_in_claim(status, len(kept), weight, bound) or _fault_in_set(kept, case, program)
    version, statistics = result.get("version"), result.get("statistics", {})
    return Answer("invalid" if fault else status, fault, version, weight, bound, seconds, statistics)


def _number(value: Any) -> float:
    if not math.isfinite(value):
        raise ValueError(f"{value} is not finite")
    return int(value) if value == int(value) else float(value)


def _fault_in_claim(status: str, size: int, weight: float, bound: float) -> str | None:
    if status not in ANSWERED:
        return f"unknown status '{status}'"
    if weight != size:
        return f"it claims weight {weight} for {size} vertices"
    if bound < weight or (status == "optimal" and bound != weight):
        return f"it claims {status} with weight {weight} and bound {bound}"
    return None


def _fault_in_set(kept: list[str], case: Case, program: Program) -> str | None:
    graph = parse_pace(case.file.read_text(), case.file)
    vertices = {int(name) for name in kept if name.isdecimal() and 1 <= int(name) <= graph.vertices}
    if len(vertices) != len(kept):
        return "its set repeats a vertex or names one that the graph lacks"
    obstruction = program.obstruction(graph.induced(vertices), case.row.graph_class) if vertices else None
    return obstruction and f"its set is not {case.row.graph_class}: it holds the obstruction '{obstruction}'"
