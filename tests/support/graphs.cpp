#include "tests/support/graphs.hpp"

#include <array>
#include <numeric>

namespace maxchordal::test {

Graph random_graph(Vertex vertex_count, double density, Random& random) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < vertex_count; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (random.chance(density)) edges.push_back({u, v});
    }
  }
  return {vertex_count, edges};
}

Graph symmetric_graph(Vertex vertex_count, Random& random) {
  const Vertex period = 2 + random.below(vertex_count - 1);
  const auto turn = [&](Vertex v) {
    return v >= vertex_count / period * period ? v : v / period * period + (v + 1) % period;
  };
  std::vector<Edge> edges;
  for (Edge edge : random_graph(vertex_count, (0.2 + 1.3 * random.real()) / period, random).edges()) {
    for (Vertex i = 0; i < period; ++i) edges.push_back(edge = {turn(edge.u), turn(edge.v)});
  }
  return shuffled(Graph(vertex_count, edges), random);
}

Graph shuffled(const Graph& graph, Random& random) {
  std::vector<Vertex> order(graph.vertex_count());
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  return graph.induced(order);
}

Graph disjoint_union(const Graph& first, const Graph& second) {
  std::vector<Edge> edges = first.edges();
  for (const auto [u, v] : second.edges()) edges.push_back({u + first.vertex_count(), v + first.vertex_count()});
  return {first.vertex_count() + second.vertex_count(), edges};
}

Graph cycle(Vertex length) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < length; ++v) edges.push_back({v, (v + 1) % length});
  return {length, edges};
}

std::vector<GraphClass> all_classes() {
  std::vector<GraphClass> classes;
  for (const Definition& definition : class_definitions()) classes.push_back(GraphClass::named(definition.name));
  return classes;
}

GraphClass random_class(Random& random) {
  static const std::vector<GraphClass> classes = all_classes();
  constexpr std::array names = {"claw", "net", "gem", "diamond", "bull", "2K2", "K2",
                                "K3",   "K4",  "P3",  "P4",      "P5",   "C4"};
  GraphClass chosen = classes[random.below(random.chance(0.3) ? 2 : classes.size())];
  while (random.chance(0.25)) {
    chosen = chosen.forbidding(random.chance(0.6) ? Pattern::named(names[random.below(names.size())])
                                                  : Pattern{"random", random_graph(2 + random.below(5), 0.5, random)});
  }
  return chosen;
}

}  // namespace maxchordal::test
