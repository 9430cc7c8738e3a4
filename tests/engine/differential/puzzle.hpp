#pragma once

#include <string>

#include "maxchordal/solve.hpp"
#include "recognizers/random.hpp"

namespace maxchordal::test {

/// All that one call of solve is given. There is a weight for every vertex.
struct Puzzle {
  Graph graph;
  Parameters parameters;

  /// The puzzle on some of the vertices, in which `vertices[i]` becomes i.
  [[nodiscard]] Puzzle on(std::span<const Vertex> vertices) const;
  [[nodiscard]] Puzzle without(Vertex v) const;

  /// For its class, its weights or the vertices that it must keep.
  [[nodiscard]] bool is_refused_by(Engine engine) const;

  /// Shell commands that write its files and solve it.
  [[nodiscard]] std::string as_commands() const;
};

/// A graph of some kind, with a class, weights, forced vertices and settings. Above 45 vertices it is of a kind that is
/// mostly solved in a blink.
Puzzle random_puzzle(Vertex size, Random& random);

/// Draws anew all that must not change the optimum: the engine, kernel, threads, seed, presolve and local search.
void vary_settings(Puzzle& puzzle, Random& random);

}  // namespace maxchordal::test
