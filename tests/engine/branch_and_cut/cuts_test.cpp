#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/branch_and_cut/dual_bound.hpp"
#include "engine/branch_and_cut/orientation.hpp"
#include "engine/branch_and_cut/rank.hpp"
#include "recognizers/membership.hpp"
#include "tests/support/problems.hpp"

namespace maxchordal::test {
namespace {

std::vector<double> random_point(std::size_t size, double most, Random& random) {
  std::vector<double> point(size);
  for (double& value : point) value = most * random.real();
  return point;
}

TEST(RankCut, AsksForNoMoreDeletionsThanBruteForceNeeds) {
  Random random(1);
  int cuts = 0;
  for (int round = 0; round < 300; ++round) {
    const Problem problem = Problem::plain(random_graph(12, 0.2 + 0.5 * random.real(), random), random_class(random));
    const std::vector<double> point = random_point(12, 0.4, random);
    const std::optional<Row> row = find_rank_cut(problem, point, random.below(12), 1 + random.below(600), random);
    if (!row) continue;
    ++cuts;
    std::vector<Vertex> vertices;
    for (const Row::Term& term : row->terms) vertices.push_back(term.column);
    ASSERT_EQ(row->least, std::ssize(vertices) - optimum_of(problem.induced(vertices)));
    ASSERT_GT(row->violation(point), 0);
  }
  EXPECT_GT(cuts, 50);
}

TEST(RankCut, IsTheSameOnAnyNumberOfThreads) {
  Random random(5);
  const Problem problem = Problem::plain(random_graph(40, 0.3, random), GraphClass::interval());
  const std::vector<double> point = random_point(40, 0.4, random);
  std::vector<Vertex> seeds(40);
  std::iota(seeds.begin(), seeds.end(), 0);
  const auto violations_on = [&](unsigned threads) {
    Stop stop;
    const Incumbent incumbent(problem);
    Slice slice(stop, incumbent, {.threads = threads});
    Random same(6);
    const Rows rows = tbb::task_arena(static_cast<int>(threads)).execute([&] {
      return find_rank_cuts(problem, point, seeds, 2000, same, slice);
    });
    std::vector<double> violations;
    for (const auto& row : rows) violations.push_back(row->violation(point));
    return violations;
  };
  EXPECT_GT(violations_on(1).size(), 20U);
  EXPECT_EQ(violations_on(3), violations_on(1));
}

/// The point of a solution: its deletions, and its edges directed along its elimination order. The columns of an edge
/// are read from the edge's own row.
std::vector<double> point_of(const Problem& problem, const Orientation& orientation, const std::vector<Vertex>& kept) {
  std::vector<double> point(problem.size() + orientation.column_count());
  std::fill_n(point.begin(), problem.size(), 1);
  std::vector<int> places(problem.size());
  const Membership membership = check(problem.graph.induced(kept), problem.graph_class);
  int place = 0;
  for (const Vertex v : membership.certificate.elimination_order) {
    point[kept[v]] = 0;
    places[kept[v]] = ++place;
  }
  const Rows rows = orientation.first_rows();
  for (std::size_t edge = 0; edge < orientation.column_count() / 2; ++edge) {
    const std::vector<Row::Term>& terms = rows[edge]->terms;
    const int u = places[terms[0].column];
    const int v = places[terms[1].column];
    if (u != 0 && v != 0) point[terms[u < v ? 2 : 3].column] = 1;
  }
  return point;
}

TEST(Orientation, EverySolutionMeetsEveryRow) {
  Random random(2);
  std::size_t separated = 0;
  for (int round = 0; round < 60; ++round) {
    const Problem problem = Problem::plain(random_graph(8, 0.2 + 0.4 * random.real(), random), random_class(random));
    const Orientation orientation(problem);
    Rows rows;
    orientation.separate(random_point(8 + orientation.column_count(), 0.7, random), rows);
    separated += rows.size();
    for (const auto& row : orientation.first_rows()) rows.push_back(row);
    for (unsigned subset = 1; subset < 256; ++subset) {
      std::vector<Vertex> kept;
      for (Vertex v = 0; v < 8; ++v) {
        if ((subset >> v & 1) != 0) kept.push_back(v);
      }
      if (!is_solution(problem, kept)) continue;
      const std::vector<double> point = point_of(problem, orientation, kept);
      for (const auto& row : rows) ASSERT_LE(row->violation(point), 0);
    }
  }
  EXPECT_GT(separated, 100);
}

TEST(DualBound, HoldsForAnyMultipliers) {
  constexpr int columns = 6;
  Random random(3);
  for (int round = 0; round < 500; ++round) {
    const Weight scale = round % 2 == 0 ? 1 : Weight{1} << 46;
    std::vector<Weight> costs(columns);
    std::vector<Fixed> fixed(columns);
    for (Weight& cost : costs) cost = random.below(9) * scale + random.below(3);
    for (Fixed& value : fixed) value = static_cast<Fixed>(std::min(random.below(8), 2U));
    Rows rows;
    for (int i = 0; i < 4; ++i) {
      Row row{{}, static_cast<int>(random.below(3))};
      for (int column = 0; column < columns; ++column) row.terms.push_back({column, int(random.below(4)) - 1});
      append(rows, row);
    }
    std::vector<double> multipliers = random_point(4, 3, random);
    multipliers[0] = std::array{-1.0, 0.5, 1e300, std::nan("")}[random.below(4)];
    const DualBound bound(costs, fixed, rows, multipliers, static_cast<double>(scale));
    for (unsigned ones = 0; ones < 1U << columns; ++ones) {
      std::vector<double> point;
      Weight cost = 0;
      bool feasible = true;
      for (int column = 0; column < columns; ++column) {
        const bool one = (ones >> column & 1) != 0;
        point.push_back(one ? 1 : 0);
        cost += one ? costs[column] : 0;
        feasible &= fixed[column] != (one ? Fixed::to_zero : Fixed::to_one);
      }
      if (!feasible || std::ranges::any_of(rows, [&](const auto& row) { return row->violation(point) > 0; })) continue;
      ASSERT_LE(bound.value(), cost);
      if (fixed[0] == Fixed::not_yet) {
        ASSERT_LE(bound.value_if(0, point[0] == 1), cost);
      }
    }
  }
}

TEST(DualBound, RoundsAnOddCycleUp) {
  Rows rows;
  for (Vertex v = 0; v < 5; ++v) append(rows, Row::deleting(1, std::array{v, (v + 1) % 5}));
  const std::vector<double> halves(5, 0.5);
  EXPECT_EQ(DualBound(std::vector<Weight>(5, 1), std::vector(5, Fixed::not_yet), rows, halves, 1).value(), 3);
}

}  // namespace
}  // namespace maxchordal::test
