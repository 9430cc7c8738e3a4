#include "engine/runtime/tree_run.hpp"

#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <utility>

#include "engine/runtime/arena.hpp"

namespace maxchordal {

void TreeRun::explore(Frontier& frontier, Slice& slice, const Work& work, const Stale& stale) {
  TreeRun run(frontier, slice, work, stale);
  ++run.tasks_;
  if (tbb_is_lost()) return run.run_task();
  const double start = slice.stop().seconds();
  // Isolated, so that the thread that waits here does not start another searcher's turn meanwhile.
  tbb::this_task_arena::isolate([&] {
    run.group_.run_and_wait([&] {
      const std::size_t tasks = std::min<std::size_t>(slice.threads(), frontier.size());
      for (std::size_t started = 1; started < tasks; ++started) run.start_task();
      run.run_task();
    });
  });
  slice.account(slice.stop().seconds() - start, run.span_);
}

void TreeRun::account(Span unit) {
  const std::scoped_lock lock(mutex_);
  span_ = {span_.work + unit.work, std::max(span_.critical_path, unit.critical_path)};
}

void TreeRun::hand_out(Words unit) {
  put_back(std::move(unit));
  start_task();
}

void TreeRun::put_back(Words unit) {
  const std::scoped_lock lock(mutex_);
  frontier_.push_back(std::move(unit));
}

void TreeRun::start_task() {
  for (unsigned tasks = tasks_; tasks < slice_.threads();) {
    if (tasks_.compare_exchange_weak(tasks, tasks + 1)) return group_.run([this] { run_task(); });
  }
}

void TreeRun::run_task() {
  try {
    for (Words unit; take(unit);) work_(unit, *this);
  } catch (...) {
    failed_ = true;
    throw;
  }
}

bool TreeRun::take(Words& unit) {
  const bool paused = over();
  const std::scoped_lock lock(mutex_);
  if (paused || frontier_.empty()) {
    --tasks_;
    return false;
  }
  unit = std::move(frontier_.back());
  frontier_.pop_back();
  return true;
}

}  // namespace maxchordal
