#pragma once

#include <optional>
#include <vector>

#include "maxchordal/graph.hpp"
#include "recognizers/patterns/matrix_matcher.hpp"

// Backtracking search for induced copies of a pattern of 1 to Pattern::max_vertices vertices, connected or not, in any
// graph. A copy lists the vertex that plays each of the pattern's vertices in turn.
namespace maxchordal {

/// One copy, or nothing.
std::optional<std::vector<Vertex>> find_pattern(const Graph& graph, const Graph& pattern);

/// The graph to be searched, which outlives this.
struct PatternHost {
  // NOLINTNEXTLINE(google-explicit-constructor): any graph can be searched as it is
  PatternHost(const Graph& searched) : graph(searched) {}

  /// For many or long searches: a small graph gets a matrix.
  static PatternHost prepared(const Graph& graph);

  const Graph& graph;
  std::optional<MatrixMatcher> matrix;
};

/// A pattern prepared for many searches, which allocate nothing and may run on several threads at once.
class PatternSearch {
 public:
  explicit PatternSearch(const Graph& pattern);

  /// Visits each vertex set that induces the pattern, once.
  PatternOutcome for_each(const PatternHost& host, const CopyVisitor& visit, const PatternLimits& limits = {}) const;

  /// The same for the sets that hold `vertex`. For a connected pattern it looks only near the vertex.
  PatternOutcome for_each_through(const PatternHost& host, Vertex vertex, const CopyVisitor& visit,
                                  const PatternLimits& limits = {}) const;

 private:
  MatchPlan plan_;
  std::vector<MatchPlan> rooted_plans_;
};

}  // namespace maxchordal
