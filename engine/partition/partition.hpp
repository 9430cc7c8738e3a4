#pragma once

#include <vector>

#include "engine/runtime/stop.hpp"
#include "maxchordal/graph.hpp"
#include "recognizers/random.hpp"

namespace maxchordal {

/// Splits the vertices into `count` groups of about equal size, with weak links between them. There must be at least
/// as many vertices as groups. Each group is in increasing order, and none is empty. A stop only makes the cut worse.
std::vector<std::vector<Vertex>> partition(const Graph& graph, Vertex count, Random& random, Stop& stop);

}  // namespace maxchordal
