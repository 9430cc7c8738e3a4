// The thin layer under the Python package: vertices are numbers here, and results are dictionaries.
#include <nanobind/nanobind.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "engine/runtime/stored_problem.hpp"
#include "maxchordal/io.hpp"

namespace {

namespace nb = nanobind;
using namespace maxchordal;

nb::dict evidence(const Certificate& certificate, const std::optional<Obstruction>& obstruction) {
  nb::list intervals;
  for (const auto& [vertex, left, right] : certificate.intervals) intervals.append(nb::make_tuple(vertex, left, right));
  nb::dict fields;
  fields["elimination_order"] = certificate.elimination_order;
  fields["intervals"] = intervals;
  fields["obstruction"] = nb::none();
  if (obstruction) fields["obstruction"] = nb::make_tuple(obstruction->name, obstruction->vertices, obstruction->paths);
  return fields;
}

nb::dict fields_of(const Result& result) {
  nb::dict fields = evidence(result.certificate, result.obstruction);
  fields["format_version"] = result.format_version;
  fields["engine"] = to_string(result.engine);
  fields["threads"] = result.threads;
  fields["seconds"] = result.seconds;
  fields["statistics"] = result.statistics;
  fields["status"] = to_string(result.status);
  fields["weight"] = result.weight;
  fields["bound"] = result.bound;
  fields["kept"] = result.kept;
  fields["deleted"] = result.deleted;
  return fields;
}

nb::dict solve_without_lock(const Graph& graph, Parameters parameters, const std::stop_source& cancellation,
                            nb::handle on_progress, nb::handle on_solution) {
  parameters.stop_token = cancellation.get_token();
  if (!on_progress.is_none()) {
    parameters.on_progress = [&](const Progress& progress) {
      const nb::gil_scoped_acquire lock;
      on_progress(progress.seconds, progress.weight, progress.bound, progress.source);
    };
  }
  if (!on_solution.is_none()) {
    parameters.on_solution = [&](std::span<const Vertex> kept, Weight weight) {
      const nb::gil_scoped_acquire lock;
      on_solution(std::vector(kept.begin(), kept.end()), weight);
    };
  }
  const Result result = [&] {
    const nb::gil_scoped_release unlocked;
    return solve(graph, parameters);
  }();
  return fields_of(result);
}

nb::dict check_without_lock(const Graph& graph, const GraphClass& graph_class) {
  const Membership membership = [&] {
    const nb::gil_scoped_release unlocked;
    return check(graph, graph_class);
  }();
  return evidence(membership.certificate, membership.obstruction);
}

void define_parameters(nb::module_& module) {
  nb::class_<Parameters>(module, "Parameters")
      .def(nb::init<>())
      .def_rw("graph_class", &Parameters::graph_class)
      .def_rw("weights", &Parameters::weights)
      .def_rw("keep", &Parameters::keep)
      .def_rw("discard", &Parameters::discard)
      .def_rw("initial", &Parameters::initial)
      .def_rw("threads", &Parameters::threads)
      .def_rw("time_limit", &Parameters::time_limit)
      .def_rw("memory_limit", &Parameters::memory_limit)
      .def_rw("seed", &Parameters::seed)
      .def_rw("deterministic", &Parameters::deterministic)
      .def_rw("presolve", &Parameters::presolve)
      .def_rw("local_search", &Parameters::local_search)
      .def_rw("paper_constants", &Parameters::paper_constants)
      .def_rw("checkpoint", &Parameters::checkpoint)
      .def_rw("checkpoint_interval", &Parameters::checkpoint_interval)
      .def("choose", [](Parameters& parameters, std::string_view engine, std::string_view kernel) {
        parameters.engine = engine_named(engine);
        parameters.kernel = kernel_named(kernel);
      });
}

}  // namespace

NB_MODULE(_core, module) {  // NOLINT(performance-unnecessary-value-param): the macro's own signature
  const nb::exception<FileError> file_error(module, "FileError", PyExc_OSError);
  nb::class_<Graph>(module, "Graph").def_prop_ro("edge_count", &Graph::edge_count);
  module.def("graph_of", [](std::size_t size, const std::vector<Vertex>& ends) { return graph_from_ends(size, ends); });
  nb::class_<GraphClass>(module, "GraphClass")
      .def_static("named", &GraphClass::named)
      .def("forbidding_named",
           [](const GraphClass& base, std::string_view name) { return base.forbidding(Pattern::named(name)); })
      .def("forbidding", [](const GraphClass& base, const Graph& graph) {
        return base.forbidding({"pattern", graph});
      });
  nb::class_<std::stop_source>(module, "Cancellation").def(nb::init<>()).def("cancel", [](std::stop_source& source) {
    source.request_stop();
  });
  define_parameters(module);
  module.def("solve", solve_without_lock, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(), nb::arg().none());
  module.def("check", check_without_lock);
}
