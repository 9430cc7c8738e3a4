#pragma once

#include <span>
#include <vector>

#include "engine/maxsat/totalizer.hpp"
#include "maxchordal/solve.hpp"

namespace maxchordal {

/// A cost as the OLL method rewrites it (Andres, Kaufmann, Matheis and Schaub; Morgado, Dodaro and Marques-Silva).
/// Every model costs at least `paid()` plus the weights of the wishes that it breaks. One that breaks none, when no
/// core is waiting, costs exactly `paid()`.
class Objective {
 public:
  explicit Objective(SatSolver& solver) : solver_(solver) {}

  /// It costs `weight` more if the literal does not hold.
  void wish(Literal literal, Weight weight);

  [[nodiscard]] Weight paid() const { return paid_; }
  [[nodiscard]] Weight weight_of(Literal wish) const;

  /// The wishes that weigh at least `least`, which is above 0.
  [[nodiscard]] std::vector<Literal> wishes(Weight least) const;

  /// The greatest weight of a wish below `limit`; 0 if there is none.
  [[nodiscard]] Weight heaviest_below(Weight limit) const;

  /// For wishes that cannot all hold: their least weight is paid, and taken from each. That breaking more than one of
  /// them costs more is left waiting, so that the next cores are disjoint from this one (Berg and Järvisalo).
  void pay_for(std::span<const Literal> core);

  /// For wishes of which no two can hold: their least weight is taken from each, and paid for all but one. A new wish
  /// of that weight is that one of them holds.
  void pay_for_rivals(std::span<const Literal> rivals);

  /// Every model costs so much less.
  void give_back(Weight weight) { paid_ -= weight; }

  /// Wishes, for each waiting core, that no second literal of it is broken. Returns whether any was waiting.
  bool count_waiting_cores();

  /// Makes clauses of the wishes that no model that costs less than `limit` can break.
  void harden(Weight limit);

 private:
  struct Wish {
    Literal literal = 0;
    Weight weight = 0;
    /// If `below` is not 0, the wish is that fewer than so many inputs of this totalizer hold.
    std::size_t totalizer = 0;
    std::size_t below = 0;
  };
  struct Core {
    std::vector<Literal> broken;
    Weight weight = 0;
  };

  Wish& entry(Literal literal);
  void wish_for_count(std::size_t totalizer, std::size_t below, Weight weight);

  SatSolver& solver_;
  std::vector<Wish> wishes_;  // by variable
  std::vector<Totalizer> totalizers_;
  std::vector<Core> waiting_;
  Weight paid_ = 0;
};

}  // namespace maxchordal
