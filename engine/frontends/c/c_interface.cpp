#include <array>
#include <cstdio>
#include <memory>

#include "engine/frontends/c/text_options.hpp"
#include "engine/runtime/stored_problem.hpp"
#include "maxchordal/io.hpp"
#include "maxchordal/maxchordal.h"

struct maxchordal_graph {
  maxchordal::Graph graph;
};

struct maxchordal_options {
  std::stop_source cancellation;
  maxchordal::Parameters parameters{.stop_token = cancellation.get_token()};
};

struct maxchordal_result {
  maxchordal::Result result;
  std::string status;
  std::vector<std::int64_t> intervals;
  std::vector<maxchordal::Vertex> obstruction;
  std::string json;
};

namespace {

using namespace maxchordal;

// Of fixed size, since it must also serve when memory has run out.
thread_local std::array<char, 1024> last_message{};

maxchordal_error failure(maxchordal_error error, const char* message) {
  std::snprintf(last_message.data(), last_message.size(), "%s", message);
  return error;
}

maxchordal_error guarded(const auto& call) noexcept {
  try {
    call();
    return MAXCHORDAL_OK;
  } catch (const std::invalid_argument& error) {
    return failure(MAXCHORDAL_INVALID_ARGUMENT, error.what());
  } catch (const FileError& error) {
    return failure(MAXCHORDAL_FILE_ERROR, error.what());
  } catch (const std::bad_alloc&) {
    return failure(MAXCHORDAL_OUT_OF_MEMORY, "memory ran out");
  } catch (const std::exception& error) {
    return failure(MAXCHORDAL_INTERNAL_ERROR, error.what());
  } catch (...) {
    return failure(MAXCHORDAL_INTERNAL_ERROR, "an exception of unknown type");
  }
}

template <class Value>
Value& required(Value* pointer) {
  if (pointer == nullptr) throw std::invalid_argument("an argument is NULL");
  return *pointer;
}

template <class Value>
std::span<const Value> array_at(const Value* values, std::size_t count) {
  return {count == 0 ? values : &required(values), count};
}

template <class Handle>
maxchordal_error make_handle(Handle** place, const auto& fill) {
  return guarded([&] {
    required(place) = nullptr;
    auto handle = std::make_unique<Handle>();
    fill(*handle);
    *place = handle.release();
  });
}

template <class Value>
maxchordal_error set_list(maxchordal_options* options, std::vector<Value> Parameters::*list, const Value* values,
                          std::size_t count) {
  return guarded([&] {
    const std::span<const Value> given = array_at(values, count);
    (required(options).parameters.*list).assign(given.begin(), given.end());
  });
}

const std::uint32_t* lend(const std::vector<Vertex>& vertices, std::size_t* count) {
  if (count != nullptr) *count = vertices.size();
  return vertices.data();
}

}  // namespace

const char* maxchordal_error_message() {
  return last_message.data();
}

maxchordal_error maxchordal_graph_from_edges(size_t vertex_count, const uint32_t* ends, size_t edge_count,
                                             maxchordal_graph** graph) {
  return make_handle(graph, [&](maxchordal_graph& made) {
    made.graph = graph_from_ends(vertex_count, array_at(ends, 2 * edge_count));
  });
}

maxchordal_error maxchordal_graph_from_csr(size_t vertex_count, const size_t* offsets, const uint32_t* targets,
                                           maxchordal_graph** graph) {
  return make_handle(graph, [&](maxchordal_graph& made) {
    if (vertex_count > Graph::max_vertices) throw std::invalid_argument("there are too many vertices");
    const std::span<const std::size_t> starts = array_at(offsets, vertex_count + 1);
    made.graph = Graph::from_csr(starts, array_at(targets, starts.back()));
  });
}

void maxchordal_graph_free(maxchordal_graph* graph) {
  delete graph;
}

maxchordal_error maxchordal_options_new(maxchordal_options** options) {
  return make_handle(options, [](maxchordal_options& /*made*/) {});
}

void maxchordal_options_free(maxchordal_options* options) {
  delete options;
}

maxchordal_error maxchordal_options_set(maxchordal_options* options, const char* name, const char* value) {
  return guarded([&] { set_option(required(options).parameters, &required(name), &required(value)); });
}

maxchordal_error maxchordal_options_forbid(maxchordal_options* options, const maxchordal_graph* pattern) {
  return guarded([&] {
    GraphClass& graph_class = required(options).parameters.graph_class;
    graph_class = graph_class.forbidding({"pattern", required(pattern).graph});
  });
}

maxchordal_error maxchordal_options_set_weights(maxchordal_options* options, const int64_t* weights, size_t count) {
  return set_list(options, &Parameters::weights, weights, count);
}

maxchordal_error maxchordal_options_set_keep(maxchordal_options* options, const uint32_t* vertices, size_t count) {
  return set_list(options, &Parameters::keep, vertices, count);
}

maxchordal_error maxchordal_options_set_discard(maxchordal_options* options, const uint32_t* vertices, size_t count) {
  return set_list(options, &Parameters::discard, vertices, count);
}

maxchordal_error maxchordal_options_set_initial(maxchordal_options* options, const uint32_t* vertices, size_t count) {
  return set_list(options, &Parameters::initial, vertices, count);
}

maxchordal_error maxchordal_options_on_progress(maxchordal_options* options, maxchordal_progress_callback callback,
                                                void* data) {
  return guarded([&] {
    auto& listener = required(options).parameters.on_progress;
    listener = [=](const Progress& progress) { callback(data, progress.seconds, progress.weight, progress.bound); };
    if (callback == nullptr) listener = nullptr;
  });
}

maxchordal_error maxchordal_options_on_solution(maxchordal_options* options, maxchordal_solution_callback callback,
                                                void* data) {
  return guarded([&] {
    auto& listener = required(options).parameters.on_solution;
    listener = [=](std::span<const Vertex> kept, Weight weight) { callback(data, kept.data(), kept.size(), weight); };
    if (callback == nullptr) listener = nullptr;
  });
}

void maxchordal_options_cancel(maxchordal_options* options) {
  if (options != nullptr) options->cancellation.request_stop();
}

maxchordal_error maxchordal_solve(const maxchordal_graph* graph, const maxchordal_options* options,
                                  maxchordal_result** result) {
  return make_handle(result, [&](maxchordal_result& made) {
    made.result = solve(required(graph).graph, options != nullptr ? options->parameters : Parameters{});
    made.status = to_string(made.result.status);
    made.obstruction = made.result.obstruction.value_or(Obstruction{}).vertices;
    for (const auto& [vertex, left, right] : made.result.certificate.intervals) {
      made.intervals.insert(made.intervals.end(), {vertex, left, right});
    }
  });
}

void maxchordal_result_free(maxchordal_result* result) {
  delete result;
}

const char* maxchordal_result_status(const maxchordal_result* result) {
  return result->status.c_str();
}

int64_t maxchordal_result_weight(const maxchordal_result* result) {
  return result->result.weight;
}

int64_t maxchordal_result_bound(const maxchordal_result* result) {
  return result->result.bound;
}

const uint32_t* maxchordal_result_kept(const maxchordal_result* result, size_t* count) {
  return lend(result->result.kept, count);
}

const uint32_t* maxchordal_result_deleted(const maxchordal_result* result, size_t* count) {
  return lend(result->result.deleted, count);
}

const uint32_t* maxchordal_result_elimination_order(const maxchordal_result* result, size_t* count) {
  return lend(result->result.certificate.elimination_order, count);
}

const int64_t* maxchordal_result_intervals(const maxchordal_result* result, size_t* count) {
  if (count != nullptr) *count = result->result.certificate.intervals.size();
  return result->intervals.data();
}

const uint32_t* maxchordal_result_obstruction(const maxchordal_result* result, size_t* count) {
  return lend(result->obstruction, count);
}

maxchordal_error maxchordal_result_json(maxchordal_result* result, const char** json) {
  return guarded([&] {
    required(json) = nullptr;
    if (required(result).json.empty()) {
      std::vector<std::string> names(result->result.vertices);
      for (std::size_t v = 0; v < names.size(); ++v) names[v] = std::to_string(v);
      result->json = to_json(result->result, names);
    }
    *json = result->json.c_str();
  });
}
