#include "engine/solve/methods.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>

#include "engine/branch_and_cut/branch_and_cut.hpp"
#include "engine/forest/forest.hpp"
#include "engine/local_search/local_search.hpp"
#include "engine/lookahead/lookahead.hpp"
#include "engine/maxsat/maxsat.hpp"
#include "engine/paper/paper.hpp"
#include "engine/runtime/arena.hpp"
#include "engine/runtime/kernel_choice.hpp"
#include "engine/russian_doll/russian_doll.hpp"
#include "engine/separator/separator.hpp"
#include "engine/solve/parts.hpp"
#include "engine/treewidth/treewidth.hpp"

namespace maxchordal {
namespace {

struct Prover {
  const ProverKind& kind;
  std::string_view name;
  /// Under `auto`; null for one that runs only when it is asked for.
  Share share;
};

const std::array provers = {
    Prover{separator_prover, "separator", separator_share},
    Prover{lookahead_prover, "lookahead", lookahead_share},
    Prover{russian_doll_prover, "russian-doll", russian_doll_share},
    Prover{maxsat_prover, "maxsat", maxsat_share},
    Prover{branch_and_cut_prover, "branch-and-cut", branch_and_cut_share},
    Prover{forest_prover, "forest", forest_share},
    Prover{treewidth_prover, "treewidth", treewidth_share},
    Prover{paper_prover, "paper", nullptr},
};

std::unique_ptr<Searcher> make_parts(const Assignment& assignment) {
  constexpr Vertex solved_in_a_blink = 40;
  return make_search_of_parts(assignment, solved_in_a_blink);
}

const Prover& prover_for(Engine engine) {
  const auto* const found = std::ranges::find(provers, engine, [](const Prover& prover) { return prover.kind.engine; });
  if (found == provers.end()) throw std::invalid_argument("there is no such engine");
  return *found;
}

std::optional<std::string> refusal(const ProverKind& kind, const Problem& problem) {
  if (kind.engine == Engine::paper && tbb_is_lost())
    return "its flow graph cannot run in a process forked after a solve";
  if (kind.takes_weights || problem.counts_vertices()) return kind.refuses(problem.graph_class);
  return "it counts vertices, so it takes neither unequal weights nor vertices that must be kept";
}

}  // namespace

std::vector<Method> methods_for(const Problem& piece, const Parameters& parameters, Purpose purpose) {
  std::vector<Method> methods;
  if (parameters.local_search) methods.push_back({"local-search", make_local_search, false, local_search_share});
  if (parameters.engine != Engine::automatic) {
    const Prover& prover = prover_for(parameters.engine);
    if (const auto reason = refusal(prover.kind, piece))
      throw std::logic_error("presolve made a bad piece: " + *reason);
    methods.push_back({prover.name, prover.kind.make, prover.kind.parallel, whole_share});
    return methods;
  }
  for (const Prover& prover : provers) {
    if (prover.share == nullptr || piece.size() > prover.kind.largest || refusal(prover.kind, piece)) continue;
    methods.push_back({prover.name, prover.kind.make, prover.kind.parallel, prover.share});
  }
  if (purpose == Purpose::answer) methods.push_back({"parts", make_parts, true, parts_share});
  return methods;
}

std::unique_ptr<Searcher> make_prover_named(std::string_view name, const Assignment& assignment) {
  const auto* const found = std::ranges::find(provers, name, &Prover::name);
  if (found == provers.end()) throw std::invalid_argument("there is no prover named " + std::string(name));
  return found->kind.make(assignment);
}

void check_engine(const Problem& problem, const Parameters& parameters) {
  with_kernel(parameters.kernel, [](auto /*kernel*/) {});
  check_paper_constants(parameters.paper_constants);
  if (parameters.engine == Engine::automatic) return;
  const Prover& prover = prover_for(parameters.engine);
  if (const auto reason = refusal(prover.kind, problem)) {
    throw std::invalid_argument("the " + std::string(prover.name) + " engine cannot serve: " + *reason);
  }
}

void check_sizes(std::span<const Problem> pieces, const Parameters& parameters) {
  if (parameters.engine == Engine::automatic) return;
  const Prover& prover = prover_for(parameters.engine);
  for (const Problem& piece : pieces) {
    if (piece.size() <= prover.kind.largest) continue;
    throw std::invalid_argument("the " + std::string(prover.name) + " engine cannot serve: it takes up to " +
                                std::to_string(prover.kind.largest) + " vertices, and a piece has " +
                                std::to_string(piece.size()));
  }
}

Accepts accepted_by(const Parameters& parameters) {
  if (parameters.engine != Engine::automatic) return {.weights = prover_for(parameters.engine).kind.takes_weights};
  // Weights shut out the separator search, which on a dense piece is worth more than a few vertices less.
  return {.wants_twins_merged = [](const Problem& piece, Vertex size_after_merging) {
    const double pairs = piece.size() * (piece.size() - 1.0) / 2;
    const bool dense = static_cast<double>(piece.graph.edge_count()) > 0.3 * pairs;
    return !dense || !piece.counts_vertices() || size_after_merging < 0.8 * piece.size();
  }};
}

}  // namespace maxchordal
