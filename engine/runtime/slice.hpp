#pragma once

#include <atomic>

#include "engine/runtime/incumbent.hpp"
#include "engine/runtime/stop.hpp"

namespace maxchordal {

/// What a stretch of a computation took, in seconds: all its work, and the longest chain of it that no number of
/// threads could shorten.
struct Span {
  double work = 0;
  double critical_path = 0;
};

/// One turn of a searcher: how many threads it may use and when it must pause. Safe to share between threads.
class Slice {
 public:
  struct Budget {
    unsigned threads = 1;
    double seconds = forever;
    /// A turn measured in calls of over() repeats exactly, on one thread.
    std::uint64_t polls = unlimited;
  };

  static constexpr double seconds_per_poll = 1e-4;

  Slice(Stop& stop, const Incumbent& incumbent, Budget budget)
      : stop_(stop), incumbent_(incumbent), budget_(budget), end_(stop.seconds() + budget.seconds) {}

  [[nodiscard]] unsigned threads() const { return budget_.threads; }

  /// How long the turn is meant to be, however it is measured.
  [[nodiscard]] double nominal_seconds() const {
    return budget_.polls == unlimited ? budget_.seconds : seconds_per_poll * static_cast<double>(budget_.polls);
  }

  [[nodiscard]] Stop& stop() const { return stop_; }

  /// Whether to pause: the turn is used up, the problem is closed or the solve must stop. Once true it stays true.
  /// Call it after every 20 to 200 microseconds of work, counted in steps and never by a clock.
  bool over() {
    if (over_.load(std::memory_order_relaxed)) return true;
    if (!pointless() && !used_up()) return false;
    over_.store(true, std::memory_order_relaxed);
    return true;
  }

  /// Whether the problem is closed or the solve must stop: for steps that cannot be paused, only given up.
  bool pointless() { return stop_.poll() || incumbent_.closed(); }

  /// For the thread that holds the turn: says that `seconds` of the turn were a parallel phase.
  void account(double seconds, Span phase) {
    beyond_serial_.work += phase.work - seconds;
    beyond_serial_.critical_path += phase.critical_path - seconds;
  }

  /// Of a turn that lasted `seconds`. All but its parallel phases counts as serial.
  [[nodiscard]] Span span(double seconds) const {
    return {seconds + beyond_serial_.work, seconds + beyond_serial_.critical_path};
  }

 private:
  bool used_up() {
    return (budget_.polls != unlimited && ++polls_ > budget_.polls) || (end_ != forever && stop_.seconds() >= end_);
  }

  Stop& stop_;
  const Incumbent& incumbent_;
  Budget budget_;
  double end_;
  Span beyond_serial_;
  std::atomic<bool> over_ = false;
  std::atomic<std::uint64_t> polls_ = 0;
};

}  // namespace maxchordal
