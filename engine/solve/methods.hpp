#pragma once

#include <string_view>
#include <vector>

#include "engine/presolve/presolve.hpp"
#include "engine/runtime/searcher.hpp"
#include "engine/solve/shares.hpp"

// Which searchers work on a piece.
namespace maxchordal {

struct Method {
  std::string_view name;
  std::unique_ptr<Searcher> (*make)(const Assignment&);
  bool parallel;
  Share share;
};

/// What the search of a piece is for.
enum class Purpose {
  answer,
  /// The bound of a larger piece, of which this is a part.
  part,
  /// Finding a known optimum again. Turns are measured in polls and not by the clock: on one thread they repeat
  /// exactly.
  repetition,
};

/// The methods for one piece. Which they are does not depend on the number of threads.
std::vector<Method> methods_for(const Problem& piece, const Parameters& parameters, Purpose purpose);

std::unique_ptr<Searcher> make_prover_named(std::string_view name, const Assignment& assignment);

/// Throws std::invalid_argument, saying why, if the engine that was asked for cannot serve the problem.
void check_engine(const Problem& problem, const Parameters& parameters);

/// The same for the pieces that presolve has left.
void check_sizes(std::span<const Problem> pieces, const Parameters& parameters);

/// What presolve may hand to those methods.
Accepts accepted_by(const Parameters& parameters);

}  // namespace maxchordal
