#pragma once

#include <oneapi/tbb/task_group.h>

#include <atomic>
#include <functional>
#include <mutex>
#include <vector>

#include "engine/runtime/slice.hpp"
#include "engine/runtime/words.hpp"

namespace maxchordal {

/// The open part of a search tree, as work units. Each stands for the untried branches of one node.
using Frontier = std::vector<Words>;

/// The one way in which a search tree becomes TBB tasks. Up to `slice.threads()` tasks take units from the frontier.
/// A task that finds none ends, busy ones notice that through wants_work(), and they hand branches out to new tasks.
///
/// A unit leaves the frontier only in the hands of a worker, who returns whatever it does not finish. So an empty
/// frontier means a complete search, even if TBB was made to skip tasks.
class TreeRun {
 public:
  /// Searches one unit, and puts back what is left of it when over() says so.
  using Work = std::function<void(const Words& unit, TreeRun& run)>;
  /// Whether the tree has lost its purpose, as when the solution that it looks for has been found.
  using Stale = std::function<bool()>;

  /// Works until the frontier is empty, the slice is over or the tree is stale. What a task throws comes out here.
  static void explore(Frontier& frontier, Slice& slice, const Work& work, const Stale& stale);

  [[nodiscard]] bool over() { return failed_.load(std::memory_order_relaxed) || slice_.over() || stale_(); }
  [[nodiscard]] bool wants_work() const { return tasks_.load(std::memory_order_relaxed) < slice_.threads(); }
  [[nodiscard]] Slice& slice() const { return slice_; }

  /// Gives a unit to a new task if one is wanted, or else to the next task that runs dry.
  void hand_out(Words unit);

  /// Leaves a unit for a later turn. The last one put back is taken first.
  void put_back(Words unit);

  /// Counts what the search of a unit took.
  void account(Span unit);

 private:
  TreeRun(Frontier& frontier, Slice& slice, const Work& work, const Stale& stale)
      : frontier_(frontier), slice_(slice), work_(work), stale_(stale) {}

  void start_task();
  void run_task();
  bool take(Words& unit);

  alignas(64) std::atomic<unsigned> tasks_ = 0;
  std::atomic<bool> failed_ = false;
  Frontier& frontier_;
  Slice& slice_;
  const Work& work_;
  const Stale& stale_;
  tbb::task_group_context context_{tbb::task_group_context::isolated};
  tbb::task_group group_{context_};
  std::mutex mutex_;
  Span span_;
};

}  // namespace maxchordal
