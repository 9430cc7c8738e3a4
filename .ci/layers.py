#!/usr/bin/env python3
"""Checks that includes point down the table of folders in docs/contributing.md, or stay within their folder."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
INCLUDE_ROOTS = (ROOT, ROOT / "engine/include", ROOT / "recognizers/include")


def read_depths() -> dict[Path, int]:
    table = (ROOT / "docs/contributing.md").read_text().partition("| folders | hold |")[2].partition("\n\n")[0]
    return {
        ROOT / ("" if name == "recognizers" else "engine") / name.removeprefix("engine/"): depth
        for depth, row in enumerate(table.strip().splitlines())
        for name in re.findall(r"`([^`]+)`", row.split("|")[1])
    }


def faults_of(source: Path, depths: dict[Path, int]) -> list[str]:
    def folder_of(file: Path) -> Path | None:
        return next((parent for parent in file.parents if parent in depths), None)

    own = folder_of(source)
    if own is None:
        return [f"{source.relative_to(ROOT)}: its folder is not in the table"]
    faults = []
    for name in re.findall(r'^#include ["<](.+)[">]', source.read_text(), re.MULTILINE):
        for target in (root / name for root in INCLUDE_ROOTS if (root / name).is_file()):
            other = folder_of(target)
            if other != own and (other is None or depths[other] <= depths[own]):
                faults.append(f"{source.relative_to(ROOT)}: includes {name}, which is not below it")
    return faults


def main() -> int:
    depths = read_depths()
    sources = (file for top in ("engine", "recognizers") for file in sorted((ROOT / top).rglob("*.[ch]*")))
    faults = [fault for file in sources if file.suffix in (".cpp", ".hpp", ".h") for fault in faults_of(file, depths)]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
