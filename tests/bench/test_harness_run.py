"""The runner, as a user starts it: with the real maxchordal, and a stand-in for the peers that can misbehave."""

from __future__ import annotations

import json
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import pytest

from bench.harness import ROOT, HarnessError, manifest
from bench.harness.cases import prepare
from bench.harness.program import Program

BINARY = Path(os.environ.get("MAXCHORDAL_BINARY", ROOT / "build/bin/maxchordal"))
CORES = sorted(os.sched_getaffinity(0))
SQUARE = "p tw 4 4\n1 2\n2 3\n3 4\n1 4\n"

# Started as PYTHON -m bench.peers NAME:BEHAVIOUR, on the square.
STAND_IN = """
import json, os, sys, time
behaviour = sys.argv[3].partition(":")[2]
result = {"status": "optimal", "weight": 3, "bound": 3, "kept": ["1", "2", "3"], "seconds": 0.5, "version": "1.0"}
result["statistics"] = {"cores": sorted(os.sched_getaffinity(0))}
if behaviour in ("hang", "hog"):
    if os.fork() == 0:
        with open(sys.argv[0] + ".child", "w") as file:
            print(os.getpid(), file=file)
        ballast = b"x" * (80 << 20 if behaviour == "hog" else 0)
    time.sleep(600)
if behaviour == "fail":
    sys.exit("no licence")
if behaviour == "die":
    os.kill(os.getpid(), 9)
result.update({
    "low": {"weight": 2, "bound": 2, "kept": ["1", "2"]},
    "hole": {"weight": 4, "bound": 4, "kept": ["1", "2", "3", "4"]},
    "twice": {"kept": ["1", "2", "2"]},
    "stranger": {"kept": ["1", "2", "5"]},
    "boast": {"kept": ["1", "2"]},
    "unsure": {"bound": 4},
    "vague": {"bound": None},
}.get(behaviour, {}))
print("" if behaviour == "mute" else json.dumps(result))
"""


class Bench:
    def __init__(self, folder: Path) -> None:
        self.graphs = folder / "graphs"
        self.graphs.mkdir()
        (self.graphs / "square.gr").write_text(SQUARE)
        self.record = folder / "record.jsonl"
        self.stand_in = folder / "stand_in"
        self.stand_in.write_text(f"#!{sys.executable} -S\n{STAND_IN}")
        self.stand_in.chmod(0o755)

    def start(self, flags: str, cases: Path | None = None) -> subprocess.Popen[str]:
        command = [sys.executable, "-m", "bench.harness", "run", str(cases or self.graphs), "--binary", str(BINARY)]
        command += ["--record", str(self.record), "--peer-python", str(self.stand_in), *flags.split()]
        return subprocess.Popen(
            command,
            cwd=ROOT,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            # A shell's background job inherits an ignored Ctrl-C.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )

    def run(self, flags: str, exit_code: int = 0, cases: Path | None = None) -> str:
        harness = self.start(flags, cases)
        errors = harness.communicate()[1]
        assert harness.returncode == exit_code, errors
        assert "Traceback" not in errors
        return errors

    def lines(self) -> list[dict[str, Any]]:
        return [json.loads(line) for line in self.record.read_text().splitlines()]

    def grandchild(self) -> int:
        file = self.stand_in.with_suffix(".child")
        wait_until(lambda: file.exists() and file.read_text().endswith("\n"))
        return int(file.read_text())


def wait_until(condition: Any) -> None:
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def has_ended(process: int) -> bool:
    try:
        return Path(f"/proc/{process}/stat").read_text().rpartition(") ")[2][0] in "ZX"
    except OSError:
        return True


@pytest.fixture
def bench(tmp_path: Path) -> Bench:
    return Bench(tmp_path)


def test_records_each_run_and_writes_the_report(bench: Bench) -> None:
    report = bench.record.with_suffix(".html")
    flags = "--solvers maxchordal,maxchordal:paper:bare,scip --classes chordal,interval --threads 1"
    assert "[6/6" in bench.run(f"{flags} --report {report}")
    lines = bench.lines()
    assert [line["class"] for line in lines] == ["chordal"] * 3 + ["interval"] * 3
    assert {(line["format_version"], line["status"], line["weight"], line["bound"]) for line in lines} == {
        (1, "optimal", 3, 3)
    }
    assert lines[1]["statistics"]["presolve"]["vertices_left"] == 4
    assert list(lines[1]["statistics"]["thread_microseconds"]) == ["paper"]
    assert (lines[2]["seconds"], lines[2]["version"], lines[2]["statistics"]["cores"]) == (0.5, "1.0", CORES[:1])
    assert "Against the peers" in report.read_text()


@pytest.mark.skipif(len(CORES) < 2, reason="needs two cores")
def test_jobs_get_different_cores(bench: Bench) -> None:
    bench.run("--solvers scip,highs --jobs 2 --threads 1")
    assert len({tuple(line["statistics"]["cores"]) for line in bench.lines()}) == 2


def test_a_contradiction_fails_now_and_on_resuming(bench: Bench) -> None:
    for _ in range(2):
        errors = bench.run("--solvers scip:low,maxchordal", exit_code=1)
        assert "CONTRADICTION: square chordal: scip:low" in errors
    assert len(bench.lines()) == 2


def test_invalid_answers_fail(bench: Bench) -> None:
    errors = bench.run("--solvers rc2:hole,rc2:twice,rc2:stranger,rc2:boast,rc2:unsure", exit_code=1)
    assert [line["status"] for line in bench.lines()] == ["invalid"] * 5
    assert "its set is not chordal" in errors


def test_crashes_are_recorded_and_retried_on_request(bench: Bench) -> None:
    flags = "--solvers rc2:fail,rc2:die,rc2:mute,rc2:vague,rc2"
    assert "4 run(s) in the record gave no valid answer" in bench.run(flags)
    assert [line["status"] for line in bench.lines()] == ["crash"] * 4 + ["optimal"]
    assert bench.lines()[0]["fault"] == "exit code 1: no licence"
    assert "5 runs, 1 already" in bench.run(f"{flags} --retry")


@pytest.mark.parametrize(
    ("flags", "status"),
    [("scip:hang --time-limit 0.5 --grace 0.5", "overrun"), ("scip:hog --memory-limit 64M", "out_of_memory")],
)
def test_limits_hold_for_the_whole_group(bench: Bench, flags: str, status: str) -> None:
    bench.run(f"--solvers {flags}")
    assert [(line["status"], line["weight"]) for line in bench.lines()] == [(status, None)]
    grandchild = bench.grandchild()
    wait_until(lambda: has_ended(grandchild))


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_kills_the_solvers_and_keeps_the_record(bench: Bench, number: int) -> None:
    harness = bench.start("--solvers rc2,scip:hang,highs --time-limit 600")
    try:
        grandchild = bench.grandchild()
        assert "another harness" in bench.run("--solvers rc2", exit_code=2)
    finally:
        harness.send_signal(number)
        harness.communicate()
    assert harness.returncode == 128 + number
    assert [line["solver"] for line in bench.lines()] == ["rc2"]
    wait_until(lambda: has_ended(grandchild))


def test_resumes_after_a_torn_line_and_repeats_only_a_changed_build(bench: Bench) -> None:
    flags = "--solvers maxchordal,rc2,scip"
    bench.run(flags)
    bench.record.write_bytes(bench.record.read_bytes()[:-40])
    assert "3 runs, 2 already" in bench.run(flags)
    assert [line["solver"] for line in bench.lines()] == ["maxchordal", "rc2", "scip"]
    bench.record.write_text(bench.record.read_text().replace(bench.lines()[0]["build"], "older").rstrip())
    bench.run(flags)
    assert [line["solver"] for line in bench.lines()] == ["maxchordal", "rc2", "scip", "maxchordal"]


def test_another_file_is_not_taken_for_a_record(bench: Bench) -> None:
    bench.record.write_text("my notes")
    assert "record.jsonl:1: not a line of a benchmark record" in bench.run("--solvers rc2", exit_code=2)
    assert bench.record.read_text() == "my notes"


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (f"--jobs {len(CORES) + 1}", "jobs on"),
        (f"--jobs {len(CORES)} --threads 2", "each job has 1 core"),
        ("--solvers gurobi", "unknown solver"),
        ("--classes cordal", "chordal"),
        ("--suites dense", "no suite 'dense'"),
    ],
)
def test_bad_usage_is_refused_before_any_run(bench: Bench, flags: str, cause: str) -> None:
    assert cause in bench.run(flags, exit_code=2)
    assert not bench.record.exists()


def test_a_row_may_name_its_solvers_and_threads(bench: Bench) -> None:
    file = bench.graphs / "cases.tsv"
    file.write_text("suite\tname\tgenerate\tsolvers\tthreads\ns\tsquare\tgrid 2 2\tmaxchordal:separator,rc2\t1,all\n")
    bench.run("--solvers maxchordal,scip", cases=file)
    expected = [("maxchordal:separator", threads) for threads in sorted({1, len(CORES)})]
    assert [(line["solver"], line["threads"]) for line in bench.lines()] == expected


@pytest.mark.parametrize("place", ["ring.gr", "owner/name/data/4.gr", "data/4.gr", "4.gr"])
def test_a_public_graph_is_found_and_its_size_checked(tmp_path: Path, place: str) -> None:
    folder = tmp_path / "graphs"
    (folder / place).parent.mkdir(parents=True)
    rows = [manifest.Row("s", "ring", "chordal", 4, 4, "owner/name", "data/4.gr")]
    with pytest.raises(HarnessError, match=r"data/4\.gr in github\.com/owner/name"):
        prepare(rows, folder, Program(BINARY), tmp_path)
    (folder / place).write_text(SQUARE)
    assert prepare(rows, folder, Program(BINARY), tmp_path)[0].facts.origin == f"file {Path(place).name}"
    (folder / place).write_text("p tw 4 1\n1 2\n")
    with pytest.raises(HarnessError, match="4 vertices and 1 edges"):
        prepare(rows, folder, Program(BINARY), tmp_path)


def test_other_formats_are_converted_with_the_rows_flags(tmp_path: Path) -> None:
    (tmp_path / "ring.mtx").write_text("4 5\n1 1\n2 1\n3 2\n4 3\n4 1\n")
    (tmp_path / "named.txt").write_text("a b\nb c\nc d\nd a\n")
    rows = [manifest.Row("s", "ring", "chordal", flags="--format counted"), manifest.Row("s", "named", "chordal")]
    cases = prepare(rows, tmp_path, Program(BINARY), tmp_path)
    assert [case.file.read_text() for case in cases] == ["p tw 4 4\n1 2\n1 4\n2 3\n3 4\n"] * 2


def test_a_file_goes_before_a_recipe(bench: Bench, tmp_path: Path) -> None:
    rows = [manifest.Row("s", "square", "chordal", 4, 5, generate="gnm 4 5")]
    facts = prepare(rows, bench.graphs, Program(BINARY), tmp_path)[0].facts
    assert (facts.origin, facts.edges) == ("file square.gr", 4)
    shutil.rmtree(bench.graphs)
    assert prepare(rows, None, Program(BINARY), tmp_path)[0].facts.origin == "generate gnm 4 5"


@pytest.mark.parametrize("name", ["families.tsv", "public.tsv"])
def test_the_manifests_recipes_give_their_sizes(tmp_path: Path, name: str) -> None:
    rows = manifest.read_manifest(ROOT / "bench/manifests" / name)
    assert len({(row.suite, row.name, row.graph_class) for row in rows}) == len(rows)
    own = list({row.name: row for row in rows if not row.repository}.values())
    cases = prepare(own, None, Program(BINARY), tmp_path)
    assert [(case.facts.vertices, case.facts.edges) for case in cases] == [(row.vertices, row.edges) for row in own]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("p tw 1 0\n", "not a manifest"),
        ("suite\tname\tedges\n# note\ns\tg\tmany\n", r"cases\.tsv:3: vertices and edges"),
        ("suite\tname\ns\tg\textra\n", "more cells"),
    ],
)
def test_a_bad_manifest_is_refused_with_its_line(tmp_path: Path, text: str, cause: str) -> None:
    (tmp_path / "cases.tsv").write_text(text)
    with pytest.raises(HarnessError, match=cause):
        manifest.read_manifest(tmp_path / "cases.tsv")


def test_samples_are_seeded_nested_and_by_suite() -> None:
    rows = [manifest.Row(suite, str(index)) for suite in "ab" for index in range(40)]
    small = manifest.sample(rows, 5, seed=0)
    assert [row.suite for row in small] == ["a"] * 5 + ["b"] * 5
    assert set(small) < set(manifest.sample(rows[::-1], 6, seed=0))
    assert small != manifest.sample(rows, 5, seed=1)
