#include "engine/branch_and_cut/cutter.hpp"

#include <algorithm>
#include <cmath>

#include "engine/branch_and_cut/rank.hpp"

namespace maxchordal {
namespace {

void append_each(Rows& rows, const Obstructions& obstructions) {
  for (const std::vector<Vertex>& vertices : obstructions) append(rows, Row::deleting(1, vertices));
}

/// The violated rows that cut deepest, and few on any one column, since rows that are alike move the point alike.
Rows choose(const Rows& rows, std::span<const double> point) {
  constexpr int most_on_a_column = 3;
  std::vector<std::pair<double, std::size_t>> depths;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const double violation = rows[i]->violation(point);
    if (violation >= least_violation) depths.emplace_back(-violation / std::sqrt(rows[i]->terms.size()), i);
  }
  std::ranges::sort(depths);
  Rows chosen;
  std::vector<int> uses(point.size());
  for (const auto& [depth, i] : depths) {
    int used = 0;
    for (const Row::Term& term : rows[i]->terms) used += uses[term.column];
    if (used >= most_on_a_column * std::ssize(rows[i]->terms) / 2) continue;
    for (const Row::Term& term : rows[i]->terms) ++uses[term.column];
    chosen.push_back(rows[i]);
  }
  return chosen;
}

}  // namespace

Cutter::Cutter(const Problem& problem, const Orientation& orientation, Incumbent& incumbent)
    : problem_(problem), orientation_(orientation), incumbent_(incumbent), finder_(problem) {}

void Cutter::stock(const Rows& rows, const GiveUp& give_up) {
  constexpr std::size_t most = 30'000;
  constexpr std::size_t long_ones_per_vertex = 20;
  pool_ = rows;
  append_each(pool_, finder_.list_small(most, long_ones_per_vertex * problem_.size(), give_up));
  stocked_ = pool_.size();
}

Rows Cutter::cut(std::span<const double> point, const Effort& effort, Slice& slice) {
  Rows rows = choose(pool_, point);
  if (rows.size() > problem_.size() / 16 && effort.rank_seeds == 0) return rows;
  const Rows found = choose(search(point, effort, slice), point);
  const std::size_t room = 2000 + 20 * std::size_t{problem_.size()};
  if (pool_.size() > stocked_ + room) pool_.erase(pool_.begin() + stocked_, pool_.begin() + stocked_ + room / 4);
  pool_.insert(pool_.end(), found.begin(), found.end());
  rows.insert(rows.end(), found.begin(), found.end());
  return choose(rows, point);
}

Rows Cutter::search(std::span<const double> point, const Effort& effort, Slice& slice) {
  const GiveUp give_up = [&] { return slice.pointless(); };
  Rows rows;
  orientation_.separate(point, rows);
  if (effort.hole_tries > 0) append_each(rows, finder_.light_holes(point, effort.hole_tries, give_up));
  round_off(point, give_up, rows);
  std::vector<Vertex> seeds;
  for (std::size_t i = 0; i < effort.rank_seeds; ++i) {
    next_seed_ = (next_seed_ + 1) % problem_.size();
    if (point[next_seed_] <= 1 - least_violation) seeds.push_back(next_seed_);
  }
  const Rows rank_rows = find_rank_cuts(problem_, point, seeds, effort.rank_steps, random_, slice);
  rows.insert(rows.end(), rank_rows.begin(), rank_rows.end());
  return rows;
}

/// A point of 0s and 1s that is no solution is always cut off here.
void Cutter::round_off(std::span<const double> point, const GiveUp& give_up, Rows& rows) {
  const double threshold = random_.chance(0.5) ? 0.15 : 0.3;
  std::vector<std::uint8_t> marks(problem_.size());
  std::vector<Vertex> kept;
  for (Vertex v = 0; v < problem_.size(); ++v) {
    marks[v] = point[v] < threshold || problem_.forced[v] ? 1 : 0;
    if (marks[v] != 0) kept.push_back(v);
  }
  const Obstructions obstructions = finder_.within(marks, give_up);
  if (obstructions.empty()) incumbent_.offer(std::move(kept), "branch-and-cut");
  append_each(rows, obstructions);
}

}  // namespace maxchordal
