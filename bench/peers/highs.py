"""HiGHS. A loop of cuts tightens the relaxation, and the MIP is solved anew while its optimum holds an obstruction."""

from itertools import chain
from typing import Any

import highspy
import numpy as np

from .formulations import build, suits_extension
from .model import Model, Row
from .oracle import Obstruction
from .search import Search

PACKAGE = "highspy"
FORMULATIONS = ("obstructions", "extended")


def choose(search: Search) -> str:
    return "extended" if suits_extension(search) else "obstructions"


def add_rows(highs: Any, rows: list[Row]) -> None:
    starts = np.cumsum([0, *(len(row.variables) for row in rows)], dtype=np.int32)
    variables = np.fromiter(chain.from_iterable(row.variables for row in rows), dtype=np.int32)
    factors = np.fromiter(chain.from_iterable(row.factors for row in rows), dtype=np.float64)
    least = np.array([row.least for row in rows], dtype=np.float64)
    highs.addRows(len(rows), least, np.full(len(rows), np.inf), len(variables), starts[:-1], variables, factors)


def add_obstructions(highs: Any, obstructions: list[Obstruction]) -> None:
    add_rows(highs, [Row(list(found), [1] * len(found), 1) for found in obstructions])


def relaxation_of(search: Search, model: Model) -> Any:
    highs: Any = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", search.settings.threads)
    highs.setOptionValue("parallel", "on" if search.settings.threads > 1 else "off")
    highs.setOptionValue("random_seed", search.settings.seed % 2**31)
    highs.setOptionValue("mip_rel_gap", 0.0)
    upper = np.ones(model.size)
    upper[model.zeros] = 0
    highs.addVars(model.size, np.zeros(model.size), upper)
    highs.changeColsCost(search.graph.size, np.arange(search.graph.size, dtype=np.int32), search.weights.astype(float))
    add_rows(highs, list(model.rows()))
    return highs


def tighten(highs: Any, search: Search) -> None:
    """Adds what the linear relaxation violates, until its bound stalls."""
    search.oracle.fill_pool()
    values: list[float] = []
    while search.goes_on() and (len(values) < 6 or values[-1] > values[-6] + 0.01):
        highs.run()
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return
        values.append(highs.getObjectiveValue())
        search.raise_lower(values[-1])
        deleted = np.array(highs.getSolution().col_value[: search.graph.size])
        if search.may_repair():
            search.repair(deleted)
        found = search.fresh(search.oracle.light(deleted, 1000) or search.oracle.within(deleted < 0.1))
        if not found:
            return
        add_obstructions(highs, found)


def solve(search: Search, formulation: str) -> None:
    model = build(search, formulation)
    highs = relaxation_of(search, model)
    add_obstructions(highs, search.oracle.short(10_000, 4 * search.graph.size))
    tighten(highs, search)
    columns = np.arange(model.size, dtype=np.int32)
    # Arcs may stay fractional: the obstructions decide what is valid.
    whole = columns[: search.graph.size] if model.arcs else columns
    highs.changeColsIntegrality(len(whole), whole, np.ones(len(whole), dtype=np.uint8))
    found: list[Obstruction] = []

    def take(values: Any) -> None:
        kept = np.array(values[: search.graph.size]) < 0.5
        if not search.offer(kept):
            found.extend(search.harvest(kept))

    highs.cbMipImprovingSolution.subscribe(lambda event: take(event.data_out.mip_solution))
    highs.cbMipInterrupt.subscribe(lambda event: search.raise_lower(event.data_out.mip_dual_bound))
    while search.goes_on():
        highs.setOptionValue("time_limit", search.seconds_left())
        # An earlier round has proved that nothing is cheaper.
        highs.setOptionValue("objective_target", search.lower + 0.5)
        highs.setSolution(model.size, columns, model.point(search.best))
        if highs.run() == highspy.HighsStatus.kError or highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
            raise RuntimeError(f"HiGHS says {highs.getModelStatus()}")
        search.raise_lower(highs.getInfo().mip_dual_bound)
        if highs.getSolution().value_valid:
            take(highs.getSolution().col_value)
        add_obstructions(highs, found)
        found.clear()
