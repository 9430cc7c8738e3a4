#include "engine/frontends/cli/destinations.hpp"
#include "engine/frontends/cli/problem.hpp"

namespace maxchordal::cli {

int run_convert(const Arguments& arguments, const Environment& environment) {
  const Destinations destinations(arguments, environment);
  for_each_graph(arguments, environment, read_options(arguments), true, [&](const NamedGraph& input) {
    destinations.require_fit(input.names);
    destinations.write_graph(input.graph, input.names);
    return true;
  });
  return exit_done;
}

}  // namespace maxchordal::cli
