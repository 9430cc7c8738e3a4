#pragma once

#include <vector>

#include "recognizers/bitset/class_filter.hpp"

namespace maxchordal {

/// Shows why a set is outside the class, by a subset that holds an obstruction. Such a witness has few vertices
/// beyond the `free` ones, which are those that every solution in question keeps. Every task needs its own.
template <std::size_t Width>
class Witnesses {
 public:
  using Set = Bits<Width>;

  Witnesses(const BitGraph<Width>& graph, ClassFilter<Width>& filter, GraphClass::Base base)
      : graph_(graph),
        filter_(filter),
        base_(base),
        asteroids_(graph),
        parents_(graph.size()),
        queue_(2 * std::size_t{graph.size()} + 1) {}

  /// For a candidate w that the filter struck when v joined `kept`: the vertices that form an obstruction with it.
  [[gnu::noinline]] Set against(Vertex w, const Set& kept, Vertex v, const Set& free) {
    // A hole through w is a path among its strangers between two of its neighbours that are apart. If w sees v,
    // then v is one of the two: a path that only passes through v has a chord to w.
    const Set& around = graph_.neighbours(w);
    Set ends = graph_.none();
    Set witness = filter_.pattern_completed_by(w, kept, v);
    if (witness.any()) return witness;
    witness = kept;
    walk(v, kept, free, [&](Vertex x) {
      if (!around.contains(x)) return Step::go_on;
      const Set apart = ends & graph_.strangers(x);
      if (x == v || !around.contains(v)) ends.insert(x);
      if (apart.empty()) return x == v ? Step::go_on : Step::turn_back;
      witness = path_to(x) | path_to(apart.first());
      return Step::stop;
    });
    return witness;
  }

  /// For a chordal set: a subset with an asteroidal triple or a sun, if the class forbids those. Empty if there is
  /// none.
  [[gnu::noinline]] Set in_chordal_set(const Set& kept, const Set& free) {
    if (base_ == GraphClass::Base::chordal) return graph_.none();
    if (base_ == GraphClass::Base::strongly_chordal) return least_with_sun(filter_.part_with_suns(kept), free);
    Set paths = graph_.none();
    const std::optional<Triple> tips = asteroids_.find(kept, free);
    for (std::size_t i = 0; tips && i < tips->size(); ++i) {
      const Vertex goal = (*tips)[(i + 1) % 3];
      const Set avoiding_third = kept & graph_.strangers((*tips)[(i + 2) % 3]);
      walk((*tips)[i], avoiding_third, free, [&](Vertex x) { return x == goal ? Step::stop : Step::go_on; });
      paths |= path_to(goal);
    }
    return paths;
  }

 private:
  enum class Step { go_on, turn_back, stop };

  /// Visits what `start` reaches within `open`, in the order of how many vertices that are not free lie on the way.
  void walk(Vertex start, Set open, const Set& free, auto&& visit) {
    std::size_t front = graph_.size();
    std::size_t back = front;
    queue_[back++] = parents_[start] = start;
    open.erase(start);
    while (front < back) {
      const Vertex x = queue_[front++];
      const Step step = visit(x);
      if (step == Step::stop) return;
      if (step == Step::turn_back) continue;
      const Set fresh = graph_.neighbours(x) & open;
      open -= fresh;
      fresh.for_each([&](Vertex y) {
        parents_[y] = x;
        queue_[free.contains(y) ? --front : back++] = y;
      });
    }
  }

  [[nodiscard]] Set path_to(Vertex x) const {
    Set path = graph_.only(x);
    while (parents_[x] != x) path.insert(x = parents_[x]);
    return path;
  }

  [[nodiscard]] Set least_with_sun(Set part, const Set& free) const {
    (part - free).for_each([&](Vertex v) {
      if (!part.contains(v)) return;
      const Set without = filter_.part_with_suns(part - graph_.only(v));
      if (without.any()) part = without;
    });
    return part;
  }

  const BitGraph<Width>& graph_;
  ClassFilter<Width>& filter_;
  GraphClass::Base base_;
  AsteroidFinder<Width> asteroids_;
  std::vector<Vertex> parents_;
  std::vector<Vertex> queue_;
};

}  // namespace maxchordal
