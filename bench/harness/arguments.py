"""The command line."""

from __future__ import annotations

import math
import os
import re
import shutil
from argparse import ArgumentParser, ArgumentTypeError
from pathlib import Path

from . import ROOT
from .reading_commands import compare, report, summarize
from .run_command import run
from .solvers import OURS, PEERS


def words(text: str) -> list[str]:
    return [word.strip() for word in text.split(",")]


def count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(f"'{text}' is not a whole number above 0")
    return int(text)


def thread_counts(text: str) -> list[str]:
    return [word if word == "all" else str(count(word)) for word in words(text)]


def seeds(text: str) -> list[int]:
    if not all(word.isdecimal() for word in words(text)):
        raise ArgumentTypeError(f"'{text}' is not a list such as 0,1,2")
    return [int(word) for word in words(text)]


def seconds(text: str) -> float:
    if not 0 < float(text) < math.inf:
        raise ArgumentTypeError(f"'{text}' is not a number of seconds above 0")
    return float(text)


def percent(text: str) -> float:
    if not 0 <= float(text) < math.inf:
        raise ArgumentTypeError(f"'{text}' is not a percentage")
    return float(text) / 100


def size(text: str) -> int:
    match = re.fullmatch(r"([1-9][0-9]*)([KMGT])", text.upper())
    if not match:
        raise ArgumentTypeError(f"'{text}' is not a size such as 512M or 4G")
    return int(match[1]) << 10 * (1 + "KMGT".index(match[2]))


def executable(text: str) -> str:
    found = shutil.which(text)
    if not found:
        raise ArgumentTypeError(f"'{text}' is not a program")
    # Links stay as they are: a virtual environment is known by the link to its Python.
    return os.path.abspath(found)


def _add_run(command: ArgumentParser) -> None:
    command.set_defaults(action=run)
    add = command.add_argument_group("cases").add_argument
    families = ROOT / "bench/manifests/families.tsv"
    add("cases", nargs="?", type=Path, default=families, help="a manifest or a folder; the seeded families by default")
    add("--graphs", type=Path, metavar="FOLDER", help="where the manifest's files are")
    add("--suites", type=words, metavar="LIST", help="only these suites")
    add("--classes", type=words, metavar="LIST", help="only these classes; for a folder, chordal by default")
    add("--sample", type=count, metavar="N", help="only N cases of each suite")
    add("--sample-seed", type=int, default=0, metavar="S", help="the seed of that sample (0)")
    add = command.add_argument_group("runs").add_argument
    solvers = ",".join([OURS, *PEERS])
    add("--solvers", type=words, default=solvers, metavar="LIST", help=f"{solvers}; also {OURS}:ENGINE[:bare]")
    add("--threads", type=thread_counts, metavar="LIST", help="such as 1,2,all; all of a job's cores by default")
    add("--seeds", type=seeds, default="0", metavar="LIST", help="the solvers' seeds (0)")
    add("--time-limit", type=seconds, default="10", metavar="SECONDS", help="for each run (10)")
    add("--grace", type=seconds, default="10", metavar="SECONDS", help="a run is killed this long past its limit (10)")
    add("--memory-limit", type=size, default="4G", metavar="SIZE", help="resident memory of each run (4G)")
    add("--jobs", type=count, default=1, metavar="N", help="runs side by side, each on its own cores (1)")
    add("--retry", action="store_true", help="repeat the recorded runs that gave no valid answer")
    add = command.add_argument_group("files").add_argument
    add("--record", type=Path, default=ROOT / "build/bench/record.jsonl", metavar="FILE", help="appended to, to resume")
    add("--report", type=Path, metavar="FILE", help="at the end, print the summary and write this HTML page")
    add("--binary", type=Path, default=ROOT / "build/bin/maxchordal", metavar="PATH", help="the maxchordal to time")
    add("--peer-python", type=executable, metavar="PATH", help="a Python that has the peers' packages")


def _add_records(command: ArgumentParser) -> None:
    command.add_argument("records", nargs="+", type=Path, metavar="RECORD", help="later runs replace earlier ones")
    command.add_argument("--suites", type=words, metavar="LIST", help="only these suites")


def _add_summary(command: ArgumentParser) -> None:
    command.set_defaults(action=summarize)
    _add_records(command)


def _add_report(command: ArgumentParser) -> None:
    command.set_defaults(action=report)
    _add_records(command)
    add = command.add_argument
    add("--output", type=Path, default=ROOT / "build/bench/report.html", metavar="FILE", help="the page")
    add("--plot", type=Path, metavar="FILE.svg", help="also write the main cactus plot on its own")


def _add_compare(command: ArgumentParser) -> None:
    command.set_defaults(action=compare)
    add = command.add_argument
    add("old", type=Path, metavar="OLD")
    add("new", type=Path, metavar="NEW")
    add("--time-noise", type=percent, default="50", metavar="PERCENT", help="a run may be this much slower (50)")
    add("--value-noise", type=percent, default="1", metavar="PERCENT", help="a set or bound this much weaker (1)")


def parser() -> ArgumentParser:
    top = ArgumentParser(prog="python3 -m bench.harness", description="Times maxchordal and its peers.")
    commands = top.add_subparsers(required=True, metavar="COMMAND")
    _add_run(commands.add_parser("run", help="time solvers on graphs, and record each run"))
    _add_summary(commands.add_parser("summary", help="print the figures of records, as Markdown"))
    _add_report(commands.add_parser("report", help="write them as one HTML page, with plots"))
    _add_compare(commands.add_parser("compare", help="list what got worse from one record to another"))
    return top
