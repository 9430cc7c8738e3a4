#include "engine/solve/features.hpp"

#include <algorithm>

#include "recognizers/class_traits.hpp"

namespace maxchordal {
namespace {

void measure_triangles(const Graph& graph, Features& features) {
  constexpr std::size_t samples = 512;
  const std::size_t stride = graph.edge_count() / samples * 2 + 1;
  std::size_t next = 0;
  double tried = 0;
  for (Vertex v = 0; v < graph.vertex_count(); next -= graph.degree(v++)) {
    for (; next < graph.degree(v); next += stride, ++tried) {
      Vertex small = v;
      Vertex large = graph.neighbours(v)[next];
      if (graph.degree(small) > graph.degree(large)) std::swap(small, large);
      const auto closes = [&](Vertex u) { return graph.adjacent(u, large); };
      const auto triangles = static_cast<double>(std::ranges::count_if(graph.neighbours(small), closes));
      features.clustering += triangles > 0 ? 1 : 0;
      features.closure += triangles / graph.degree(small);
    }
  }
  features.clustering /= std::max(tried, 1.0);
  features.closure /= std::max(tried, 1.0);
}

double evenness_of(const Problem& problem) {
  Weight least = max_total_weight;
  for (Vertex v = 0; v < problem.size(); ++v) least = problem.forced[v] ? least : std::min(least, problem.weights[v]);
  double even = 0;
  for (Vertex v = 0; v < problem.size(); ++v) even += problem.forced[v] || problem.weights[v] == least ? 1 : 0;
  return even / std::max<Vertex>(problem.size(), 1);
}

bool has_few_degrees(const Graph& graph) {
  std::vector<Vertex> degrees;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) degrees.push_back(graph.degree(v));
  std::ranges::sort(degrees);
  const auto different = static_cast<std::size_t>(std::unique(degrees.begin(), degrees.end()) - degrees.begin());
  return different == 1 || (different <= 7 && graph.edge_count() >= 6 * degrees.size());
}

}  // namespace

Features::Features(const Problem& problem)
    : vertices(problem.size()),
      edges(static_cast<double>(problem.graph.edge_count())),
      density(2 * edges / std::max(vertices * (vertices - 1), 1.0)),
      total_weight(static_cast<double>(problem.total_weight())),
      evenness(evenness_of(problem)),
      uniform(has_few_degrees(problem.graph)),
      counts_vertices(problem.counts_vertices()),
      forest_problem(is_forest_class(problem.graph_class)),
      narrow_class(std::ranges::any_of(problem.graph_class.patterns(), [](const Pattern& pattern) {
        return pattern.graph.vertex_count() <= 3 && pattern.graph.edge_count() < 3;
      })) {
  measure_triangles(problem.graph, *this);
}

}  // namespace maxchordal
