#include "engine/maxsat/core_search.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "engine/maxsat/rival_pairs.hpp"
#include "engine/maxsat/split_roles.hpp"
#include "engine/maxsat/square_clauses.hpp"
#include "recognizers/membership.hpp"

namespace maxchordal {
namespace {

using Answer = SatSolver::Answer;

}  // namespace

CoreSearch::CoreSearch(const Assignment& assignment, std::size_t variant, ObstructionLog& log)
    : problem_(assignment.problem),
      incumbent_(assignment.incumbent),
      log_(log),
      total_weight_(problem_.total_weight()),
      variant_(variant),
      guided_(variant_ % 3 != 2) {}

void CoreSearch::run(Slice& slice) {
  if (!finder_ && !start(slice)) return;
  while (!slice.over()) {
    if (core_.empty()) {
      ask_for_model(slice);
    } else {
      shrink_core(slice);
    }
  }
}

double CoreSearch::gap() const {
  const Weight gap = total_weight_ - objective_.paid() - incumbent_.weight();
  return static_cast<double>(gap) / static_cast<double>(total_weight_) * problem_.size();
}

void CoreSearch::report(Statistics& statistics) const {
  statistics["maxsat"]["cores"] += cores_;
  statistics["maxsat"]["models"] += models_;
  statistics["maxsat"]["obstructions"] += obstructions_;
}

bool CoreSearch::start(Slice& slice) {
  constexpr std::size_t bytes_per_vertex = 500;
  constexpr std::size_t bytes_per_clause = 250;
  constexpr std::size_t most_clauses = 200'000;
  if (!slice.stop().make_room(bytes_per_vertex * problem_.size())) return false;
  const std::size_t room = std::min(most_clauses, slice.stop().memory_left() / 2 / bytes_per_clause);
  finder_.emplace(problem_);
  state_objective(room);
  order_vertices();
  stratum_ = std::max<Weight>(1, objective_.heaviest_below(max_total_weight + 1) / 2);
  incumbent_.tighten(total_weight_ - objective_.paid(), "maxsat");
  if (!incumbent_.closed()) list_obstructions(room, slice);
  return true;
}

void CoreSearch::state_objective(std::size_t room) {
  for (Vertex v = 0; v < problem_.size(); ++v) {
    solver_.new_variable();
    if (problem_.forced[v]) solver_.add({-deleted(v)});
  }
  const bool within_split = !is_member(Pattern::named("2K2").graph, problem_.graph_class);
  if (within_split && std::size_t{problem_.size()} * problem_.size() / 2 <= room) {
    const SplitRoles roles(problem_, solver_);
    finder_->take_for_granted(GraphClass::split());
    if (variant_ % 4 != 3) return roles.wish_for_roles(objective_);
  }
  for (Vertex v = 0; v < problem_.size(); ++v) {
    if (!problem_.forced[v]) objective_.wish(-deleted(v), problem_.weights[v]);
  }
}

/// Cores found while obstructions are still unknown can make the proof many times harder. But an easy proof is over
/// before long lists pay, so every other variant starts with short ones.
void CoreSearch::list_obstructions(std::size_t room, Slice& slice) {
  const std::size_t long_per_vertex = variant_ % 2 == 0 ? 30 : 200;
  constexpr std::ptrdiff_t many_squares_per_vertex = 30;
  constexpr std::size_t beside_rivals_per_vertex = 30;
  const std::vector<Edge> rivals = rival_pairs(problem_, total_weight_ - incumbent_.weight());
  for (const auto [u, v] : rivals) solver_.add({deleted(u), deleted(v)});
  if (variant_ == 0 && !rivals.empty()) room = std::min(room, beside_rivals_per_vertex * problem_.size());
  Obstructions listed = finder_->list_small(room, long_per_vertex * problem_.size(), [&] { return slice.pointless(); });
  if (std::ranges::count(listed, 4U, &std::vector<Vertex>::size) > many_squares_per_vertex * problem_.size()) {
    SquareClauses squares(problem_.graph, solver_);
    obstructions_ += std::erase_if(listed, [&](const std::vector<Vertex>& copy) { return squares.forbid(copy); });
  }
  forbid(listed);
  forbid(log_.all());
}

void CoreSearch::order_vertices() {
  std::vector<Vertex> order(problem_.size());
  std::iota(order.begin(), order.end(), 0);
  if (variant_ > 2) Random(variant_).shuffle(order);
  if (variant_ % 4 == 1 || variant_ % 4 == 2) {
    std::ranges::stable_sort(order, std::greater(), [&](Vertex v) { return problem_.graph.degree(v); });
  }
  places_.resize(order.size());
  for (Vertex place = 0; place < order.size(); ++place) places_[order[place]] = place;
}

/// An obstruction whose vertices are all still wished for is a core as it stands. Those that the solver picks lie
/// closer together and serve better, but on a large graph each costs it a pass over all vertices.
void CoreSearch::forbid(const Obstructions& obstructions) {
  constexpr Vertex large = 3000;
  const auto wished = [&](Literal literal) { return objective_.weight_of(literal) >= stratum_; };
  std::vector<Literal> clause;
  for (const std::vector<Vertex>& vertices : obstructions) {
    clause.clear();
    for (const Vertex v : vertices) {
      if (!problem_.forced[v]) clause.push_back(deleted(v));
    }
    solver_.add(clause);
    for (Literal& literal : clause) literal = -literal;
    if (problem_.size() > large && std::ranges::all_of(clause, wished)) pay_for(clause);
  }
  obstructions_ += std::ssize(obstructions);
}

/// The solver's core is among the first wishes that clash, so their order decides which cores it finds. With the
/// incumbent's deletions after its vertices, a core holds one of them, and the cores so far prove the incumbent right
/// about those. The totalizers come last, since each that a core takes in makes the later cores dearer.
std::vector<Literal> CoreSearch::ordered_wishes() const {
  const std::size_t size = problem_.size();
  std::vector<bool> late(size, guided_);
  for (const Vertex v : incumbent_.solution()) late[v] = false;
  std::vector<Literal> wishes = objective_.wishes(stratum_);
  std::ranges::stable_sort(wishes, {}, [&](Literal wish) {
    const auto v = static_cast<std::size_t>(std::abs(wish) - 1);
    return v >= size ? 2 * size : places_[v] + (late[v] ? size : 0);
  });
  return wishes;
}

void CoreSearch::ask_for_model(Slice& slice) {
  objective_.harden(total_weight_ - incumbent_.weight());
  if (guided_) objective_.count_waiting_cores();
  const std::vector<Literal> wishes = ordered_wishes();
  const Answer answer = solver_.solve(wishes, SatSolver::no_limit, [&] { return slice.over(); });
  if (answer == Answer::unsatisfiable) return take_core(wishes, 0);
  if (answer == Answer::unknown) return;

  std::vector<std::uint8_t> kept(problem_.size());
  for (Vertex v = 0; v < problem_.size(); ++v) kept[v] = problem_.forced[v] || !solver_.holds(deleted(v)) ? 1 : 0;
  if (!objective_.count_waiting_cores()) judge(kept, slice);
}

void CoreSearch::judge(std::span<const std::uint8_t> kept, Slice& slice) {
  ++models_;
  const Obstructions obstructions = finder_->within(kept, [&] { return slice.pointless(); });
  log_.add(obstructions);
  if (!obstructions.empty()) return forbid(obstructions);
  std::vector<Vertex> solution;
  for (Vertex v = 0; v < problem_.size(); ++v) {
    if (kept[v] != 0) solution.push_back(v);
  }
  incumbent_.offer(std::move(solution), "maxsat");
  stratum_ = std::max<Weight>(1, std::min(stratum_ / 2, objective_.heaviest_below(stratum_)));
}

/// After `unsatisfiable` under `assumed`, of which the first `tried` have been tried for dropping.
void CoreSearch::take_core(const std::vector<Literal>& assumed, std::size_t tried) {
  core_.clear();
  tried_ = 0;
  for (std::size_t i = 0; i < assumed.size(); ++i) {
    if (!solver_.failed(assumed[i])) continue;
    core_.push_back(assumed[i]);
    tried_ += i < tried ? 1 : 0;
  }
  // Only hardening and the rival pairs can rule out every model, and they spare all that beat the incumbent.
  if (core_.empty()) incumbent_.tighten(incumbent_.weight(), "maxsat");
}

/// Tries the core without one more of its literals: small cores make small totalizers.
void CoreSearch::shrink_core(Slice& slice) {
  // So few vertices are an obstruction, which is minimal as it is.
  const auto is_vertex = [&](Literal literal) { return std::abs(literal) <= static_cast<Literal>(problem_.size()); };
  const bool is_obstruction = core_.size() <= 5 && std::ranges::all_of(core_, is_vertex);
  if (is_obstruction || core_.size() == 1 || tried_ == core_.size()) return pay_for(std::exchange(core_, {}));
  std::vector<Literal> others = core_;
  others.erase(others.begin() + static_cast<std::ptrdiff_t>(tried_));
  const int conflicts = guided_ ? 30 : 300;
  if (solver_.solve(others, conflicts, [&] { return slice.pointless(); }) == Answer::unsatisfiable) {
    return take_core(others, tried_);
  }
  ++tried_;
}

void CoreSearch::pay_for(std::span<const Literal> core) {
  ++cores_;
  objective_.pay_for(core);
  incumbent_.tighten(total_weight_ - objective_.paid(), "maxsat");
}

}  // namespace maxchordal
