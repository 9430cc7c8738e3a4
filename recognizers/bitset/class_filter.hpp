#pragma once

#include <algorithm>

#include "maxchordal/graph_class.hpp"
#include "recognizers/bitset/asteroid_finder.hpp"
#include "recognizers/bitset/hole_filter.hpp"
#include "recognizers/bitset/pattern_filter.hpp"

namespace maxchordal {

/// Membership for a set that grows a vertex at a time. Start from `first_candidates()`, choose only candidates, and
/// `narrow` them after each choice: then the chosen set is in the class exactly when `admits` says so.
/// It holds scratch space, so every task needs its own copy; after the first calls it does not allocate.
template <std::size_t Width>
class ClassFilter {
 public:
  using Set = Bits<Width>;

  ClassFilter(const BitGraph<Width>& graph, const GraphClass& graph_class)
      : graph_(graph),
        base_(graph_class.base()),
        forbids_every_vertex_(
            std::ranges::any_of(graph_class.patterns(), [](const Pattern& p) { return p.graph.vertex_count() == 1; })),
        holes_(graph),
        patterns_(graph, graph_class),
        asteroids_(graph) {}

  [[nodiscard]] const Set& first_candidates() const { return forbids_every_vertex_ ? graph_.none() : graph_.all(); }

  /// Strikes exactly those candidates that would form a hole or a pattern with v and other chosen vertices.
  /// `chosen` holds v, and `candidates` holds no chosen vertex.
  void narrow(const Set& chosen, Vertex v, Set& candidates) {
    narrow_by_patterns(chosen, v, candidates);
    holes_.narrow(chosen, v, candidates);
  }

  /// All that `narrow` has to do while `chosen` is a clique, since a hole has no more than two vertices in one.
  void narrow_by_patterns(const Set& chosen, Vertex v, Set& candidates) {
    if (!patterns_.idle()) patterns_.narrow(chosen, v, candidates);
  }

  /// Whether `admits` can say no.
  [[nodiscard]] bool has_more_to_admit() const { return base_ != GraphClass::Base::chordal; }

  /// Whether a chordal set is also in the base class: free of asteroidal triples or of suns.
  [[nodiscard]] bool admits(const Set& chosen) {
    if (base_ == GraphClass::Base::chordal || chosen.count() < smallest_obstruction) return true;
    return base_ == GraphClass::Base::interval ? !has_asteroidal_triple(chosen) : part_with_suns(chosen).empty();
  }

  /// The same if the set was admitted without v. Those obstructions are connected, so only v's component matters.
  [[nodiscard]] bool admits(const Set& chosen, Vertex v) {
    return base_ == GraphClass::Base::chordal || admits(graph_.component(v, chosen));
  }

  /// For a candidate w that `narrow(chosen, v, ...)` strikes for a pattern: the rest of a copy. Otherwise empty.
  [[nodiscard]] Set pattern_completed_by(Vertex w, const Set& chosen, Vertex v) {
    return patterns_.idle() ? graph_.none() : patterns_.completed_by(w, chosen, v);
  }

  /// Farber: a graph is strongly chordal exactly when it comes apart by removing simple vertices, in any order.
  /// Returns what is left of a chordal set.
  [[nodiscard, gnu::noinline]] Set part_with_suns(Set left) const {
    for (Set before = graph_.none(); left != before;) {
      before = left;
      before.for_each([&](Vertex v) {
        if (is_simple(v, left)) left.erase(v);
      });
    }
    return left;
  }

 private:
  static constexpr int smallest_obstruction = 6;  // the net and the tent

  [[nodiscard]] bool is_simplicial(Vertex v, const Set& chosen) const {
    return graph_.is_clique(graph_.neighbours(v) & chosen);
  }

  [[gnu::noinline]] bool has_asteroidal_triple(const Set& chosen) {
    return asteroids_.find(chosen, chosen).has_value();
  }

  /// Whether the closed neighbourhoods of v's neighbours are nested.
  [[nodiscard]] bool is_simple(Vertex v, const Set& chosen) const {
    if (!is_simplicial(v, chosen)) return false;
    for (Set around = graph_.neighbours(v) & chosen; around.any();) {
      const Set missed_by_x = graph_.strangers(around.take_first()) & chosen;
      for (Set later = around; later.any();) {
        const Set missed_by_y = graph_.strangers(later.take_first()) & chosen;
        if (!missed_by_x.subset_of(missed_by_y) && !missed_by_y.subset_of(missed_by_x)) return false;
      }
    }
    return true;
  }

  const BitGraph<Width>& graph_;
  GraphClass::Base base_;
  bool forbids_every_vertex_;
  HoleFilter<Width> holes_;
  PatternFilter<Width> patterns_;
  AsteroidFinder<Width> asteroids_;
};

}  // namespace maxchordal
