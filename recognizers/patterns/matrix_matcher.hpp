#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "recognizers/patterns/match_plan.hpp"

namespace maxchordal {

/// Follows a match plan on a graph's matrix of bits. Each vertex that it places narrows the options of all later steps
/// at once, so it tries no vertex that does not fit and leaves a dead end as soon as any step has no option.
class MatrixMatcher {
 public:
  /// Beyond this, rows are so long that lists of neighbours do better.
  static constexpr Vertex largest = 1024;

  explicit MatrixMatcher(const Graph& graph);

  /// Visits the copies, or those in which `root` takes the first step.
  [[nodiscard]] PatternOutcome match(const MatchPlan& plan, std::optional<Vertex> root, const CopyVisitor& visit,
                                     const PatternLimits& limits) const;

 private:
  Vertex size_;
  /// Of a row: a power of two.
  std::size_t words_;
  std::vector<std::uint64_t> rows_;
};

}  // namespace maxchordal
