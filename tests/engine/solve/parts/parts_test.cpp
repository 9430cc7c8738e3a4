#include "engine/solve/parts.hpp"

#include "engine/generate/generate.hpp"
#include "tests/support/problems.hpp"

namespace maxchordal::test {
namespace {

/// Splits down to a few vertices, so that a graph that brute force can judge has parts of parts.
std::unique_ptr<Searcher> make_tiny_parts(const Assignment& assignment) {
  return make_search_of_parts(assignment, 4);
}

Problem problem_to_split(Random& random) {
  const Graph graph = random_graph(1 + random.below(14), 0.1 + 0.8 * random.real(), random);
  const Problem problem = Problem::plain(graph, random_class(random));
  return random.chance(0.5) ? with_random_options(problem, random) : problem;
}

// The incumbent stays at the forced vertices, so it does not hide a bound that is too low.
TEST(Parts, NeverBoundBelowBruteForce) {
  Random random(1);
  int tight = 0;
  for (int round = 0; round < 600; ++round) {
    Trial trial(make_tiny_parts, problem_to_split(random),
                {.presolve = round % 4 != 0, .local_search = round % 5 != 0});
    while (!trial.searcher->finished() && !trial.incumbent.closed()) {
      trial.run({.threads = 1U + round % 3, .polls = 1 + random.below(20)});
    }
    const Weight optimum = optimum_of(trial.problem);
    ASSERT_GE(trial.incumbent.bound(), optimum) << "round " << round;
    tight += trial.incumbent.bound() == optimum && optimum < trial.problem.total_weight() ? 1 : 0;
  }
  EXPECT_GT(tight, 50);
}

TEST(Parts, KeepATrueBoundWheneverTheyAreStopped) {
  Random random(2);
  for (int round = 0; round < 30; ++round) {
    const Problem problem = problem_to_split(random);
    const Weight optimum = optimum_of(problem);
    for (std::uint64_t polls = 1; polls < 600; polls += 1 + polls / 4) {
      Trial trial(make_tiny_parts, problem);
      trial.run({.threads = 1U + round % 2}, {.polls = polls});
      ASSERT_GE(trial.incumbent.bound(), optimum) << "round " << round << ", stopped at poll " << polls;
    }
  }
}

// A forest keeps two vertices of any clique. Two halves make that 4, and four parts of three quarters 8 / 3.
TEST(Parts, ThatOverlapBoundBetterThanHalves) {
  std::vector<Edge> edges;
  for (Vertex u = 0; u < 12; ++u) {
    for (Vertex v = 0; v < u; ++v) edges.push_back({u, v});
  }
  Trial trial(make_tiny_parts, Problem::plain(Graph(12, edges), GraphClass::forest()));
  trial.run();
  EXPECT_EQ(trial.incumbent.bound(), 2);
}

TEST(Parts, JoinTheDefaultEngineWhenNoProofIsNear) {
  std::stop_source enough;
  Parameters parameters{.threads = 3, .time_limit = 150, .stop_token = enough.get_token()};
  parameters.on_progress = [&](const Progress& progress) {
    if (progress.source == "parts") enough.request_stop();
  };
  Random random(3);
  const Result result = solve(generate::clustered(600, 5, 0.5, random), parameters);
  EXPECT_EQ(result.status, Status::interrupted);
  EXPECT_GT(result.statistics.at("parts").at("settled"), 0);
}

}  // namespace
}  // namespace maxchordal::test
