#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <vector>

#include "engine/runtime/tree_run.hpp"

namespace maxchordal {

/// What came of trying a node's next branch.
enum class Branch {
  none,    // the node has no branch left
  closed,  // the branch was settled on the spot
  open,    // the branch is a child that has to be searched
};

/// A search tree whose nodes are self-contained values that remember which of their branches are untried.
/// `branch(parent, child)` uses up the parent's next branch. The parent as it then stands is the work that is left,
/// so a node at any depth can be handed to another task, saved in a file or sent to another process.
template <class Tree>
concept SearchTree = requires(Tree tree, typename Tree::Node node) {
  { tree.branch(node, node) } -> std::same_as<Branch>;
  { tree.branches_per_poll } -> std::convertible_to<unsigned>;
};

/// Searches one work unit depth first, and returns the number of branches tried. Nothing shared is written unless
/// another task wants work; it then gets the shallowest open node, which is likely to hold the most.
///
/// A branch waits only for the earlier branches of its node and of the nodes above, not for what lies below those. The
/// critical path is the longest such chain, and one interval between polls, at the mean cost of a branch.
template <SearchTree Tree>
std::uint64_t search_depth_first(Tree& tree, const Words& unit, TreeRun& run) {
  struct Level {  // NOLINT(bugprone-exception-escape): moving a node's small_vector does not allocate
    typename Tree::Node node;
    std::uint64_t chain = 0;
  };
  const double start = run.slice().stop().seconds();
  std::vector<Level> path(2);
  from_words(unit, path.front().node);
  std::size_t first = 0;  // the nodes above this one were handed out
  std::size_t last = 0;
  std::uint64_t tried = 0;
  std::uint64_t longest_chain = 0;
  while (true) {
    const Branch branch = tree.branch(path[last].node, path[last + 1].node);
    if (branch == Branch::none) {
      if (last == first) break;
      --last;
      continue;
    }
    longest_chain = std::max(longest_chain, path[last + 1].chain = ++path[last].chain);
    if (branch == Branch::open && ++last + 1 == path.size()) path.emplace_back();
    if (++tried % tree.branches_per_poll != 0) continue;
    if (run.over()) {
      for (std::size_t depth = first; depth <= last; ++depth) run.put_back(to_words(path[depth].node));
      break;
    }
    if (first < last && run.wants_work()) run.hand_out(to_words(path[first++].node));
  }
  const double seconds = run.slice().stop().seconds() - start;
  const auto chain = static_cast<double>(std::min(tried, longest_chain + tree.branches_per_poll) + 1);
  run.account({seconds, seconds * chain / static_cast<double>(tried + 1)});
  return tried;
}

}  // namespace maxchordal
