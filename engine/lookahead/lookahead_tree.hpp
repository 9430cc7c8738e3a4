#pragma once

#include <algorithm>
#include <bit>
#include <numeric>
#include <vector>

#include "engine/lookahead/core_finder.hpp"
#include "engine/runtime/bit_problem.hpp"
#include "engine/runtime/depth_first.hpp"
#include "engine/symmetry/orbits.hpp"

namespace maxchordal {

template <std::size_t Width>
struct LookaheadNode {
  Bits<Width> chosen;
  Bits<Width> candidates;
  Weight weight = 0;
  /// Every solution of interest keeps one of these, or its like under a symmetry. The last is tried first.
  std::vector<Vertex> branches;
  /// By vertex, the least in its orbit. Empty if the node has too little symmetry to look for any below it.
  std::vector<Vertex> orbits;

  void fields(auto& visit) { visit(chosen, candidates, weight, branches, orbits); }
};

/// The search for a solution heavier than both a rung and the incumbent. A node enters as many candidates in a ledger
/// as cannot lift it that high, and branches on keeping each of the others.
template <std::size_t Width, class Kernel>
class LookaheadTree {
 public:
  using Node = LookaheadNode<Width>;
  using Set = Bits<Width>;
  static constexpr unsigned branches_per_poll = Width == 1 ? 8 : 1;
  static constexpr double work_per_microsecond = 60;

  LookaheadTree(const BitProblem<Width>& shared, Weight rung, Slice& slice)
      : shared_(shared), graph_(shared.graph), rung_(rung), slice_(slice), filter_(shared.filter) {}
  LookaheadTree(const LookaheadTree&) = delete;
  LookaheadTree& operator=(const LookaheadTree&) = delete;

  Node root() {
    Node node;
    node.candidates = filter_.first_candidates();
    for (const Vertex v : shared_.problem.forced_vertices()) choose(node, v);
    if (plan(node)) break_symmetry(node);
    return node;
  }

  Branch branch(Node& parent, Node& child) {
    if (parent.branches.empty()) return Branch::none;
    const Vertex v = parent.branches.back();
    parent.branches.pop_back();
    child.chosen = parent.chosen;
    child.candidates = parent.candidates;
    child.weight = parent.weight;
    child.orbits.clear();
    parent.candidates.erase(v);
    // An automorphism carries a solution with another vertex of the orbit to one with v, which this branch covers.
    for (Vertex u = 0; u < parent.orbits.size(); ++u) {
      if (parent.orbits[u] == parent.orbits[v]) parent.candidates.erase(u);
    }
    choose(child, v);
    if (!filter_.admits(child.chosen, v) || !plan(child)) return Branch::closed;
    if (!parent.orbits.empty()) break_symmetry(child);
    return Branch::open;
  }

  [[nodiscard]] std::uint64_t work() const { return work_ + cores_.work; }

 private:
  void choose(Node& node, Vertex v) {
    node.chosen.insert(v);
    node.candidates.erase(v);
    node.weight += shared_.problem.weights[v];
    narrow_with<Kernel>(filter_, node.chosen, v, node.candidates);
  }

  /// Lists the branches, and returns whether there are any.
  bool plan(Node& node) {
    if (node.weight > shared_.incumbent.weight()) shared_.offer(node.chosen, "lookahead");
    const Weight room = std::max(rung_, shared_.incumbent.weight()) - node.weight;
    node.branches.clear();
    if (Kernel::run([&] { return rank_candidates(node); }) <= room) return false;
    std::ranges::sort(ranking_);
    Kernel::run([&] { fill_ledger(node, room); });
    return !node.branches.empty();
  }

  /// The search does best when the chosen set is connected and soon sees every candidate, since most pairs of adjacent
  /// candidates then clash. So the branches should go to the candidates that see it and bring most others into its
  /// sight, and those come last. Returns the weight of all.
  Weight rank_candidates(const Node& node) {
    constexpr double worth_of_touching = 4;
    Set unseen = node.candidates;
    node.chosen.for_each([&](Vertex v) { unseen -= graph_.neighbours(v); });
    Weight total = 0;
    ranking_.clear();
    node.candidates.for_each([&](Vertex v) {
      const double gain = (graph_.neighbours(v) & unseen).count() + (unseen.contains(v) ? 0 : worth_of_touching);
      const auto score = static_cast<float>((gain + 1) / static_cast<double>(shared_.problem.weights[v]));
      // The bits of a positive float are in the order of its value.
      ranking_.push_back(std::uint64_t{std::bit_cast<std::uint32_t>(score)} << 32 | v);
      total += shared_.problem.weights[v];
    });
    return total;
  }

  void fill_ledger(Node& node, Weight room) {
    ledger_.clear(room);
    work_ += ranking_.size() * (node.chosen.count() + 4);
    for (const std::uint64_t rank : ranking_) {
      const auto v = static_cast<Vertex>(rank);
      Set others = node.candidates - graph_.only(v);
      clashes_[v] = others;
      narrow_with<Kernel>(filter_, node.chosen | graph_.only(v), v, others);
      clashes_[v] -= others;
      if (!ledger_.enter(v, clashes_[v])) node.branches.push_back(v);
    }
    std::size_t left = 0;
    for (const Vertex v : node.branches) {
      const std::optional<Set> core = Width > 2 && slice_.pointless() ? std::nullopt : cores_.find(v, node.chosen);
      if (!core || !ledger_.enter_with_core(v, *core)) node.branches[left++] = v;
    }
    node.branches.resize(left);
  }

  /// Orbital branching: one branch for each orbit of the automorphisms that keep the node as it is. Symmetry only
  /// dwindles as vertices are chosen, so it is not looked for below a node that has little.
  [[gnu::noinline]] void break_symmetry(Node& node) {
    std::vector<Vertex> present;
    std::vector<std::uint64_t> colours;
    (node.chosen | node.candidates).for_each([&](Vertex v) {
      present.push_back(v);
      colours.push_back(node.chosen.contains(v) ? 0 : shared_.problem.weights[v]);
    });
    const std::vector<Vertex> least = find_orbits(shared_.problem.graph.induced(present), colours);
    node.orbits.resize(graph_.size());
    std::iota(node.orbits.begin(), node.orbits.end(), 0);
    for (std::size_t i = 0; i < present.size(); ++i) node.orbits[present[i]] = present[least[i]];

    Set tried;
    std::vector<Vertex> branches;
    for (auto v = node.branches.rbegin(); v != node.branches.rend(); ++v) {
      if (!tried.contains(node.orbits[*v])) branches.insert(branches.begin(), *v);
      tried.insert(node.orbits[*v]);
    }
    int alike = 0;
    node.candidates.for_each([&](Vertex v) { alike += node.orbits[v] != v ? 1 : 0; });
    if (4 * alike < node.candidates.count() || node.branches.size() < 3) {
      node.orbits.clear();
    } else {
      node.branches = std::move(branches);
    }
  }

  const BitProblem<Width>& shared_;
  const BitGraph<Width>& graph_;
  Weight rung_;
  Slice& slice_;
  ClassFilter<Width> filter_;
  Ledger<Width> ledger_{shared_.problem.weights};
  std::vector<Set> clashes_{graph_.size()};
  CoreFinder<Width, Kernel> cores_{graph_, filter_, shared_.problem.graph_class.base(), ledger_, clashes_};
  /// A score above each vertex.
  std::vector<std::uint64_t> ranking_;
  std::uint64_t work_ = 0;
};

}  // namespace maxchordal
