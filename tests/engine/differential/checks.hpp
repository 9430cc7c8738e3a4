#pragma once

#include <optional>
#include <string>

#include "tests/engine/differential/puzzle.hpp"

// Each check solves a puzzle and its variations, and says what disagrees. Beyond the reach of brute force a solve has
// a short time limit. Its weight and bound then enclose the optimum, and that range has to agree with the others.
namespace maxchordal::test {

using Disagreement = std::optional<std::string>;
using Check = Disagreement (*)(const Puzzle&, Random);

Disagreement against_brute_force(const Puzzle& puzzle, Random random);

/// The same, but the solve is stopped when its weight or bound has moved a few times.
Disagreement stopped_against_brute_force(const Puzzle& puzzle, Random random);

Disagreement against_other_settings(const Puzzle& puzzle, Random random);

Disagreement renumbering_changes_nothing(const Puzzle& puzzle, Random random);
Disagreement a_vertex_costs_at_most_its_weight(const Puzzle& puzzle, Random random);
Disagreement disjoint_unions_add(const Puzzle& puzzle, Random random);
Disagreement a_subclass_keeps_no_more(const Puzzle& puzzle, Random random);
Disagreement weights_scale_the_optimum(const Puzzle& puzzle, Random random);

/// How many solves with a time limit there have been in this process, and how many ended with a proof.
struct LimitedSolves {
  std::uint64_t all = 0;
  std::uint64_t proven = 0;
};
inline LimitedSolves limited_solves;

}  // namespace maxchordal::test
