"""The report: one HTML page that needs no other file, and has no script."""

from __future__ import annotations

from html import escape
from pathlib import Path

from . import contest_tables, notes, plots, scaling, scaling_tables
from .contests import Field, compared_fields, main_field
from .faults import wrong_answers
from .record import Run

TITLE = "maxchordal benchmark"


def _tag(name: str, text: str, kind: str = "") -> str:
    attribute = f' class="{kind}"' if kind else ""
    return f"<{name}{attribute}>{escape(text)}</{name}>"


def _section(title: str, parts: list[str]) -> list[str]:
    return [_tag("h2", title), *parts] if parts else []


def _opening(runs: list[Run], fields: list[Field]) -> list[str]:
    facts = "".join(_tag("dt", name) + _tag("dd", value) for name, value in notes.provenance(runs))
    return [
        _tag("h1", TITLE),
        *(_tag("p", message, "alarm") for message in wrong_answers(runs)),
        f"<dl>{facts}</dl>",
        *(_tag("p", caution, "caution") for caution in notes.cautions(runs, fields)),
    ]


def _against_peers(runs: list[Run], fields: list[Field]) -> list[str]:
    headline, losses = contest_tables.headline(fields), contest_tables.losses(fields)
    if not headline.rows:
        return []
    return [
        *_section("Against the peers", [headline.html(), _tag("p", notes.HEADLINE)]),
        plots.cactus(main_field(runs)).svg(),
        *_section("Where we lose", [losses.html() if losses.rows else _tag("p", "On no case of this record.")]),
    ]


def _suites(fields: list[Field]) -> list[str]:
    parts = []
    for field in fields:
        parts += [_tag("h3", f"{field.suites} ({field.setting})"), contest_tables.standings(field).html()]
        if (times := contest_tables.times(field)).rows:
            parts += [plots.cactus(field).svg(), f"<details><summary>Each proof</summary>{times.html()}</details>"]
    return _section("Proofs and times, by suite", parts)


def _gaps(fields: list[Field]) -> list[str]:
    parts = []
    for field in fields:
        if (gaps := contest_tables.gaps(field)).rows:
            parts += [_tag("h3", f"{field.suites} ({field.setting})"), gaps.html()]
    return _section("Gaps on what nobody proves", parts and [_tag("p", notes.GAPS), *parts])


def _scaling(runs: list[Run]) -> list[str]:
    parts = []
    if (measured := scaling_tables.measured(runs)).rows:
        parts += _section("Speed-up by threads", [_tag("p", notes.SPEED_UP), measured.html()])
        parts.append(plots.speed_up(runs).svg())
    if (projected := scaling_tables.projected(runs)).rows:
        parts += _section("Projection to more cores", [_tag("p", notes.PROJECTION), projected.html()])
    if points := scaling.growth(runs):
        parts += _section("The paper's algorithm", [_tag("p", notes.growth(points)), plots.growth(points).svg()])
    return parts


def page(runs: list[Run]) -> str:
    fields = compared_fields(runs)
    failures = contest_tables.failures(runs)
    parts = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        _tag("title", TITLE),
        f"<style>\n{Path(__file__).with_suffix('.css').read_text()}</style>\n</head>\n<body>",
        *_opening(runs, fields),
        *_against_peers(runs, fields),
        *_suites(fields),
        *_gaps(fields),
        *_scaling(runs),
        *_section("Failed runs", [failures.html()] if failures.rows else []),
        "</body>\n</html>\n",
    ]
    return "\n".join(parts)
