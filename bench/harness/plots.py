"""The report's charts."""

from __future__ import annotations

import math
from itertools import cycle
from statistics import geometric_mean

from .chart import INK, Chart, Series, count_axis, seconds_axis
from .contests import BEST_PEER, Field
from .measures import charged_seconds, grouped, proven
from .record import Run
from .scaling import speed_ups
from .solvers import OURS, PEERS

# Told apart by their dashes as well, for those who see few colours.
STYLES = {
    OURS: ("#2f81f7", "none"),
    BEST_PEER: (f"{INK}55", "none"),
    **dict(zip(PEERS, [("#d9730d", "7 3"), ("#1a9e77", "2 3"), ("#c760b0", "9 3 2 3"), ("#a8900a", "4 4")])),
}
SPARE_STYLES = [("#e5534b", "none"), ("#1d9fb5", "7 3"), ("#9470e8", "2 3"), ("#6a9f2a", "9 3 2 3"), ("#a9795a", "4 4")]


def _styles(solvers: list[str]) -> dict[str, tuple[str, str]]:
    spare = cycle(SPARE_STYLES)
    return {solver: STYLES.get(solver) or next(spare) for solver in solvers}


def cactus(field: Field) -> Chart:
    """How many cases each solver proves within a time."""
    styles = _styles(list(field.by_solver))
    series = []
    for solver, runs in field.by_solver.items():
        points = list(enumerate(sorted(charged_seconds(run) for run in runs if proven(run)), 1))
        # The best peer is a pale band, since it often lies under one peer's line.
        width = 3 if solver == OURS else 8 if solver == BEST_PEER else 2
        series.append(Series(f"{solver} ({len(points)})", [*points], *styles[solver], width, solver != BEST_PEER))
    limit = field.runs[0].limits.seconds
    least = min((seconds for each in series for _, seconds in each.points), default=limit)
    cases = max(map(len, field.by_solver.values()))
    across = count_axis(f"cases proved, out of {cases}", 0, cases)
    return Chart(f"Proofs on {field.suites} ({field.setting})", across, seconds_axis(max(least, 1e-3), limit), series)


def speed_up(runs: list[Run]) -> Chart:
    by_solver = grouped(speed_ups(runs), lambda pair: pair.alone.solver)
    styles = _styles(list(by_solver))
    series = []
    for solver, pairs in by_solver.items():
        by_threads = sorted(grouped(pairs, lambda pair: pair.together.threads).items())
        means = [(threads, geometric_mean(pair.ratio for pair in same)) for threads, same in by_threads]
        series.append(Series(solver, [(1, 1), *means], *styles[solver]))
    most = int(max(x for each in series for x, _ in each.points))
    series.append(Series("linear", [(1, 1), (most, most)], INK, "4 4", 1, dots=False))
    highest = math.ceil(max(y for each in series for _, y in each.points))
    return Chart("Speed-up by threads", count_axis("threads", 1, most), count_axis("speed-up", 0, highest), series)


def growth(points: list[tuple[float, float]]) -> Chart:
    """Beside 2^n, drawn through the first point, up to where it leaves the chart."""
    (first, start), last = points[0], points[-1][0]
    times = [seconds for _, seconds in points]
    up = seconds_axis(min(times), 10 ** math.ceil(math.log10(max(times)) + 1))
    end = min(last, first + math.log2(up.high / start))
    series = [
        Series("paper's algorithm", points, *STYLES[OURS]),
        Series("2ⁿ from the first point", [points[0], (end, start * 2 ** (end - first))], INK, "4 4", dots=False),
    ]
    return Chart("Time to a proof, by the size of the graph", count_axis("vertices", int(first), int(last)), up, series)
