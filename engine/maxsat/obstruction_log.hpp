#pragma once

#include <mutex>

#include "engine/obstructions/obstruction_finder.hpp"

namespace maxchordal {

/// The obstructions that the searches of a team have met in their models. Safe to share between threads.
class ObstructionLog {
 public:
  void add(const Obstructions& found) {
    constexpr std::size_t most = 200'000;
    const std::scoped_lock lock(mutex_);
    if (entries_.size() < most) entries_.insert(entries_.end(), found.begin(), found.end());
  }

  [[nodiscard]] Obstructions all() const {
    const std::scoped_lock lock(mutex_);
    return without_repeats(entries_);
  }

 private:
  mutable std::mutex mutex_;
  Obstructions entries_;
};

}  // namespace maxchordal
