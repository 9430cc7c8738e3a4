#pragma once

#include <optional>

#include "engine/branch_and_cut/row.hpp"
#include "engine/runtime/problem.hpp"
#include "engine/runtime/slice.hpp"
#include "recognizers/random.hpp"

namespace maxchordal {

/// A rank inequality that `point` violates, if one turns up near `seed`. The class is hereditary, so a solution keeps
/// no more vertices of a subgraph than the subgraph's own optimum, which is found exactly in at most about `steps`.
std::optional<Row> find_rank_cut(const Problem& problem, std::span<const double> point, Vertex seed, std::int64_t steps,
                                 Random& random);

/// The same for many seeds, on the turn's threads. The rows do not depend on how many those are.
Rows find_rank_cuts(const Problem& problem, std::span<const double> point, std::span<const Vertex> seeds,
                    std::int64_t steps, Random& random, Slice& slice);

}  // namespace maxchordal
