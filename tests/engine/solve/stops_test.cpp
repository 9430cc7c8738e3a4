// Whole solves, stopped at their n-th poll for ever larger n.
#include <gtest/gtest.h>

#include "engine/generate/generate.hpp"
#include "engine/solve/on_cluster.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/scratch_folder.hpp"

namespace maxchordal::test {
namespace {

class Stops : public testing::TestWithParam<Engine> {
 protected:
  /// Tries the engine bare and with its helpers, on one thread and on several. Returns how many runs were cut short.
  int stop_everywhere(const Graph& graph, Parameters parameters) {
    parameters.engine = GetParam() == Engine::lookahead ? Engine::automatic : Engine::lookahead;
    const Result reference = solve(graph, parameters);
    EXPECT_EQ(reference.status, Status::optimal);
    parameters.engine = GetParam();
    int cut_short = 0;
    for (const bool helped : {false, true}) {
      parameters.presolve = parameters.local_search = helped;
      parameters.threads = random.chance(0.5) ? 1 : 3;
      for (std::uint64_t polls = 1; !HasFailure() && is_cut_short(graph, parameters, polls, reference.weight);
           polls += 1 + random.below(1 + polls / 2)) {
        ++cut_short;
      }
    }
    return cut_short;
  }

  [[nodiscard]] bool takes_weights() const { return GetParam() != Engine::separator && GetParam() != Engine::paper; }

  Random random{static_cast<std::uint64_t>(GetParam())};

 private:
  /// Every fourth run goes on afterwards from its checkpoint, which shows up work that a stop has lost.
  bool is_cut_short(const Graph& graph, Parameters parameters, std::uint64_t polls, Weight optimum) {
    SCOPED_TRACE(parameters.graph_class.name() + " at poll " + std::to_string(polls));
    const ScratchFolder folder;
    if (random.chance(0.25)) parameters.checkpoint = folder.path("saved");
    parameters.on_progress = [optimum](const Progress& progress) { EXPECT_GE(progress.bound, optimum); };
    Stop stop({.polls = polls});
    const Result result = solve_until(stop, graph, parameters);
    EXPECT_EQ(find_fault(graph, parameters, result), std::nullopt);
    EXPECT_LE(result.weight, optimum);
    EXPECT_GE(result.bound, optimum);
    EXPECT_EQ(result.status, result.weight == result.bound ? Status::optimal : Status::interrupted);
    if (!parameters.checkpoint.empty()) {
      const Result resumed = solve(graph, parameters);
      EXPECT_EQ(resumed.weight, optimum);
      EXPECT_EQ(resumed.bound, optimum);
    }
    return stop.requested();
  }
};

TEST_P(Stops, LeaveAValidSetAndATrueBound) {
  const Vertex size = GetParam() == Engine::paper || GetParam() == Engine::branch_and_cut ? 20 : 26;
  int cut_short = stop_everywhere(random_graph(size, 0.4, random), {});
  cut_short += stop_everywhere(random_graph(size, 0.25, random), {.graph_class = GraphClass::interval()});
  const Graph two_pieces = disjoint_union(random_graph(size / 2, 0.4, random), symmetric_graph(size / 2, random));
  cut_short += stop_everywhere(two_pieces, {.graph_class = GraphClass::proper_interval()});
  if (takes_weights()) {
    Parameters weighted{.weights = std::vector<Weight>(size), .keep = {0, 1}};
    for (Weight& weight : weighted.weights) weight = 1 + random.below(50);
    cut_short += stop_everywhere(random_graph(size, 0.3, random), weighted);
  }
  if (GetParam() == Engine::automatic) {
    // For the provers that have no engine of their own: the forest search and the dynamic program.
    cut_short += stop_everywhere(generate::gnm(44, 110, random), {.graph_class = GraphClass::forest()});
    cut_short += stop_everywhere(generate::grid(6, 7), {});
  }
  EXPECT_GT(cut_short, 20);
}

INSTANTIATE_TEST_SUITE_P(, Stops,
                         testing::Values(Engine::automatic, Engine::separator, Engine::lookahead, Engine::russian_doll,
                                         Engine::maxsat, Engine::branch_and_cut, Engine::paper));

}  // namespace
}  // namespace maxchordal::test
