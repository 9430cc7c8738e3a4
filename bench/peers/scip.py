"""SCIP, as one branch and cut: a constraint handler separates obstructions, and a heuristic repairs LP solutions."""

from typing import Any

import numpy as np
import pyscipopt
from pyscipopt.scip import PY_SCIP_HEURTIMING as SCIP_HEURTIMING
from pyscipopt.scip import PY_SCIP_LPSOLSTAT as SCIP_LPSOLSTAT
from pyscipopt.scip import PY_SCIP_PARAMSETTING as SCIP_PARAMSETTING
from pyscipopt.scip import PY_SCIP_RESULT as SCIP_RESULT

from .formulations import build, suits_extension
from .model import Model
from .oracle import Mask, Point
from .search import Search

PACKAGE = "PySCIPOpt"
#: The model, and whether SCIP's general cuts and its costly heuristics stay on.
FORMULATIONS = {
    "obstructions": ("obstructions", True),
    "extended": ("extended", True),
    "obstructions-lean": ("obstructions", False),
    "extended-lean": ("extended", False),
}
#: With more short obstructions than this, they propagate from the start but enter the LP only when violated.
MOST_FIRST_ROWS = 3000


def choose(search: Search) -> str:
    return "extended-lean" if suits_extension(search) else "obstructions-lean"


class Program:
    def __init__(self, search: Search, model: Model) -> None:
        self.search = search
        self.model = model
        self.scip = scip = pyscipopt.Model()
        scip.hideOutput()
        self.deleted = [scip.addVar(vtype="B", obj=weight) for weight in search.weights.tolist()]
        # Arcs may stay fractional: the obstructions decide what is valid.
        further = [scip.addVar(vtype="C" if model.arcs else "B", ub=1) for _ in range(search.graph.size, model.size)]
        self.variables = self.deleted + further
        for v in model.zeros:
            scip.chgVarUb(self.variables[v], 0)
        for row in model.rows():
            terms = (row.factors[i] * self.variables[v] for i, v in enumerate(row.variables))
            scip.addCons(pyscipopt.quicksum(terms) >= row.least)
        short = search.oracle.short(30_000, 2 * search.graph.size)
        initial = len(short) <= MOST_FIRST_ROWS
        for found in short:
            clause = [self.deleted[v] for v in found]
            scip.addConsLogicor(clause, initial=initial, separate=initial, removable=not initial)

    def point(self, solution: Any = None) -> Point:
        return np.array([self.scip.getSolVal(solution, variable) for variable in self.deleted])

    def solution(self, kept: Mask, heuristic: Any = None) -> Any:
        solution = self.scip.createOrigSol(heuristic)
        for v in np.flatnonzero(self.model.point(kept)):
            self.scip.setSolVal(solution, self.variables[v], 1)
        return solution


class Handler(pyscipopt.Conshdlr):  # type: ignore[misc, unused-ignore]
    def __init__(self, program: Program) -> None:
        self.program = program
        self.search = program.search

    def conscheck(self, _constraints: Any, solution: Any, *_: Any) -> dict[str, Any]:
        valid = self.search.offer(self.program.point(solution) < 0.5)
        return {"result": SCIP_RESULT.FEASIBLE if valid else SCIP_RESULT.INFEASIBLE}

    def consenfolp(self, *_: Any) -> dict[str, Any]:
        found = self.search.oracle.within(self.program.point() < 0.5)
        for obstruction in found:
            self.model.addConsLogicor([self.program.deleted[v] for v in obstruction], removable=True)
        return {"result": SCIP_RESULT.CONSADDED if found else SCIP_RESULT.FEASIBLE}

    def consenfops(self, *_: Any) -> dict[str, Any]:
        return self.consenfolp()

    def conssepalp(self, *_: Any) -> dict[str, Any]:
        scip, oracle = self.model, self.search.oracle
        self.search.raise_lower(scip.getDualbound())
        deleted = self.program.point()
        found = oracle.light(deleted, 200)
        if not found and self.search.settings.graph_class != "chordal":
            found = [near for near in oracle.within(deleted < 0.3) if deleted[list(near)].sum() < 0.99]
        for obstruction in found:
            row = scip.createEmptyRowUnspec(lhs=1.0, rhs=None, local=False, removable=True)
            scip.cacheRowExtensions(row)
            for v in obstruction:
                scip.addVarToRow(row, self.program.deleted[v], 1.0)
            scip.flushRowExtensions(row)
            infeasible = scip.addCut(row)
            scip.releaseRow(row)
            if infeasible:
                return {"result": SCIP_RESULT.CUTOFF}
        return {"result": SCIP_RESULT.SEPARATED if found else SCIP_RESULT.DIDNOTFIND}

    def conslock(self, _constraint: Any, lock_type: int, positive: int, negative: int) -> None:
        # Keeping one more vertex may complete an obstruction; deleting one never does.
        for variable in self.program.deleted:
            self.model.addVarLocksType(variable, lock_type, positive, negative)


class Repair(pyscipopt.Heur):  # type: ignore[misc, unused-ignore]
    def __init__(self, program: Program) -> None:
        self.program = program

    def heurexec(self, *_: Any) -> dict[str, Any]:
        scip, search = self.model, self.program.search
        search.raise_lower(scip.getDualbound())
        if search.may_repair() and scip.getLPSolstat() == SCIP_LPSOLSTAT.OPTIMAL:
            search.repair(self.program.point())
        better = search.upper < scip.getPrimalbound() - 0.5
        stored = better and scip.trySol(self.program.solution(search.best, self), printreason=False)
        return {"result": SCIP_RESULT.FOUNDSOL if stored else SCIP_RESULT.DIDNOTFIND}


def solve(search: Search, formulation: str) -> None:
    kind, general = FORMULATIONS[formulation]
    program = Program(search, build(search, kind))
    search.oracle.fill_pool()
    scip = program.scip
    if not general:
        scip.setSeparating(SCIP_PARAMSETTING.OFF)
        scip.setHeuristics(SCIP_PARAMSETTING.FAST)
    last = -5_000_000  # after integrality and the constraints that SCIP knows
    priorities: dict[str, Any] = {"sepapriority": 100, "enfopriority": last, "chckpriority": last}
    scip.includeConshdlr(Handler(program), "obstructions", "hits them", sepafreq=1, needscons=False, **priorities)
    timing = SCIP_HEURTIMING.DURINGLPLOOP | SCIP_HEURTIMING.AFTERLPNODE
    scip.includeHeur(Repair(program), "regrow", "greedy by LP value", "Y", timingmask=timing)
    # Both reason from the constraints that SCIP can see, which are not all.
    scip.setParam("misc/usesymmetry", 0)
    scip.setParam("constraints/components/maxprerounds", 0)
    scip.setParam("constraints/components/propfreq", -1)
    scip.setParam("randomization/randomseedshift", search.settings.seed % 2**31)
    scip.setParam("limits/time", search.seconds_left())
    scip.setObjIntegral()
    scip.addSol(program.solution(search.best))
    scip.optimize()
    if scip.getStatus() not in ("optimal", "timelimit"):
        raise RuntimeError(f"SCIP says {scip.getStatus()}")
    search.raise_lower(scip.getDualbound())
