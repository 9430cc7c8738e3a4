#include "engine/maxsat/objective.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace maxchordal {

Objective::Wish& Objective::entry(Literal literal) {
  const auto variable = static_cast<std::size_t>(std::abs(literal));
  if (variable >= wishes_.size()) wishes_.resize(variable + 1);
  wishes_[variable].literal = literal;
  return wishes_[variable];
}

void Objective::wish(Literal literal, Weight weight) {
  entry(literal).weight += weight;
}

Weight Objective::weight_of(Literal wish) const {
  return wishes_[std::abs(wish)].weight;
}

std::vector<Literal> Objective::wishes(Weight least) const {
  std::vector<Literal> literals;
  for (const Wish& wish : wishes_) {
    if (wish.weight >= least) literals.push_back(wish.literal);
  }
  return literals;
}

Weight Objective::heaviest_below(Weight limit) const {
  Weight heaviest = 0;
  for (const Wish& wish : wishes_) {
    if (wish.weight < limit) heaviest = std::max(heaviest, wish.weight);
  }
  return heaviest;
}

void Objective::pay_for(std::span<const Literal> core) {
  Core waiting{.broken = {}, .weight = max_total_weight};
  for (const Literal literal : core) waiting.weight = std::min(waiting.weight, weight_of(literal));
  paid_ += waiting.weight;
  for (const Literal literal : core) {
    waiting.broken.push_back(-literal);
    entry(literal).weight -= waiting.weight;
    // Each further input of a totalizer costs as much as the one before, but is wished against only as that is paid.
    const Wish wish = entry(literal);
    if (wish.below == 0 || wish.below == totalizers_[wish.totalizer].size()) continue;
    wish_for_count(wish.totalizer, wish.below + 1, waiting.weight);
  }
  solver_.add(waiting.broken);
  if (core.size() > 1) waiting_.push_back(std::move(waiting));
}

void Objective::pay_for_rivals(std::span<const Literal> rivals) {
  Weight least = max_total_weight;
  for (const Literal literal : rivals) least = std::min(least, weight_of(literal));
  for (const Literal literal : rivals) entry(literal).weight -= least;
  paid_ += least * (std::ssize(rivals) - 1);
  std::vector<Literal> clause(rivals.begin(), rivals.end());
  const Literal one_holds = solver_.new_variable();
  clause.push_back(-one_holds);
  solver_.add(clause);
  wish(one_holds, least);
}

bool Objective::count_waiting_cores() {
  for (const Core& core : waiting_) {
    totalizers_.emplace_back(core.broken);
    wish_for_count(totalizers_.size() - 1, 2, core.weight);
  }
  return !std::exchange(waiting_, {}).empty();
}

void Objective::wish_for_count(std::size_t totalizer, std::size_t below, Weight weight) {
  Wish& wish = entry(-totalizers_[totalizer].at_least(below, solver_));
  wish.weight += weight;
  wish.totalizer = totalizer;
  wish.below = below;
}

void Objective::harden(Weight limit) {
  for (Wish& wish : wishes_) {
    if (wish.weight == 0 || paid_ + wish.weight < limit) continue;
    solver_.add({wish.literal});
    wish.weight = 0;
  }
}

}  // namespace maxchordal
