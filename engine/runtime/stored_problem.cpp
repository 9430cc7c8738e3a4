#include "engine/runtime/stored_problem.hpp"

#include "engine/runtime/words.hpp"

namespace maxchordal {

Graph graph_from_ends(std::size_t vertex_count, std::span<const Vertex> ends) {
  std::vector<Edge> edges(ends.size() / 2);
  for (std::size_t i = 0; i < edges.size(); ++i) edges[i] = {ends[2 * i], ends[2 * i + 1]};
  return {vertex_count, edges};
}

StoredGraph::StoredGraph(const Graph& graph) : size(graph.vertex_count()) {
  for (const auto [u, v] : graph.edges()) ends.insert(ends.end(), {u, v});
}

Graph StoredGraph::restore() const {
  return graph_from_ends(size, ends);
}

StoredClass::StoredClass(const GraphClass& graph_class) : name(graph_class.name()) {
  for (const Pattern& pattern : graph_class.extra_patterns()) extra_patterns.emplace_back(pattern.graph);
}

GraphClass StoredClass::restore() const {
  GraphClass graph_class = GraphClass::named(name);
  for (const StoredGraph& pattern : extra_patterns)
    graph_class = graph_class.forbidding({"pattern", pattern.restore()});
  return graph_class;
}

StoredProblem::StoredProblem(const Problem& problem)
    : graph(problem.graph),
      graph_class(problem.graph_class),
      weights(problem.weights),
      forced(problem.forced_vertices()) {}

Problem StoredProblem::restore() const {
  WordReader::require(weights.size() == graph.size);
  Problem problem{graph.restore(), graph_class.restore(), weights, std::vector<bool>(graph.size)};
  for (const Vertex v : forced) problem.forced.at(v) = true;
  return problem;
}

}  // namespace maxchordal
