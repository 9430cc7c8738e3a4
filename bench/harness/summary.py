"""The figures of a record as Markdown, which reads well in a terminal too."""

from __future__ import annotations

import textwrap

from . import contest_tables, notes, scaling_tables
from .contests import compared_fields
from .record import Run
from .scaling import growth
from .table import Table


def _section(title: str, table: Table, note: str = "") -> list[str]:
    return [f"## {title}", table.markdown(), textwrap.fill(note, 120)] if table.rows else []


def summary(runs: list[Run]) -> str:
    fields = compared_fields(runs)
    blocks = ["\n".join(f"- {name}: {value}" for name, value in notes.provenance(runs))]
    blocks += [f"Caution: {caution}" for caution in notes.cautions(runs, fields)]
    for field in fields:
        blocks += _section(f"{field.suites} ({field.setting})", contest_tables.standings(field))
    blocks += _section("Against the peers", contest_tables.headline(fields), notes.HEADLINE)
    blocks += _section("Where we lose", contest_tables.losses(fields))
    blocks += _section("Speed-up by threads", scaling_tables.measured(runs), notes.SPEED_UP)
    blocks += _section("Projection to more cores", scaling_tables.projected(runs), notes.PROJECTION)
    if points := growth(runs):
        blocks += ["## The paper's algorithm", textwrap.fill(notes.growth(points), 120)]
    blocks += _section("Failed runs", contest_tables.failures(runs))
    return "\n\n".join(filter(None, blocks))
