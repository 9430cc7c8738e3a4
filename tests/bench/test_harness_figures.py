"""The figures, the page and the comparison, on runs whose right figures can be worked out by hand."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import pytest

from bench.harness import HarnessError, contest_tables, notes, scaling, scaling_tables
from bench.harness.arguments import parser
from bench.harness.contests import fields
from bench.harness.measures import fit_exponential, mean_seconds
from bench.harness.page import page
from bench.harness.record import GraphFacts, Limits, Run, read_records, to_line
from bench.harness.regressions import Noise, Pair, regressions
from bench.harness.summary import summary

SAMPLE = Path(__file__).parent / "samples/record-1.jsonl"
BASE = read_records([SAMPLE])[0]


def run(name: str, solver: str, seconds: float | None, weight: int = 20, bound: int = 20, **changes: Any) -> Run:
    """With no seconds, a run that reached its limit of 10 s."""
    made = replace(BASE, suite="s", graph=GraphFacts(name, 50, 100, name, ""), solver=solver, threads=1)
    made = replace(made, limits=Limits(10, 2**30), status="optimal" if seconds else "time_limit")
    return replace(replace(made, seconds=seconds or 10.2, weight=weight, bound=bound), **changes)


def command(*words: object) -> int:
    options = parser().parse_args([str(word) for word in words])
    return int(options.action(options))


def record(file: Path, runs: list[Run]) -> Path:
    file.write_bytes(b"".join(map(to_line, runs)))
    return file


CONTESTS = [
    *(run("won", "maxchordal", 0.3), run("won", "scip", 6.3), run("won", "rc2", None, 19, 25)),
    *(run("slow", "maxchordal", 2.4), run("slow", "scip", 5), run("slow", "rc2", 0.9)),
    *(run("lost", "maxchordal", None, 20, 21), run("lost", "scip", 9.9), run("lost", "rc2", None, 20, 22)),
    *(run("open", "maxchordal", None, 20, 30), run("open", "scip", None, 20, 29)),
    run("open", "rc2", None, 40, 40, status="crash", fault="exit code 1"),
]


def test_a_record_of_version_1_stays_readable(tmp_path: Path) -> None:
    runs = read_records([SAMPLE])
    assert [(each.solver, each.case, each.status, each.weight) for each in runs] == [
        ("maxchordal", "queens-6 interval", "optimal", 12),
        ("maxchordal:paper:bare", "gnp-22_50 chordal", "optimal", 12),
    ]
    later = tmp_path / "later.jsonl"
    later.write_text(SAMPLE.read_text().replace('"cores"', '"sockets":1,"cores"').replace('"seed"', '"new":0,"seed"'))
    assert read_records([later]) == runs
    later.write_text(SAMPLE.read_text().replace('"format_version":1', '"format_version":2'))
    with pytest.raises(HarnessError, match="format_version is 2"):
        read_records([later])


def test_the_mean_is_shifted_and_counts_no_proof_as_the_limit() -> None:
    assert mean_seconds([run("a", "rc2", 0.3), run("b", "rc2", 2.4)]) == pytest.approx(0.9)
    late, crashed = run("a", "rc2", 12), run("b", "rc2", 0.1, status="crash")
    assert mean_seconds([late, crashed, run("c", "rc2", None)]) == pytest.approx(10)


def test_the_headline() -> None:
    lead = ((6.4 * 1.0 * 10 * 10.1) ** 0.25 - 0.1) / ((0.4 * 2.5 * 10.1 * 10.1) ** 0.25 - 0.1)
    assert contest_tables.headline(fields(CONTESTS)).rows == [
        ["s", "1 thread, 10 s", "4", "2", "3", "1", f"{lead:.2f}", "1", "1 of 1", "0 of 1", "0 of 1"]
    ]
    assert [row[2:5] for row in contest_tables.losses(fields(CONTESTS)).rows] == [
        ["slow interval", "twice as slow", "rc2"],
        ["lost interval", "no proof", "scip"],
        ["open interval", "weaker bound", "scip"],
    ]
    assert contest_tables.gaps(fields(CONTESTS)[0]).rows == [
        ["open interval", "50", "20 to 30 (33%)", "crash", "20 to 29 (31%)"]
    ]


def test_only_equal_settings_are_compared_and_holes_are_told() -> None:
    assert not contest_tables.headline(fields([run("a", "maxchordal", 1, threads=2), run("a", "rc2", 5)])).rows
    runs = [*CONTESTS[:-1], run("ours only", "maxchordal", 0.001)]
    assert len(fields(runs)[0].by_solver["maxchordal"]) == 4
    cautions = " ".join(notes.cautions(runs, fields(runs)))
    assert "1 case(s) lack a run of some peer" in cautions
    assert "1 case(s) that only one side ran" in cautions


def test_speed_ups_projections_and_growth() -> None:
    times = {"a": (4, 1), "b": (2, 2), "too short": (0.01, 0.001), "unproven": (None, 1)}
    runs = [run(name, "maxchordal", pair[index], threads=index + 1) for name, pair in times.items() for index in (0, 1)]
    assert scaling_tables.measured(runs).rows == [["s", "maxchordal", "2", "2", "2.00", "1.00", "4.00"]]
    counters = {"parallelism": {"work_microseconds": 5_130_000, "critical_path_microseconds": 10_000}}
    (row,) = scaling_tables.projected([*runs, run("c", "maxchordal", 3, statistics=counters)]).rows
    assert row[-3:] == ["15.5", "57.0", "171"]
    assert fit_exponential([(n, 0.001 * 1.5**n) for n in (10, 12, 17)]) == pytest.approx(1.5)


def test_the_page_is_whole_in_itself_and_escapes_names() -> None:
    counters = {"parallelism": {"work_microseconds": 10**6, "critical_path_microseconds": 10**3}}
    runs = [*CONTESTS, run("won", "maxchordal", 0.2, threads=2, statistics=counters), run("<script>", "maxchordal", 1)]
    for n in (20, 24, 28):
        graph = GraphFacts(f"g{n}", n, n, str(n), "")
        runs.append(run("", scaling.GROWTH_SOLVER, 1e-5 * 1.4**n, suite=scaling.GROWTH_SUITE, graph=graph))
    text = page(runs)
    for part in ("Where we lose", "Gaps on", "Speed-up by threads", "not a measurement", "1.40^n", "Failed runs"):
        assert part in text
    assert "&lt;script&gt;" in text
    assert not re.search(r"<script|src=|href=|url\(", text)
    charts = [ElementTree.fromstring(svg) for svg in re.findall(r"<svg.*?</svg>", text, re.DOTALL)]
    assert len(charts) == 5


@pytest.mark.parametrize("only", [*CONTESTS, run("instant", "maxchordal", 1e-9), BASE], ids=lambda each: each.case)
def test_a_single_run_of_any_kind_can_be_reported(tmp_path: Path, only: Run) -> None:
    file, plot = record(tmp_path / "record.jsonl", [only]), tmp_path / "plot.svg"
    assert command("report", file, "--output", tmp_path / "page.html", "--plot", plot) == 0
    assert only.solver in "".join(ElementTree.parse(plot).getroot().itertext())
    assert only.solver in summary([only])


def test_readers_fail_on_a_contradiction_and_spare_the_record(tmp_path: Path) -> None:
    file = record(tmp_path / "record.jsonl", [run("a", "maxchordal", 1, 19, 19), run("a", "rc2", None, 20, 30)])
    assert command("summary", file) == 1
    assert command("report", file, "--output", tmp_path / "page.html") == 1
    assert "CONTRADICTION" in (tmp_path / "page.html").read_text()
    with pytest.raises(HarnessError, match="not overwritten"):
        command("report", file, "--output", file)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ((1,), (1.4,), None),
        ((0.001,), (0.01,), None),
        ((9,), (None, 20, 21), None),
        ((None, 1000, 2000), (None, 995, 2010), None),
        ((None, 20, 30), (3, 21, 21), None),
        ((1,), (2,), "slower"),
        ((1,), (None, 20, 21), "lost proof"),
        ((None, 20, 30), (None, 19, 30), "lighter set"),
        ((None, 20, 30), (None, 20, 31), "weaker bound"),
    ],
)
def test_regressions_beyond_noise(old: Any, new: Any, expected: str | None) -> None:
    found = regressions([Pair(run("a", "maxchordal", *old), run("a", "maxchordal", *new))], Noise(0.5, 0.01))
    assert [message.split(": ")[1] for message in found] == ([expected] if expected else [])


def test_compare(tmp_path: Path, capsys: pytest.CaptureFixture[str]) -> None:
    runs = [run(str(index), "maxchordal", 1) for index in range(10)]
    old = record(tmp_path / "old.jsonl", runs)
    assert command("compare", old, old) == 0
    machine = replace(BASE.machine, cores=64)
    slower = [replace(each, seconds=1.4, machine=machine) for each in runs]
    assert command("compare", old, record(tmp_path / "new.jsonl", slower)) == 1
    output, errors = capsys.readouterr()
    assert "slower in the mean" in output
    assert "the machines differ" in errors
    assert command("compare", old, record(tmp_path / "new.jsonl", [replace(runs[0], status="crash")])) == 1
    with pytest.raises(HarnessError, match="share no run"):
        command("compare", old, SAMPLE)
