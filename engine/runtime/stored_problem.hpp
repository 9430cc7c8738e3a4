#pragma once

#include <span>
#include <string>
#include <vector>

#include "engine/runtime/problem.hpp"

namespace maxchordal {

// Graphs, classes and problems in the form that words.hpp can carry to a file or to another process.

/// The graph with an edge for each two numbers of `ends`.
Graph graph_from_ends(std::size_t vertex_count, std::span<const Vertex> ends);

struct StoredGraph {
  StoredGraph() = default;
  explicit StoredGraph(const Graph& graph);
  [[nodiscard]] Graph restore() const;

  Vertex size = 0;
  /// Two for each edge.
  std::vector<Vertex> ends;

  void fields(auto& visit) { visit(size, ends); }
};

struct StoredClass {
  StoredClass() = default;
  explicit StoredClass(const GraphClass& graph_class);
  [[nodiscard]] GraphClass restore() const;

  std::string name;
  std::vector<StoredGraph> extra_patterns;

  void fields(auto& visit) { visit(name, extra_patterns); }
};

struct StoredProblem {
  StoredProblem() = default;
  explicit StoredProblem(const Problem& problem);
  [[nodiscard]] Problem restore() const;

  StoredGraph graph;
  StoredClass graph_class;
  std::vector<Weight> weights;
  std::vector<Vertex> forced;

  void fields(auto& visit) { visit(graph, graph_class, weights, forced); }
};

}  // namespace maxchordal
