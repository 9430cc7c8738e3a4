"""Times maxchordal and its peers on the same graphs, cores and limits. docs/harness.md is the manual."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class HarnessError(Exception):
    """Bad usage or input, told to the user without a traceback."""
