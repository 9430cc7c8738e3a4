#pragma once

#include "engine/runtime/problem.hpp"

namespace maxchordal {

/// What `auto` measures of a piece, in about linear time.
struct Features {
  explicit Features(const Problem& problem);

  double vertices = 0;
  double edges = 0;
  /// The share of pairs that are edges.
  double density = 0;
  /// The share of edges that lie on a triangle, from a sample.
  double clustering = 0;
  /// The chance that a neighbour of an edge's lesser end sees the other end too. In a random graph it is the density.
  double closure = 0;
  double total_weight = 0;
  /// The share of vertices that are forced, or weigh no more than any other.
  double evenness = 0;
  /// Whether the vertices have few different degrees for their number and density, which hints at symmetry.
  bool uniform = false;
  bool counts_vertices = false;
  bool forest_problem = false;
  /// Whether the class forbids a pattern on three vertices other than the triangle, which strikes candidates faster
  /// than any split into sides.
  bool narrow_class = false;
};

}  // namespace maxchordal
