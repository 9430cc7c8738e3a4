// Each way to state a structure must allow exactly the sets that its definition allows.
#include "engine/maxsat/split_roles.hpp"
#include "engine/maxsat/square_clauses.hpp"
#include "tests/support/problems.hpp"

namespace maxchordal::test {
namespace {

constexpr Vertex size = 8;

Graph small_graph(Random& random) {
  return random_graph(size, 0.2 + 0.6 * random.real(), random);
}

void add_vertices(SatSolver& solver) {
  for (Vertex v = 0; v < size; ++v) solver.new_variable();
}

testing::AssertionResult allows_exactly(SatSolver& solver, const Graph& graph, const auto& is_allowed) {
  for (unsigned subset = 0; subset < 1U << size; ++subset) {
    std::vector<Vertex> kept;
    std::vector<Literal> assumptions;
    for (Vertex v = 0; v < size; ++v) {
      const bool is_kept = (subset >> v & 1) != 0;
      if (is_kept) kept.push_back(v);
      assumptions.push_back(is_kept ? -deleted(v) : deleted(v));
    }
    const SatSolver::Answer answer = solver.solve(assumptions, SatSolver::no_limit, [] { return false; });
    if ((answer == SatSolver::Answer::satisfiable) != is_allowed(graph.induced(kept))) {
      return testing::AssertionFailure() << "subset " << subset;
    }
  }
  return testing::AssertionSuccess();
}

/// Offers every sequence of four different vertices, and returns how many of them `take` accepts.
int count_quadruples(Vertex vertices, const auto& take) {
  int taken = 0;
  for (Vertex code = 0; code < vertices * vertices * vertices * vertices; ++code) {
    const std::array<Vertex, 4> four = {code % vertices, code / vertices % vertices,
                                        code / vertices / vertices % vertices, code / vertices / vertices / vertices};
    const auto is_single = [&](Vertex v) { return std::ranges::count(four, v) == 1; };
    if (std::ranges::all_of(four, is_single) && take(four)) ++taken;
  }
  return taken;
}

TEST(SquareClauses, AllowExactlyTheSetsWithNoHoleOfFour) {
  const auto has_no_square = [](const Graph& graph) {
    return count_quadruples(graph.vertex_count(), [&](const std::array<Vertex, 4>& four) {
             return std::ranges::is_sorted(four) && !member_by_definition(graph, {}, four);
           }) == 0;
  };
  Random random(1);
  int squares = 0;
  for (int round = 0; round < 40; ++round) {
    const Graph graph = small_graph(random);
    SatSolver solver;
    add_vertices(solver);
    SquareClauses clauses(graph, solver);
    squares += count_quadruples(size, [&](const std::array<Vertex, 4>& four) { return clauses.forbid(four); });
    ASSERT_TRUE(allows_exactly(solver, graph, has_no_square)) << "round " << round;
  }
  EXPECT_GT(squares, 400);
}

TEST(SplitRoles, AllowExactlyTheSplitGraphs) {
  const auto is_split = [](const Graph& graph) {
    return brute_force(graph, GraphClass::split()) == std::int64_t{graph.vertex_count()};
  };
  Random random(2);
  for (int round = 0; round < 40; ++round) {
    const Problem problem = Problem::plain(small_graph(random), GraphClass::split());
    SatSolver solver;
    add_vertices(solver);
    const SplitRoles roles(problem, solver);
    ASSERT_TRUE(allows_exactly(solver, problem.graph, is_split)) << "round " << round;
  }
}

TEST(SplitRoles, PayNoMoreThanTheOptimumDeletes) {
  Random random(3);
  int tight = 0;
  for (int round = 0; round < 2000; ++round) {
    Problem problem = Problem::plain(small_graph(random), GraphClass::split());
    if (round % 2 == 0) problem = with_random_options(problem, random);
    SatSolver solver;
    add_vertices(solver);
    Objective objective(solver);
    SplitRoles(problem, solver).wish_for_roles(objective);
    const Weight least_deleted = problem.total_weight() - optimum_of(problem);
    ASSERT_LE(objective.paid(), least_deleted) << "round " << round;
    tight += objective.paid() == least_deleted ? 1 : 0;
  }
  EXPECT_GT(tight, 100);
}

}  // namespace
}  // namespace maxchordal::test
