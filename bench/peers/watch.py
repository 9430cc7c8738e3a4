"""Runs a peer in a child process, which can be ended on time whatever its solver is doing."""

import gc
import multiprocessing
import os
import signal
import time
from collections.abc import Callable

from .graph import Graph
from .search import Progress, Search, Settings

#: How long a solver may take past the limit to hand in its last bound.
GRACE_SECONDS = 0.3


def watch(solve: Callable[[Search], None], graph: Graph, settings: Settings) -> Progress:
    """The last progress that the peer reported. Raises RuntimeError if it fails."""
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)

    def work() -> None:
        os.dup2(2, 1)  # Standard output is for the result alone.
        # Models are many small objects without cycles, which the collector would scan again and again.
        gc.freeze()
        gc.set_threshold(200_000)
        # The alarm kills the child even if the parent is gone.
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.setitimer(signal.ITIMER_REAL, settings.time_limit + GRACE_SECONDS)
        search = Search(graph, settings, sender.send)
        if search.goes_on():
            solve(search)

    child = context.Process(target=work)
    start = time.perf_counter()
    child.start()
    sender.close()
    progress = Progress([], graph.size, 0.0)
    try:
        while len(progress.kept) < progress.bound:
            progress = receiver.recv()
    except (EOFError, OSError):
        child.join()
        if child.exitcode not in (0, -signal.SIGALRM):
            raise RuntimeError(f"the solver ended with code {child.exitcode}") from None
        return progress._replace(seconds=time.perf_counter() - start)
    finally:
        child.kill()
        child.join()
    if len(progress.kept) > progress.bound:
        raise RuntimeError(f"the solver's bound of {progress.bound} is below a valid set of {len(progress.kept)}")
    return progress
