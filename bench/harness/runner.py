"""Carries out runs side by side, each on its own cores, and hands them over as they end."""

from __future__ import annotations

import os
import queue
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import asdict
from datetime import datetime, timezone

from .answers import judge
from .cases import Case
from .machine import this_commit, this_machine, usable_cores
from .process import execute
from .record import Key, Run
from .solvers import Commands, is_ours


class Runner:
    def __init__(self, commands: Commands, jobs: int, grace_seconds: float) -> None:
        self.stop = threading.Event()
        self._commands = commands
        self._jobs = jobs
        self._grace_seconds = grace_seconds
        self._machine = this_machine()
        self._commit = this_commit()
        self._free_cores: queue.SimpleQueue[list[int]] = queue.SimpleQueue()
        cores = usable_cores()
        share = len(cores) // jobs
        for job in range(jobs):
            self._free_cores.put(cores[job * share : (job + 1) * share])

    def run_all(self, tasks: dict[Key, Case], receive: Callable[[Run], None]) -> None:
        """Setting `stop` kills the runs under way, which are then not handed over."""
        with ThreadPoolExecutor(self._jobs) as pool:
            try:
                for future in as_completed([pool.submit(self._run_pinned, *task) for task in tasks.items()]):
                    if run := future.result():
                        receive(run)
            finally:
                self.stop.set()

    def _run_pinned(self, key: Key, case: Case) -> Run | None:
        if self.stop.is_set():
            return None
        cores = self._free_cores.get()
        try:
            # On Linux this binds the calling thread alone, and the processes that it starts.
            os.sched_setaffinity(0, cores[: key.threads])
            return self._run(key, case)
        finally:
            self._free_cores.put(cores)

    def _run(self, key: Key, case: Case) -> Run | None:
        program = self._commands.program
        command = self._commands.command(key, case.file)
        outcome = execute(command, key.limits.seconds + self._grace_seconds, key.limits.memory_bytes, self.stop)
        # A batch system signals the solver as well as the harness, and that is no crash.
        if outcome.killed_for == "stopped" or (outcome.exit_code != 0 and self.stop.is_set()):
            return None
        answer = asdict(judge(outcome, case, program))
        if is_ours(key.solver):
            answer.update(version=program.version, build=program.build)
        return Run(
            date=datetime.now(timezone.utc).isoformat(timespec="seconds"),
            machine=self._machine,
            commit=self._commit,
            jobs=self._jobs,
            wall_seconds=round(outcome.wall_seconds, 6),
            cpu_seconds=round(outcome.cpu_seconds, 6),
            peak_memory_bytes=outcome.peak_memory_bytes,
            **key._asdict(),
            **answer,
        )
