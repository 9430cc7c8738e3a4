#pragma once

#include <array>
#include <optional>
#include <vector>

#include "recognizers/bitset/bit_graph.hpp"

namespace maxchordal {

using Triple = std::array<Vertex, 3>;

/// Finds an asteroidal triple in a chordal set. It holds scratch space, so every task needs its own copy.
template <std::size_t Width>
class AsteroidFinder {
 public:
  using Set = Bits<Width>;

  explicit AsteroidFinder(const BitGraph<Width>& graph) : graph_(graph) {}

  /// Tries the vertices of `preferred` first.
  std::optional<Triple> find(const Set& chosen, const Set& preferred) {
    tips_.clear();
    Set left = chosen;
    collect_tips(chosen, preferred, left);
    collect_tips(chosen, chosen, left);
    const std::size_t count = tips_.size();
    if (count < 3) return std::nullopt;
    labels_.resize(count * count);
    const auto linked = [&](std::size_t x, std::size_t y, std::size_t avoided) {
      return labels_[avoided * count + x] == labels_[avoided * count + y];
    };
    for (std::size_t i = 0; i < count; ++i) {
      label_components_beside(i, chosen);
      for (std::size_t j = 0; j < i; ++j) {
        for (std::size_t k = 0; k < j; ++k) {
          if (linked(j, k, i) && linked(i, k, j) && linked(i, j, k)) return Triple{tips_[i], tips_[j], tips_[k]};
        }
      }
    }
    return std::nullopt;
  }

 private:
  /// Lekkerkerker and Boland: a chordal graph with an asteroidal triple has one of simplicial vertices. Adjacent
  /// simplicial vertices are twins, so one of them stands for all, and an isolated vertex is in no triple.
  void collect_tips(const Set& chosen, const Set& among, Set& left) {
    while (left.intersects(among)) {
      const Vertex v = (left & among).first();
      left.erase(v);
      const Set around = graph_.neighbours(v) & chosen;
      if (around.empty() || !graph_.is_clique(around)) continue;
      tips_.push_back(v);
      left -= around;
    }
  }

  /// Labels each other tip by its component among the chosen vertices that do not see tip i.
  void label_components_beside(std::size_t i, const Set& chosen) {
    const std::size_t count = tips_.size();
    Set left = chosen & graph_.strangers(tips_[i]);
    for (std::size_t j = 0; j < count; ++j) {
      if (!left.contains(tips_[j])) continue;
      const Set component = graph_.component(tips_[j], left);
      left -= component;
      for (std::size_t k = j; k < count; ++k) {
        if (component.contains(tips_[k])) labels_[i * count + k] = j;
      }
    }
  }

  const BitGraph<Width>& graph_;
  std::vector<Vertex> tips_;
  std::vector<std::size_t> labels_;
};

}  // namespace maxchordal
