#include "tests/engine/differential/puzzle.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <sstream>

#include "engine/generate/generate.hpp"
#include "engine/paper/paper.hpp"
#include "tests/support/graphs.hpp"
#include "tests/support/kernels.hpp"

namespace maxchordal::test {
namespace {

/// Some vertices of a smaller graph get twins, true or false.
Graph graph_with_twins(Vertex size, double density, Random& random) {
  const Graph core = random_graph(size - size / 3, density, random);
  std::vector<Vertex> originals(size);
  for (Vertex v = 0; v < size; ++v) originals[v] = v < core.vertex_count() ? v : random.below(core.vertex_count());
  std::vector<Edge> edges;
  for (Vertex v = 0; v < size; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      const bool twins = originals[u] == originals[v];
      if (twins ? originals[u] % 3 != 0 : core.adjacent(originals[u], originals[v])) edges.push_back({u, v});
    }
  }
  return shuffled(Graph(size, edges), random);
}

Graph graph_of_some_kind(Vertex size, Random& random) {
  const double density = size > 45 ? (1.5 + random.real()) / size : 0.1 + 0.8 * random.real();
  if (size < 8) return random_graph(size, density, random);
  const auto noisy = [&](const Graph& graph) {
    const std::size_t others = std::size_t{size} * (size - 1) / 2 - graph.edge_count();
    return generate::with_noise(graph, std::min<std::size_t>({1 + random.below(8), graph.edge_count(), others}),
                                random);
  };
  switch (random.below(8)) {
    case 0:
      return noisy(generate::interval(size, 2 + 4 * random.real(), random));
    case 1:
      return noisy(generate::chordal(size, 3 + random.below(3), random));
    case 2:
      return generate::clustered(size, size > 45 ? 2 : 3, random.real(), random);
    case 3:
      return random_graph(size, 3.0 / size, random);
    case 4:
      return graph_with_twins(size, density, random);
    case 5:
      return size > 45 ? noisy(cycle(size)) : symmetric_graph(size, random);
    default:
      return random_graph(size, density, random);
  }
}

std::vector<Weight> weights_of_some_kind(Vertex size, Random& random) {
  const std::uint32_t kind = random.below(8);
  std::vector<Weight> weights(size, kind == 0 ? 6 : 1);
  for (Weight& weight : weights) {
    if (kind == 1) weight = random.below(4);
    if (kind == 2) weight = 1 + random.below(100);
    if (kind == 3) weight = 1 + random.below(5) + (Weight{random.below(3)} << 38);
  }
  return weights;
}

void write_graph(std::ostream& out, const Graph& graph, const std::string& file) {
  out << "printf 'p tw " << graph.vertex_count() << ' ' << graph.edge_count() << "\\n";
  for (const auto [u, v] : graph.edges()) out << u + 1 << ' ' << v + 1 << "\\n";
  out << "' > " << file << '\n';
}

}  // namespace

Puzzle Puzzle::on(std::span<const Vertex> vertices) const {
  Puzzle part{graph.induced(vertices), parameters};
  part.parameters.weights.clear();
  part.parameters.keep.clear();
  part.parameters.discard.clear();
  for (Vertex i = 0; i < vertices.size(); ++i) {
    part.parameters.weights.push_back(parameters.weights[vertices[i]]);
    if (std::ranges::count(parameters.keep, vertices[i]) > 0) part.parameters.keep.push_back(i);
    if (std::ranges::count(parameters.discard, vertices[i]) > 0) part.parameters.discard.push_back(i);
  }
  return part;
}

Puzzle Puzzle::without(Vertex v) const {
  std::vector<Vertex> others(graph.vertex_count());
  std::iota(others.begin(), others.end(), 0);
  std::erase(others, v);
  return on(others);
}

bool Puzzle::is_refused_by(Engine engine) const {
  if (engine == Engine::paper && paper_prover.refuses(parameters.graph_class)) return true;
  const bool counts = engine == Engine::separator || engine == Engine::paper;
  const bool unequal = std::ranges::adjacent_find(parameters.weights, std::not_equal_to()) != parameters.weights.end();
  return counts && (unequal || !parameters.keep.empty());
}

std::string Puzzle::as_commands() const {
  std::ostringstream out;
  write_graph(out, graph, "case.gr");
  out << "printf '";
  for (Vertex v = 0; v < graph.vertex_count(); ++v) out << v + 1 << ' ' << parameters.weights[v] << "\\n";
  out << "' > weights.txt\n";
  const std::span<const Pattern> patterns = parameters.graph_class.extra_patterns();
  for (std::size_t i = 0; i < patterns.size(); ++i) write_graph(out, patterns[i].graph, std::to_string(i) + ".gr");
  out << "maxchordal solve case.gr --weights weights.txt --class " << parameters.graph_class.name();
  for (std::size_t i = 0; i < patterns.size(); ++i) out << " --forbid " << i << ".gr";
  for (const Vertex v : parameters.keep) out << " --keep " << v + 1;
  for (const Vertex v : parameters.discard) out << " --delete " << v + 1;
  out << " --engine " << to_string(parameters.engine) << " --kernel " << to_string(parameters.kernel) << " --threads "
      << parameters.threads << " --seed " << parameters.seed << " --presolve " << (parameters.presolve ? "on" : "off")
      << " --local-search " << (parameters.local_search ? "on" : "off") << '\n';
  return out.str();
}

Puzzle random_puzzle(Vertex size, Random& random) {
  Puzzle puzzle{graph_of_some_kind(size, random), {}};
  Parameters& parameters = puzzle.parameters;
  const GraphClass usual = random.chance(0.5) ? GraphClass::chordal() : GraphClass::interval();
  parameters.graph_class = random.chance(0.4) ? usual : random_class(random);
  parameters.weights = weights_of_some_kind(size, random);
  const double forced = random.chance(0.25) ? std::min(0.25, 3.0 / (size + 1)) : 0;
  for (Vertex v = 0; v < size; ++v) {
    if (random.chance(forced)) (random.chance(0.75) ? parameters.keep : parameters.discard).push_back(v);
  }
  vary_settings(puzzle, random);
  return puzzle;
}

void vary_settings(Puzzle& puzzle, Random& random) {
  constexpr std::array engines = {Engine::automatic, Engine::automatic,    Engine::maxsat,    Engine::branch_and_cut,
                                  Engine::lookahead, Engine::russian_doll, Engine::separator, Engine::paper};
  constexpr std::array threads = {1U, 1U, 1U, 2U, 2U, 5U};
  static const std::vector<Kernel> kernels = kernels_of_this_cpu();
  const Vertex size = puzzle.graph.vertex_count();
  const std::size_t suitable = size > 45 ? 5 : size > 22 ? 7 : 8;
  Parameters& parameters = puzzle.parameters;
  parameters.engine = engines[random.below(suitable)];
  if (puzzle.is_refused_by(parameters.engine)) parameters.engine = Engine::lookahead;
  parameters.kernel = kernels[random.below(kernels.size())];
  parameters.threads = threads[random.below(threads.size())];
  parameters.seed = random.below(1000);
  parameters.presolve = random.chance(size > 45 ? 0.8 : 0.5);
  parameters.local_search = random.chance(0.5);
}

}  // namespace maxchordal::test
