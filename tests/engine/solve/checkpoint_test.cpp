#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "engine/runtime/checkpoint_bytes.hpp"
#include "maxchordal/io.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/scratch_folder.hpp"

namespace maxchordal::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

class Checkpoint : public testing::Test {
 protected:
  void expect_refusal(const Graph& graph, Parameters parameters, const std::string& bytes, const std::string& cause) {
    parameters.checkpoint = folder.write("saved", bytes);
    EXPECT_THAT([&] { solve(graph, parameters); }, ThrowsMessage<FileError>(HasSubstr(cause)));
    EXPECT_EQ(folder.read("saved"), bytes);
  }

  ScratchFolder folder;
  std::string path = folder.path("saved");
  Random random{1};
};

TEST_F(Checkpoint, AProofKilledAtManyMomentsEndsAtTheOptimum) {
  const std::pair<Engine, Graph> cases[] = {{Engine::separator, random_graph(60, 0.45, random)},
                                            {Engine::russian_doll, random_graph(42, 0.3, random)},
                                            {Engine::lookahead, random_graph(46, 0.25, random)},
                                            {Engine::automatic, random_graph(44, 0.25, random)}};
  int kills = 0;
  for (const auto& [engine, graph] : cases) {
    Parameters parameters{.engine = engine, .local_search = false, .checkpoint = path, .checkpoint_interval = 0.002};
    for (int status = SIGKILL, round = 0; WIFSIGNALED(status); ++round) {
      parameters.threads = 1 + random.below(3);
      const pid_t child = fork();
      if (child == 0) _exit(solve(graph, parameters).status == Status::optimal ? 0 : 1);
      usleep(random.below(20'000 + 2'000 * round));
      kill(child, SIGKILL);
      ASSERT_EQ(waitpid(child, &status, 0), child);
      ASSERT_TRUE(status == 0 || WTERMSIG(status) == SIGKILL);
      kills += WIFSIGNALED(status) ? 1 : 0;
    }
    Result resumed = solve(graph, parameters);
    EXPECT_EQ(resumed.bound, solve(graph, {.threads = 1}).weight);
    EXPECT_EQ(resumed.statistics["thread_microseconds"].size(), 0) << "nothing was left to search";
    std::filesystem::remove(path);
  }
  EXPECT_GT(kills, 3);
}

TEST_F(Checkpoint, FiveInterruptionsCostFewNodes) {
  const Graph graph = random_graph(64, 0.45, random);
  Parameters parameters{.engine = Engine::separator, .threads = 1, .local_search = false};
  parameters.initial = solve(graph).kept;
  Result whole = solve(graph, parameters);
  parameters.checkpoint = path;
  std::int64_t nodes = 0;
  for (int run = 0; run <= 5; ++run) {
    parameters.time_limit = run < 5 ? whole.seconds / 8 : Parameters().time_limit;
    Result part = solve(graph, parameters);
    nodes += part.statistics["separator"]["nodes"];
    EXPECT_GE(part.bound, whole.bound);
  }
  EXPECT_GE(nodes, whole.statistics["separator"]["nodes"]);
  EXPECT_LE(nodes, whole.statistics["separator"]["nodes"] * 6 / 5);
}

TEST_F(Checkpoint, OneThatDoesNotFitIsRefusedAndLeftAlone) {
  const Graph graph = random_graph(20, 0.4, random);
  solve(graph, {.checkpoint = path});
  const std::string good = folder.read("saved");
  expect_refusal(random_graph(20, 0.4, random), {}, good, "another graph");
  expect_refusal(graph, {.graph_class = GraphClass::interval()}, good, "other options");
  expect_refusal(graph, {.keep = {1}}, good, "other options");
  expect_refusal(graph, {}, "1 2\n2 3\n", "no checkpoint");
  for (std::size_t place = 22; place < good.size(); place += 7) {
    std::string damaged = good;
    damaged[place] ^= 4;
    expect_refusal(graph, {}, damaged, "damaged");
    expect_refusal(graph, {}, good.substr(0, place), "damaged");
  }
}

// The samples were stopped in mid-proof. They stand for what users have stored, so they are never made again.
TEST_F(Checkpoint, SamplesOfVersion1Resume) {
  struct Sample {
    std::string name;
    std::string graph;
    Engine engine;
    GraphClass graph_class = GraphClass::chordal();
  };
  const std::filesystem::path samples = MAXCHORDAL_SOURCE_DIR "/tests/engine/solve/samples";
  for (const Sample& sample :
       {Sample{"separator", "graph.g6", Engine::separator}, Sample{"russian-doll", "graph.g6", Engine::russian_doll},
        Sample{"lookahead", "graph.g6", Engine::lookahead}, Sample{"auto", "graph.g6", Engine::automatic},
        Sample{"maxsat", "graph.g6", Engine::maxsat}, Sample{"paper", "graph.g6", Engine::paper},
        Sample{"branch-and-cut", "cluster.g6", Engine::branch_and_cut, GraphClass::cluster()},
        Sample{"forest", "feedback.g6", Engine::automatic, GraphClass::forest()}}) {
    SCOPED_TRACE(sample.name);
    const Graph graph = read_graph(samples / sample.graph).graph;
    const Weight optimum = solve(graph, {.graph_class = sample.graph_class}).weight;
    std::filesystem::copy_file(samples / (sample.name + "-1.checkpoint"), path);
    Parameters parameters{.graph_class = sample.graph_class, .engine = sample.engine, .checkpoint = path};
    Parameters glance = parameters;
    glance.time_limit = 0;
    glance.local_search = false;
    const Result stored = solve(graph, glance);
    EXPECT_EQ(stored.status, Status::time_limit);
    EXPECT_GT(stored.weight, 0);

    const bool out_of_reach = sample.engine == Engine::maxsat || sample.engine == Engine::paper;
    if (out_of_reach) parameters.time_limit = 0.2;
    const Result resumed = solve(graph, parameters);
    EXPECT_GE(resumed.weight, stored.weight);
    EXPECT_GE(resumed.bound, optimum);
    EXPECT_LE(resumed.bound, out_of_reach ? stored.bound : optimum);
    std::filesystem::remove(path);
  }
}

TEST(CheckpointBytes, CarryWordsOfEveryLength) {
  const Words words = {0, 127, 128, 1ULL << 32, ~0ULL};
  EXPECT_EQ(decode_checkpoint(encode_checkpoint(words)), words);
}

}  // namespace
}  // namespace maxchordal::test
