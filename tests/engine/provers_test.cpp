// What every prover must do, tried on each of them bare: with no presolve and no local search.
#include <gtest/gtest.h>

#include <numeric>

#include "engine/branch_and_cut/branch_and_cut.hpp"
#include "engine/lookahead/lookahead.hpp"
#include "engine/maxsat/maxsat.hpp"
#include "engine/russian_doll/russian_doll.hpp"
#include "engine/separator/separator.hpp"
#include "tests/support/kernels.hpp"
#include "tests/support/problems.hpp"

namespace maxchordal::test {
namespace {

/// Hands the prover a solution one vertex short of an optimal one, so that a bound that is too low by one shows.
void offer_near_miss(Trial& trial) {
  Trial first(russian_doll_prover.make, trial.problem);
  first.run();
  std::vector<Vertex> kept = first.incumbent.solution();
  const auto free = std::ranges::find_if(kept, [&](Vertex v) { return !trial.problem.forced[v]; });
  if (free != kept.end()) kept.erase(free);
  trial.incumbent.offer(kept, "test");
}

class Prover : public testing::TestWithParam<const ProverKind*> {
 protected:
  static const ProverKind& kind() { return *GetParam(); }

  Problem random_problem(GraphClass graph_class, Vertex least, Vertex most) {
    const Vertex size = least + random.below(most - least + 1);
    Problem problem = Problem::plain(random_graph(size, 0.1 + 0.8 * random.real(), random), std::move(graph_class));
    return kind().takes_weights && random.chance(0.5) ? with_random_options(problem, random) : problem;
  }

  Random random{7};
};

TEST_P(Prover, MatchesBruteForceOnChordalAndIntervalAtEveryThreadCountAndKernel) {
  for (const GraphClass& graph_class : {GraphClass::chordal(), GraphClass::interval()}) {
    for (const Kernel kernel : kernels_of_this_cpu()) {
      for (const unsigned threads : {1, 2, 8}) {
        for (int round = 0; round < 12; ++round) {
          Trial trial(kind().make, random_problem(graph_class, 8, 14), {.kernel = kernel});
          if (round % 2 == 0) offer_near_miss(trial);
          trial.run({.threads = threads});
          ASSERT_TRUE(trial.proved_optimum());
        }
      }
    }
  }
}

TEST_P(Prover, MatchesBruteForceOnEveryClassAndPattern) {
  for (int round = 0; round < 600; ++round) {
    Trial trial(kind().make, random_problem(random_class(random), 1, 12));
    if (round % 2 == 0) offer_near_miss(trial);
    trial.run();
    ASSERT_TRUE(trial.proved_optimum()) << "round " << round;
  }
}

TEST_P(Prover, AgreesWithRussianDollSearchOnSymmetricGraphs) {
  for (int round = 0; round < 150; ++round) {
    Problem problem = Problem::plain(symmetric_graph(6 + random.below(15), random), random_class(random));
    // A vertex that stands out leaves only some of the symmetries.
    if (kind().takes_weights && round % 3 == 0) problem.weights.front() = 2;
    if (kind().takes_weights && round % 3 == 1 &&
        member_by_definition(problem.graph, problem.graph_class, std::array{0U})) {
      problem.forced.front() = true;
    }
    Trial judge(russian_doll_prover.make, problem);
    judge.run();
    Trial trial(kind().make, problem);
    offer_near_miss(trial);
    trial.run();
    ASSERT_EQ(trial.incumbent.bound(), judge.incumbent.weight()) << "round " << round;
    ASSERT_TRUE(trial.incumbent.closed());
  }
}

TEST_P(Prover, AgreesWithRussianDollSearchOnTreesLargeEnoughToShare) {
  for (int round = 0; round < 24; ++round) {
    const Problem problem = random_problem(round % 2 == 0 ? GraphClass::chordal() : GraphClass::interval(), 20, 25);
    Trial judge(russian_doll_prover.make, problem);
    judge.run();
    Trial trial(kind().make, problem);
    while (!trial.incumbent.closed()) trial.run({.threads = 8, .polls = 200});
    ASSERT_EQ(trial.incumbent.bound(), judge.incumbent.weight()) << "round " << round;
    ASSERT_TRUE(is_solution(problem, trial.incumbent.solution()));
  }
}

TEST_P(Prover, GoesOnFromWhatItSaved) {
  for (int round = 0; round < 10; ++round) {
    const Problem problem = random_problem(GraphClass::chordal(), 20, 24);
    Trial judge(russian_doll_prover.make, problem);
    judge.run();
    Trial trial(kind().make, problem);
    for (std::uint64_t polls = 2; !trial.incumbent.closed(); polls += 1 + polls / 2) {
      trial.run({.polls = polls});
      const Words saved = trial.searcher->save();
      trial.searcher = kind().make({trial.problem, trial.incumbent, trial.parameters});
      if (!saved.empty()) trial.searcher->restore(saved);
    }
    ASSERT_EQ(trial.incumbent.bound(), judge.incumbent.weight()) << "round " << round;
  }
}

TEST_P(Prover, KeepsATrueBoundWheneverItIsStopped) {
  for (int round = 0; round < 12; ++round) {
    const Problem problem = random_problem(random_class(random), 12, 13);
    const Weight optimum = optimum_of(problem);
    for (std::uint64_t polls = 1; polls < 400; polls += 1 + polls / 8) {
      Trial trial(kind().make, problem);
      trial.run({}, {.polls = polls});
      ASSERT_GE(trial.incumbent.bound(), optimum) << "stopped at poll " << polls;
      ASSERT_TRUE(is_solution(problem, trial.incumbent.solution()));
    }
  }
}

std::string name_of(const testing::TestParamInfo<const ProverKind*>& info) {
  std::string name(to_string(info.param->engine));
  std::ranges::replace(name, '-', '_');
  return name;
}

INSTANTIATE_TEST_SUITE_P(All, Prover,
                         testing::Values(&separator_prover, &lookahead_prover, &russian_doll_prover, &maxsat_prover,
                                         &branch_and_cut_prover),
                         name_of);

// Three paths that hang from a hub split in few ways, and not into two equal sides. A clique that sees them all leaves
// the sides no slack. Among random vertices this is mostly the only optimum, so no other solution hides its loss.
TEST(SeparatorProver, FindsAPlantedGraphWithThreeUnequalSides) {
  constexpr Vertex size = 34;
  Random random(5);
  for (int round = 0; round < 300; ++round) {
    std::vector<Vertex> planted(size);
    std::iota(planted.begin(), planted.end(), 0);
    random.shuffle(planted);
    std::vector<Edge> edges;
    Vertex used = 1;
    for (const Vertex length : {7 + random.below(2), 5U, 5U}) {
      for (Vertex i = 0; i < length; ++i, ++used) edges.push_back({planted[i == 0 ? 0 : used - 1], planted[used]});
    }
    const Vertex spider = std::exchange(used, used + 4 + random.below(11));
    for (Vertex i = spider; i < size; ++i) {
      for (Vertex j = 0; j < i; ++j) {
        if (i < used || random.chance(0.5)) edges.push_back({planted[i], planted[j]});
      }
    }
    Trial trial(separator_prover.make, Problem::plain(Graph(size, edges), {}));
    planted.resize(used - 1);
    std::ranges::sort(planted);
    trial.incumbent.offer(planted, "test");
    trial.run();
    ASSERT_GE(trial.incumbent.weight(), used) << "round " << round;
  }
}

TEST(SeparatorProver, LosesNothingWhenItUndoesAStage) {
  Random random(3);
  std::int64_t undone = 0;
  for (int round = 0; round < 200 && undone < 5; ++round) {
    const Problem problem = Problem::plain(random_graph(56, 0.55 + 0.25 * random.real(), random), {});
    Trial judge(separator_prover.make, problem);
    judge.run();
    ASSERT_EQ(judge.statistics()["separator"]["stages_undone"], 0) << "only a pause can undo a stage";
    Trial trial(separator_prover.make, problem);
    while (!trial.incumbent.closed()) trial.run({.threads = 1U + round % 2, .polls = 4});
    ASSERT_EQ(trial.incumbent.bound(), judge.incumbent.bound()) << "round " << round;
    undone += trial.statistics()["separator"]["stages_undone"];
  }
  EXPECT_GE(undone, 5);
}

TEST(MaxSatProver, AgreesWithTheLookaheadWhereHolesOfFourArePlentiful) {
  Random random(4);
  for (int round = 0; round < 12; ++round) {
    Problem problem = Problem::plain(random_graph(28, 0.65, random), {});
    if (round % 2 == 0) problem = with_random_options(problem, random);
    Trial judge(lookahead_prover.make, problem);
    judge.run();
    Trial trial(maxsat_prover.make, problem);
    trial.run({.threads = 1U + round % 4});
    ASSERT_GT(trial.statistics()["maxsat"]["obstructions"], 30 * 28);
    ASSERT_EQ(trial.incumbent.bound(), judge.incumbent.bound()) << "round " << round;
  }
}

class BitSetProver : public Prover {};

/// A vertex that sees all others is in no hole and no asteroidal triple, so each adds one to the optimum.
Graph with_universal_vertices(const Graph& core, Vertex size) {
  std::vector<Edge> edges = core.edges();
  for (Vertex v = core.vertex_count(); v < size; ++v) {
    for (Vertex u = 0; u < v; ++u) edges.push_back({u, v});
  }
  return {size, edges};
}

TEST_P(BitSetProver, MatchesBruteForceAtTheWordBoundaries) {
  for (const Vertex size : {63, 64, 65, 127, 128, 129}) {
    for (const GraphClass& graph_class : {GraphClass::chordal(), GraphClass::interval()}) {
      const Graph core = random_graph(12, 0.45, random);
      const Weight optimum = optimum_of(Problem::plain(core, graph_class)) + size - 12;
      const Problem problem = Problem::plain(with_universal_vertices(core, size), graph_class);
      std::vector<Vertex> universal(size - 12);
      std::iota(universal.begin(), universal.end(), 12);
      for (const Kernel kernel : kernels_of_this_cpu()) {
        for (const unsigned threads : {1, 2, 8}) {
          Trial trial(kind().make, problem, {.kernel = kernel});
          trial.incumbent.offer(universal, "test");
          trial.run({.threads = threads});
          ASSERT_EQ(trial.incumbent.weight(), optimum) << size << " vertices";
          ASSERT_EQ(trial.incumbent.bound(), optimum) << size << " vertices";
        }
      }
    }
  }
}

// In a graph with all edges but those of some disjoint cliques, a largest forest is a star on the largest of them.
TEST_P(BitSetProver, FindsTheLargestStarAtTheGreaterWidths) {
  for (const Vertex size : {256, 257, 512, 513}) {
    if (size > kind().largest) continue;
    std::vector<Edge> edges;
    for (Vertex v = 0; v < size; ++v) {
      for (Vertex u = 0; u < v; ++u) {
        if (u < size - 5 && (u / 2 != v / 2 || v >= size - 5)) edges.push_back({u, v});
      }
    }
    Trial trial(kind().make, Problem::plain(shuffled(Graph(size, edges), random), GraphClass::forest()));
    trial.run({.threads = 2});
    EXPECT_EQ(trial.incumbent.weight(), 6);
    EXPECT_EQ(trial.incumbent.bound(), 6);
  }
}

TEST_P(BitSetProver, CountsTheSameNodesInEveryKernel) {
  const std::pair<Vertex, GraphClass> cases[] = {{32, GraphClass::chordal()},
                                                 {32, GraphClass::interval()},
                                                 {65, GraphClass::forest()},
                                                 {129, GraphClass::forest()}};
  for (const auto& [size, graph_class] : cases) {
    const Problem problem = Problem::plain(random_graph(size, size > 32 ? 0.9 : 0.6, random), graph_class);
    Trial portable(kind().make, problem, {.kernel = Kernel::portable});
    portable.run();
    ASSERT_TRUE(portable.incumbent.closed());
    for (const Kernel kernel : kernels_of_this_cpu()) {
      Trial trial(kind().make, problem, {.kernel = kernel});
      trial.run();
      EXPECT_EQ(trial.statistics(), portable.statistics());
      EXPECT_EQ(trial.incumbent.solution(), portable.incumbent.solution());
    }
  }
}

INSTANTIATE_TEST_SUITE_P(All, BitSetProver, testing::Values(&separator_prover, &lookahead_prover, &russian_doll_prover),
                         name_of);

}  // namespace
}  // namespace maxchordal::test
