#pragma once

// See task_group.h. With a thread for every task, an arena has nothing to limit and nothing to isolate.
#include <oneapi/tbb/global_control.h>

namespace tbb {

/// The paper's flow graph is still oneTBB's own. Without workers it runs on the thread that waits for it.
inline const global_control no_workers(global_control::max_allowed_parallelism, 1);

class task_arena {
 public:
  explicit task_arena(int /*threads*/ = 0) {}
  void initialize(int /*threads*/) {}
  [[nodiscard]] bool is_active() const { return true; }
  void execute(auto work) { work(); }
};

namespace this_task_arena {

void isolate(auto work) {
  work();
}

}  // namespace this_task_arena
}  // namespace tbb
