// solve as a guest in someone else's process.
#include <gtest/gtest.h>
#include <oneapi/tbb/parallel_for.h>
#include <sys/wait.h>
#include <unistd.h>

#include <thread>

#include "engine/runtime/machine.hpp"
#include "maxchordal/solve.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/scratch_folder.hpp"

namespace maxchordal::test {
namespace {

constexpr std::array engines = {Engine::automatic, Engine::separator,      Engine::russian_doll, Engine::maxsat,
                                Engine::paper,     Engine::branch_and_cut, Engine::lookahead};

class Guest : public testing::Test {
 protected:
  Random random{1};
  Graph graph = random_graph(22, 0.5, random);
  Weight optimum = solve(graph, {.threads = 2}).weight;
};

TEST_F(Guest, SolvesFromManyThreadsAndTasksAtOnce) {
  const auto check = [&](std::size_t i) {
    EXPECT_EQ(solve(graph, {.engine = engines[i], .threads = 3, .local_search = false}).bound, optimum);
  };
  std::vector<std::jthread> threads;
  for (std::size_t i = 0; i < engines.size(); ++i) threads.emplace_back(check, i);
  tbb::parallel_for(std::size_t{0}, engines.size(), check);
}

TEST_F(Guest, IsNotMisledWhenTheHostCancelsItsOwnContext) {
  for (const Engine engine : engines) {
    tbb::task_group_context context;
    Parameters parameters{.engine = engine, .threads = 3, .presolve = false, .local_search = false};
    parameters.on_progress = [&](const Progress& /*progress*/) { context.cancel_group_execution(); };
    Result result;
    tbb::parallel_for(
        0, 1, [&](int /*index*/) { result = solve(graph, parameters); }, context);
    EXPECT_TRUE(context.is_group_execution_cancelled());
    EXPECT_EQ(result.weight, optimum);
    EXPECT_EQ(result.bound, optimum);
  }
}

TEST_F(Guest, PassesOnWhatACallbackThrows) {
  struct Own {};
  for (const Engine engine : engines) {
    Parameters parameters{.engine = engine, .threads = 3, .local_search = false};
    parameters.on_solution = [&](std::span<const Vertex> /*kept*/, Weight weight) {
      if (weight == optimum) throw Own();
    };
    EXPECT_THROW(solve(graph, parameters), Own);
  }
}

TEST_F(Guest, SolvesInAForkedChild) {
  for (int round = 0; round < 200; ++round) {
    const Parameters parameters{.engine = engines[round % 4], .threads = 2};
    solve(graph, parameters);  // so that the parent's workers are wide awake
    const pid_t child = fork();
    if (child == 0) {
      alarm(20);
      _exit(static_cast<int>(solve(graph, parameters).bound));
    }
    int status = 0;
    ASSERT_EQ(waitpid(child, &status, 0), child);
    ASSERT_TRUE(WIFEXITED(status));
    ASSERT_EQ(WEXITSTATUS(status), optimum);
  }
}

TEST(DefaultThreads, FollowSlurmAndTheAffinityMask) {
  setenv("SLURM_CPUS_PER_TASK", "1", 1);
  EXPECT_EQ(solve(cycle(4)).threads, 1);
  unsetenv("SLURM_CPUS_PER_TASK");
  std::jthread([] {
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    ASSERT_EQ(sched_setaffinity(0, sizeof(one), &one), 0);
    EXPECT_EQ(usable_threads(), 1);
  }).join();
}

TEST(DefaultThreads, FollowCgroupQuotasOfBothVersions) {
  ScratchFolder cgroup;
  cgroup.write("cpu.cfs_quota_us", "-1\n");
  cgroup.write("cpu.cfs_period_us", "100000\n");
  cgroup.write("cpu.max", "max 100000\n");
  EXPECT_GT(cpu_quota_in(cgroup.path("")), 1'000'000);
  cgroup.write("cpu.cfs_quota_us", "300000\n");
  EXPECT_EQ(cpu_quota_in(cgroup.path("")), 3);
  cgroup.write("cpu.max", "150000 100000\n");
  EXPECT_EQ(cpu_quota_in(cgroup.path("")), 2);
}

}  // namespace
}  // namespace maxchordal::test
