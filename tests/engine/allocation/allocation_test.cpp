#include <gtest/gtest.h>

#include "maxchordal/solve.hpp"
#include "tests/engine/allocation/failing_new.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/graphs.hpp"

namespace maxchordal::test {
namespace {

/// Fails allocations from the first to the last, and returns how many blocks were lost.
long fail_allocations(Engine engine, unsigned threads, const GraphClass& graph_class = {}) {
  Random random(1);
  const Graph graph = random_graph(18, 0.35, random);
  const Weight optimum = brute_force(graph, graph_class).value_or(-1);
  Parameters parameters{.graph_class = graph_class, .engine = engine, .threads = threads, .memory_limit = 1 << 30};
  parameters.on_progress = [optimum](const Progress& progress) { EXPECT_GE(progress.bound, optimum); };
  // The libraries keep what they allocate on first use.
  EXPECT_EQ(solve(graph, parameters).weight, optimum);
  const long held_before = blocks_held;
  int failures = 0;
  for (long allocation = 0, left = -1; left < 0; allocation += 1 + allocation / 50) {
    allocations_until_failure = allocation;
    try {
      const Result result = solve(graph, parameters);
      left = allocations_until_failure.exchange(-1);
      EXPECT_EQ(result.weight, optimum);
      EXPECT_EQ(result.bound, optimum);
    } catch (const std::bad_alloc&) {
      ++failures;
    }
  }
  EXPECT_GT(failures, 100);
  return blocks_held - held_before;
}

TEST(FailedAllocation, ReachesTheCallerAndLeaksNothingOfOurs) {
  for (const Engine engine : {Engine::separator, Engine::lookahead, Engine::russian_doll}) {
    for (const unsigned threads : {1, 3}) EXPECT_EQ(fail_allocations(engine, threads), 0) << to_string(engine);
  }
}

// The constructors of oneTBB's flow graph nodes hold two raw pointers, and lose the first if the second `new` throws.
TEST(FailedAllocation, ReachesTheCallerFromInsideTheFlowGraph) {
  for (const unsigned threads : {1, 3}) fail_allocations(Engine::paper, threads);
}

TEST(FailedAllocation, ReachesTheCallerFromInsideCaDiCaL) {
  fail_allocations(Engine::maxsat, 1);
}

TEST(FailedAllocation, ReachesTheCallerFromInsideClp) {
  fail_allocations(Engine::branch_and_cut, 1);
}

TEST(FailedAllocation, ReachesTheCallerFromThePortfolio) {
  for (const GraphClass& graph_class : {GraphClass::chordal(), GraphClass::interval(), GraphClass::forest()}) {
    for (const unsigned threads : {1, 3}) fail_allocations(Engine::automatic, threads, graph_class);
  }
}

}  // namespace
}  // namespace maxchordal::test
