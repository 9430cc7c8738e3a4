#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <utility>

#include "engine/runtime/searcher.hpp"

namespace maxchordal {

/// A search that only rules out what beats the incumbent has no bound to show until it ends. So it first rules out
/// what is much heavier, and comes down by rungs. Each rung costs a few times the one before, so that all the others
/// together add little to the last, and their costs foretell it.
class Ladder {
 public:
  /// The current search looks for solutions heavier than this.
  [[nodiscard]] Weight rung() const { return rung_; }

  /// At the start, and after the search of a rung has ended at the cost of about so many microseconds. That must be
  /// reckoned from steps and not by a clock.
  void descend(const Assignment& assignment, std::string_view source, double microseconds) {
    constexpr std::int64_t negligible = 300;
    constexpr double growth_per_rung = 4;
    Incumbent& incumbent = assignment.incumbent;
    if (stride_ == 0) {
      typical_ = std::max<Weight>(1, assignment.problem.total_weight() / assignment.problem.size());
      rung_ = incumbent.bound();
      return step_down(incumbent.weight(), static_cast<double>(typical_));
    }
    incumbent.tighten(rung_, source);
    work_before_ = std::exchange(work_, std::llround(microseconds) + negligible);
    last_stride_ = stride_;
    const double steady = std::log(growth_per_rung) / growth_per_weight();
    const double widest =
        std::max(static_cast<double>(rung_ - incumbent.weight()) / 8, 3.0 * static_cast<double>(typical_));
    step_down(incumbent.weight(), work_before_ == 0 ? 0 : std::min(steady, widest));
  }

  /// What the rest of the way to the incumbent is likely to take, the current rung included.
  [[nodiscard]] std::optional<double> seconds_ahead(Weight incumbent) const {
    constexpr std::int64_t telling = 2000;
    if (work_ < telling || work_before_ == 0) return std::nullopt;
    return work_after(std::max<Weight>(rung_ - incumbent, 0) + stride_) / 1e6;
  }

  void fields(auto& visit) { visit(rung_, stride_, last_stride_, typical_, work_, work_before_); }

 private:
  /// The logarithm of the factor by which the cost grew, for each unit of weight.
  [[nodiscard]] double growth_per_weight() const {
    constexpr double least_factor = 1.3;
    const double factor = work_before_ == 0 ? 1 : static_cast<double>(work_) / static_cast<double>(work_before_);
    return std::log(std::max(factor, least_factor)) / static_cast<double>(last_stride_);
  }

  /// The rungs next to the last would add most to its cost, so they are left out if it is within reach.
  void step_down(Weight incumbent, double stride) {
    constexpr Weight strides_in_the_last = 3;
    constexpr double within_reach = 2e7;
    const Weight gap = std::max<Weight>(rung_ - incumbent, 1);
    const bool leap = work_before_ > 0 && work_after(gap) < within_reach;
    stride_ = std::max<Weight>(typical_, std::llround(stride));
    if (gap <= (leap ? strides_in_the_last : 1) * stride_) stride_ = gap;
    rung_ -= stride_;
  }

  /// The likely cost of a rung that lies so far below the last one completed.
  [[nodiscard]] double work_after(Weight drop) const {
    return static_cast<double>(work_) * std::exp(std::min(growth_per_weight() * static_cast<double>(drop), 100.0));
  }

  Weight rung_ = 0;
  /// From the rung before to this one, and the stride before that.
  Weight stride_ = 0;
  Weight last_stride_ = 0;
  Weight typical_ = 1;
  /// The costs of the last two rungs that were completed.
  std::int64_t work_ = 0;
  std::int64_t work_before_ = 0;
};

}  // namespace maxchordal
