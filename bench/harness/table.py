"""A table, and its spelling in Markdown and in HTML."""

from __future__ import annotations

from dataclasses import dataclass
from html import escape


class Good(str):
    """A cell that holds the best of its row or column."""


class Bad(str):
    """A cell that tells against maxchordal."""


def figure(value: float) -> str:
    """Three significant digits, and no exponent."""
    if value >= 99.95:
        return f"{value:,.0f}"
    return f"{value:.{1 if value >= 9.995 else 2 if value >= 0.9995 else 3 if value >= 0.01 else 4}f}"


@dataclass(frozen=True)
class Table:
    header: list[str]
    rows: list[list[str]]
    text_columns: int = 1
    """The first columns hold words. The others hold numbers, and are set to the right."""

    def markdown(self) -> str:
        lines = [[cell.replace("|", "\\|") for cell in row] for row in (self.header, *self.rows)]
        widths = [max(3, *map(len, column)) for column in zip(*lines)]
        text = [index < self.text_columns for index in range(len(widths))]
        lines.insert(1, ["-" * (width - 1) + ("-" if left else ":") for width, left in zip(widths, text)])
        padded = (
            [cell.ljust(width) if left else cell.rjust(width) for cell, width, left in zip(line, widths, text)]
            for line in lines
        )
        return "\n".join(f"| {' | '.join(line)} |" for line in padded)

    def html(self) -> str:
        body = "\n".join(self._html_row("td", row) for row in self.rows)
        return f'<div class="scroll"><table><thead>{self._html_row("th", self.header)}</thead>\n{body}</table></div>'

    def _html_row(self, tag: str, row: list[str]) -> str:
        cells = []
        for index, cell in enumerate(row):
            mark = " good" if isinstance(cell, Good) else " bad" if isinstance(cell, Bad) else ""
            kind = "text" if index < self.text_columns else "number"
            cells.append(f'<{tag} class="{kind}{mark}">{escape(cell)}</{tag}>')
        return f"<tr>{''.join(cells)}</tr>"
