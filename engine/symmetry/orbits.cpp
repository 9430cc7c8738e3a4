#include "engine/symmetry/orbits.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "recognizers/random.hpp"

// By individualisation and refinement, with hashes for colours. A clash of hashes can only hide an automorphism.
namespace maxchordal {
namespace {

/// A colouring in which vertices of one colour see the same numbers of each colour.
struct StableColouring {
  std::vector<std::uint64_t> colours;
  /// The vertices by colour.
  std::vector<Vertex> order;
  /// The same for two colourings if an automorphism carries one to the other.
  std::uint64_t signature = 0;
};

class OrbitSearch {
 public:
  OrbitSearch(const Graph& graph, std::span<const std::uint64_t> colours)
      : graph_(graph), given_(colours), parents_(graph.vertex_count()) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  std::vector<Vertex> run() {
    const StableColouring stable = refine({given_.begin(), given_.end()});
    for (auto cell = stable.order.begin(); cell != stable.order.end();) {
      const auto end =
          std::find_if(cell, stable.order.end(), [&](Vertex v) { return stable.colours[v] != stable.colours[*cell]; });
      if (end - cell > 1) split_into_orbits(stable, {cell, end});
      cell = end;
    }
    for (Vertex& parent : parents_) parent = parents_[parent];
    return std::move(parents_);
  }

 private:
  void split_into_orbits(const StableColouring& stable, std::span<const Vertex> cell) {
    std::vector<StableColouring> leaders;
    for (const Vertex v : cell) {
      if (steps_ <= 0) return;
      if (root_of(v) != v) continue;
      StableColouring own = single_out(stable, v);
      if (std::ranges::none_of(leaders, [&](const StableColouring& leader) { return match(leader, own); })) {
        leaders.push_back(std::move(own));
      }
    }
  }

  /// Looks for an automorphism that carries one colouring to the other. Each level of the recursion costs steps.
  bool match(const StableColouring& from, const StableColouring& to) {
    if (from.signature != to.signature) return false;
    // Pairing the vertices of each colour in turn is right once all that share a colour are twins.
    if (join_if_automorphism(from.order, to.order)) return true;
    const auto shared =
        std::ranges::adjacent_find(from.order, [&](Vertex u, Vertex v) { return from.colours[u] == from.colours[v]; });
    if (shared == from.order.end() || steps_ <= 0) return false;
    const StableColouring deeper = single_out(from, *shared);
    // The last comes first, since an automorphism that moves many vertices joins many orbits.
    for (auto image = to.order.rbegin(); image != to.order.rend() && steps_ > 0; ++image) {
      if (to.colours[*image] == from.colours[*shared] && match(deeper, single_out(to, *image))) return true;
    }
    return false;
  }

  bool join_if_automorphism(std::span<const Vertex> from, std::span<const Vertex> to) {
    std::vector<Vertex> image(from.size());
    for (std::size_t i = 0; i < from.size(); ++i) image[from[i]] = to[i];
    for (Vertex v = 0; v < image.size(); ++v) {
      const auto stays_an_edge = [&](Vertex u) { return u > v || graph_.adjacent(image[u], image[v]); };
      if (given_[v] != given_[image[v]] || !std::ranges::all_of(graph_.neighbours(v), stays_an_edge)) return false;
      steps_ -= graph_.degree(v);
    }
    for (Vertex v = 0; v < image.size(); ++v) {
      const auto [low, high] = std::minmax({root_of(v), root_of(image[v])});
      parents_[high] = low;
    }
    return true;
  }

  StableColouring single_out(const StableColouring& stable, Vertex v) {
    std::vector<std::uint64_t> colours = stable.colours;
    ++colours[v];
    return refine(std::move(colours));
  }

  StableColouring refine(std::vector<std::uint64_t> colours) {
    constexpr std::int64_t steps_to_sort_a_vertex = 32;
    StableColouring stable{std::move(colours), std::vector<Vertex>(graph_.vertex_count())};
    std::iota(stable.order.begin(), stable.order.end(), 0);
    std::vector<std::uint64_t> shown(stable.colours.size());
    for (std::size_t count = 0, before = 1; count != before && count < shown.size() && steps_ > 0;) {
      for (const Vertex v : stable.order) shown[v] = Random::mix(stable.colours[v] + 1);
      for (const Vertex v : stable.order) {
        std::uint64_t sum = Random::mix(shown[v]);
        for (const Vertex u : graph_.neighbours(v)) sum += shown[u];
        stable.colours[v] = sum;
        steps_ -= graph_.degree(v) + steps_to_sort_a_vertex;
      }
      before = std::exchange(count, sort_and_count_colours(stable));
    }
    for (const std::uint64_t colour : stable.colours) stable.signature += Random::mix(colour);
    return stable;
  }

  static std::size_t sort_and_count_colours(StableColouring& stable) {
    std::ranges::sort(stable.order, {}, [&](Vertex v) { return std::pair(stable.colours[v], v); });
    std::size_t count = 1;
    for (std::size_t i = 1; i < stable.order.size(); ++i) {
      count += stable.colours[stable.order[i]] != stable.colours[stable.order[i - 1]] ? 1 : 0;
    }
    return count;
  }

  Vertex root_of(Vertex v) {
    while (parents_[v] != v) v = parents_[v] = parents_[parents_[v]];
    return v;
  }

  const Graph& graph_;
  std::span<const std::uint64_t> given_;
  /// A forest whose trees are the orbits so far. A parent is never greater than its child.
  std::vector<Vertex> parents_;
  std::int64_t steps_ = 5'000'000;
};

}  // namespace

std::vector<Vertex> find_orbits(const Graph& graph, std::span<const std::uint64_t> colours) {
  return OrbitSearch(graph, colours).run();
}

}  // namespace maxchordal
