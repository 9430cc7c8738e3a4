#pragma once

#include <algorithm>
#include <span>
#include <unordered_map>

#include "engine/maxsat/sat_solver.hpp"
#include "maxchordal/graph.hpp"

namespace maxchordal {

/// Variable v + 1 says that vertex v is deleted.
inline Literal deleted(Vertex v) {
  return static_cast<Literal>(v) + 1;
}

/// Forbids holes of four vertices by way of their diagonals. A diagonal has a variable that holds if both its ends are
/// kept, and a hole says that not both of its own hold. Where many holes share diagonals, the solver then learns about
/// a diagonal once what it would learn about each hole.
class SquareClauses {
 public:
  SquareClauses(const Graph& graph, SatSolver& solver) : graph_(graph), solver_(solver) {}

  /// Does nothing and returns false unless the vertices are such a hole, in its order.
  bool forbid(std::span<const Vertex> vertices) {
    if (vertices.size() != 4) return false;
    for (std::size_t i = 0; i < 4; ++i) {
      if (!graph_.adjacent(vertices[i], vertices[(i + 1) % 4])) return false;
      if (i < 2 && graph_.adjacent(vertices[i], vertices[i + 2])) return false;
    }
    solver_.add({-both_kept(vertices[0], vertices[2]), -both_kept(vertices[1], vertices[3])});
    return true;
  }

 private:
  Literal both_kept(Vertex u, Vertex v) {
    Literal& literal = diagonals_[std::uint64_t{std::min(u, v)} << 32 | std::max(u, v)];
    if (literal == 0) {
      literal = solver_.new_variable();
      solver_.add({deleted(u), deleted(v), literal});
    }
    return literal;
  }

  const Graph& graph_;
  SatSolver& solver_;
  std::unordered_map<std::uint64_t, Literal> diagonals_;
};

}  // namespace maxchordal
