#pragma once

#include <functional>
#include <span>
#include <vector>

#include "engine/obstructions/hole_finder.hpp"
#include "engine/runtime/problem.hpp"
#include "recognizers/pattern_search.hpp"
#include "recognizers/random.hpp"

namespace maxchordal {

/// Sets of vertices that each induce a graph outside the class, so that every solution misses one vertex of each.
using Obstructions = std::vector<std::vector<Vertex>>;

/// Each set once and in order, the smallest first.
Obstructions without_repeats(Obstructions found);

/// Finds obstructions for the provers that see the problem as one of hitting them. Every task needs its own.
class ObstructionFinder {
 public:
  /// Asked every few milliseconds.
  using GiveUp = std::function<bool()>;

  explicit ObstructionFinder(const Problem& problem);

  /// Looks no more by name for obstructions of a wider class, which the caller keeps out by other means.
  void take_for_granted(const GraphClass& wider);

  /// All copies of the small obstructions, kind by kind, leaving out kinds that would bring the total above `most`.
  /// A hole beyond four vertices, or any kind beyond five, must also have no more than `most_of_a_long_kind`.
  Obstructions list_small(std::size_t most, std::size_t most_of_a_long_kind, const GiveUp& give_up);

  /// Short obstructions among the vertices whose entry in `kept` is not 0; none exactly if those induce a member.
  Obstructions within(std::span<const std::uint8_t> kept, const GiveUp& give_up);

  /// Holes that weigh less than 1, from a search along up to `tries` edges of each vertex.
  Obstructions light_holes(std::span<const double> weights, Vertex tries, const GiveUp& give_up);

 private:
  struct Kind {
    PatternSearch search;
    Graph graph;
    bool hole;
  };

  void look_around(Vertex v, std::int64_t steps, Obstructions& found);
  void look_for_holes(Vertex v, std::span<const double> weights, Vertex tries, std::int64_t steps, Obstructions& found);
  void put_aside(Vertex v);

  const Problem& problem_;
  PatternHost host_;
  std::vector<Kind> kinds_;
  HoleFinder holes_;
  Random random_{1};
  /// The vertices that `within` still looks at, twice: as a mask, and as weights of 0 among weights of 1.
  std::vector<std::uint8_t> usable_;
  std::vector<double> weights_;
};

}  // namespace maxchordal
