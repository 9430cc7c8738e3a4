// The differential tester. A case is known by its number alone, and `make soak` runs any range of them.
#include <gmock/gmock.h>

#include <array>
#include <cstdlib>
#include <iostream>
#include <map>

#include "tests/engine/differential/checks.hpp"
#include "tests/engine/differential/shrink.hpp"
#include "tests/support/graphs.hpp"

namespace maxchordal::test {
namespace {

struct Kind {
  const char* name;
  Check check;
  /// Of every thousand cases.
  unsigned count;
  Vertex least;
  Vertex most;
};

constexpr std::array kinds = {
    Kind{"brute force", against_brute_force, 850, 0, 13},
    Kind{"stopped", stopped_against_brute_force, 100, 8, 13},
    Kind{"other settings", against_other_settings, 25, 20, 40},
    Kind{"other settings", against_other_settings, 10, 41, 70},
    Kind{"renumbering", renumbering_changes_nothing, 3, 71, 140},
    Kind{"one vertex less", a_vertex_costs_at_most_its_weight, 3, 71, 140},
    Kind{"disjoint union", disjoint_unions_add, 3, 60, 120},
    Kind{"subclass", a_subclass_keeps_no_more, 3, 71, 140},
    Kind{"scaled weights", weights_scale_the_optimum, 3, 71, 140},
};

const Kind& kind_of(std::uint64_t number) {
  std::uint64_t place = number % 1000;
  const Kind* kind = kinds.data();
  for (; place >= kind->count; ++kind) place -= kind->count;
  return *kind;
}

std::uint64_t setting(const char* name, std::uint64_t otherwise) {
  const char* const text = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): nothing sets the environment
  return text != nullptr ? std::stoull(text) : otherwise;
}

testing::AssertionResult agrees(std::uint64_t number) {
  const Kind& kind = kind_of(number);
  Random random(Random::mix(number));
  const Puzzle puzzle = random_puzzle(kind.least + random.below(kind.most - kind.least + 1), random);
  Disagreement last;
  const auto fails = [&](const Puzzle& tried) {
    Disagreement found;
    try {
      found = kind.check(tried, random);
    } catch (const std::exception& error) {
      found = std::string("it throws: ") + error.what();
    }
    if (found) last = found;
    return found.has_value();
  };
  if (!fails(puzzle)) return testing::AssertionSuccess();
  const std::string commands = shrink(puzzle, fails).as_commands();
  return testing::AssertionFailure() << "\nmake soak FIRST=" << number << " CASES=1\nfails the check '" << kind.name
                                     << "'. Shrunk, the case is\n"
                                     << commands << "and " << last.value_or("");
}

TEST(Differential, FindsNoDisagreement) {
  const std::uint64_t first = setting("MAXCHORDAL_SOAK_FIRST", 0);
  const std::uint64_t cases = setting("MAXCHORDAL_SOAK_CASES", 2000);
  std::map<std::string, std::uint64_t> tally;
  for (std::uint64_t number = first; number < first + cases; ++number) {
    ASSERT_TRUE(agrees(number));
    ++tally[kind_of(number).name];
  }
  for (const auto& [name, count] : tally) std::cout << name << ": " << count << " cases\n";
  std::cout << limited_solves.proven << " of " << limited_solves.all << " solves with a time limit ended in a proof\n";
}

TEST(Differential, ShrinksAFailureToWhatCausesIt) {
  Random random(1);
  Puzzle puzzle{random_graph(14, 0.5, random), {.weights = std::vector<Weight>(14, 5), .keep = {3}, .threads = 4}};
  puzzle = shrink(puzzle, [](const Puzzle& tried) { return !check(tried.graph, GraphClass::forest()).member; });
  EXPECT_EQ(puzzle.graph.edge_count(), puzzle.graph.vertex_count());
  EXPECT_LE(puzzle.graph.vertex_count(), 5);
  EXPECT_THAT(puzzle.parameters.weights, testing::Each(1));
  EXPECT_THAT(puzzle.as_commands(), testing::HasSubstr("--class chordal --engine auto --kernel auto --threads 1 "));
}

}  // namespace
}  // namespace maxchordal::test
