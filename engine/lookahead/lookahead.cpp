#include "engine/lookahead/lookahead.hpp"

#include <atomic>

#include "engine/lookahead/lookahead_tree.hpp"
#include "engine/runtime/kernel_choice.hpp"
#include "engine/runtime/ladder.hpp"
#include "engine/runtime/tree_searcher.hpp"

namespace maxchordal {
namespace {

constexpr std::size_t widest = 8;

/// Each rung of a ladder is a stage.
template <std::size_t Width, class Kernel>
class LookaheadSearch final : public TreeSearcher {
 public:
  explicit LookaheadSearch(const Assignment& assignment) : assignment_(assignment) {}

  void report(Statistics& statistics) const override { statistics["lookahead"]["nodes"] += nodes_; }

  [[nodiscard]] Outlook outlook() const override {
    return {.seconds = ladder_.seconds_ahead(assignment_.incumbent.weight()), .extrapolated = true};
  }

 private:
  using Tree = LookaheadTree<Width, Kernel>;

  bool prepare(Slice& /*slice*/) override {
    if (!shared_) shared_.emplace(assignment_);
    return true;
  }

  Frontier advance(Slice& slice) override {
    ladder_.descend(assignment_, "lookahead", static_cast<double>(work_) / Tree::work_per_microsecond);
    if (assignment_.incumbent.closed()) return {};
    Tree tree(*shared_, ladder_.rung(), slice);
    Frontier root = {to_words(tree.root())};
    work_ = tree.work();
    return root;
  }

  void search(const Words& unit, TreeRun& run) override {
    Tree tree(*shared_, ladder_.rung(), run.slice());
    nodes_ += static_cast<std::int64_t>(search_depth_first(tree, unit, run));
    work_ += tree.work();
  }

  [[nodiscard]] Words save_stage() const override { return to_words(ladder_); }
  void restore_stage(const Words& stage) override { from_words(stage, ladder_); }

  Assignment assignment_;
  std::optional<BitProblem<Width>> shared_;
  Ladder ladder_;
  /// On the current rung.
  std::atomic<std::uint64_t> work_ = 0;
  std::atomic<std::int64_t> nodes_ = 0;
};

template <std::size_t Width, class Kernel>
using LookaheadForm = LookaheadSearch<Width == any_width ? widest : Width, typename Kernel::Scalar>;

std::unique_ptr<Searcher> make_lookahead_search(const Assignment& assignment) {
  if (assignment.problem.size() > lookahead_prover.largest)
    throw std::logic_error("a piece is too large to look ahead");
  return make_for_width_and_kernel<LookaheadForm>(assignment);
}

}  // namespace

const ProverKind lookahead_prover = {.engine = Engine::lookahead,
                                     .takes_weights = true,
                                     .parallel = true,
                                     .refuses = refuses_no_class,
                                     .make = make_lookahead_search,
                                     .largest = widest * word_bits};

}  // namespace maxchordal
