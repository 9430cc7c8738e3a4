#pragma once

#include <cstdint>
#include <vector>

#include "maxchordal/graph.hpp"

namespace maxchordal {

struct Link {
  Vertex to = 0;
  /// What it costs to cut this edge. Above 0, and the same at both ends.
  std::int32_t strength = 0;
};

/// By vertex.
using Links = std::vector<std::vector<Link>>;

/// A cut should spare the edges that force deletions. An edge at a hub matters little, since the hub is likely to be
/// deleted anyway, and so does one on many triangles, since it lies on few holes.
Links links_of(const Graph& graph);

}  // namespace maxchordal
