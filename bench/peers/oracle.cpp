// The C functions behind oracle.py, which documents them. Each leaves its answer in the oracle, as one array.

#include <algorithm>
#include <boost/dynamic_bitset.hpp>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "engine/local_search/greedy.hpp"
#include "engine/obstructions/obstruction_finder.hpp"
#include "recognizers/membership.hpp"

namespace maxchordal {
namespace {

bool never() {
  return false;
}

struct Oracle {
  explicit Oracle(Problem given) : problem(std::move(given)) {}

  std::size_t answer_with(std::vector<Vertex> vertices) {
    answer = std::move(vertices);
    return answer.size();
  }

  /// Each set follows its size.
  std::size_t answer_with(const Obstructions& sets) {
    answer.clear();
    for (const std::vector<Vertex>& set : sets) {
      answer.push_back(static_cast<Vertex>(set.size()));
      answer.insert(answer.end(), set.begin(), set.end());
    }
    return answer.size();
  }

  Problem problem;
  ObstructionFinder finder{problem};
  /// Whether the 4-hole is a minimal obstruction that the model does not keep out already.
  bool wants_squares = is_member(Pattern::named("P3").graph, problem.graph_class);
  Obstructions pool;
  std::vector<Vertex> answer;
};

using Bits = boost::dynamic_bitset<>;

/// The 4-holes, or `most` of them, from the adjacency matrix.
Obstructions squares(const Graph& graph, std::size_t most) {
  const Vertex size = graph.vertex_count();
  std::vector<Bits> rows(size, Bits(size));
  for (const auto [u, v] : graph.edges()) rows[u][v] = rows[v][u] = true;
  Obstructions found;
  Bits common;
  Bits opposite;
  for (Vertex a = 0; a < size; ++a) {
    for (Vertex c = a + 1; c < size; ++c) {
      if (rows[a][c]) continue;
      (common = rows[a]) &= rows[c];
      for (std::size_t b = common.find_next(a); b != Bits::npos; b = common.find_next(b)) {
        (opposite = common) -= rows[b];
        for (std::size_t d = opposite.find_next(b); d != Bits::npos; d = opposite.find_next(d)) {
          if (found.size() == most) return found;
          found.push_back({a, static_cast<Vertex>(b), c, static_cast<Vertex>(d)});
        }
      }
    }
  }
  return found;
}

/// The small obstructions but for holes beyond four vertices. On dense graphs it is far quicker than the finder.
Obstructions without_long_holes(const Oracle& oracle, std::size_t most, std::size_t most_of_a_long_kind) {
  constexpr Vertex largest_matrix = 4096;
  Obstructions found;
  if (oracle.wants_squares && oracle.problem.size() <= largest_matrix) found = squares(oracle.problem.graph, most + 1);
  if (found.size() > most) found.clear();
  ObstructionFinder finder = oracle.finder;
  finder.take_for_granted(GraphClass::chordal());
  for (std::vector<Vertex>& other : finder.list_small(most - found.size(), most_of_a_long_kind, never)) {
    found.push_back(std::move(other));
  }
  return found;
}

Obstructions lightest_of(const Obstructions& pool, std::span<const double> weights, std::size_t most) {
  constexpr double limit = 0.99;
  std::vector<std::pair<double, std::size_t>> light;
  for (std::size_t i = 0; i < pool.size(); ++i) {
    double weight = 0;
    for (const Vertex v : pool[i]) weight += weights[v];
    if (weight < limit) light.emplace_back(weight, i);
  }
  std::ranges::sort(light);
  // Rows that crowd on a few vertices move the relaxation little, so each must bring a vertex that is seldom used.
  constexpr int often = 4;
  std::vector<int> uses(weights.size());
  Obstructions found;
  for (std::size_t i = 0; i < light.size() && found.size() < most; ++i) {
    const std::vector<Vertex>& set = pool[light[i].second];
    const auto crowded = std::ranges::count_if(set, [&](Vertex v) { return uses[v] >= often; });
    if (2 * crowded > std::ssize(set)) continue;
    for (const Vertex v : set) ++uses[v];
    found.push_back(set);
  }
  return found;
}

/// Takes each vertex that fits, in order. Runs that fit as a whole cost one recognition.
std::vector<Vertex> grow(const Problem& problem, std::span<const Vertex> order) {
  std::vector<Vertex> kept;
  std::size_t run = 1;
  while (!order.empty()) {
    run = std::min(run, order.size());
    const std::span<const Vertex> next = order.first(run);
    kept.insert(kept.end(), next.begin(), next.end());
    const bool fits = is_member(problem.graph.induced(kept), problem.graph_class);
    if (!fits) kept.resize(kept.size() - run);
    if (fits || run == 1) order = order.subspan(run);
    run = fits ? 2 * run : (run + 1) / 2;
  }
  return kept;
}

}  // namespace

extern "C" {

void* oracle_new(std::size_t vertices, const Edge* edges, std::size_t edge_count, const char* graph_class) {
  return new Oracle(Problem::plain(Graph(vertices, std::span(edges, edge_count)), GraphClass::named(graph_class)));
}

void oracle_delete(Oracle* oracle) {
  delete oracle;
}

const Vertex* oracle_answer(const Oracle* oracle) {
  return oracle->answer.data();
}

void oracle_take_for_granted(Oracle* oracle, const char* wider) {
  oracle->finder.take_for_granted(GraphClass::named(wider));
  oracle->wants_squares = false;
}

std::size_t oracle_short(Oracle* oracle, std::size_t most, std::size_t most_of_a_long_kind) {
  constexpr std::size_t edges_per_vertex = 10;
  if (oracle->problem.graph.edge_count() > edges_per_vertex * oracle->problem.size()) {
    return oracle->answer_with(without_long_holes(*oracle, most, most_of_a_long_kind));
  }
  return oracle->answer_with(oracle->finder.list_small(most, most_of_a_long_kind, never));
}

void oracle_fill_pool(Oracle* oracle, std::size_t most, std::size_t most_of_a_long_kind) {
  oracle->pool = without_long_holes(*oracle, most, most_of_a_long_kind);
}

std::size_t oracle_within(Oracle* oracle, const std::uint8_t* kept) {
  return oracle->answer_with(oracle->finder.within({kept, oracle->problem.size()}, never));
}

std::size_t oracle_light(Oracle* oracle, const double* deleted, std::size_t most) {
  constexpr Vertex tries = 2;
  const std::span weights(deleted, oracle->problem.size());
  Obstructions found = lightest_of(oracle->pool, weights, most);
  if (2 * found.size() < weights.size()) {
    for (std::vector<Vertex>& hole : oracle->finder.light_holes(weights, tries, never))
      found.push_back(std::move(hole));
  }
  return oracle->answer_with(found);
}

std::size_t oracle_greedy(Oracle* oracle) {
  return oracle->answer_with(local_search::greedy_solution(oracle->problem, never));
}

std::size_t oracle_grow(Oracle* oracle, const Vertex* order) {
  return oracle->answer_with(grow(oracle->problem, {order, oracle->problem.size()}));
}

bool oracle_is_member(const Oracle* oracle, const Vertex* kept, std::size_t count) {
  return is_member(oracle->problem.graph.induced({kept, count}), oracle->problem.graph_class);
}

std::size_t oracle_elimination_order(Oracle* oracle, const Vertex* kept, std::size_t count) {
  const auto certificate = certify(oracle->problem.graph.induced({kept, count}), GraphClass::chordal());
  std::vector<Vertex> order = certificate.value_or(Certificate{}).elimination_order;
  for (Vertex& v : order) v = kept[v];
  return oracle->answer_with(std::move(order));
}

}  // extern "C"

}  // namespace maxchordal
