#include "engine/maxsat/rival_pairs.hpp"

#include "tests/support/problems.hpp"

namespace maxchordal::test {
namespace {

TEST(RivalPairs, CostTheLimitWhenBothAreKept) {
  Random random(1);
  int pairs = 0;
  for (int round = 0; round < 400; ++round) {
    Problem problem = Problem::plain(random_graph(11, 0.3 + 0.5 * random.real(), random), {});
    if (round % 2 == 0) problem = with_random_options(problem, random);
    const Weight limit = 1 + problem.total_weight() / (4 + random.below(8));
    for (const auto [u, v] : rival_pairs(problem, limit)) {
      Problem with_both = problem;
      with_both.forced[u] = with_both.forced[v] = true;
      ASSERT_LE(optimum_of(with_both), std::max<Weight>(-1, problem.total_weight() - limit)) << "round " << round;
      ++pairs;
    }
  }
  EXPECT_GT(pairs, 300);
}

}  // namespace
}  // namespace maxchordal::test
