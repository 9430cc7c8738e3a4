#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "engine/runtime/depth_first.hpp"
#include "engine/runtime/side_by_side.hpp"
#include "recognizers/random.hpp"

namespace maxchordal {

struct TreeEstimate {
  /// What searching the whole tree would add to the tree's `work` counter.
  double work = 0;
  /// What the estimate itself added.
  std::uint64_t spent = 0;

  /// Whether the sample was the whole tree.
  [[nodiscard]] bool is_exact() const { return work == static_cast<double>(spent); }
};

/// An even sample of the children of some nodes: those with the lowest lots.
template <class Node>
struct LevelSample {
  using Entry = std::pair<std::uint64_t, Node>;

  void offer(std::uint64_t lot, const Node& node, std::size_t beam) {
    if (drawn.size() == beam) {
      if (lot >= drawn.front().first) return;
      std::ranges::pop_heap(drawn, {}, &Entry::first);
      drawn.pop_back();
    }
    drawn.emplace_back(lot, node);
    std::ranges::push_heap(drawn, {}, &Entry::first);
  }

  /// A heap, with the highest lot in front.
  std::vector<Entry> drawn;
  std::uint64_t children = 0;
  std::uint64_t work = 0;
};

/// A child's lot follows from its parent's, so the sample is the same on any number of threads.
template <SearchTree Tree>
LevelSample<typename Tree::Node> sample_children(const Tree& model, LevelSample<typename Tree::Node>& parents,
                                                 std::size_t beam, Slice& slice, const auto& give_up) {
  using Sample = LevelSample<typename Tree::Node>;
  constexpr std::size_t parents_per_lane = 8;
  const std::size_t size = parents.drawn.size();
  std::vector<Sample> samples(std::clamp<std::size_t>(size / parents_per_lane, 1, slice.threads()));
  std::atomic<std::size_t> next = 0;
  const double start = slice.stop().seconds();
  side_by_side(samples.size(), slice.stop(), [&](std::size_t lane) {
    Tree tree = model;
    Sample sample;
    typename Tree::Node child;
    for (std::size_t i = 0; (i = next++) < size && !give_up();) {
      Random lots(parents.drawn[i].first);
      for (Branch branch{}; (branch = tree.branch(parents.drawn[i].second, child)) != Branch::none;) {
        if (branch != Branch::open) continue;
        ++sample.children;
        sample.offer(lots.next(), child, beam);
      }
    }
    sample.work = tree.work - model.work;
    samples[lane] = std::move(sample);
  });
  const double seconds = slice.stop().seconds() - start;
  const double work = seconds * static_cast<double>(samples.size());
  slice.account(seconds, {work, std::min(seconds, work * parents_per_lane / static_cast<double>(size))});

  Sample& all = samples.front();
  for (const Sample& other : std::span(samples).subspan(1)) {
    for (const auto& [lot, node] : other.drawn) all.offer(lot, node, beam);
    all.children += other.children;
    all.work += other.work;
  }
  return std::move(all);
}

/// Estimates a search by stochastic enumeration (Rubinstein's widening of Knuth's random probe): each level is
/// represented by at most `beam` of its nodes, drawn evenly. It is unbiased, but a narrow beam mostly errs low.
/// `give_up` is asked now and then, on any thread; the estimate is then meaningless.
template <SearchTree Tree>
TreeEstimate estimate_tree(const Tree& tree, const typename Tree::Node& root, std::size_t beam, Slice& slice,
                           const auto& give_up) {
  TreeEstimate estimate;
  LevelSample<typename Tree::Node> level;
  level.offer(beam, root, beam);
  for (double stands_for = 1; !level.drawn.empty();) {
    level = sample_children(tree, level, beam, slice, give_up);
    estimate.spent += level.work;
    estimate.work += stands_for * static_cast<double>(level.work);
    if (level.children > beam) stands_for *= static_cast<double>(level.children) / static_cast<double>(beam);
  }
  return estimate;
}

}  // namespace maxchordal
