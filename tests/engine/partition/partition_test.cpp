#include "engine/partition/partition.hpp"

#include <gmock/gmock.h>

#include "tests/support/graphs.hpp"

namespace maxchordal::test {
namespace {

TEST(Partition, PutsEachVertexInOneGroupOfAboutEqualSize) {
  Random random(1);
  for (int round = 0; round < 1000; ++round) {
    const Vertex count = 1 + random.below(6);
    const Vertex size = count + random.below(round % 2 == 0 ? 6 : 100);
    const double empty_or_complete = round % 20 == 0 ? 0 : 1;
    const Graph graph = random_graph(size, round % 10 == 0 ? empty_or_complete : random.real() * random.real(), random);
    Stop stop({.polls = round % 3 == 0 ? 1 + random.below(5) : unlimited});
    const auto groups = partition(graph, count, random, stop);
    ASSERT_EQ(groups.size(), count);
    std::vector<int> times(size);
    for (const std::vector<Vertex>& group : groups) {
      ASSERT_FALSE(group.empty()) << "round " << round;
      ASSERT_TRUE(std::ranges::is_sorted(group));
      ASSERT_NEAR(group.size(), 1.0 * size / count, 1 + 0.25 * size / count) << "round " << round;
      for (const Vertex v : group) ++times[v];
    }
    ASSERT_THAT(times, testing::Each(1)) << "round " << round;
  }
}

TEST(Partition, FindsTwoPlantedCommunities) {
  constexpr Vertex size = 100;
  Random random(2);
  for (int round = 0; round < 20; ++round) {
    std::vector<Edge> edges;
    for (Vertex v = 0; v < size; ++v) {
      for (Vertex u = 0; u < v; ++u) {
        if (random.chance(u % 2 == v % 2 ? 0.4 : 0.02)) edges.push_back({u, v});
      }
    }
    Stop stop;
    for (const std::vector<Vertex>& group : partition(Graph(size, edges), 2, random, stop)) {
      EXPECT_TRUE(std::ranges::all_of(group, [&](Vertex v) { return v % 2 == group.front() % 2; })) << round;
    }
  }
}

}  // namespace
}  // namespace maxchordal::test
