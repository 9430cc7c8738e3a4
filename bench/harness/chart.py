"""A line chart as SVG. It has no background and only middle tones, so it reads on light and dark pages alike."""

from __future__ import annotations

import math
from dataclasses import dataclass
from html import escape

INK = "#737d89"
WIDTH, HEIGHT = 760, 380
LEFT, TOP, BOTTOM = 66, 40, 332


@dataclass(frozen=True)
class Axis:
    title: str
    low: float
    high: float
    ticks: list[float]
    logarithmic: bool = False

    def share(self, value: float) -> float:
        scale = math.log if self.logarithmic else float
        return (scale(min(max(value, self.low), self.high)) - scale(self.low)) / (scale(self.high) - scale(self.low))


def count_axis(title: str, low: int, high: int) -> Axis:
    high = max(high, low + 1)
    step = next(step for power in range(20) for digit in (1, 2, 5) if (step := digit * 10**power) * 10 >= high - low)
    return Axis(title, low, high, [tick for tick in range(0, high + 1, step) if tick >= low])


def seconds_axis(least: float, most: float) -> Axis:
    first = min(math.floor(math.log10(least)), math.ceil(math.log10(most)) - 2)
    ticks = [10.0**power for power in range(first, math.floor(math.log10(most)) + 1)]
    if most > 1.8 * ticks[-1]:
        ticks.append(most)
    return Axis("seconds", ticks[0], most, ticks, logarithmic=True)


@dataclass(frozen=True)
class Series:
    label: str
    points: list[tuple[float, float]]
    colour: str
    dashes: str = "none"
    width: float = 2
    dots: bool = True


def _text(x: float, y: float, words: str, attributes: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {attributes}>{escape(words)}</text>'


def _stroke(series: Series) -> str:
    return f'fill="none" stroke="{series.colour}" stroke-width="{series.width}" stroke-dasharray="{series.dashes}"'


@dataclass(frozen=True)
class Chart:
    title: str
    across: Axis
    up: Axis
    series: list[Series]

    def svg(self) -> str:
        parts = [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}" height="{HEIGHT}" '
            f'role="img" font-family="system-ui, sans-serif" font-size="13" fill="{INK}" stroke-linejoin="round">',
            f"<title>{escape(self.title)}</title>",
            _text(LEFT, 20, self.title, 'font-weight="600" font-size="14"'),
            *self._axes(),
            # The first series is drawn last, to lie on top.
            *(part for series in reversed(self.series) for part in self._line(series)),
            *self._legend(),
            "</svg>",
        ]
        return "\n".join(parts) + "\n"

    @property
    def _right(self) -> float:
        """The legend takes what its longest label needs, at about 7.5 pixels a letter."""
        return max(WIDTH / 2, WIDTH - 56 - 7.5 * max(len(series.label) for series in self.series))

    def _x(self, value: float) -> float:
        return LEFT + self.across.share(value) * (self._right - LEFT)

    def _y(self, value: float) -> float:
        return BOTTOM - self.up.share(value) * (BOTTOM - TOP)

    def _axes(self) -> list[str]:
        parts = [f'<path d="M{LEFT} {TOP}V{BOTTOM}H{self._right}" fill="none" stroke="{INK}"/>']
        for tick in self.up.ticks:
            parts.append(f'<path d="M{LEFT} {self._y(tick):.1f}H{self._right}" stroke="{INK}" stroke-opacity="0.25"/>')
            label = f"{tick:f}".rstrip("0").rstrip(".")
            parts.append(_text(LEFT - 7, self._y(tick) + 4, label, 'text-anchor="end"'))
        for tick in self.across.ticks:
            parts.append(f'<path d="M{self._x(tick):.1f} {BOTTOM}v4" stroke="{INK}"/>')
            parts.append(_text(self._x(tick), BOTTOM + 19, f"{tick:g}", 'text-anchor="middle"'))
        return [
            *parts,
            _text((LEFT + self._right) / 2, HEIGHT - 8, self.across.title, 'text-anchor="middle"'),
            _text(-(TOP + BOTTOM) / 2, 13, self.up.title, 'text-anchor="middle" transform="rotate(-90)"'),
        ]

    def _line(self, series: Series) -> list[str]:
        places = [(f"{self._x(x):.1f}", f"{self._y(y):.1f}") for x, y in series.points]
        dotted = places if series.dots and len(places) <= 40 else places[-1:] if series.dots else []
        return [
            f'<polyline points="{" ".join(map(",".join, places))}" {_stroke(series)}/>',
            *(f'<circle cx="{x}" cy="{y}" r="{series.width + 0.5}" fill="{series.colour}"/>' for x, y in dotted),
        ]

    def _legend(self) -> list[str]:
        parts = []
        step = min(22, (BOTTOM - TOP) / len(self.series))
        for index, series in enumerate(self.series):
            y = TOP + 6 + step * index
            parts.append(f'<path d="M{self._right + 16} {y:.1f}h26" {_stroke(series)}/>')
            parts.append(_text(self._right + 48, y + 4, series.label, 'text-anchor="start"'))
        return parts
