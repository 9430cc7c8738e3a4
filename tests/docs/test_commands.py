"""Runs the commands that the README and the docs show. Needs the build, the peers' packages and peer_oracle."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
COMMAND = re.compile(r"(\$ )?((build/bin/)?maxchordal|make|cmake|mpirun|pip|python3?|bench/\S+) ")
# A line with placeholders, such as `maxchordal solve FILE`, is no command.
SYNOPSIS = re.compile(r"maxchordal (\w+ [A-Z]{4}|classes  )")
# These install or build, and .ci/run has done so by now.
SET_UP = ("make demo", "make test", "cmake --build build --target peer_oracle", "pip install -r bench/peers/")
# Several sets are optimal, and which is found first may vary.
VARYING = ("kept", "deleted", "time", " ", "...")


def blocks_of(page):
    """The lines of each indented block, and of each fenced one for a shell."""
    for fenced, indented in re.findall(r"^```(?:sh|console)\n(.*?)^```|\n\n((?:    [^\n]*\n)+)", page, re.M | re.S):
        yield fenced.splitlines() or [line[4:] for line in indented.splitlines()]


def scripts():
    """Each block's commands, and the output that it shows."""
    for page in PAGES:
        for number, lines in enumerate(blocks_of(page.read_text())):
            commands = [line.removeprefix("$ ") for line in lines if COMMAND.match(line) and not SYNOPSIS.match(line)]
            commands = [command for command in commands if not command.startswith(SET_UP)]
            shown = lines[1:] if lines[0].startswith("$ ") else []
            if commands:
                yield pytest.param(commands, shown, id=f"{page.stem}-{number}")


def made_brief(command):
    """`make bench` runs for minutes, so its flags go straight to the harness, with a few more."""
    if not command.startswith("make bench"):
        return command
    flags = "".join(word.removeprefix("BENCH_FLAGS=") for word in shlex.split(command, comments=True)[2:])
    brief = f"--sample 1 --jobs 1 --time-limit 0.2 --solvers maxchordal,rc2 --peer-python {sys.executable}"
    # The public graphs are not in the project, so the fixture's copy of their manifest has only the generated rows.
    flags = flags.replace("bench/manifests/public.tsv", "public.tsv")
    return f"python -m bench.harness run {flags} {brief} --record brief.jsonl"


@pytest.fixture
def shell(tmp_path):
    """A shell in a folder that holds the files that the docs make up."""
    environment = {
        **os.environ,
        "PATH": os.pathsep.join([str(ROOT / "build/bin"), str(Path(sys.executable).parent), os.environ["PATH"]]),
        "OMPI_ALLOW_RUN_AS_ROOT": "1",
        "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
        "OMPI_MCA_rmaps_base_oversubscribe": "1",
        "OMPI_MCA_btl": "self,vader",
    }

    def run(command):
        return subprocess.run(
            command, shell=True, cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=120
        )

    for name in ("bench", "build", "docs"):
        (tmp_path / name).symlink_to(ROOT / name)
    for name in ("my-graphs", "FOLDER"):
        (tmp_path / name).mkdir()
    for name in ("graph.gr", "graph.txt", "polbooks.gr", "my-graphs/one.gr"):
        assert run(f"maxchordal generate gnp 16 0.3 --output {name}").returncode == 0
    (tmp_path / "costs.txt").write_text("1 5\n2 3\n")
    rows = [row for row in (ROOT / "bench/manifests/public.tsv").read_text().splitlines() if not row.startswith("#")]
    recipe = rows[0].split("\t").index("generate")
    (tmp_path / "public.tsv").write_text("".join(f"{row}\n" for row in rows if any(row.split("\t")[recipe:][:1])))
    return run


@pytest.mark.parametrize(("commands", "shown"), list(scripts()))
def test_a_command_does_what_the_page_shows(shell, commands, shown):
    output = []
    for command in commands:
        done = shell(made_brief(command))
        says_no = command.startswith("maxchordal check") and "member       no" in done.stdout
        assert done.returncode == (1 if says_no else 0), command + "\n" + done.stderr
        output += done.stdout.splitlines()
    assert [line for line in shown if not line.startswith(VARYING) and line not in output] == []


def test_every_page_with_commands_is_read():
    pages = {script.id.rpartition("-")[0] for script in scripts()}
    assert pages >= {"README", "benchmarks", "classes", "embedding", "harness", "paper", "peers", "usage"}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
