#include "engine/obstructions/obstruction_finder.hpp"

#include <algorithm>
#include <utility>

#include "engine/obstructions/small_obstructions.hpp"
#include "recognizers/membership.hpp"

namespace maxchordal {
namespace {

constexpr Vertex vertices_per_poll = 64;

}  // namespace

Obstructions without_repeats(Obstructions found) {
  for (std::vector<Vertex>& vertices : found) std::ranges::sort(vertices);
  std::ranges::sort(found,
                    [](const auto& a, const auto& b) { return a.size() != b.size() ? a.size() < b.size() : a < b; });
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

ObstructionFinder::ObstructionFinder(const Problem& problem)
    : problem_(problem), host_(PatternHost::prepared(problem.graph)), holes_(problem.graph) {
  for (const Graph& graph : small_obstructions(problem.graph_class)) {
    kinds_.push_back({PatternSearch(graph), graph, is_hole(graph)});
  }
}

void ObstructionFinder::take_for_granted(const GraphClass& wider) {
  std::erase_if(kinds_, [&](const Kind& kind) { return !is_member(kind.graph, wider); });
}

Obstructions ObstructionFinder::list_small(std::size_t most, std::size_t most_of_a_long_kind, const GiveUp& give_up) {
  constexpr std::uint64_t steps_per_copy = 20;
  const std::uint64_t long_steps =
      std::min<std::uint64_t>(steps_per_copy * (most_of_a_long_kind + problem_.graph.edge_count()), 1'000'000);
  Obstructions found;
  bool holes_are_few = true;
  for (const Kind& kind : kinds_) {
    if ((kind.hole && !holes_are_few) || give_up()) continue;
    const bool is_long = kind.graph.vertex_count() > (kind.hole ? 4 : 5);
    const std::size_t before = found.size();
    const std::size_t room = is_long ? std::min(most, before + most_of_a_long_kind) : most;
    const auto take = [&](std::span<const Vertex> copy) {
      found.emplace_back(copy.begin(), copy.end());
      return found.size() <= room;
    };
    if (kind.search.for_each(host_, take, {.steps = is_long ? long_steps : 20'000'000U}).complete) continue;
    found.resize(before);
    holes_are_few &= !kind.hole;
  }
  return found;
}

// The recognizer is the judge, and each obstruction that it shows points to a place where short ones are likely.
Obstructions ObstructionFinder::within(std::span<const std::uint8_t> kept, const GiveUp& give_up) {
  constexpr int most_recognitions = 8;
  constexpr std::int64_t close_look = 2000;
  constexpr std::int64_t glance = 500;
  usable_.assign(kept.begin(), kept.end());
  weights_.resize(kept.size());
  std::vector<Vertex> vertices;
  for (Vertex v = 0; v < kept.size(); ++v) {
    weights_[v] = kept[v] != 0 ? 0 : 1;
    if (kept[v] != 0) vertices.push_back(v);
  }
  Obstructions found;
  for (int round = 0; round < most_recognitions; ++round) {
    std::optional<Obstruction> shown = find_obstruction(problem_.graph.induced(vertices), problem_.graph_class);
    if (!shown) return without_repeats(std::move(found));
    for (Vertex& v : shown->vertices) v = vertices[v];
    random_.shuffle(shown->vertices);
    const std::size_t before = found.size();
    for (std::size_t i = 0; i < std::min<std::size_t>(shown->vertices.size(), 3); ++i) {
      look_around(shown->vertices[i], close_look, found);
    }
    const auto shorter = [&](const auto& other) { return other.size() < shown->vertices.size(); };
    if (std::none_of(found.begin() + before, found.end(), shorter)) found.push_back(shown->vertices);
    if (give_up()) return without_repeats(std::move(found));
    put_aside(shown->vertices.front());
    std::erase(vertices, shown->vertices.front());
  }
  // With so many left, a look at every vertex pays.
  for (std::size_t i = 0; i < vertices.size() && (i % vertices_per_poll != 0 || !give_up()); ++i) {
    const std::size_t before = found.size();
    look_around(vertices[i], glance, found);
    if (found.size() > before) put_aside(vertices[i]);
  }
  return without_repeats(std::move(found));
}

Obstructions ObstructionFinder::light_holes(std::span<const double> weights, Vertex tries, const GiveUp& give_up) {
  constexpr std::int64_t steps_per_try = 2000;
  Obstructions found;
  for (Vertex v = 0; v < problem_.size() && (v % vertices_per_poll != 0 || !give_up()); ++v) {
    look_for_holes(v, weights, tries, steps_per_try * tries, found);
  }
  return without_repeats(std::move(found));
}

void ObstructionFinder::look_around(Vertex v, std::int64_t steps, Obstructions& found) {
  constexpr int most_of_a_kind = 4;
  const std::size_t before = found.size();
  bool sought_holes = false;
  for (const Kind& kind : kinds_) {
    if (found.size() >= before + most_of_a_kind) return;
    if (kind.hole && !std::exchange(sought_holes, true)) look_for_holes(v, weights_, most_of_a_kind, steps, found);
    if (kind.hole) continue;
    int taken = 0;
    const auto take = [&](std::span<const Vertex> copy) {
      found.emplace_back(copy.begin(), copy.end());
      return ++taken < most_of_a_kind;
    };
    kind.search.for_each_through(host_, v, take, {static_cast<std::uint64_t>(steps), usable_});
  }
}

void ObstructionFinder::look_for_holes(Vertex v, std::span<const double> weights, Vertex tries, std::int64_t steps,
                                       Obstructions& found) {
  const std::span<const Vertex> around = problem_.graph.neighbours(v);
  if (around.size() < 2) return;
  const std::size_t first = random_.below(around.size());
  for (std::size_t i = 0; i < around.size() && tries > 0 && steps > 0; ++i) {
    const std::int64_t before = steps;
    std::vector<Vertex> hole = holes_.lightest({v, around[(first + i) % around.size()]}, weights, steps);
    if (steps < before) --tries;
    if (!hole.empty()) found.push_back(std::move(hole));
  }
}

void ObstructionFinder::put_aside(Vertex v) {
  usable_[v] = 0;
  weights_[v] = 1;
}

}  // namespace maxchordal
