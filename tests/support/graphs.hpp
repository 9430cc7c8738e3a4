#pragma once

#include "maxchordal/graph.hpp"
#include "maxchordal/graph_class.hpp"
#include "recognizers/random.hpp"

namespace maxchordal::test {

/// Each pair of vertices is an edge with probability `density`.
Graph random_graph(Vertex vertex_count, double density, Random& random);

/// A random graph that a random permutation with long cycles leaves unchanged.
Graph symmetric_graph(Vertex vertex_count, Random& random);

/// The same graph with its vertices numbered at random.
Graph shuffled(const Graph& graph, Random& random);

/// The vertices of `second` follow those of `first`.
Graph disjoint_union(const Graph& first, const Graph& second);

Graph cycle(Vertex length);

/// The twelve named classes.
std::vector<GraphClass> all_classes();

/// A named class, now and then with extra patterns: named ones, and random ones that may be disconnected.
GraphClass random_class(Random& random);

}  // namespace maxchordal::test
