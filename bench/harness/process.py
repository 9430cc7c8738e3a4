"""Runs one command in a process group of its own, under a time and a memory limit."""

from __future__ import annotations

import os
import signal
import subprocess
import tempfile
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from . import ROOT

POLL_SECONDS = 0.2


@dataclass(frozen=True)
class Outcome:
    killed_for: str | None
    """One of overrun, out_of_memory and stopped, or None if the command ended by itself."""
    exit_code: int
    output: str
    errors: str
    wall_seconds: float
    cpu_seconds: float
    peak_memory_bytes: int


def execute(command: list[str], seconds: float, memory_bytes: int, stop: threading.Event) -> Outcome:
    """The command inherits the calling thread's cores. Nothing of its group outlives the call."""
    with (
        tempfile.TemporaryFile("w+", errors="replace") as output,
        tempfile.TemporaryFile("w+", errors="replace") as errors,
    ):
        start = time.monotonic()
        child = subprocess.Popen(
            command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=output, stderr=errors, start_new_session=True
        )
        try:
            killed_for, peak = _watch(child.pid, start + seconds, memory_bytes, stop)
            wall = time.monotonic() - start
        finally:
            with suppress(ProcessLookupError):
                os.killpg(child.pid, signal.SIGKILL)
            _, status, usage = os.wait4(child.pid, 0)
            child.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        cpu = usage.ru_utime + usage.ru_stime
        peak = max(peak, usage.ru_maxrss * 1024)
        return Outcome(killed_for, child.returncode, output.read(), errors.read(), wall, cpu, peak)


def _watch(leader: int, deadline: float, memory_bytes: int, stop: threading.Event) -> tuple[str | None, int]:
    """Waits for the leader's end or a reason to kill it. Gives the reason and the most memory seen."""

    def wait() -> None:
        # The leader is left unreaped, so its number cannot pass to a stranger before the group is killed.
        with suppress(ChildProcessError):
            os.waitid(os.P_PID, leader, os.WEXITED | os.WNOWAIT)

    waiter = threading.Thread(target=wait, daemon=True)
    waiter.start()
    peak = 0
    while True:
        waiter.join(POLL_SECONDS)
        if not waiter.is_alive():
            return None, peak
        peak = max(peak, _resident_bytes(leader))
        if stop.is_set():
            return "stopped", peak
        if peak > memory_bytes:
            return "out_of_memory", peak
        if time.monotonic() > deadline:
            return "overrun", peak


def _resident_bytes(group: int) -> int:
    """Resident memory is what is limited: RLIMIT_AS would count the address space that threads only reserve."""
    pages = 0
    for name in filter(str.isdecimal, os.listdir("/proc")):
        with suppress(OSError):
            if os.getpgid(int(name)) == group:
                pages += int(Path("/proc", name, "statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE")
