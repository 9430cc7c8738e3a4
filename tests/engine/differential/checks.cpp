#include "tests/engine/differential/checks.hpp"

#include <algorithm>
#include <numeric>

#include "recognizers/class_traits.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/graphs.hpp"

namespace maxchordal::test {
namespace {

/// Where an optimum lies. That of an infeasible puzzle is far below all others.
struct Range {
  static constexpr Weight infeasible = -(Weight{1} << 58);

  Weight low = infeasible;
  Weight high = infeasible;

  [[nodiscard]] std::string text() const {
    return high < 0 ? "infeasible" : std::to_string(low) + ".." + std::to_string(high);
  }
};

Range range_of(const Result& result) {
  return result.status == Status::infeasible ? Range{} : Range{result.weight, result.bound};
}

Range solved(Puzzle puzzle) {
  puzzle.parameters.time_limit = 0.15;
  const Range range = range_of(solve(puzzle.graph, puzzle.parameters));
  ++limited_solves.all;
  limited_solves.proven += range.low == range.high ? 1 : 0;
  return range;
}

Range solved_otherwise(Puzzle puzzle, Random& random) {
  vary_settings(puzzle, random);
  return solved(puzzle);
}

Disagreement unless_they_meet(Range given, Range expected, const std::string& source) {
  const bool meet = given.high < 0 ? expected.low < 0 : given.low <= expected.high && expected.low <= given.high;
  if (meet) return std::nullopt;
  return "it gives " + given.text() + ", but " + source + " gives " + expected.text();
}

Range by_brute_force(Puzzle puzzle) {
  while (!puzzle.parameters.discard.empty()) puzzle = puzzle.without(puzzle.parameters.discard.back());
  const Parameters& parameters = puzzle.parameters;
  const std::optional<Weight> best =
      brute_force(puzzle.graph, parameters.graph_class, parameters.weights, parameters.keep);
  return best ? Range{*best, *best} : Range{};
}

Disagreement judge_small(const Puzzle& puzzle, const Result& result) {
  if (!member_by_definition(puzzle.graph, puzzle.parameters.graph_class, result.kept)) return "its set is no member";
  if (result.status == Status::optimal && result.weight != result.bound) return "it claims a proof with a gap left";
  return unless_they_meet(range_of(result), by_brute_force(puzzle), "brute force");
}

}  // namespace

Disagreement against_brute_force(const Puzzle& puzzle, Random random) {
  Parameters parameters = puzzle.parameters;
  parameters.deterministic = random.chance(0.05);
  const Result result = solve(puzzle.graph, parameters);
  if (result.weight != result.bound) return "it ends without a proof";
  return judge_small(puzzle, result);
}

Disagreement stopped_against_brute_force(const Puzzle& puzzle, Random random) {
  std::stop_source stopper;
  Parameters parameters = puzzle.parameters;
  parameters.stop_token = stopper.get_token();
  parameters.on_progress = [&, moves_left = random.below(6)](const Progress& /*progress*/) mutable {
    if (moves_left-- == 0) stopper.request_stop();
  };
  return judge_small(puzzle, solve(puzzle.graph, parameters));
}

Disagreement against_other_settings(const Puzzle& puzzle, Random random) {
  Puzzle other = puzzle;
  while (other.parameters.engine == puzzle.parameters.engine) vary_settings(other, random);
  return unless_they_meet(solved(puzzle), solved(other), "\n" + other.as_commands());
}

Disagreement renumbering_changes_nothing(const Puzzle& puzzle, Random random) {
  std::vector<Vertex> order(puzzle.graph.vertex_count());
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  return unless_they_meet(solved(puzzle), solved_otherwise(puzzle.on(order), random), "a renumbering");
}

Disagreement a_vertex_costs_at_most_its_weight(const Puzzle& puzzle, Random random) {
  if (puzzle.graph.vertex_count() == 0) return std::nullopt;
  const Vertex v = random.below(puzzle.graph.vertex_count());
  if (std::ranges::count(puzzle.parameters.keep, v) > 0) return std::nullopt;
  const Range rest = solved_otherwise(puzzle.without(v), random);
  return unless_they_meet(solved(puzzle), {rest.low, rest.high + puzzle.parameters.weights[v]},
                          "the graph without vertex " + std::to_string(v + 1) + ", plus up to its weight,");
}

Disagreement disjoint_unions_add(const Puzzle& puzzle, Random random) {
  if (!closed_under_union(puzzle.parameters.graph_class)) return std::nullopt;
  Puzzle second = random_puzzle(10 + random.below(15), random);
  second.parameters.graph_class = puzzle.parameters.graph_class;
  Puzzle both{disjoint_union(puzzle.graph, second.graph), puzzle.parameters};
  const Vertex shift = puzzle.graph.vertex_count();
  for (const Weight weight : second.parameters.weights) both.parameters.weights.push_back(weight);
  for (const Vertex v : second.parameters.keep) both.parameters.keep.push_back(v + shift);
  for (const Vertex v : second.parameters.discard) both.parameters.discard.push_back(v + shift);
  const Range one = solved(puzzle);
  const Range other = solved_otherwise(second, random);
  return unless_they_meet(solved_otherwise(both, random), {one.low + other.low, one.high + other.high},
                          "the sum with\n" + second.as_commands());
}

Disagreement a_subclass_keeps_no_more(const Puzzle& puzzle, Random random) {
  Puzzle wider = puzzle;
  const GraphClass& narrow = puzzle.parameters.graph_class;
  const GraphClass base =
      within_interval(narrow) && random.chance(0.5) ? GraphClass::interval() : GraphClass::chordal();
  wider.parameters.graph_class = narrow.extra_patterns().empty() ? base : GraphClass::named(narrow.name());
  return unless_they_meet(solved(puzzle), {Range::infeasible, solved_otherwise(wider, random).high},
                          wider.parameters.graph_class.name());
}

Disagreement weights_scale_the_optimum(const Puzzle& puzzle, Random random) {
  const Weight factor = 2 + random.below(10);
  Puzzle scaled = puzzle;
  for (Weight& weight : scaled.parameters.weights) weight *= factor;
  const Range plain = solved(puzzle);
  return unless_they_meet(solved_otherwise(scaled, random), {plain.low * factor, plain.high * factor},
                          "scaling the optimum by " + std::to_string(factor));
}

}  // namespace maxchordal::test
