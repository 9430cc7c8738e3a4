// A whole search hides a false bound unless that cuts off every optimum. Here each node's own claim is judged.
#include <gtest/gtest.h>

#include "engine/lookahead/lookahead_tree.hpp"
#include "engine/russian_doll/russian_doll.hpp"
#include "recognizers/bitset/kernels.hpp"
#include "tests/support/problems.hpp"

namespace maxchordal::test {
namespace {

using Tree = LookaheadTree<1, PortableKernel>;

/// The best that keeps the node's chosen vertices and none of those that it branches on.
Weight best_left_out(const Problem& problem, const Tree::Node& node) {
  const auto is_branched_on = [&](Vertex v) {
    return std::ranges::any_of(node.branches, [&](Vertex branch) {
      return node.orbits.empty() ? branch == v : node.orbits[branch] == node.orbits[v];
    });
  };
  std::vector<Vertex> others;
  for (Vertex v = 0; v < problem.size(); ++v) {
    if (!is_branched_on(v)) others.push_back(v);
  }
  if (others.size() <= 10) return optimum_of(problem.induced(others));
  Trial judge(russian_doll_prover.make, problem.induced(others));
  judge.run();
  return judge.incumbent.weight();
}

/// Forced vertices make the root like a node at any depth.
Problem random_node(Random& random) {
  const Vertex size = 8 + random.below(13);
  const double density = 0.15 + 0.5 * random.real();
  const Graph graph = random.chance(0.2) ? symmetric_graph(size, random) : random_graph(size, density, random);
  const GraphClass usual = random.chance(0.5) ? GraphClass::chordal() : GraphClass::interval();
  Problem problem = Problem::plain(graph, random.chance(0.5) ? usual : random_class(random));
  const std::vector<Weight> ones = problem.weights;
  problem = with_random_options(problem, random);
  if (random.chance(0.5)) problem.weights = ones;
  return problem;
}

TEST(LookaheadNode, BranchesOnSomeVertexOfEverySolutionAboveTheRung) {
  Random random(2);
  int tight = 0;
  for (int round = 0; round < 2000; ++round) {
    const Problem problem = random_node(random);
    const Parameters parameters;
    Incumbent incumbent(problem);
    const BitProblem<1> shared({problem, incumbent, parameters});
    Stop stop(Stop::Limits{});
    Slice slice(stop, incumbent, {});
    // The next rung is just below what the last one left out, until only the forced vertices remain.
    for (Weight rung = problem.total_weight(); rung >= incumbent.weight();) {
      const Weight best = best_left_out(shared.problem, Tree(shared, rung, slice).root());
      ASSERT_LE(best, rung) << problem.graph_class.name() << ", round " << round;
      tight += best == rung ? 1 : 0;
      rung = best - 1;
    }
  }
  EXPECT_GT(tight, 5000);
}

}  // namespace
}  // namespace maxchordal::test
