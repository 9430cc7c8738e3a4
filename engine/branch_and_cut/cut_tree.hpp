#pragma once

#include <algorithm>
#include <bit>
#include <utility>

#include "engine/branch_and_cut/cutter.hpp"
#include "engine/branch_and_cut/pseudocosts.hpp"
#include "engine/branch_and_cut/relaxation.hpp"
#include "engine/runtime/depth_first.hpp"

namespace maxchordal {

struct CutNode {
  static constexpr Vertex no_vertex = ~Vertex{0};

  /// What has been decided on the way here.
  std::vector<Vertex> kept;
  std::vector<Vertex> deleted;
  /// No solution below this node costs less.
  Weight bound = 0;
  /// The vertex to branch on. A node with none has one branch, which is the node itself, not yet evaluated.
  Vertex vertex = no_vertex;
  int branches_left = 1;
  /// The relaxation's cost and the vertex's value in it, as the bits of doubles.
  std::uint64_t cost = 0;
  std::uint64_t value = 0;

  void fields(auto& visit) { visit(kept, deleted, bound, vertex, branches_left, cost, value); }
};

/// One task's relaxation and pool. Costs are weights of deleted vertices, in units of their greatest common divisor.
/// A copy starts from the same basis, and shares the pseudocosts.
class CutTree {
 public:
  using Node = CutNode;
  static constexpr unsigned branches_per_poll = 1;

  CutTree(const Problem& problem, const Orientation& orientation, Incumbent& incumbent);

  /// Adds rows to the root for as long as they raise its bound. Returns whether that is over; if not, it goes on at
  /// the next call.
  bool strengthen_root(Slice& slice);

  /// Whether the root has come to rank inequalities, which several threads can look for.
  [[nodiscard]] bool seeks_rank_rows() const { return rank_steps_ > 0; }

  /// For the calls of `branch` that follow, which look only for solutions heavier than `rung`.
  void work_in(Slice& slice, Weight rung) {
    slice_ = &slice;
    rung_ = rung;
  }

  Branch branch(Node& parent, Node& child);

  [[nodiscard]] std::int64_t take_iterations() { return std::exchange(iterations_, 0); }

 private:
  /// Only solutions that cost less than this are of interest.
  [[nodiscard]] Weight cost_to_beat() const {
    return (total_weight_ - std::max(rung_, incumbent_.weight()) + unit_ - 1) / unit_;
  }

  bool is_worth_searching(Node& node, const Node& parent);
  bool settle_without_relaxation(const Node& node);
  void impose(const Node& node);
  bool solve(const std::function<bool()>& pause);
  void fix_by_reduced_cost(Node& node, const DualBound& bound);
  void choose_vertex(Node& node) const;
  [[nodiscard]] bool is_whole() const;

  const Problem& problem_;
  const Orientation& orientation_;
  Incumbent& incumbent_;
  Weight total_weight_;
  Weight unit_;
  Weight rung_ = 0;
  Relaxation relaxation_;
  Cutter cutter_;
  std::shared_ptr<Pseudocosts> pseudocosts_;
  Slice* slice_ = nullptr;
  std::int64_t iterations_ = 0;
  /// The root's cost after each round, and how many steps a rank inequality may take there.
  std::vector<double> root_costs_;
  std::int64_t rank_steps_ = 0;
  bool stocked_ = false;
};

}  // namespace maxchordal
