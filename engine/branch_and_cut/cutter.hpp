#pragma once

#include "engine/branch_and_cut/orientation.hpp"
#include "engine/obstructions/obstruction_finder.hpp"
#include "engine/runtime/slice.hpp"

namespace maxchordal {

/// Finds rows that a point violates, for one task. It keeps what it finds in a pool, where it looks first.
class Cutter {
 public:
  using GiveUp = ObstructionFinder::GiveUp;

  /// How hard to look beyond the pool.
  struct Effort {
    Vertex hole_tries = 0;
    /// Only for the thread that holds the turn, since all its threads help.
    std::size_t rank_seeds = 0;
    std::int64_t rank_steps = 0;
  };

  Cutter(const Problem& problem, const Orientation& orientation, Incumbent& incumbent);

  /// Puts the small obstructions in the pool, and rows that the relaxation may drop.
  void stock(const Rows& rows, const GiveUp& give_up);

  /// A choice of the most violated rows. If the point rounds to a solution, that is offered to the incumbent.
  Rows cut(std::span<const double> point, const Effort& effort, Slice& slice);

 private:
  Rows search(std::span<const double> point, const Effort& effort, Slice& slice);
  void round_off(std::span<const double> point, const GiveUp& give_up, Rows& rows);

  const Problem& problem_;
  const Orientation& orientation_;
  Incumbent& incumbent_;
  ObstructionFinder finder_;
  Random random_{1};
  Vertex next_seed_ = 0;
  Rows pool_;
  /// The rows before this place in the pool stay; the others make way for newer ones.
  std::size_t stocked_ = 0;
};

}  // namespace maxchordal
