#pragma once

#include <vector>

#include "engine/runtime/problem.hpp"

namespace maxchordal {

/// Pairs of vertices, of which every solution that deletes less weight than `limit` deletes one. It need not find all.
///
/// Two kept vertices that are not adjacent leave only a clique of their common neighbours, or there would be a hole. A
/// clique has one vertex at most in each independent set, so a colouring shows how much weight must go. Between hubs,
/// one such pair stands for thousands of holes.
std::vector<Edge> rival_pairs(const Problem& problem, Weight limit);

}  // namespace maxchordal
