"""The solvers' names, and the command that each stands for."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from . import HarnessError
from .program import Program
from .record import Key

OURS = "maxchordal"
PEERS = ("cp-sat", "scip", "highs", "rc2")


def is_ours(solver: str) -> bool:
    return solver.partition(":")[0] == OURS


def check_name(solver: str) -> None:
    name, *variant = solver.split(":")
    if name not in (OURS, *PEERS) or "" in variant or variant[1:] not in ([], ["bare"] if name == OURS else []):
        raise HarnessError(
            f"unknown solver '{solver}': use {OURS}[:ENGINE[:bare]] or PEER[:FORMULATION], with {', '.join(PEERS)}"
        )


@dataclass(frozen=True)
class Commands:
    program: Program
    peer_python: str

    def command(self, key: Key, file: Path) -> list[str]:
        shared = [str(file), "--class", key.graph_class, "--threads", str(key.threads)]
        shared += ["--time-limit", str(key.limits.seconds), "--seed", str(key.seed)]
        if not is_ours(key.solver):
            return [self.peer_python, "-m", "bench.peers", key.solver, *shared]
        _, *variant = key.solver.split(":")
        own = ["--json", "--quiet", "--memory-limit", f"{key.limits.memory_bytes // 1024}K"]
        if variant:
            own += ["--engine", variant[0]]
        if variant[1:]:
            own += ["--presolve", "off", "--local-search", "off"]
        return [str(self.program.path), "solve", *shared, *own]
