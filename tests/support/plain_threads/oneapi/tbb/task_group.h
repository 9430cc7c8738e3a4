#pragma once

// ThreadSanitizer cannot see how the oneTBB library orders its tasks, and would report each hand-over as a race. Builds
// with it therefore find these headers first, in which every task is a thread.
#include <deque>
#include <exception>
#include <future>
#include <mutex>

namespace tbb {

struct task_group_context {
  enum Kind { isolated };
  explicit task_group_context(Kind /*kind*/) {}
};

class task_group {
 public:
  task_group() = default;
  explicit task_group(task_group_context& /*context*/) {}

  void run(auto task) { add(std::async(std::launch::async, std::move(task))); }

  void run_and_wait(auto task) {
    std::exception_ptr failure;
    for (auto next = std::async(std::launch::deferred, std::move(task)); next.valid(); next = take()) {
      try {
        next.get();
      } catch (...) {
        if (!failure) failure = std::current_exception();
      }
    }
    if (failure) std::rethrow_exception(failure);
  }

  /// As with oneTBB, tasks that have started run on, and here all have.
  void cancel() {}

 private:
  void add(std::future<void> task) {
    const std::scoped_lock lock(mutex_);
    tasks_.push_back(std::move(task));
  }

  std::future<void> take() {
    const std::scoped_lock lock(mutex_);
    if (tasks_.empty()) return {};
    std::future<void> task = std::move(tasks_.front());
    tasks_.pop_front();
    return task;
  }

  std::mutex mutex_;
  std::deque<std::future<void>> tasks_;
};

}  // namespace tbb
