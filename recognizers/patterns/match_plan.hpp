#pragma once

#include <bitset>
#include <cstdint>
#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "maxchordal/graph_class.hpp"

namespace maxchordal {

/// What a vertex must satisfy to play one of a pattern's. The bits stand for the steps before this one.
struct MatchStep {
  Vertex role = 0;
  Vertex degree = 0;
  /// The vertex is next to these and to no others.
  std::bitset<Pattern::max_vertices> joined;
  /// It has a higher number than these, which leaves one of the ways in which a set can play the pattern.
  std::bitset<Pattern::max_vertices> above;
};

using MatchPlan = std::vector<MatchStep>;

/// Matches each copy once.
MatchPlan match_plan(const Graph& pattern);

/// Between them, these match each copy once with a given vertex of it as the first step.
std::vector<MatchPlan> rooted_match_plans(const Graph& pattern);

struct PatternLimits {
  /// How many candidate vertices may be tried.
  std::uint64_t steps = std::numeric_limits<std::uint64_t>::max();
  /// Copies hold only vertices whose entry is not 0. Empty allows all.
  std::span<const std::uint8_t> usable = {};
};

struct PatternOutcome {
  /// Every copy was visited: neither the visitor nor the step limit ended the search.
  bool complete = true;
  std::uint64_t steps = 0;
};

/// Returns whether to go on. The copy lasts only for the call.
using CopyVisitor = std::function<bool(std::span<const Vertex> copy)>;

}  // namespace maxchordal
