#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "maxchordal/graph.hpp"

namespace maxchordal {

/// For each vertex, the least one that it can be carried to by automorphisms that keep the colours. Each automorphism
/// is checked before it counts. The search takes some milliseconds at most, so it may leave an orbit in parts.
std::vector<Vertex> find_orbits(const Graph& graph, std::span<const std::uint64_t> colours);

}  // namespace maxchordal
