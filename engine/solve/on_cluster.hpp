#pragma once

#include "engine/cluster/dispatcher.hpp"
#include "engine/runtime/stop.hpp"

namespace maxchordal {

/// `solve`, with the helpers of a dispatcher if one is given.
Result solve_as_leader(const Graph& graph, const Parameters& parameters, Dispatcher* dispatcher);

/// The same under the limits of `stop`, in place of those in the parameters.
Result solve_until(Stop& stop, const Graph& graph, const Parameters& parameters, Dispatcher* dispatcher = nullptr);

/// What every other process runs, until the leader's dispatcher dismisses it.
void help_to_solve(Link& link);

}  // namespace maxchordal
