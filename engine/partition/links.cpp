#include "engine/partition/links.hpp"

#include <cmath>
#include <utility>

#include "recognizers/subgraphs.hpp"

namespace maxchordal {

Links links_of(const Graph& graph) {
  constexpr double strongest = 1e5;
  constexpr Vertex sample = 32;
  Links links(graph.vertex_count());
  std::vector<Vertex> seen_by(graph.vertex_count(), nowhere);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    for (const Vertex u : graph.neighbours(v)) seen_by[u] = v;
    for (const Vertex u : graph.neighbours(v)) {
      if (std::pair(graph.degree(u), u) > std::pair(graph.degree(v), v)) continue;
      const Vertex stride = 1 + graph.degree(u) / sample;
      double triangles = 0;
      for (Vertex i = 0; i < graph.degree(u); i += stride)
        triangles += seen_by[graph.neighbours(u)[i]] == v ? stride : 0;
      const double weakness = std::sqrt((1 + triangles) * graph.degree(u) * graph.degree(v));
      const auto strength = static_cast<std::int32_t>(std::ceil(strongest / weakness));
      links[u].push_back({v, strength});
      links[v].push_back({u, strength});
    }
  }
  return links;
}

}  // namespace maxchordal
