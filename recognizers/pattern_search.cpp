#include "recognizers/pattern_search.hpp"

#include <algorithm>
#include <array>

#include "maxchordal/graph_class.hpp"

namespace maxchordal {
namespace {

class Matcher {
 public:
  Matcher(const Graph& graph, const CopyVisitor& visit, const PatternLimits& limits)
      : graph_(graph), visit_(visit), limits_(limits) {}

  /// Each of these returns whether the search goes on.
  bool extend(const MatchPlan& plan, std::size_t depth) {
    if (depth == plan.size()) return visit_(std::span(copy_).first(depth));
    const MatchStep& step = plan[depth];
    Vertex least = 0;
    const Vertex* anchor = nullptr;
    for (std::size_t i = 0; i < depth; ++i) {
      const Vertex& placed = copy_[plan[i].role];
      if (step.above[i]) least = std::max(least, placed + 1);
      if (step.joined[i] && (anchor == nullptr || graph_.degree(placed) < graph_.degree(*anchor))) anchor = &placed;
    }
    if (anchor != nullptr) {
      const auto around = graph_.neighbours(*anchor);
      return std::all_of(std::ranges::lower_bound(around, least), around.end(),
                         [&](Vertex v) { return attempt(plan, depth, v, anchor); });
    }
    for (Vertex v = least; v < graph_.vertex_count(); ++v) {
      if (!attempt(plan, depth, v, nullptr)) return false;
    }
    return true;
  }

  /// `anchor`, if any, is an entry of the copy that is known to be next to v.
  bool attempt(const MatchPlan& plan, std::size_t depth, Vertex v, const Vertex* anchor) {
    if (steps_ == limits_.steps) return false;
    ++steps_;
    const MatchStep& step = plan[depth];
    if (!limits_.usable.empty() && limits_.usable[v] == 0) return true;
    const Vertex degree = graph_.degree(v);
    if (degree < step.degree || graph_.vertex_count() - degree < plan.size() - step.degree) return true;
    for (std::size_t i = 0; i < depth; ++i) {
      const Vertex& placed = copy_[plan[i].role];
      if (&placed != anchor && (placed == v || graph_.adjacent(placed, v) != step.joined[i])) return true;
    }
    copy_[step.role] = v;
    return extend(plan, depth + 1);
  }

  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  const Graph& graph_;
  const CopyVisitor& visit_;
  const PatternLimits& limits_;
  std::array<Vertex, Pattern::max_vertices> copy_{};
  std::uint64_t steps_ = 0;
};

}  // namespace

std::optional<std::vector<Vertex>> find_pattern(const Graph& graph, const Graph& pattern) {
  std::optional<std::vector<Vertex>> found;
  if (pattern.vertex_count() > graph.vertex_count() || pattern.edge_count() > graph.edge_count()) return found;
  const CopyVisitor keep = [&](std::span<const Vertex> copy) {
    found.emplace(copy.begin(), copy.end());
    return false;
  };
  Matcher(graph, keep, {}).extend(match_plan(pattern), 0);
  return found;
}

PatternSearch::PatternSearch(const Graph& pattern)
    : plan_(match_plan(pattern)), rooted_plans_(rooted_match_plans(pattern)) {}

PatternHost PatternHost::prepared(const Graph& graph) {
  PatternHost host(graph);
  if (graph.vertex_count() <= MatrixMatcher::largest) host.matrix.emplace(graph);
  return host;
}

PatternOutcome PatternSearch::for_each(const PatternHost& host, const CopyVisitor& visit,
                                       const PatternLimits& limits) const {
  if (host.matrix) return host.matrix->match(plan_, std::nullopt, visit, limits);
  Matcher matcher(host.graph, visit, limits);
  const bool complete = matcher.extend(plan_, 0);
  return {complete, matcher.steps()};
}

PatternOutcome PatternSearch::for_each_through(const PatternHost& host, Vertex vertex, const CopyVisitor& visit,
                                               const PatternLimits& limits) const {
  PatternOutcome all;
  for (const MatchPlan& plan : rooted_plans_) {
    const PatternLimits left{limits.steps - all.steps, limits.usable};
    Matcher matcher(host.graph, visit, left);
    const PatternOutcome one = host.matrix ? host.matrix->match(plan, vertex, visit, left)
                                           : PatternOutcome{matcher.attempt(plan, 0, vertex, nullptr), matcher.steps()};
    all = {one.complete, all.steps + one.steps};
    if (!all.complete) break;
  }
  return all;
}

}  // namespace maxchordal
