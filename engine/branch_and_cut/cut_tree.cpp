#include "engine/branch_and_cut/cut_tree.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "recognizers/membership.hpp"

namespace maxchordal {
namespace {

constexpr std::int64_t least_rank_steps = 500;
constexpr std::int64_t most_rank_steps = 8000;
constexpr std::int64_t rank_steps_per_round = 500'000;
constexpr int most_rounds_at_a_node = 50;

Weight common_divisor(const Problem& problem) {
  Weight divisor = 0;
  for (Vertex v = 0; v < problem.size(); ++v) divisor = std::gcd(divisor, problem.forced[v] ? 0 : problem.weights[v]);
  return std::max<Weight>(divisor, 1);
}

std::vector<Weight> costs_of(const Problem& problem, const Orientation& orientation, Weight unit) {
  std::vector<Weight> costs(problem.size() + orientation.column_count());
  for (Vertex v = 0; v < problem.size(); ++v) costs[v] = problem.forced[v] ? 0 : problem.weights[v] / unit;
  return costs;
}

}  // namespace

CutTree::CutTree(const Problem& problem, const Orientation& orientation, Incumbent& incumbent)
    : problem_(problem),
      orientation_(orientation),
      incumbent_(incumbent),
      total_weight_(problem.total_weight()),
      unit_(common_divisor(problem)),
      relaxation_(costs_of(problem, orientation, unit_)),
      cutter_(problem, orientation, incumbent),
      pseudocosts_(std::make_shared<Pseudocosts>(problem.size())) {}

bool CutTree::strengthen_root(Slice& slice) {
  const auto give_up = [&] { return slice.pointless(); };
  if (!std::exchange(stocked_, true)) {
    impose({});
    Rows rows = orientation_.first_rows();
    cutter_.stock(rows, give_up);
    append(rows, {{{0, 1}}, 0});  // Clp wants a row
    relaxation_.add(rows);
  }
  const double average_cost = static_cast<double>(total_weight_) / static_cast<double>(unit_) / problem_.size();
  while (solve([&] { return slice.over(); })) {
    incumbent_.tighten(total_weight_ - std::min(relaxation_.bound().value(), cost_to_beat()) * unit_, "branch-and-cut");
    if (incumbent_.closed()) return true;
    // When three rounds close little of the gap, the next cuts are dearer ones, until those too are spent.
    const double cost = root_costs_.emplace_back(relaxation_.cost());
    const double gap = static_cast<double>(cost_to_beat() - 1) - cost;
    const double little = std::max(0.03 * gap, 0.01 * average_cost);
    if (root_costs_.size() > 3 && cost - root_costs_[root_costs_.size() - 4] < little) {
      if (rank_steps_ >= most_rank_steps || (rank_steps_ > 0 && cost - root_costs_.front() < 2 * little)) return true;
      rank_steps_ = rank_steps_ == 0 ? least_rank_steps : 4 * rank_steps_;
      root_costs_.assign(1, cost);
    }
    const std::size_t seeds =
        rank_steps_ == 0 ? 0 : std::min<std::size_t>(problem_.size(), rank_steps_per_round / rank_steps_);
    const Rows rows = cutter_.cut(relaxation_.point(), {4, seeds, rank_steps_}, slice);
    relaxation_.drop_rows_idle_for(3);
    if (!rows.empty()) relaxation_.add(rows);
    if (slice.over()) break;
  }
  return false;
}

Branch CutTree::branch(Node& parent, Node& child) {
  if (parent.branches_left == 0 || parent.bound >= cost_to_beat()) return Branch::none;
  child = parent;
  --parent.branches_left;
  if (parent.vertex != Node::no_vertex)
    (parent.branches_left == 1 ? child.deleted : child.kept).push_back(parent.vertex);
  child.vertex = Node::no_vertex;
  child.branches_left = 1;
  return is_worth_searching(child, parent) ? Branch::open : Branch::closed;
}

/// If the solve must stop, the node stays open and unevaluated.
bool CutTree::is_worth_searching(Node& node, const Node& parent) {
  const auto give_up = [&] { return slice_->pointless(); };
  if (settle_without_relaxation(node)) return false;
  impose(node);
  for (int round = 0;; ++round) {
    const double before = relaxation_.cost();
    if (!solve(give_up)) return true;
    const double cost = relaxation_.cost();
    if (round == 0 && parent.vertex != Node::no_vertex) {
      const bool deleted = parent.branches_left == 1;
      const auto value = std::bit_cast<double>(parent.value);
      const double gain = std::max(0.0, cost - std::bit_cast<double>(parent.cost));
      pseudocosts_->record(parent.vertex, deleted, gain / std::max(0.01, deleted ? 1 - value : value));
    }
    const DualBound bound = relaxation_.bound();
    node.bound = std::max(node.bound, bound.value());
    if (node.bound >= cost_to_beat()) return false;

    // Another round pays while the last one's gain, a few times over, would close the node.
    const double gap = static_cast<double>(cost_to_beat() - 1) - cost;
    Rows rows;
    if (round == 0 || is_whole() || (cost - before) * 4 > std::max(gap, 0.01)) {
      rows = cutter_.cut(relaxation_.point(), {.hole_tries = 1}, *slice_);
    }
    if (rows.empty() || round == most_rounds_at_a_node) {
      fix_by_reduced_cost(node, bound);
      choose_vertex(node);
      return node.bound < cost_to_beat();
    }
    relaxation_.drop_rows_idle_for(8);
    relaxation_.add(rows);
  }
}

/// Kept vertices outside the class end a node. So whenever the relaxation is solved it has a feasible point, in which
/// all others are deleted, and no claim of infeasibility has to be believed. That point is all that a leaf holds.
bool CutTree::settle_without_relaxation(const Node& node) {
  std::vector<Vertex> kept = problem_.forced_vertices();
  kept.insert(kept.end(), node.kept.begin(), node.kept.end());
  if (problem_.weight_of(node.deleted) / unit_ >= cost_to_beat()) return true;
  if (!is_member(problem_.graph.induced(kept), problem_.graph_class)) return true;
  if (kept.size() + node.deleted.size() < problem_.size()) return false;
  incumbent_.offer(std::move(kept), "branch-and-cut");
  return true;
}

void CutTree::impose(const Node& node) {
  std::vector<Fixed> fixed(problem_.size(), Fixed::not_yet);
  for (const Vertex v : node.kept) fixed[v] = Fixed::to_zero;
  for (const Vertex v : node.deleted) fixed[v] = Fixed::to_one;
  for (Vertex v = 0; v < problem_.size(); ++v) {
    relaxation_.fix(static_cast<int>(v), problem_.forced[v] ? Fixed::to_zero : fixed[v]);
  }
}

bool CutTree::solve(const std::function<bool()>& pause) {
  const double enough = static_cast<double>(cost_to_beat()) * (1 + 1e-6) - 0.98;
  bool done = relaxation_.solve(enough, pause);
  iterations_ += relaxation_.iterations();
  if (done && relaxation_.cost() >= enough && relaxation_.bound().value() < cost_to_beat()) {
    done = relaxation_.solve(forever, pause);
    iterations_ += relaxation_.iterations();
  }
  return done;
}

/// A vertex goes the other way if one way lifts the exact bound to the cost to beat.
void CutTree::fix_by_reduced_cost(Node& node, const DualBound& bound) {
  const Weight limit = cost_to_beat();
  for (Vertex v = 0; v < problem_.size(); ++v) {
    const auto column = static_cast<int>(v);
    if (relaxation_.fixed(column) != Fixed::not_yet) continue;
    if (bound.value_if(column, true) >= limit) {
      node.kept.push_back(v);
      relaxation_.fix(column, Fixed::to_zero);
    } else if (bound.value_if(column, false) >= limit) {
      node.deleted.push_back(v);
      relaxation_.fix(column, Fixed::to_one);
    }
  }
}

void CutTree::choose_vertex(Node& node) const {
  const double average_degree = std::max(1.0, 2.0 * static_cast<double>(problem_.graph.edge_count()) / problem_.size());
  double best = -1;
  for (Vertex v = 0; v < problem_.size(); ++v) {
    if (relaxation_.fixed(static_cast<int>(v)) != Fixed::not_yet) continue;
    const double value = relaxation_.point()[v];
    const double score = pseudocosts_->score(v, value, std::sqrt(problem_.graph.degree(v) / average_degree));
    if (score <= best) continue;
    best = score;
    node.vertex = v;
    node.value = std::bit_cast<std::uint64_t>(value);
    node.branches_left = 2;
  }
  node.cost = std::bit_cast<std::uint64_t>(relaxation_.cost());
}

bool CutTree::is_whole() const {
  const auto near_whole = [](double value) { return std::min(value, 1 - value) < 1e-4; };
  return std::ranges::all_of(relaxation_.point().first(problem_.size()), near_whole);
}

}  // namespace maxchordal
