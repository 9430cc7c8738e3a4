// The leader and its helpers, with threads for processes.
#include <gtest/gtest.h>

#include <atomic>
#include <deque>
#include <thread>

#include "engine/cluster/message.hpp"
#include "engine/solve/on_cluster.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/scratch_folder.hpp"

namespace maxchordal::test {
namespace {

struct Post {
  std::mutex mutex;
  std::vector<std::deque<Link::Letter>> boxes;
  /// The helpers' answers are lost, as if they had died.
  bool helpers_are_mute = false;
};

class ThreadLink final : public Link {
 public:
  ThreadLink(Post& post, unsigned own) : post_(post), own_(own) {}

  [[nodiscard]] unsigned process_count() const override { return post_.boxes.size(); }

  void send(unsigned receiver, Words words) override {
    const std::scoped_lock lock(post_.mutex);
    if (own_ == 0 || !post_.helpers_are_mute) post_.boxes[receiver].push_back({own_, std::move(words)});
  }

  std::optional<Letter> receive() override {
    const std::scoped_lock lock(post_.mutex);
    if (post_.boxes[own_].empty()) return std::nullopt;
    Letter letter = std::move(post_.boxes[own_].front());
    post_.boxes[own_].pop_front();
    return letter;
  }

 private:
  Post& post_;
  unsigned own_;
};

Result solve_on(unsigned processes, const Graph& graph, const Parameters& parameters, bool helpers_are_mute = false) {
  Post post{
      .mutex = {}, .boxes = std::vector<std::deque<Link::Letter>>(processes), .helpers_are_mute = helpers_are_mute};
  std::vector<std::jthread> helpers;
  for (unsigned helper = 1; helper < processes; ++helper) {
    helpers.emplace_back([&post, helper] {
      ThreadLink link(post, helper);
      help_to_solve(link);
    });
  }
  ThreadLink link(post, 0);
  Dispatcher dispatcher(link);
  Result result = solve_as_leader(graph, parameters, &dispatcher);
  dispatcher.dismiss();
  return result;
}

TEST(Cluster, EveryTreeSearchReachesTheSameOptimumOnAnyNumberOfProcesses) {
  Random random(1);
  for (const Engine engine :
       {Engine::separator, Engine::lookahead, Engine::russian_doll, Engine::branch_and_cut, Engine::automatic}) {
    std::int64_t jobs = 0;
    for (int round = 0; round < 6; ++round) {
      const Graph graph = random_graph(engine == Engine::branch_and_cut ? 26 : 38, 0.35, random);
      const GraphClass graph_class = round % 3 == 0 ? GraphClass::forest() : GraphClass::chordal();
      const Parameters parameters{
          .graph_class = graph_class, .engine = engine, .threads = 1U + round / 4, .local_search = false};
      Result result = solve_on(round % 2 == 0 ? 2 : 4, graph, parameters);
      ASSERT_EQ(result.status, Status::optimal);
      ASSERT_EQ(result.weight, solve(graph, {.graph_class = graph_class}).weight) << to_string(engine);
      jobs += result.statistics["cluster"]["jobs"];
    }
    EXPECT_GT(jobs, 0) << to_string(engine);
  }
}

TEST(Cluster, WorkThatAHelperNeverReturnsIsNotCountedAsDone) {
  Random random(2);
  const Graph graph = random_graph(50, 0.4, random);
  Parameters parameters{.engine = Engine::separator, .threads = 1, .time_limit = 0.5, .local_search = false};
  const ScratchFolder folder;
  parameters.checkpoint = folder.path("saved");
  EXPECT_EQ(solve_on(2, graph, parameters, true).status, Status::time_limit);
  parameters.time_limit = forever;
  EXPECT_EQ(solve(graph, parameters).bound, solve(graph).weight);
}

}  // namespace
}  // namespace maxchordal::test
