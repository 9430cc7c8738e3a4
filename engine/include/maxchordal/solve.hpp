#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "maxchordal/certificate.hpp"
#include "maxchordal/graph.hpp"
#include "maxchordal/graph_class.hpp"

namespace maxchordal {

using Weight = std::int64_t;

/// Weights may add up to this, 2^53, so that readers of JSON who hold numbers as doubles see them exactly.
inline constexpr Weight max_total_weight = Weight{1} << 53;

enum class Engine { automatic, separator, paper, russian_doll, maxsat, branch_and_cut, lookahead };

/// The instruction set of the bit-set loops.
enum class Kernel { automatic, portable, avx2, avx512 };

enum class Status { optimal, time_limit, memory_limit, interrupted, infeasible };

/// The names that the command line and JSON use: "auto", "russian-doll", "time_limit".
std::string_view to_string(Engine engine);
std::string_view to_string(Kernel kernel);
std::string_view to_string(Status status);

/// The inverses of to_string. They throw std::invalid_argument, listing the names, for any other text.
Engine engine_named(std::string_view name);
Kernel kernel_named(std::string_view name);

/// The state of a solve after its weight or its bound has moved.
struct Progress {
  double seconds = 0;
  Weight weight = 0;
  Weight bound = 0;
  /// Who moved it, such as "local-search".
  std::string source{};
};

struct Parameters {
  GraphClass graph_class{};
  /// One non-negative weight a vertex; empty for all 1.
  std::vector<Weight> weights{};
  /// Vertices that must be kept, and vertices that must be deleted.
  std::vector<Vertex> keep{};
  std::vector<Vertex> discard{};
  /// A known solution to start from. It is checked first.
  std::vector<Vertex> initial{};

  Engine engine = Engine::automatic;
  /// 0 for as many as the process may use.
  unsigned threads = 0;
  /// In seconds.
  double time_limit = std::numeric_limits<double>::infinity();
  /// In bytes, on top of what the process holds at the call; 0 for a share of what the machine or cgroup has.
  std::size_t memory_limit = 0;
  std::uint64_t seed = 0;
  /// The same kept set for the same input and seed at any thread count, if the run ends within its limits.
  bool deterministic = false;
  bool presolve = true;
  bool local_search = true;
  Kernel kernel = Kernel::automatic;
  /// For Engine::paper: "theory", or a list such as "alpha=0.3,ell=4".
  std::string paper_constants{};

  /// A file that keeps the solve's progress, written every `checkpoint_interval` seconds and at the end. If it exists,
  /// the solve goes on from it. One that is damaged or for another problem is left alone: solve throws FileError.
  std::string checkpoint{};
  double checkpoint_interval = 60;

  /// A stop request ends the solve as `interrupted`, with the best set so far.
  std::stop_token stop_token{};
  /// The callbacks run on any of the solver's threads, one call at a time. What they throw reaches solve's caller.
  std::function<void(const Progress&)> on_progress{};
  /// Receives the kept vertices and the weight of each better solution. On a large graph it may skip some that come
  /// in quick succession, but never the last.
  std::function<void(std::span<const Vertex>, Weight)> on_solution{};
};

/// Counters by part of the solver and by name: `statistics["separator"]["nodes"]`.
using Statistics = std::map<std::string, std::map<std::string, std::int64_t>>;

struct Result {
  int format_version = 1;
  std::size_t vertices = 0;
  std::size_t edges = 0;
  GraphClass graph_class;
  Engine engine = Engine::automatic;
  unsigned threads = 0;
  double seconds = 0;
  Statistics statistics;

  /// `optimal` exactly when `weight == bound`, unless `infeasible`, which leaves both 0 and the lists empty.
  Status status = Status::optimal;
  std::size_t size = 0;
  Weight weight = 0;
  /// No solution weighs more.
  Weight bound = 0;
  /// Both in increasing order.
  std::vector<Vertex> kept;
  std::vector<Vertex> deleted;
  Certificate certificate;
  /// When `infeasible`: an obstruction among the vertices that must be kept.
  std::optional<Obstruction> obstruction;
};

/// The heaviest set of vertices that induces a member of the class. The set has passed the certificate checker.
/// Throws std::invalid_argument for parameters that do not fit the graph, each other or the engine.
Result solve(const Graph& graph, const Parameters& parameters = {});

/// What is wrong with `result` as a solution under the class, weights and forced vertices of `parameters`; nothing
/// if it holds. This checks the set, its weight and its certificate. It cannot check that the bound is true.
std::optional<std::string> find_fault(const Graph& graph, const Parameters& parameters, const Result& result);

}  // namespace maxchordal
