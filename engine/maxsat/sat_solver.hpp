#pragma once

#include <functional>
#include <span>

#include "engine/runtime/fragile.hpp"

namespace CaDiCaL {
class Solver;
}

namespace maxchordal {

/// A variable's number, from 1, or its negative for its negation.
using Literal = int;

/// An incremental SAT solver: CaDiCaL, with its traps covered.
class SatSolver {
 public:
  enum class Answer { satisfiable, unsatisfiable, unknown };
  static constexpr int no_limit = -1;

  SatSolver();
  ~SatSolver();
  SatSolver(const SatSolver&) = delete;
  SatSolver& operator=(const SatSolver&) = delete;

  Literal new_variable();
  void add(std::span<const Literal> clause);
  void add(std::initializer_list<Literal> clause) { add(std::span(clause.begin(), clause.size())); }

  /// The answer is unknown if the conflicts run out or `pause` says so. What was learnt is kept either way.
  Answer solve(std::span<const Literal> assumptions, int conflicts, const std::function<bool()>& pause);

  /// Straight after `satisfiable`.
  [[nodiscard]] bool holds(Literal literal);

  /// Straight after `unsatisfiable`: whether an assumption is one of those that cannot all hold.
  [[nodiscard]] bool failed(Literal assumption);

 private:
  Fragile<CaDiCaL::Solver> solver_;
  Literal variables_ = 0;
};

}  // namespace maxchordal
