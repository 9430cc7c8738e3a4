"""General solvers set to maxchordal's problem, for comparison. docs/peers.md describes the models."""

import os

# NumPy would start a thread for each core as it is imported.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
