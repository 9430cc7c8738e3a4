#include "engine/maxsat/split_roles.hpp"

#include <algorithm>
#include <numeric>

#include "engine/maxsat/square_clauses.hpp"

namespace maxchordal {

SplitRoles::SplitRoles(const Problem& problem, SatSolver& solver) : problem_(problem) {
  for (Vertex v = 0; v < problem.size(); ++v) {
    in_clique_.push_back(solver.new_variable());
    independent_.push_back(solver.new_variable());
    solver.add({deleted(v), in_clique_[v], independent_[v]});
    solver.add({-deleted(v), -in_clique_[v]});
    solver.add({-deleted(v), -independent_[v]});
    solver.add({-in_clique_[v], -independent_[v]});
    for (Vertex u = 0; u < v; ++u) {
      const std::vector<Literal>& apart = problem.graph.adjacent(u, v) ? independent_ : in_clique_;
      solver.add({-apart[u], -apart[v]});
    }
  }
}

void SplitRoles::wish_for_roles(Objective& objective) const {
  for (Vertex v = 0; v < problem_.size(); ++v) {
    objective.wish(in_clique_[v], problem_.weights[v]);
    objective.wish(independent_[v], problem_.weights[v]);
  }
  objective.give_back(problem_.total_weight());
  pay_for_groups(in_clique_, false, objective);
  pay_for_groups(independent_, true, objective);
}

/// Covers the vertices greedily by groups that are pairwise `adjacent`, or pairwise not. Those with the fewest partners
/// choose first.
void SplitRoles::pay_for_groups(const std::vector<Literal>& role, bool adjacent, Objective& objective) const {
  const Graph& graph = problem_.graph;
  std::vector<Vertex> left(problem_.size());
  std::iota(left.begin(), left.end(), 0);
  std::ranges::stable_sort(left, {}, [&](Vertex v) { return adjacent ? graph.degree(v) : ~graph.degree(v); });
  while (true) {
    std::erase_if(left, [&](Vertex v) { return objective.weight_of(role[v]) == 0; });
    if (left.empty()) return;
    std::vector<Vertex> group;
    std::vector<Literal> wishes;
    for (const Vertex v : left) {
      if (!std::ranges::all_of(group, [&](Vertex u) { return graph.adjacent(u, v) == adjacent; })) continue;
      group.push_back(v);
      wishes.push_back(role[v]);
    }
    objective.pay_for_rivals(wishes);
  }
}

}  // namespace maxchordal
