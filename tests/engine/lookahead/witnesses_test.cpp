// A witness that holds no obstruction makes a core too small, and the lookahead's bound false.
#include "engine/lookahead/witnesses.hpp"

#include <gtest/gtest.h>

#include "recognizers/membership.hpp"
#include "tests/support/problems.hpp"

namespace maxchordal::test {
namespace {

/// Grows a random set, and checks the witness for each struck vertex and for a set that is not admitted.
void expect_true_witnesses(const Graph& graph, const GraphClass& graph_class, Random& random, int& checked) {
  const auto holds_obstruction = [&](const Bits<1>& witness) {
    std::vector<Vertex> vertices;
    witness.for_each([&](Vertex v) { vertices.push_back(v); });
    ++checked;
    return !is_member(graph.induced(vertices), graph_class);
  };
  const BitGraph<1> rows(graph);
  ClassFilter<1> filter(rows, graph_class);
  Witnesses<1> witnesses(rows, filter, graph_class.base());
  Bits<1> kept;
  Bits<1> free;
  for (Bits<1> candidates = filter.first_candidates(); candidates.any();) {
    const Vertex v = candidates.take_first();
    kept.insert(v);
    const Bits<1> before = candidates;
    filter.narrow(kept, v, candidates);
    (before - candidates).for_each([&](Vertex w) {
      EXPECT_TRUE(holds_obstruction(witnesses.against(w, kept, v, free) | rows.only(w)));
    });
    if (!filter.admits(kept)) {
      EXPECT_TRUE(holds_obstruction(witnesses.in_chordal_set(kept, free) | free));
      return;
    }
    if (random.chance(0.5)) free.insert(v);
  }
}

TEST(Witnesses, HoldAnObstruction) {
  Random random(11);
  int checked = 0;
  for (const GraphClass& graph_class : {GraphClass::chordal(), GraphClass::interval(), GraphClass::strongly_chordal(),
                                        GraphClass::proper_interval(), GraphClass::ptolemaic(), GraphClass::split()}) {
    for (int round = 0; round < 1500; ++round) {
      expect_true_witnesses(random_graph(24, 0.1 + 0.6 * random.real(), random), graph_class, random, checked);
      ASSERT_FALSE(HasFailure()) << graph_class.name() << ", round " << round;
    }
  }
  EXPECT_GT(checked, 50'000);
}

TEST(Witnesses, DoNotJoinTwoNeighboursThroughAThird) {
  const std::vector<Edge> edges = {{0, 2}, {0, 3}, {0, 5}, {0, 8}, {1, 2}, {1, 4}, {1, 7}, {2, 6},
                                   {3, 4}, {3, 8}, {4, 5}, {4, 6}, {5, 8}, {6, 7}, {6, 8}, {7, 8}};
  const Result result = solve(Graph(9, edges), {.engine = Engine::lookahead, .threads = 1, .local_search = false});
  EXPECT_EQ(result.weight, 7);
  EXPECT_EQ(result.bound, 7);
}

}  // namespace
}  // namespace maxchordal::test
