"""OR-Tools CP-SAT. It has no lazy constraints, so it starts anew whenever its optimum holds an obstruction."""

import numpy as np
from ortools.sat.python import cp_model

from .classes import CLASSES
from .formulations import build
from .model import Model
from .oracle import Obstruction
from .search import Search

PACKAGE = "ortools"
#: The model, and how a lone worker searches. Several workers run CP-SAT's own portfolio.
FORMULATIONS = {
    "core": ("obstructions", "core"),
    "lp": ("obstructions", "lp"),
    "extended-core": ("extended", "core"),
    "extended-lp": ("extended", "lp"),
    "ordering-core": ("ordering", "core"),
}


def choose(search: Search) -> str:
    return "extended-core" if CLASSES[search.settings.graph_class].split else "core"


class Rounds(cp_model.CpSolverSolutionCallback):  # type: ignore[misc, unused-ignore]
    def __init__(self, search: Search, model: Model, ordered: bool) -> None:
        super().__init__()
        self.search = search
        self.model = model
        self.found: list[Obstruction] = []
        self.program = program = cp_model.CpModel()
        self.variables = variables = [program.new_bool_var("") for _ in range(model.size)]
        self.places = []
        size = search.graph.size
        program.add_bool_and([~variables[v] for v in model.zeros])
        self.add_clauses([tuple(clause) for clause in model.at_least_one])
        for rivals in model.at_most_one:
            program.add_at_most_one([variables[v] for v in rivals])
        for row in model.cuts:
            program.add(self.weighted_sum(row.variables, row.factors) >= row.least)
        if ordered:
            self.places = [program.new_int_var(0, size - 1, "") for _ in range(size)]
            for (u, v), arc in model.arcs.items():
                program.add(self.places[u] < self.places[v]).only_enforce_if(variables[arc])
        program.minimize(self.weighted_sum(list(range(size)), search.weights.tolist()))

    def weighted_sum(self, variables: list[int], factors: list[int]) -> cp_model.LinearExpr:
        return cp_model.LinearExpr.weighted_sum([self.variables[v] for v in variables], factors)

    def add_clauses(self, clauses: list[Obstruction]) -> None:
        text = "".join(f"constraints{{bool_or{{literals:{list(clause)}}}}}" for clause in clauses)
        self.program.proto.merge_text_format(text)

    def hint(self) -> None:
        self.program.clear_hints()
        values = self.model.point(self.search.best).astype(int).tolist()
        if self.places:
            place = {v: i for i, v in enumerate(self.search.oracle.elimination_order(self.search.best))}
            values += [place.get(v, 0) for v in range(len(self.places))]
        self.program.proto.solution_hint.vars.extend(range(len(values)))
        self.program.proto.solution_hint.values.extend(values)

    def on_solution_callback(self) -> None:
        search = self.search
        kept = np.array(list(self.response_proto.solution)[: search.graph.size]) == 0
        if not search.offer(kept):
            self.found += search.harvest(kept)
        # An earlier round has proved that nothing is cheaper.
        if self.objective_value < search.lower + 0.5:
            self.stop_search()


def solve(search: Search, formulation: str) -> None:
    kind, strategy = FORMULATIONS[formulation]
    rounds = Rounds(search, build(search, kind), ordered=kind == "ordering")
    rounds.found = search.oracle.short(500_000, 2_000)
    while search.goes_on():
        rounds.add_clauses(rounds.found)
        rounds.found = []
        rounds.hint()
        solver = cp_model.CpSolver()
        parameters = solver.parameters
        parameters.num_workers = search.settings.threads
        parameters.random_seed = search.settings.seed % 2**31
        parameters.max_time_in_seconds = search.seconds_left()
        # Presolve is paid for again in every round, and finds little in a hitting set problem.
        parameters.cp_model_presolve = len(rounds.program.proto.constraints) < 20_000
        parameters.max_presolve_iterations = 1
        parameters.cp_model_probing_level = 0
        if search.settings.threads == 1:
            parameters.optimize_with_core = strategy == "core"
            parameters.linearization_level = 0 if strategy == "core" else 2
        else:
            parameters.extra_subsolvers.append("core" if strategy == "core" else "max_lp")
        solver.best_bound_callback = search.raise_lower
        status = solver.solve(rounds.program, rounds)
        if status in (cp_model.INFEASIBLE, cp_model.MODEL_INVALID):
            raise RuntimeError(f"CP-SAT says {solver.status_name(status)}")
        if status != cp_model.UNKNOWN:
            search.raise_lower(solver.best_objective_bound)
