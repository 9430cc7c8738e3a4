#include "engine/partition/partition.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <queue>
#include <utility>

#include "engine/partition/links.hpp"
#include "recognizers/subgraphs.hpp"

// By the moves of Fiduccia and Mattheyses. METIS does this better, but it sets signal handlers and prints.
namespace maxchordal {
namespace {

/// A set of about `wanted` vertices, the inside, and the others.
class Bisection {
 public:
  Bisection(const Links& links, Vertex wanted, Random& random, Stop& stop)
      : links_(links), wanted_(wanted), inside_(links.size()), gains_(links.size()) {
    for (Vertex v = 0; v < links.size(); ++v) {
      for (const Link link : links[v]) gains_[v] -= link.strength;
    }
    grow(random);
    constexpr int most_passes = 12;
    for (int pass = 0; pass < most_passes && !stop.poll() && improve(); ++pass) {
    }
  }

  /// The strength that is cut, for each pair of vertices across.
  [[nodiscard]] double cost() const {
    return static_cast<double>(cut_) / size_ / static_cast<double>(links_.size() - size_);
  }

  [[nodiscard]] bool is_inside(Vertex v) const { return inside_[v] != 0; }

 private:
  using Queue = std::priority_queue<std::pair<std::int64_t, Vertex>>;

  void move(Vertex v) {
    cut_ -= gains_[v];
    gains_[v] = -gains_[v];
    inside_[v] ^= 1;
    size_ = is_inside(v) ? size_ + 1 : size_ - 1;
    for (const auto [u, strength] : links_[v]) gains_[u] += strength * (inside_[u] == inside_[v] ? -2 : 2);
  }

  /// Breadth first, from a random vertex.
  void grow(Random& random) {
    std::vector<Vertex> reached;
    const auto reach = [&](Vertex v) {
      if (size_ == wanted_ || is_inside(v)) return;
      move(v);
      reached.push_back(v);
    };
    for (std::size_t next = 0; size_ < wanted_; ++next) {
      while (next == reached.size()) reach(random.below(links_.size()));
      for (const Link link : links_[reached[next]]) reach(link.to);
    }
  }

  /// Moves each vertex once at most, the best first even if it loses, and goes back to the best state on the way.
  bool improve() {
    const std::size_t patience = 50 + links_.size() / 20;
    std::vector<bool> moved(links_.size());
    std::array<Queue, 2> queues;
    for (Vertex v = 0; v < links_.size(); ++v) queues[inside_[v]].emplace(gains_[v], v);
    const double at_first = cost();
    double best = at_first;
    std::vector<Vertex> since_best;
    while (since_best.size() < patience) {
      const Vertex v = best_move(queues, moved);
      if (v == nowhere) break;
      move(v);
      moved[v] = true;
      for (const Link link : links_[v]) {
        if (!moved[link.to]) queues[inside_[link.to]].emplace(gains_[link.to], link.to);
      }
      since_best.push_back(v);
      if (cost() >= best || !is_balanced(size_, 0)) continue;
      best = cost();
      since_best.clear();
    }
    for (const Vertex v : since_best) move(v);
    return best < at_first;
  }

  /// A queue holds outdated entries too, which are dropped as they come up.
  Vertex best_move(std::array<Queue, 2>& queues, const std::vector<bool>& moved) const {
    Vertex best = nowhere;
    for (const int side : {0, 1}) {
      Queue& queue = queues[side];
      while (!queue.empty() && (moved[queue.top().second] || gains_[queue.top().second] != queue.top().first)) {
        queue.pop();
      }
      if (queue.empty() || !is_balanced(side == 0 ? size_ + 1 : size_ - 1, 1)) continue;
      if (best == nowhere || queue.top().first > gains_[best]) best = queue.top().second;
    }
    return best;
  }

  [[nodiscard]] bool is_balanced(Vertex size, Vertex leeway) const {
    const Vertex slack = wanted_ / 12 + leeway;
    return size > 0 && size < links_.size() && size + slack >= wanted_ && size <= wanted_ + slack;
  }

  const Links& links_;
  Vertex wanted_;
  Vertex size_ = 0;
  std::int64_t cut_ = 0;
  std::vector<std::uint8_t> inside_;
  /// By how much the cut shrinks if a vertex changes sides.
  std::vector<std::int64_t> gains_;
};

/// The inside and the outside of the best of several bisections.
std::array<std::vector<Vertex>, 2> split_off(const Graph& graph, Vertex wanted, Random& random, Stop& stop) {
  const Links links = links_of(graph);
  const std::size_t size = graph.vertex_count() + graph.edge_count();
  std::vector<Bisection> tries;
  while (tries.size() < std::clamp<std::size_t>(100'000 / size, 1, 2 + graph.vertex_count() / 8)) {
    tries.emplace_back(links, wanted, random, stop);
  }
  const Bisection& best = *std::ranges::min_element(tries, {}, &Bisection::cost);
  std::array<std::vector<Vertex>, 2> sides;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) sides[best.is_inside(v) ? 0 : 1].push_back(v);
  return sides;
}

}  // namespace

std::vector<std::vector<Vertex>> partition(const Graph& graph, Vertex count, Random& random, Stop& stop) {
  std::vector<std::vector<Vertex>> groups;
  std::vector<Vertex> rest(graph.vertex_count());
  std::iota(rest.begin(), rest.end(), 0);
  for (; count > 1; --count) {
    const auto wanted = static_cast<Vertex>(rest.size() / count);
    const auto [inside, outside] = split_off(graph.induced(rest), wanted, random, stop);
    groups.push_back(lifted(inside, rest));
    rest = lifted(outside, rest);
  }
  groups.push_back(std::move(rest));
  return groups;
}

}  // namespace maxchordal
