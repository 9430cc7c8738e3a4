"""One line on standard error for each run that ends."""

from __future__ import annotations

import sys
import time
from datetime import timedelta

from .record import Run


class Progress:
    def __init__(self, total: int) -> None:
        self._total = total
        self._done = 0
        self._start = time.monotonic()

    def show(self, run: Run) -> None:
        self._done += 1
        left = (time.monotonic() - self._start) / self._done * (self._total - self._done)
        result = run.fault or f"{run.weight:>5} of {run.bound:<5} {run.seconds:8.3f} s"
        print(
            f"[{self._done:>{len(str(self._total))}}/{self._total}, {timedelta(seconds=round(left))} left] "
            f"{run.suite:<7} {run.case:<28} {run.solver:<12} x{run.threads:<2} {run.status:<11} {result}",
            file=sys.stderr,
        )
