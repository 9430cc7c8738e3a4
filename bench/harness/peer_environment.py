"""The virtual environment with the peers' packages, made when first needed."""

from __future__ import annotations

import subprocess
import sys

from . import ROOT, HarnessError

REQUIREMENTS = ROOT / "bench/peers/requirements.txt"
ENVIRONMENT = ROOT / "build-peers"


def peer_python() -> str:
    python = str(ENVIRONMENT / "bin/python")
    installed = ENVIRONMENT / "installed.txt"
    if not installed.is_file() or installed.read_text() != REQUIREMENTS.read_text():
        print(f"Installing the peers from PyPI into {ENVIRONMENT}", file=sys.stderr)
        for command in (
            [sys.executable, "-m", "venv", str(ENVIRONMENT)],
            [python, "-m", "pip", "install", "--quiet", "--requirement", str(REQUIREMENTS)],
        ):
            if subprocess.run(command, stdout=sys.stderr).returncode != 0:
                raise HarnessError("the peers could not be installed; give --peer-python, or --solvers maxchordal")
        installed.write_text(REQUIREMENTS.read_text())
    return python
