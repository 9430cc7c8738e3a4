// `auto` against the best single engine for each graph of a mixed set, on all cores. A run that ends at the limit
// counts as the limit.

#include <cmath>

#include "bench/timings.hpp"
#include "engine/generate/generate.hpp"

namespace {

using namespace maxchordal;

constexpr double limit = 2;
constexpr double shift = 0.1;
constexpr std::array engines = {Engine::automatic,    Engine::separator, Engine::lookahead,
                                Engine::russian_doll, Engine::maxsat,    Engine::branch_and_cut};

struct Case {
  std::string name;
  Graph graph;
  GraphClass graph_class = GraphClass::chordal();

  [[nodiscard]] std::string by(Engine engine) const { return name + '/' + std::string(to_string(engine)); }
};

std::vector<Case> mixed_set() {
  using namespace generate;
  Random random(1);
  return {{"gnp-90@0.5", gnp(90, 0.5, random)},
          {"gnp-90@0.7-interval", gnp(90, 0.7, random), GraphClass::interval()},
          {"gnp-46@0.22", gnp(46, 0.22, random)},
          {"gnp-60@0.3-cluster", gnp(60, 0.3, random), GraphClass::cluster()},
          {"gnp-60@0.1", gnp(60, 0.1, random)},
          {"gnm-100-160", gnm(100, 160, random)},
          {"queens-7", queens(7, 7)},
          {"grid-10", grid(10, 10)},
          {"hypercube-6", hypercube(6)},
          {"clustered-200", clustered(200, 3, 0.8, random)},
          {"clustered-120-interval", clustered(120, 2, 0.7, random), GraphClass::interval()},
          {"noisy-interval-250", with_noise(interval(250, 14, random), 25, random), GraphClass::interval()}};
}

void compare(int argc, char** argv) {
  const std::vector<Case> cases = mixed_set();
  Timings timings;
  for (const Case& one : cases) {
    for (const Engine engine : engines) {
      const Parameters parameters{.graph_class = one.graph_class, .engine = engine, .time_limit = limit};
      timings.add(one.by(engine), [&one, parameters] { return solve(one.graph, parameters); });
    }
  }
  Timings::run(argc, argv);
  double logs_of_auto = 0;
  double logs_of_best = 0;
  for (const Case& one : cases) {
    double best = limit;
    for (const Engine engine : engines) {
      if (!timings.has(one.by(engine))) return;
      if (engine != Engine::automatic) best = std::min(best, timings[one.by(engine)]);
    }
    logs_of_auto += std::log(timings[one.by(Engine::automatic)] + shift);
    logs_of_best += std::log(best + shift);
  }
  const auto mean = [&](double logs) { return std::exp(logs / static_cast<double>(cases.size())) - shift; };
  std::cerr << "shifted geometric mean: auto " << mean(logs_of_auto) << " s, best single engine " << mean(logs_of_best)
            << " s, ratio " << mean(logs_of_auto) / mean(logs_of_best) << '\n';
}

}  // namespace

int main(int argc, char** argv) try { compare(argc, argv); } catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
