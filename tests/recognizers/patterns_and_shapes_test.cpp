#include <gmock/gmock.h>

#include <stdexcept>
#include <string>

#include "recognizers/pattern_search.hpp"
#include "tests/recognizers/evidence.hpp"
#include "tests/recognizers/shapes.hpp"
#include "tests/support/graphs.hpp"

namespace maxchordal::test {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

TEST(Patterns, AreKnownByName) {
  EXPECT_EQ(Pattern::named("C5").graph, cycle(5));
  EXPECT_EQ(Pattern::named("P10").graph, path_power(10, 1));
  EXPECT_EQ(Pattern::named("K4").graph, path_power(4, 4));
  EXPECT_EQ(Pattern::named("tent").graph, sun(3));
  for (const char* name : {"", "K", "K0", "C2", "P11", "P-1", "K3x", "K99999999999", "clawed"}) {
    EXPECT_THROW(Pattern::named(name), std::invalid_argument) << name;
  }
  EXPECT_THROW((void)GraphClass().forbidding({"empty", {}}), std::invalid_argument);
  EXPECT_THROW((void)GraphClass().forbidding({"long", cycle(11)}), std::invalid_argument);
}

/// The sets that induce the pattern, as masks in increasing order, by trying every order of every set.
std::vector<unsigned> all_copies(const Graph& graph, const Graph& pattern) {
  std::vector<unsigned> copies;
  for (unsigned set = 0; set < 1U << graph.vertex_count(); ++set) {
    std::vector<Vertex> vertices = all_vertices(graph);
    std::erase_if(vertices, [&](Vertex v) { return (set >> v) % 2 == 0; });
    if (vertices.size() != pattern.vertex_count() || graph.induced(vertices).edge_count() != pattern.edge_count())
      continue;
    bool found = graph.induced(vertices) == pattern;
    while (!found && std::ranges::next_permutation(vertices).found) found = graph.induced(vertices) == pattern;
    if (found) copies.push_back(set);
  }
  return copies;
}

TEST(Patterns, SearchVisitsEachCopyOnce) {
  Random random(1);
  for (int round = 0; round < 1000 && !HasFailure(); ++round) {
    const double density = random.real();
    const Graph graph = random_graph(8, density, random);
    const Graph pattern = random_graph(1 + random.below(5), density, random);
    std::vector<unsigned> expected = all_copies(graph, pattern);
    EXPECT_EQ(find_pattern(graph, pattern).has_value(), !expected.empty());

    std::vector<unsigned> visited;
    const CopyVisitor note = [&](std::span<const Vertex> copy) {
      EXPECT_EQ(graph.induced(copy), pattern);
      unsigned set = 0;
      for (const Vertex v : copy) set |= 1U << v;
      visited.insert(std::ranges::lower_bound(visited, set), set);
      return true;
    };
    const PatternSearch search(pattern);
    const PatternHost host = round % 2 == 0 ? PatternHost::prepared(graph) : graph;
    const PatternOutcome outcome = search.for_each(host, note);
    EXPECT_TRUE(outcome.complete);
    EXPECT_EQ(visited, expected);
    EXPECT_FALSE(search.for_each(host, note, {.steps = outcome.steps - 1}).complete);

    const Vertex through = random.below(7);
    const std::vector<std::uint8_t> usable = {1, 1, 1, 1, 1, 1, 1, 0};
    std::erase_if(expected, [&](unsigned set) { return (set >> through) % 2 == 0 || set >> 7 != 0; });
    visited.clear();
    EXPECT_TRUE(search.for_each_through(host, through, note, {.usable = usable}).complete);
    EXPECT_EQ(visited, expected);
  }
}

TEST(Patterns, MatrixAndListsFindTheSameCopiesAtEveryWidth) {
  Random random(2);
  for (const Vertex size : {64, 65, 128, 129, 256, 257, 512, 513, 1024}) {
    const Graph graph = random_graph(size, 6.0 / size, random);
    const auto copies_in = [](const PatternHost& host, const char* name) {
      std::vector<std::vector<Vertex>> copies;
      PatternSearch(Pattern::named(name).graph).for_each(host, [&](std::span<const Vertex> copy) {
        copies.emplace_back(copy.begin(), copy.end());
        return true;
      });
      return copies;
    };
    for (const char* const name : {"claw", "C5"}) {
      EXPECT_FALSE(copies_in(graph, name).empty());
      EXPECT_EQ(copies_in(PatternHost::prepared(graph), name), copies_in(graph, name)) << size << " vertices";
    }
  }
}

/// "yes", or the name of the obstruction.
std::string verdict(const Graph& graph, const GraphClass& graph_class) {
  const Membership answer = checked(graph, graph_class);
  return answer.obstruction ? answer.obstruction->name : "yes";
}

std::vector<std::string> verdicts(const Graph& graph) {
  Random random(2);
  const Graph mixed = shuffled(graph, random);
  std::vector<std::string> all;
  for (const GraphClass& graph_class : all_classes()) all.push_back(verdict(mixed, graph_class));
  return all;
}

// Recursion as deep as these graphs would overflow the stack, and quadratic work on them would run for minutes.
constexpr Vertex large = 100'000;

TEST(LargeShapes, Star) {
  EXPECT_THAT(verdicts(caterpillar(large, 1)),
              ElementsAre("yes", "yes", "claw", "yes", "yes", "claw", "yes", "yes", "yes", "P3", "yes", "yes"));
}

TEST(LargeShapes, Path) {
  EXPECT_THAT(verdicts(path_power(large, 1)),
              ElementsAre("yes", "yes", "yes", "yes", "yes", "yes", "2K2", "P4", "P4", "P3", "yes", "yes"));
}

TEST(LargeShapes, Caterpillar) {
  EXPECT_THAT(verdicts(caterpillar(large, large / 3)),
              ElementsAre("yes", "yes", "claw", "yes", "yes", "claw", "2K2", "P4", "P4", "P3", "yes", "yes"));
}

TEST(LargeShapes, Windmill) {
  EXPECT_THAT(verdicts(windmill(large, 2, 2)),
              ElementsAre("yes", "yes", "claw", "yes", "diamond", "claw", "2K2", "yes", "2K2", "P3", "K3", "yes"));
}

TEST(LargeShapes, Cycle) {
  EXPECT_THAT(verdicts(cycle(large)),
              ElementsAre("hole", "hole", "hole", "hole", "hole", "hole", "2K2", "P4", "P4", "P3", "hole", "hole"));
}

TEST(LargeShapes, LongObstructions) {
  EXPECT_EQ(verdict(long_net(large), GraphClass::interval()), std::to_string(large - 4) + "-net");
  EXPECT_EQ(verdict(sun(300), GraphClass::strongly_chordal()), "300-sun");
}

TEST(LargeShapes, ExtraPatternsAroundAHub) {
  const Graph double_star = caterpillar(large, 2);
  const Graph p3 = path_power(3, 1);
  for (const Pattern& absent : {Pattern::named("P5"), Pattern::named("bull"), Pattern::named("net"),
                                Pattern::named("C6"), Pattern{"2P3", disjoint_union(p3, p3)}}) {
    EXPECT_EQ(verdict(double_star, GraphClass().forbidding(absent)), "yes");
  }
  EXPECT_EQ(verdict(double_star, GraphClass().forbidding({"P3+7K1", extended(p3, 7, {})})), "P3+7K1");
}

TEST(LargeShapes, EqualComponentsAmongNoTwins) {
  // Two cliques, in which each pair has a neighbour of its own: an edge apart from each, and no third.
  constexpr Vertex inner = 100;
  std::vector<Edge> ears;
  Vertex fresh = inner;
  for (const auto [u, v] : path_power(inner, inner).edges()) {
    ears.insert(ears.end(), {{u, fresh}, {v, fresh}});
    ++fresh;
  }
  const Graph half = extended(path_power(inner, inner), fresh - inner, ears);
  const Graph two = disjoint_union(half, half);
  const GraphClass graph_class = GraphClass().forbidding({"3K2", Graph(6, {{0, 1}, {2, 3}, {4, 5}})});
  EXPECT_EQ(verdict(two, graph_class), "yes");
  EXPECT_EQ(verdict(disjoint_union(two, half), graph_class), "3K2");
}

TEST(Obstructions, ListATripleBeforeItsPaths) {
  const Obstruction found = checked(long_net(8), GraphClass::interval()).obstruction.value_or(Obstruction{});
  ASSERT_EQ(found.name, "4-net");
  EXPECT_THAT(std::vector(found.vertices.begin(), found.vertices.begin() + 3), UnorderedElementsAre(5, 6, 7));
  for (std::size_t i = 0; i < 3; ++i) {
    EXPECT_EQ(found.paths.at(i).front(), found.vertices[i]);
    EXPECT_EQ(found.paths.at(i).back(), found.vertices[(i + 1) % 3]);
  }
}

TEST(Obstructions, NameTheMinimalGraphsThatAreNotInterval) {
  const GraphClass interval = GraphClass::interval();
  EXPECT_EQ(verdict(extended(path_power(5, 1), 2, {{2, 5}, {5, 6}}), interval), "long claw");
  EXPECT_EQ(verdict(extended(path_power(5, 1), 2, {{0, 5}, {1, 5}, {2, 5}, {3, 5}, {4, 5}, {2, 6}}), interval),
            "whipping top");
  EXPECT_EQ(verdict(Pattern::named("net").graph, interval), "2-net");
  EXPECT_EQ(verdict(Pattern::named("tent").graph, interval), "3-tent");
}

}  // namespace
}  // namespace maxchordal::test
