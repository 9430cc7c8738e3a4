#pragma once

#include <functional>

#include "engine/branch_and_cut/dual_bound.hpp"
#include "engine/runtime/fragile.hpp"

class ClpSimplex;

namespace maxchordal {

/// The linear program of one task, on Clp: the least cost of columns between 0 and 1 under some rows. Each solve
/// starts from the basis of the last.
class Relaxation {
 public:
  explicit Relaxation(std::vector<Weight> costs);
  Relaxation(const Relaxation& other);
  Relaxation& operator=(const Relaxation&) = delete;
  ~Relaxation();

  void add(const Rows& rows);

  /// Removes the rows that had slack in each of the last `solves` solves.
  void drop_rows_idle_for(int solves);

  void fix(int column, Fixed value);
  [[nodiscard]] Fixed fixed(int column) const { return fixed_[column]; }

  /// Returns false if `pause` ended it. It may also end early once the cost is above `enough`.
  bool solve(double enough, const std::function<bool()>& pause);

  /// These two are floating point: good for choosing, never for pruning.
  [[nodiscard]] std::span<const double> point() const;
  [[nodiscard]] double cost() const;

  /// It holds after any solve, even one that was paused or went wrong.
  [[nodiscard]] DualBound bound() const;

  [[nodiscard]] int iterations() const;
  [[nodiscard]] std::size_t row_count() const { return rows_.size(); }

 private:
  std::vector<Weight> costs_;
  /// Clp's costs are ours divided by this.
  double unit_;
  std::vector<Fixed> fixed_;
  Rows rows_;
  std::vector<int> idle_;
  Fragile<ClpSimplex> simplex_;
};

}  // namespace maxchordal
