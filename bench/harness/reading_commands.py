"""The commands that only read records: `summary`, `report` and `compare`."""

from __future__ import annotations

import sys
from argparse import Namespace
from pathlib import Path

from . import HarnessError
from .contests import main_field
from .faults import tell_wrong_answers
from .page import page
from .plots import cactus
from .record import Run, read_records
from .regressions import Noise, overview, paired, regressions
from .summary import summary


def _chosen_runs(options: Namespace) -> list[Run]:
    runs = read_records(options.records)
    if unknown := set(options.suites or []) - {run.suite for run in runs}:
        raise HarnessError(f"no run is of the suite '{min(unknown)}'")
    if not runs:
        raise HarnessError("the record holds no run")
    return [run for run in runs if not options.suites or run.suite in options.suites]


def write(file: Path, text: str) -> None:
    if file.is_file() and file.read_bytes().startswith(b'{"format_version"'):
        raise HarnessError(f"{file}: this is a record, and is not overwritten")
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text, encoding="utf-8")
    print(f"Wrote {file}", file=sys.stderr)


def summarize(options: Namespace) -> int:
    runs = _chosen_runs(options)
    print(summary(runs))
    return int(tell_wrong_answers(runs))


def report(options: Namespace) -> int:
    runs = _chosen_runs(options)
    write(options.output, page(runs))
    if options.plot:
        write(options.plot, cactus(main_field(runs)).svg())
    return int(tell_wrong_answers(runs))


def compare(options: Namespace) -> int:
    old, new = read_records([options.old]), read_records([options.new])
    pairs = paired(old, new)
    if not pairs:
        raise HarnessError("the records share no run with the same graph, class, solver, threads, seed and limits")
    if differing := next((pair for pair in pairs if pair.old.machine != pair.new.machine), None):
        print(f"warning: the machines differ: {differing.old.machine}; {differing.new.machine}", file=sys.stderr)
    if any(pair.old.jobs != pair.new.jobs for pair in pairs):
        print("warning: the records differ in how many runs went side by side", file=sys.stderr)
    found = regressions(pairs, Noise(options.time_noise, options.value_noise))
    print(overview(pairs).markdown(), end="\n\n")
    print(f"{len(pairs)} runs compared; {len(old) - len(pairs)} are only in OLD, {len(new) - len(pairs)} only in NEW.")
    print("\n".join(f"REGRESSION: {message}" for message in found) or "No regression.")
    wrong = tell_wrong_answers([*old, *new])
    return int(wrong or bool(found))
