"""The maxchordal program as the harness's tool: it makes graphs, reads them and tells membership."""

from __future__ import annotations

import hashlib
import json
import shlex
import subprocess
from contextlib import suppress
from pathlib import Path

from . import HarnessError
from .graph import Graph, parse_pace


class Program:
    def __init__(self, path: Path) -> None:
        if not path.is_file():
            raise HarnessError(f"{path}: no such program; run `make`, or give --binary")
        self.path = path.resolve()
        self.version = self._call(["--version"]).split()[-1]
        self.build = hashlib.sha256(path.read_bytes()).hexdigest()[:16]

    def generate(self, recipe: str) -> Graph:
        return parse_pace(self._call(["generate", *shlex.split(recipe)]), recipe)

    def read(self, file: Path, flags: str) -> Graph:
        """A plain PACE file stands as it is. `flags` are for the reading of any other."""
        if file.suffix == ".gr":
            with suppress(HarnessError):
                return parse_pace(file.read_text(errors="replace"), file)
        return parse_pace(self._call(["convert", str(file.absolute()), "--quiet", *shlex.split(flags)]), file)

    def obstruction(self, graph: Graph, graph_class: str) -> str | None:
        """The name of what keeps the graph out of the class, or None for a member."""
        arguments = ["check", "-", "--format", "pace", "--class", graph_class, "--json"]
        verdict = json.loads(self._call(arguments, graph.text()))
        return None if verdict["member"] else str(verdict["obstruction"]["name"])

    def _call(self, arguments: list[str], text: str = "") -> str:
        # In a group of its own, so that Ctrl-C cannot turn a check into a failure.
        done = subprocess.run(
            [self.path, *arguments], input=text, capture_output=True, errors="replace", start_new_session=True
        )
        if done.returncode not in (0, 1) or not done.stdout:
            raise HarnessError(f"`maxchordal {shlex.join(arguments)}` failed: {done.stderr.strip()}")
        return done.stdout
