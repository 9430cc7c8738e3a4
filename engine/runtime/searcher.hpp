#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "engine/runtime/incumbent.hpp"
#include "engine/runtime/problem.hpp"
#include "engine/runtime/slice.hpp"
#include "engine/runtime/words.hpp"

namespace maxchordal {

/// What a searcher is made from. All of it outlives the searcher.
struct Assignment {
  const Problem& problem;
  Incumbent& incumbent;
  /// For its seed, kernel and paper_constants. The rest is already in `problem`.
  const Parameters& parameters;
};

/// What a prover can tell of the way to its proof. It guides the sharing of time, and nothing else.
struct Outlook {
  /// How many steps are left, if each is dearer than the last.
  std::optional<double> steps{};
  /// Or else an estimate of the thread-seconds left.
  std::optional<double> seconds{};
  /// Whether that is extrapolated from the work so far, so that its error is likely to recur.
  bool extrapolated = false;
  /// Whether it is in a phase that has no use for a second thread.
  bool serial = false;
  /// For one that seldom ends in a proof: whether its current work can still lower the bound.
  bool bound_in_sight = false;
};

/// A prover or a heuristic at work on one problem. It works in turns and speaks only through the incumbent, so any
/// number of searchers can share a problem, even on one thread. Constructors do no heavy work: that waits for a turn.
class Searcher {
 public:
  Searcher() = default;
  Searcher(const Searcher&) = delete;
  Searcher& operator=(const Searcher&) = delete;
  virtual ~Searcher() = default;

  /// Goes on from where the last turn ended, until the slice is over or there is nothing left to try. It is called
  /// inside the solve's arena. On one thread, the same turns give the same results.
  virtual void run(Slice& slice) = 0;

  /// Whether further turns would be wasted.
  [[nodiscard]] virtual bool finished() const { return false; }

  [[nodiscard]] virtual Outlook outlook() const { return {}; }

  /// Adds its counters to those already there.
  virtual void report(Statistics& statistics) const = 0;

  /// Between turns: the work still open, from which `restore` lets a new searcher of the same problem go on, provided
  /// that its incumbent is at least as heavy. Empty if there is nothing to keep.
  [[nodiscard]] virtual Words save() const { return {}; }
  virtual void restore(const Words& /*saved*/) {}
};

/// What a kind of prover states about itself.
struct ProverKind {
  Engine engine;
  /// Whether it takes unequal weights and forced vertices.
  bool takes_weights;
  /// Whether it can use more than one thread.
  bool parallel;
  /// Why it cannot serve a class, if it cannot.
  std::optional<std::string> (*refuses)(const GraphClass&);
  std::unique_ptr<Searcher> (*make)(const Assignment&);
  /// The most vertices that a piece may have.
  Vertex largest = Graph::max_vertices;
};

inline std::optional<std::string> refuses_no_class(const GraphClass& /*graph_class*/) {
  return std::nullopt;
}

}  // namespace maxchordal
