"""What got worse between two records."""

from __future__ import annotations

from dataclasses import dataclass, replace

from .measures import SHIFT_SECONDS, bound, charged_seconds, grouped, mean_seconds, proven, weight
from .record import FAILED, Key, Run
from .table import Table, figure

MANY_RUNS = 10


@dataclass(frozen=True)
class Noise:
    """The shares by which a time, and an unproven weight or bound, may differ by chance."""

    time: float
    value: float


@dataclass(frozen=True)
class Pair:
    old: Run
    new: Run


def paired(old: list[Run], new: list[Run]) -> list[Pair]:
    def question(run: Run) -> Key:
        return run.key._replace(graph=replace(run.graph, origin=""))

    before = {question(run): run for run in old}
    return [Pair(before[question(run)], run) for run in new if question(run) in before]


def _slower(old_seconds: float, new_seconds: float, noise: float) -> bool:
    return new_seconds + SHIFT_SECONDS > (1 + noise) * (old_seconds + SHIFT_SECONDS)


def _changes(old: Run, new: Run, noise: Noise) -> list[str]:
    if new.status in FAILED:
        return [] if old.status in FAILED else [f"{new.status}: {new.fault}"]
    found = []
    before, after = charged_seconds(old), charged_seconds(new)
    # A proof that came just within the limit is lost by chance, and is then no slower beyond noise either.
    if _slower(before, after, noise.time):
        now = f"now {figure(after)} s" if proven(new) else f"now none in {after:g} s"
        found.append(f"{'slower' if proven(new) else 'lost proof'}: {figure(before)} s, {now}")
    if weight(new) < weight(old) * (1 - noise.value):
        found.append(f"lighter set: {weight(old)}, now {weight(new)}")
    if not proven(old) and bound(new) > bound(old) * (1 + noise.value):
        found.append(f"weaker bound: {bound(old)}, now {bound(new)}")
    return found


def _groups(pairs: list[Pair]) -> dict[str, list[Pair]]:
    return grouped(pairs, lambda pair: f"{pair.new.suite}, {pair.new.solver} x{pair.new.threads}")


def _means(pairs: list[Pair]) -> tuple[float, float]:
    return mean_seconds(pair.old for pair in pairs), mean_seconds(pair.new for pair in pairs)


def regressions(pairs: list[Pair], noise: Noise) -> list[str]:
    found = []
    for name, group in _groups(pairs).items():
        for pair in group:
            found += [f"{name}, {pair.new.case}: {change}" for change in _changes(pair.old, pair.new, noise)]
        # Chance partly cancels in a mean of many runs, so half as much of it is allowed.
        before, after = _means(group)
        if len(group) >= MANY_RUNS and _slower(before, after, noise.time / 2):
            found.append(f"{name}: slower in the mean: {figure(before)} s, now {figure(after)} s")
    return found


def overview(pairs: list[Pair]) -> Table:
    rows = []
    for name, group in _groups(pairs).items():
        before, after = _means(group)
        counts = [len(group), sum(proven(pair.old) for pair in group), sum(proven(pair.new) for pair in group)]
        rows.append([name, *map(str, counts), *map(figure, (before, after, before / after))])
    return Table(["runs", "cases", "old proofs", "new proofs", "old seconds", "new seconds", "times faster"], rows)
