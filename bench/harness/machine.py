"""Where a run took place, and on which sources."""

from __future__ import annotations

import os
import platform
import re
import subprocess
from pathlib import Path

from . import ROOT
from .record import Machine


def usable_cores() -> list[int]:
    return sorted(os.sched_getaffinity(0))


def this_machine() -> Machine:
    model = re.search(r"^model name\s*: (.+)$", Path("/proc/cpuinfo").read_text(), re.MULTILINE)
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    system = f"{platform.system()} {platform.machine()}"
    return Machine(model[1] if model else platform.machine(), len(usable_cores()), memory, system)


def this_commit() -> str:
    command = ["git", "describe", "--always", "--dirty", "--abbrev=12", "--exclude=*"]
    try:
        return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout.strip()
    except (OSError, subprocess.CalledProcessError):
        return "unknown"
