"""Solves one graph with a general solver, and prints the result as one line of JSON."""

import argparse
import importlib
import json
import sys
from importlib.metadata import version
from pathlib import Path

from .classes import CLASSES
from .graph import read_pace
from .oracle import library
from .search import Search, Settings
from .watch import watch

PEERS = ("cp-sat", "scip", "highs", "rc2")


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m bench.peers", description=__doc__)
    parser.add_argument("peer", metavar="NAME[:FORMULATION]", help=", ".join(PEERS))
    parser.add_argument("graph", type=Path, help="in PACE format")
    parser.add_argument("--class", dest="graph_class", choices=CLASSES, default="chordal")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--time-limit", type=float, default=60, metavar="SECONDS")
    parser.add_argument("--seed", type=int, default=0)
    return parser


def main() -> int:
    parser = make_parser()
    arguments = parser.parse_args()
    settings = Settings(arguments.graph_class, arguments.threads, arguments.time_limit, arguments.seed)
    if settings.threads < 1 or settings.seed < 0 or not 0 <= settings.time_limit <= 1e8:
        parser.error("--threads must be at least 1, --seed at least 0, and --time-limit from 0 to 1e8")
    name, _, formulation = arguments.peer.partition(":")
    if name not in PEERS:
        parser.error(f"no peer is called '{name}': choose from {', '.join(PEERS)}")
    try:
        # OR-Tools carries a HiGHS of its own, which clashes with highspy, so only one peer is imported.
        peer = importlib.import_module(f".{name.replace('-', '_')}", __package__)
        library()
        graph = read_pace(arguments.graph)
    except ImportError as error:
        parser.error(f"{error}: install bench/peers/requirements.txt")
    except (OSError, ValueError) as error:
        parser.error(str(error))
    if formulation and formulation not in peer.FORMULATIONS:
        parser.error(f"{name} has no formulation '{formulation}': choose from {', '.join(peer.FORMULATIONS)}")

    def solve(search: Search) -> None:
        peer.solve(search, formulation or peer.choose(search))

    try:
        progress = watch(solve, graph, settings)
    except RuntimeError as error:
        print(f"{name}: {error}", file=sys.stderr)
        return 3
    result = {
        "status": "optimal" if len(progress.kept) == progress.bound else "time_limit",
        "weight": len(progress.kept),
        "bound": progress.bound,
        "kept": [str(v + 1) for v in sorted(progress.kept)],
        "seconds": progress.seconds,
        "version": f"{peer.PACKAGE} {version(peer.PACKAGE)}",
    }
    print(json.dumps(result))
    return 0


if __name__ == "__main__":
    sys.exit(main())
