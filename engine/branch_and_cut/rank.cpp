#include "engine/branch_and_cut/rank.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <numeric>
#include <unordered_map>

#include "engine/branch_and_cut/small_optimum.hpp"
#include "engine/runtime/side_by_side.hpp"

namespace maxchordal {
namespace {

/// Grows a subgraph from the seed by the vertices that close most holes in it and that the point deletes least.
std::vector<Vertex> grow_subgraph(const Graph& graph, std::span<const double> point, Vertex seed, Random& random) {
  constexpr std::size_t largest = 32;
  constexpr double noise = 0.3;
  constexpr double link_in_triangle = 0.4;
  constexpr std::size_t most_candidates = 1000;
  struct Candidate {
    Vertex vertex;
    /// The places of some neighbours in the subgraph that are not adjacent to each other.
    std::uint64_t apart = 0;
    double links = 0;
    double liking = 0;
  };
  std::vector<Vertex> chosen;
  std::vector<Candidate> candidates = {{.vertex = seed, .links = 1, .liking = 1}};
  std::unordered_map<Vertex, std::size_t> places = {{seed, 0}};
  while (chosen.size() < largest) {
    Candidate& best = *std::ranges::max_element(candidates, {}, [](const Candidate& c) { return c.links * c.liking; });
    if (best.liking == 0) break;
    best.liking = 0;
    const Vertex v = best.vertex;
    std::uint64_t seen = 0;
    for (std::size_t i = 0; i < chosen.size(); ++i) seen |= std::uint64_t{graph.adjacent(v, chosen[i])} << i;
    for (const Vertex u : graph.neighbours(v)) {
      if (point[u] > 1 - least_violation || (candidates.size() == most_candidates && !places.contains(u))) continue;
      const auto [place, is_new] = places.try_emplace(u, candidates.size());
      if (is_new) candidates.push_back({.vertex = u, .liking = (1 - point[u]) * (1 + noise * random.real())});
      Candidate& candidate = candidates[place->second];
      const bool is_apart = (candidate.apart & seen) == 0;
      candidate.apart |= std::uint64_t{is_apart} << chosen.size();
      candidate.links += is_apart ? 1 : link_in_triangle;
    }
    chosen.push_back(v);
  }
  return chosen;
}

/// A subgraph, by its places in the grown one.
struct Part {
  SmallOptimum::Set places;
  int optimum = 0;
  double violation = -1;
};

Part most_violated_prefix(SmallOptimum& solver, std::span<const double> deleted) {
  Part best;
  Part prefix;
  double kept = 0;
  for (Vertex place = 0; const std::optional<int> optimum = solver.grow(); ++place) {
    kept += 1 - deleted[place];
    prefix.places.insert(place);
    prefix.optimum = *optimum;
    prefix.violation = kept - *optimum;
    // Of two as good, the longer has more to gain from trimming.
    if (*optimum <= static_cast<int>(place) && prefix.violation > best.violation - least_violation) best = prefix;
  }
  return best;
}

/// A vertex that is in every optimum of the part leaves it with no loss to the number that must be deleted.
void trim(Part& part, SmallOptimum& solver, std::span<const double> deleted) {
  std::vector<Vertex> order;
  part.places.for_each([&](Vertex place) { order.push_back(place); });
  std::ranges::stable_sort(order, std::greater(), [&](Vertex place) { return deleted[place]; });
  SmallOptimum::Set in_every_optimum = part.places;
  for (const Vertex place : order) {
    if (!in_every_optimum.contains(place)) continue;
    SmallOptimum::Set others = part.places;
    others.erase(place);
    if (solver.rules_out(others, part.optimum)) {
      part = {others, part.optimum - 1, part.violation + deleted[place]};
    } else {
      in_every_optimum &= solver.member();
    }
  }
}

}  // namespace

std::optional<Row> find_rank_cut(const Problem& problem, std::span<const double> point, Vertex seed, std::int64_t steps,
                                 Random& random) {
  const std::vector<Vertex> vertices = grow_subgraph(problem.graph, point, seed, random);
  std::vector<double> deleted;
  deleted.reserve(vertices.size());
  for (const Vertex v : vertices) deleted.push_back(point[v]);
  SmallOptimum solver(problem.graph.induced(vertices), problem.graph_class, steps);
  Part part = most_violated_prefix(solver, deleted);
  if (part.places.empty()) return std::nullopt;
  solver.add_steps(steps);
  trim(part, solver, deleted);
  if (part.violation < least_violation) return std::nullopt;
  std::vector<Vertex> members;
  part.places.for_each([&](Vertex place) { members.push_back(vertices[place]); });
  return Row::deleting(part.places.count() - part.optimum, members);
}

Rows find_rank_cuts(const Problem& problem, std::span<const double> point, std::span<const Vertex> seeds,
                    std::int64_t steps, Random& random, Slice& slice) {
  if (seeds.empty()) return {};
  Stop& stop = slice.stop();
  const double start = stop.seconds();
  const std::uint64_t salt = random.next();
  std::vector<std::optional<Row>> found(seeds.size());
  std::vector<double> seconds(seeds.size());
  std::atomic<std::size_t> next = 0;
  side_by_side(std::min<std::size_t>(slice.threads(), seeds.size()), stop, [&](std::size_t /*lane*/) {
    for (std::size_t i = next++; i < seeds.size() && !slice.pointless(); i = next++) {
      const double before = stop.seconds();
      Random own(Random::mix(salt + i));
      found[i] = find_rank_cut(problem, point, seeds[i], steps, own);
      seconds[i] = stop.seconds() - before;
    }
  });
  slice.account(stop.seconds() - start, {std::reduce(seconds.begin(), seconds.end()), std::ranges::max(seconds)});
  Rows rows;
  for (std::optional<Row>& row : found) {
    if (row) append(rows, std::move(*row));
  }
  return rows;
}

}  // namespace maxchordal
