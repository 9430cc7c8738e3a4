#include <gtest/gtest.h>

#include <thread>

#include "engine/runtime/depth_first.hpp"
#include "tests/support/problems.hpp"

namespace maxchordal {
namespace {

/// A lopsided tree: one long stem, and only at its end a node whose children of every smaller height make 2^height
/// leaves. No split at the root can share it out.
struct Broom {
  struct Node {
    int stem = 0;
    int untried = 0;
    void fields(auto& visit) { visit(stem, untried); }
  };
  static constexpr unsigned branches_per_poll = 8;
  static constexpr int height = 17;

  Branch branch(Node& parent, Node& child) {
    if (parent.untried == 0) return Branch::none;
    --parent.untried;
    child = parent.stem > 0 ? Node{parent.stem - 1, parent.stem > 1 ? 1 : height} : Node{0, parent.untried};
    return child.untried > 0 ? Branch::open : Branch::closed;
  }

  static constexpr int stem = 100;
  static constexpr std::uint64_t branches = stem + (1U << height) - 1;
};

class Trees : public testing::Test {
 protected:
  void explore(Slice::Budget budget) {
    Slice slice(stop_, incumbent_, budget);
    const TreeRun::Work work = [&](const Words& unit, TreeRun& run) {
      if (++units_ == failing_unit_) throw std::runtime_error("from a task");
      Broom broom;
      tried_ += search_depth_first(broom, unit, run);
    };
    tbb::task_arena(static_cast<int>(budget.threads)).execute([&] {
      TreeRun::explore(frontier_, slice, work, [] { return false; });
    });
  }

  Problem problem_ = Problem::plain(test::cycle(5), {});
  Incumbent incumbent_{problem_};
  Stop stop_;
  Frontier frontier_{to_words(Broom::Node{Broom::stem, 1})};
  std::atomic<std::uint64_t> tried_ = 0;
  std::atomic<int> units_ = 0;
  int failing_unit_ = 0;
};

TEST_F(Trees, AreSharedOutFromAnyDepthAndEachBranchIsTriedOnce) {
  explore({.threads = 8});
  EXPECT_TRUE(frontier_.empty());
  EXPECT_EQ(tried_, Broom::branches);
  EXPECT_GE(units_, 8);
}

TEST_F(Trees, PauseAndResumeAtAnyThreadCountWithoutLosingOrRepeatingWork) {
  unsigned turns = 0;
  for (; !frontier_.empty(); ++turns) explore({.threads = 1 + turns % 3, .polls = 200});
  EXPECT_EQ(tried_, Broom::branches);
  EXPECT_GT(turns, 10);
}

TEST(Slices, CountAllButTheirParallelPhasesAsSerial) {
  const Problem problem = Problem::plain(test::cycle(5), {});
  const Incumbent incumbent(problem);
  Stop stop;
  Slice slice(stop, incumbent, {.threads = 4});
  slice.account(2, {.work = 8, .critical_path = 0.5});
  slice.account(1, {.work = 3, .critical_path = 0.25});
  EXPECT_DOUBLE_EQ(slice.span(4).work, 12);
  EXPECT_DOUBLE_EQ(slice.span(4).critical_path, 1.75);
}

TEST_F(Trees, PassOnWhatATaskThrows) {
  failing_unit_ = 3;
  EXPECT_THROW(explore({.threads = 4}), std::runtime_error);
}

TEST_F(Trees, AreNotCutShortByTheHostsCancellation) {
  tbb::task_group host;
  host.run_and_wait([&] {
    host.cancel();
    explore({.threads = 2});
  });
  EXPECT_EQ(tried_, Broom::branches);
}

TEST(Incumbent, KeepsTheBestOfConcurrentOffers) {
  const Problem problem = Problem::plain(Graph(400, {}), {});
  Incumbent incumbent(problem);
  {
    std::vector<std::jthread> threads(4);
    for (std::jthread& thread : threads) {
      thread = std::jthread([&] {
        std::vector<Vertex> kept;
        for (Vertex v = 0; v < 200; ++v) {
          kept.push_back(v);
          incumbent.offer(kept, "test");
          incumbent.tighten(399 - v, "test");
        }
      });
    }
  }
  EXPECT_EQ(incumbent.solution().size(), 200);
  EXPECT_EQ(incumbent.bound(), 200);
  EXPECT_TRUE(incumbent.closed());
}

TEST(Incumbent, TreatsASolutionAboveTheBoundAsAFault) {
  const Problem problem = Problem::plain(Graph(3, {}), {});
  Incumbent incumbent(problem);
  incumbent.tighten(1, "test");
  EXPECT_THROW(incumbent.offer({0, 1}, "test"), std::logic_error);
}

TEST(Stop, GivesTheFirstReason) {
  Stop late({.seconds = 0});
  EXPECT_TRUE(late.poll());
  late.request(Status::interrupted);
  EXPECT_EQ(late.reason(), Status::time_limit);

  std::stop_source source;
  Stop asked({.token = source.get_token()});
  EXPECT_FALSE(asked.poll());
  source.request_stop();
  EXPECT_TRUE(asked.poll());
  EXPECT_EQ(asked.reason(), Status::interrupted);

  Stop full({.bytes = 1 << 26});
  EXPECT_TRUE(full.make_room(1 << 10));
  EXPECT_FALSE(full.make_room(1 << 27));
  EXPECT_EQ(full.reason(), Status::memory_limit);
}

TEST(Words, RefuseToBeReadAsSomethingElse) {
  const Words words = to_words(-3, std::vector<int>{4, 5});
  int number = 0;
  std::vector<int> list;
  from_words(words, number, list);
  EXPECT_EQ(number, -3);
  EXPECT_EQ(list, (std::vector{4, 5}));
  EXPECT_THROW(from_words(words, number), std::invalid_argument);
  EXPECT_THROW(from_words(words, list), std::invalid_argument);
}

}  // namespace
}  // namespace maxchordal
