#pragma once

#include <vector>

#include "engine/maxsat/objective.hpp"
#include "engine/runtime/problem.hpp"

namespace maxchordal {

/// A chordal graph with no 2K2 is a clique and an independent set (Földes and Hammer). Saying so takes a clause for
/// each pair of vertices, where the obstructions take one for each pair of edges.
class SplitRoles {
 public:
  /// Requires that a vertex has one role if it is kept, and none if it is deleted.
  SplitRoles(const Problem& problem, SatSolver& solver);

  /// In place of the wishes to keep the vertices: wishes for each role of each. A model breaks one of the two for a
  /// kept vertex and both for a deleted one, so it costs the total weight more than it should, which is given back.
  /// The gain is that whole groups of these wishes exclude each other, and are paid for at once.
  void wish_for_roles(Objective& objective) const;

 private:
  void pay_for_groups(const std::vector<Literal>& role, bool adjacent, Objective& objective) const;

  const Problem& problem_;
  std::vector<Literal> in_clique_;
  std::vector<Literal> independent_;
};

}  // namespace maxchordal
