"""The `run` command."""

from __future__ import annotations

import signal
import sys
import tempfile
from argparse import Namespace
from pathlib import Path

from . import HarnessError, manifest
from .cases import Case, prepare
from .faults import tell_wrong_answers, wrong_answers
from .graph import Graph
from .machine import this_machine, usable_cores
from .page import page
from .peer_environment import peer_python
from .plan import Grid, plan, still_to_run
from .program import Program
from .progress import Progress
from .reading_commands import write
from .record import FAILED, Key, Limits, OpenRecord, Run, open_record
from .runner import Runner
from .solvers import Commands, check_name, is_ours
from .summary import summary


def run(options: Namespace) -> int:
    grid = _grid(options)
    program = Program(options.binary)
    rows = [row for row in _rows(options) if grid.solvers_for(row)]
    if not rows:
        raise HarnessError(f"{options.cases} has no case for these suites, classes and solvers")
    # Refuses a misspelt class before it is recorded as a crash of every solver.
    for graph_class in {row.graph_class for row in rows}:
        program.obstruction(Graph(1, []), graph_class)
    with tempfile.TemporaryDirectory(prefix="maxchordal-bench-") as workspace:
        tasks = plan(prepare(rows, options.graphs, program, Path(workspace)), grid)
        with open_record(options.record) as record:
            if any(run.machine != this_machine() for run in record.runs.values()):
                print(f"warning: {options.record} holds runs from another machine", file=sys.stderr)
            pending = still_to_run(tasks, record.runs, program.build, options.retry)
            print(f"{len(tasks)} runs, {len(tasks) - len(pending)} already in {options.record}", file=sys.stderr)
            needs_peers = not all(is_ours(key.solver) for key in pending)
            commands = Commands(program, options.peer_python or (peer_python() if needs_peers else ""))
            caught = _carry_out(Runner(commands, options.jobs, options.grace), pending, record)
    runs = list(record.runs.values())
    if options.report and runs:
        print(summary(runs))
        write(options.report, page(runs))
    return _conclude(runs, caught)


def _grid(options: Namespace) -> Grid:
    for solver in options.solvers:
        check_name(solver)
    cores = len(usable_cores())
    if options.jobs > cores:
        raise HarnessError(f"cannot run {options.jobs} jobs on {cores} core(s)")
    limits = Limits(options.time_limit, options.memory_limit)
    return Grid(options.solvers, options.threads, options.seeds, limits, cores // options.jobs)


def _rows(options: Namespace) -> list[manifest.Row]:
    rows = (manifest.rows_of_folder if options.cases.is_dir() else manifest.read_manifest)(options.cases)
    if options.suites:
        if unknown := set(options.suites) - {row.suite for row in rows}:
            raise HarnessError(f"{options.cases} has no suite '{min(unknown)}'")
        rows = [row for row in rows if row.suite in options.suites]
    rows = manifest.in_classes(rows, options.classes)
    return manifest.sample(rows, options.sample, options.sample_seed) if options.sample else rows


def _carry_out(runner: Runner, tasks: dict[Key, Case], record: OpenRecord) -> int | None:
    """Gives the signal that cut the work short, if one did."""
    caught: list[int] = []
    progress = Progress(len(tasks))

    def on_signal(number: int, _frame: object) -> None:
        caught.append(number)
        runner.stop.set()

    def receive(run: Run) -> None:
        rivals = [other for other in record.runs.values() if other.graph.hash == run.graph.hash]
        record.append(run)
        progress.show(run)
        for message in sorted(set(wrong_answers([*rivals, run])) - set(wrong_answers(rivals))):
            print(message, file=sys.stderr)

    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, on_signal)
    runner.run_all(tasks, receive)
    return caught[0] if caught else None


def _conclude(runs: list[Run], caught: int | None) -> int:
    if failed := sum(run.status in FAILED for run in runs):
        print(f"warning: {failed} run(s) in the record gave no valid answer; --retry runs them again", file=sys.stderr)
    wrong = tell_wrong_answers(runs)
    if caught:
        print("Interrupted. The same command resumes.", file=sys.stderr)
        return 128 + caught
    return 1 if wrong else 0
