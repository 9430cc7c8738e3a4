#pragma once

#include "engine/runtime/searcher.hpp"

namespace maxchordal {

/// Bounds a problem by the optima of its parts. A part of up to `smallest` vertices, at least 2, is not split further.
///
/// Every class is hereditary, so what a solution keeps of a part solves that part. If each vertex lies in exactly k
/// parts, k times a solution's weight is therefore at most the sum of their bounds. It finds no solutions.
std::unique_ptr<Searcher> make_search_of_parts(const Assignment& assignment, Vertex smallest);

}  // namespace maxchordal
