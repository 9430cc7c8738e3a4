"""The tables of maxchordal against the peers."""

from __future__ import annotations

from statistics import fmean

from .contests import BEST_PEER, Contest, Field
from .measures import bound, charged_seconds, gap, mean_seconds, proven, weight
from .record import FAILED, Run
from .table import Bad, Good, Table, figure


def _share(flags: list[bool]) -> str:
    return f"{sum(flags)} of {len(flags)}" if flags else "-"


def _none_wanted(count: int) -> str:
    return Bad(count) if count else "0"


def _case(run: Run) -> str:
    return run.case + (f", seed {run.seed}" if run.seed else "")


def headline(fields: list[Field]) -> Table:
    header = ["suite", "setting", "cases", "we prove", "any peer proves", "proofs we lack", "times faster"]
    header += ["twice as slow", "open: set as good", "open: bound as good", "open: both"]
    rows = []
    for field in fields:
        if contests := field.contests:
            unproven = [contest for contest in contests if contest.open]
            rows.append(
                [
                    field.suites,
                    field.setting,
                    str(len(contests)),
                    str(sum(proven(contest.ours) for contest in contests)),
                    str(sum(proven(contest.best_peer) for contest in contests)),
                    _none_wanted(sum(contest.proof_missed for contest in contests)),
                    (Bad if field.lead < 0.995 else Good if field.lead > 1.005 else str)(figure(field.lead)),
                    _none_wanted(sum(contest.far_slower for contest in contests)),
                    _share([contest.set_holds for contest in unproven]),
                    _share([contest.bound_holds for contest in unproven]),
                    _share([contest.set_holds and contest.bound_holds for contest in unproven]),
                ]
            )
    return Table(header, rows, 2)


def standings(field: Field) -> Table:
    rows = []
    for solver, runs in field.by_solver.items():
        gaps = [gap(run) for run in runs if not proven(run)]
        row = [solver, _share([proven(run) for run in runs]), figure(mean_seconds(runs))]
        own = [
            f"{fmean(gaps):.1%}" if gaps else "-",
            f"{max(run.peak_memory_bytes for run in runs) / 2**20:,.0f}",
            str(sum(run.status in FAILED for run in runs)),
        ]
        rows.append(row + ([""] * len(own) if solver == BEST_PEER else own))
    return Table(["solver", "proved", "mean seconds", "mean gap if unproved", "peak MiB", "failed"], rows)


def _loss(contest: Contest) -> list[str] | None:
    """What we lose on, with our figure, the peer and its figure."""
    ours, fastest = contest.ours, contest.best_peer
    our_seconds, their_seconds = charged_seconds(ours), charged_seconds(fastest)
    if contest.proof_missed:
        return [Bad("no proof"), fastest.solver, _range(ours), f"{figure(their_seconds)} s"]
    if our_seconds > their_seconds:
        kind = Bad("twice as slow") if contest.far_slower else "slower"
        return [kind, fastest.solver, f"{figure(our_seconds)} s", f"{figure(their_seconds)} s"]
    if contest.open and not (contest.set_holds and contest.bound_holds):
        peer = min(contest.peers, key=bound) if contest.set_holds else max(contest.peers, key=weight)
        kinds = ["lighter set"] * (not contest.set_holds) + ["weaker bound"] * (not contest.bound_holds)
        return [", ".join(kinds), peer.solver, _range(ours), _range(peer)]
    return None


def losses(fields: list[Field]) -> Table:
    rows = [
        [field.suites, field.setting, _case(contest.ours), *loss]
        for field in fields
        for contest in field.contests
        if (loss := _loss(contest))
    ]
    return Table(["suite", "setting", "case", "loss", "peer", "ours", "theirs"], rows, 5)


def _range(run: Run) -> str:
    return run.status.replace("_", " ") if run.status in FAILED else f"{weight(run):,} to {bound(run):,}"


def gaps(field: Field) -> Table:
    """The cases that nobody proves."""
    solvers = [solver for solver in field.by_solver if solver != BEST_PEER]
    shown = {id(run) for solver in solvers for run in field.by_solver[solver]}
    rows = []
    for runs in field.cases:
        if id(runs[0]) in shown and not any(map(proven, runs)):
            least = min(map(gap, runs))
            cells = {
                run.solver: _range(run)
                if run.status in FAILED
                else (Good if gap(run) == least else str)(f"{_range(run)} ({gap(run):.0%})")
                for run in runs
            }
            rows.append([_case(runs[0]), f"{runs[0].graph.vertices:,}", *(cells.get(name, "") for name in solvers)])
    return Table(["case", "vertices", *solvers], rows)


def times(field: Field) -> Table:
    """The cases that somebody proves."""
    solvers = list(dict.fromkeys([*field.by_solver, *(run.solver for run in field.runs)]))
    solvers = [solver for solver in solvers if solver != BEST_PEER]
    rows = []
    for runs in field.cases:
        if proofs := [run for run in runs if proven(run)]:
            fastest = min(proofs, key=charged_seconds)
            cells = {run.solver: _range(run) for run in runs}
            cells |= {
                run.solver: (Good if run is fastest else str)(f"{figure(charged_seconds(run))} s") for run in proofs
            }
            facts = [f"{number:,}" for number in (fastest.graph.vertices, fastest.graph.edges, weight(fastest))]
            rows.append([_case(fastest), *facts, *(cells.get(name, "") for name in solvers)])
    return Table(["case", "vertices", "edges", "optimum", *solvers], rows)


def failures(runs: list[Run]) -> Table:
    rows = [[run.suite, _case(run), run.solver, run.status, run.fault or ""] for run in runs if run.status in FAILED]
    return Table(["suite", "case", "solver", "status", "cause"], rows, 5)
