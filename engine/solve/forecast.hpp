#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "engine/runtime/searcher.hpp"

namespace maxchordal {

/// Guesses how long a prover still needs. Steps of a proof get dearer by a roughly constant factor, which is read from
/// the steps that it took while its time grew to what it is now.
class Forecast {
 public:
  /// After each turn, with the thread-seconds that the prover has had in all.
  void update(const Outlook& outlook, double spent) {
    seconds_left_.reset();
    if (outlook.seconds) seconds_left_ = corrected(*outlook.seconds, outlook.extrapolated, spent);
    if (!outlook.steps) return;
    constexpr double look_back = 6;
    const auto then =
        std::find_if(marks_.rbegin(), marks_.rend(), [&](Mark m) { return m.spent * look_back <= spent; });
    if (then != marks_.rend()) {
      const double growth = std::log(spent / then->spent) / (std::max(0.0, then->steps - *outlook.steps) + 0.5);
      seconds_left_ = spent * std::expm1(std::min(growth * std::max(*outlook.steps, 0.5), 100.0));
    }
    if (spent > 0 && (marks_.empty() || spent > 1.2 * marks_.back().spent)) marks_.push_back({spent, *outlook.steps});
  }

  /// In thread-seconds; nothing while there is no telling.
  [[nodiscard]] std::optional<double> seconds_left() const { return seconds_left_; }

 private:
  struct Mark {
    double spent;
    double steps;
  };

  /// An estimate that has been outlived was too low. An extrapolation is also scaled by the worst overrun so far.
  double corrected(double estimate, bool extrapolated, double spent) {
    constexpr double too_short_to_tell = 0.2;
    if (estimate < spent) estimate = spent * spent / std::max(estimate, spent / 30);
    if (!extrapolated) return estimate;
    earliest_end_ = std::min(earliest_end_, std::max(spent + estimate, too_short_to_tell));
    return estimate * std::max(1.0, spent / earliest_end_);
  }

  std::vector<Mark> marks_;
  /// The least that the prover's time in all has been forecast to come to.
  double earliest_end_ = forever;
  std::optional<double> seconds_left_;
};

}  // namespace maxchordal
