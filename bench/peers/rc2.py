"""RC2, the core-guided MaxSAT solver of PySAT. It keeps its cores while obstructions are added."""

from itertools import combinations

import numpy as np
from pysat.card import CardEnc, EncType
from pysat.examples.rc2 import RC2
from pysat.formula import WCNF

from .classes import CLASSES
from .formulations import build
from .model import Model
from .oracle import Mask
from .search import Search

PACKAGE = "python-sat"
#: The model, the SAT solver, and whether cores are exhausted and minimised.
FORMULATIONS = {
    "glucose": ("obstructions", "glucose4", True),
    "cadical": ("obstructions", "cadical195", True),
    "raw-cores": ("obstructions", "glucose4", False),
    "extended": ("extended", "glucose4", True),
    "extended-cadical": ("extended", "cadical195", True),
}


def choose(search: Search) -> str:
    return "extended" if CLASSES[search.settings.graph_class].split else "glucose"


def formula_of(search: Search, model: Model) -> WCNF:
    formula = WCNF()
    # The heavy vertices are assumed first, so that the first cores are heavy.
    for v, weight in sorted(enumerate(search.weights.tolist()), key=lambda soft: -soft[1]):
        formula.append([-v - 1], weight=weight)
    formula.nv = model.size
    formula.hard += [[-v - 1] for v in model.zeros]
    formula.hard += [
        [v + 1 for v in clause] for clause in model.at_least_one + search.oracle.short(500_000, 4 * search.graph.size)
    ]
    pairs: set[tuple[int, int]] = set()
    for rivals in model.at_most_one:
        if len(rivals) <= 200:
            pairs.update(combinations(sorted(rivals), 2))
        else:
            counter = CardEnc.atmost([v + 1 for v in rivals], top_id=formula.nv, encoding=EncType.seqcounter)
            formula.hard += counter.clauses
            formula.nv = counter.nv
    formula.hard += [[-u - 1, -v - 1] for u, v in sorted(pairs)]
    return formula


def solve(search: Search, formulation: str) -> None:
    kind, sat_solver, polish = FORMULATIONS[formulation]
    size = search.graph.size

    class Reporting(RC2):  # type: ignore[misc, unused-ignore]
        def process_core(self) -> None:
            search.raise_lower(self.cost + self.minw)
            super().process_core()
            search.raise_lower(self.cost)

        def _call_oracle(self, *arguments: object, **options: object) -> object:
            # The models that turn up while cores are polished are the only guide to good sets before the end.
            satisfied = super()._call_oracle(*arguments, **options)
            if satisfied and search.may_repair():
                search.repair((~kept_by(self.oracle.get_model(), size)).astype(float))
            return satisfied

    solver = Reporting(formula_of(search, build(search, kind)), solver=sat_solver, exhaust=polish, minz=polish)
    while search.goes_on():
        # compute() would also translate and sort the whole model, every round.
        if not solver.compute_():
            raise RuntimeError("RC2 found no model")
        kept = kept_by(solver.oracle.get_model(), size)
        found = search.oracle.within(kept)
        if not found:
            search.offer(kept)
        for obstruction in found:
            solver.oracle.add_clause([v + 1 for v in obstruction])


def kept_by(literals: list[int], size: int) -> Mask:
    kept = np.ones(size, dtype=np.bool_)
    kept[: len(literals)] = np.array(literals[:size]) < 0
    return kept
