"""Finds the runs that cannot be right: invalid answers, and bounds below another run's checked set."""

from __future__ import annotations

import sys
from collections import defaultdict
from collections.abc import Iterable

from .record import ANSWERED, Run


def _who(run: Run) -> str:
    return f"{run.solver} (threads {run.threads}, seed {run.seed})"


def wrong_answers(runs: Iterable[Run]) -> list[str]:
    messages = []
    problems: dict[tuple[str, str], list[Run]] = defaultdict(list)
    for run in runs:
        if run.status == "invalid":
            messages.append(f"INVALID: {run.case}: {_who(run)}: {run.fault}")
        elif run.status in ANSWERED:
            problems[run.graph.hash, run.graph_class].append(run)
    for answers in problems.values():
        best = max(answers, key=lambda run: run.weight or 0)
        messages += [
            f"CONTRADICTION: {run.case}: {_who(run)} gives the bound {run.bound}, "
            f"but {_who(best)} has a checked set of weight {best.weight}"
            for run in answers
            if run.bound is not None and run.bound < (best.weight or 0)
        ]
    return messages


def tell_wrong_answers(runs: Iterable[Run]) -> bool:
    """Prints them on standard error, and says whether there were any."""
    messages = wrong_answers(runs)
    for message in messages:
        print(message, file=sys.stderr)
    return bool(messages)
