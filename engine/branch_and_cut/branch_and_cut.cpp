#include "engine/branch_and_cut/branch_and_cut.hpp"

#include <atomic>
#include <mutex>

#include "engine/branch_and_cut/cut_tree.hpp"
#include "engine/runtime/ladder.hpp"
#include "engine/runtime/tree_searcher.hpp"

namespace maxchordal {
namespace {

/// Each rung of a ladder is a stage.
class BranchAndCut final : public TreeSearcher {
 public:
  explicit BranchAndCut(const Assignment& assignment) : assignment_(assignment) {}

  void report(Statistics& statistics) const override {
    statistics["branch_and_cut"]["nodes"] += nodes_;
    statistics["branch_and_cut"]["simplex_iterations"] += iterations_;
  }

  [[nodiscard]] Outlook outlook() const override {
    // The root's threads wait while its relaxation is solved, so it asks for none that another prover could use.
    const bool root_takes_threads =
        assignment_.parameters.engine == Engine::branch_and_cut && root_ && root_->seeks_rank_rows();
    return {.seconds = ladder_.seconds_ahead(assignment_.incumbent.weight()),
            .extrapolated = true,
            .serial = !root_is_strong_ && !root_takes_threads};
  }

 private:
  bool prepare(Slice& slice) override {
    const Problem& problem = assignment_.problem;
    if (root_is_strong_) return true;
    if (!root_) {
      if (!slice.stop().make_room(bytes_per_task())) return false;
      orientation_ = std::make_unique<Orientation>(problem);
      root_ = std::make_unique<CutTree>(problem, *orientation_, assignment_.incumbent);
    }
    root_is_strong_ = root_->strengthen_root(slice);
    iterations_ += root_->take_iterations();
    return root_is_strong_;
  }

  Frontier advance(Slice& /*slice*/) override {
    constexpr double microseconds_per_item = 0.06;  // for each iteration of the simplex method
    const auto iterations = static_cast<double>(rung_iterations_.exchange(0));
    ladder_.descend(assignment_, "branch-and-cut", iterations * static_cast<double>(items()) * microseconds_per_item);
    if (assignment_.incumbent.closed()) return {};
    return {to_words(CutNode{})};
  }

  void search(const Words& unit, TreeRun& run) override {
    std::unique_ptr<CutTree> tree = lease(run.slice().stop());
    if (!tree) return run.put_back(unit);
    tree->work_in(run.slice(), ladder_.rung());
    nodes_ += static_cast<std::int64_t>(search_depth_first(*tree, unit, run));
    const std::int64_t iterations = tree->take_iterations();
    iterations_ += iterations;
    rung_iterations_ += iterations;
    const std::scoped_lock lock(mutex_);
    idle_.push_back(std::move(tree));
  }

  std::unique_ptr<CutTree> lease(Stop& stop) {
    const std::scoped_lock lock(mutex_);
    if (idle_.empty()) return stop.make_room(bytes_per_task()) ? std::make_unique<CutTree>(*root_) : nullptr;
    std::unique_ptr<CutTree> tree = std::move(idle_.back());
    idle_.pop_back();
    return tree;
  }

  [[nodiscard]] std::size_t bytes_per_task() const {
    constexpr std::size_t bytes_per_row = 1000;
    return bytes_per_row * items();
  }

  [[nodiscard]] std::size_t items() const {
    return assignment_.problem.size() + assignment_.problem.graph.edge_count();
  }

  [[nodiscard]] Words save_stage() const override { return to_words(ladder_); }
  void restore_stage(const Words& stage) override { from_words(stage, ladder_); }

  Assignment assignment_;
  std::unique_ptr<Orientation> orientation_;
  std::unique_ptr<CutTree> root_;
  bool root_is_strong_ = false;
  Ladder ladder_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<CutTree>> idle_;
  std::atomic<std::int64_t> nodes_ = 0;
  std::atomic<std::int64_t> iterations_ = 0;
  std::atomic<std::int64_t> rung_iterations_ = 0;
};

std::unique_ptr<Searcher> make_branch_and_cut(const Assignment& assignment) {
  return std::make_unique<BranchAndCut>(assignment);
}

}  // namespace

const ProverKind branch_and_cut_prover = {.engine = Engine::branch_and_cut,
                                          .takes_weights = true,
                                          .parallel = true,
                                          .refuses = refuses_no_class,
                                          .make = make_branch_and_cut};

}  // namespace maxchordal
