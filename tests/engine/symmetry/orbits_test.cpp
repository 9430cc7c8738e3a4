#include "engine/symmetry/orbits.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "engine/generate/generate.hpp"
#include "tests/support/graphs.hpp"

namespace maxchordal::test {
namespace {

std::vector<Vertex> orbits_by_all_permutations(const Graph& graph, const std::vector<std::uint64_t>& colours) {
  std::vector<Vertex> image(graph.vertex_count());
  std::iota(image.begin(), image.end(), 0);
  std::vector<Vertex> least = image;
  const std::vector<Edge> edges = graph.edges();
  while (std::ranges::next_permutation(image).found) {
    bool keeps_all =
        std::ranges::all_of(edges, [&](Edge edge) { return graph.adjacent(image[edge.u], image[edge.v]); });
    for (Vertex v = 0; v < image.size(); ++v) keeps_all &= colours[v] == colours[image[v]];
    for (Vertex v = 0; keeps_all && v < image.size(); ++v) least[v] = std::min(least[v], image[v]);
  }
  return least;
}

std::ptrdiff_t count_orbits(const Graph& graph) {
  std::vector<Vertex> least = find_orbits(graph, std::vector<std::uint64_t>(graph.vertex_count()));
  std::ranges::sort(least);
  return std::unique(least.begin(), least.end()) - least.begin();
}

TEST(Orbits, MatchAllPermutationsOfSmallGraphs) {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const Graph graph = round % 2 == 0 ? symmetric_graph(2 + random.below(6), random)
                                       : random_graph(random.below(8), random.real(), random);
    std::vector<std::uint64_t> colours(graph.vertex_count());
    for (std::uint64_t& colour : colours) colour = round % 3 == 0 ? random.below(2) : 0;
    ASSERT_EQ(find_orbits(graph, colours), orbits_by_all_permutations(graph, colours)) << "round " << round;
  }
}

TEST(Orbits, AreThoseOfKnownFamilies) {
  Random random(2);
  EXPECT_EQ(count_orbits(shuffled(generate::hypercube(7), random)), 1);
  EXPECT_EQ(count_orbits(shuffled(generate::queens(9, 9), random)), 15);
  EXPECT_EQ(count_orbits(shuffled(generate::grid(4, 6), random)), 6);
  // Refinement alone cannot tell these vertices apart.
  EXPECT_EQ(count_orbits(disjoint_union(cycle(6), disjoint_union(cycle(3), cycle(3)))), 2);
}

}  // namespace
}  // namespace maxchordal::test
