#include "engine/maxsat/rival_pairs.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>

namespace maxchordal {
namespace {

/// The weight of all but the heaviest of each colour, under a greedy colouring; or any part of that from `enough` up.
Weight loss_to_a_clique(const Problem& problem, std::vector<Vertex> left, Weight enough, std::int64_t& steps) {
  std::ranges::stable_sort(left, std::greater(), [&](Vertex v) { return problem.weights[v]; });
  Weight loss = 0;
  while (left.size() > 1 && loss < enough && loss + problem.weight_of(left) > enough && steps > 0) {
    std::vector<Vertex> colour;
    std::vector<Vertex> others;
    for (std::size_t i = 0; i < left.size() && loss < enough; ++i) {
      const auto sees = [&](Vertex u) { return --steps, problem.graph.adjacent(u, left[i]); };
      const bool fits = std::ranges::none_of(colour, sees);
      if (fits && !colour.empty()) loss += problem.weights[left[i]];
      (fits ? colour : others).push_back(left[i]);
    }
    left = std::move(others);
  }
  return loss;
}

}  // namespace

std::vector<Edge> rival_pairs(const Problem& problem, Weight limit) {
  const Graph& graph = problem.graph;
  std::vector<Vertex> hubs;
  for (Vertex v = 0; v < problem.size(); ++v) {
    if (problem.weight_of(graph.neighbours(v)) > limit) hubs.push_back(v);
  }
  std::ranges::stable_sort(hubs, std::greater(), [&](Vertex v) { return graph.degree(v); });
  // Each find earns more time, so that little is lost on a graph that has none.
  constexpr std::int64_t steps_per_find = 5000;
  std::int64_t steps = 4 * steps_per_find + 4 * static_cast<std::int64_t>(graph.edge_count());
  const auto most = static_cast<std::size_t>(steps) / 20;
  std::vector<Edge> pairs;
  for (std::size_t i = 1; i < hubs.size() && steps > 0; ++i) {
    for (std::size_t j = 0; j < i && --steps > 0 && pairs.size() < most; ++j) {
      if (graph.adjacent(hubs[i], hubs[j])) continue;
      std::vector<Vertex> common;
      std::ranges::set_intersection(graph.neighbours(hubs[i]), graph.neighbours(hubs[j]), std::back_inserter(common));
      steps -= (graph.degree(hubs[i]) + graph.degree(hubs[j])) / 4;
      if (loss_to_a_clique(problem, std::move(common), limit, steps) < limit) continue;
      pairs.push_back({hubs[i], hubs[j]});
      steps += steps_per_find;
    }
    if (pairs.size() == most) break;
  }
  return pairs;
}

}  // namespace maxchordal
