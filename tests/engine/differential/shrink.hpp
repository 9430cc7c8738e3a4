#pragma once

#include <functional>

#include "tests/engine/differential/puzzle.hpp"

namespace maxchordal::test {

/// Drops vertices, edges, weights, forced vertices and threads from a puzzle that fails, for as long as it still does.
inline Puzzle shrink(Puzzle puzzle, const std::function<bool(const Puzzle&)>& fails) {
  bool smaller = true;
  const auto attempt = [&](Puzzle simpler) {
    if (simpler.is_refused_by(simpler.parameters.engine) || !fails(simpler)) return;
    puzzle = std::move(simpler);
    smaller = true;
  };
  const auto attempt_with = [&](const auto& change) {
    Puzzle simpler = puzzle;
    change(simpler.parameters);
    attempt(std::move(simpler));
  };
  while (std::exchange(smaller, false)) {
    if (puzzle.parameters.threads > 1) attempt_with([](Parameters& p) { p.threads = 1; });
    if (!puzzle.parameters.keep.empty()) attempt_with([](Parameters& p) { p.keep.pop_back(); });
    for (Vertex v = puzzle.graph.vertex_count(); v-- > 0;) attempt(puzzle.without(v));
    for (Vertex v = 0; v < puzzle.graph.vertex_count(); ++v) {
      if (puzzle.parameters.weights[v] != 1) attempt_with([v](Parameters& p) { p.weights[v] = 1; });
    }
    for (const Edge edge : puzzle.graph.edges()) {
      std::vector<Edge> others = puzzle.graph.edges();
      std::erase(others, edge);
      attempt({Graph(puzzle.graph.vertex_count(), others), puzzle.parameters});
    }
  }
  return puzzle;
}

}  // namespace maxchordal::test
