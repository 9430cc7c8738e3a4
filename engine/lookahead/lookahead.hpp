#pragma once

#include "engine/runtime/searcher.hpp"

namespace maxchordal {

/// Lookahead search: keeps or deletes a vertex at a time, and bounds each node by the obstructions that it can foresee.
/// It is at its best between the dense graphs and the sparse ones, and on symmetric graphs. See lookahead_tree.hpp.
extern const ProverKind lookahead_prover;

}  // namespace maxchordal
