#include "engine/separator/separator.hpp"

#include <atomic>

#include "engine/runtime/kernel_choice.hpp"
#include "engine/runtime/tree_estimate.hpp"
#include "engine/runtime/tree_searcher.hpp"
#include "engine/separator/separator_tree.hpp"
#include "recognizers/class_traits.hpp"

namespace maxchordal {
namespace {

/// The work of the two ways to go on: ruling out the largest clique that is left, or all that is left from the sides.
struct Costs {
  double cliques = 0;
  double sides = 0;

  /// Ruling out one size of clique leaves a search of the sides that still costs a good part of this one.
  [[nodiscard]] bool favour_cliques() const { return 1.5 * cliques < sides; }

  [[nodiscard]] double of_all_stages() const { return favour_cliques() ? std::min(12 * cliques, sides) : sides; }

  /// Estimates can be low by a factor of a thousand. With this much spent, the other way has become the better bet.
  [[nodiscard]] double allowance() const {
    constexpr double negligible = 1e5;
    const double own = favour_cliques() ? cliques : sides;
    return negligible + std::max(6 * own, 3 * (favour_cliques() ? sides : cliques));
  }
};

/// Looks for one vertex more than the incumbent has. Classes are hereditary, so if there is no member of that size
/// there is no larger one.
///
/// Large cliques are rare and so are large sides, and a search should start with whichever is rarer. So the splits
/// are taken by falling size of the clique, a stage each and clique first, until it is cheaper to cover all the rest
/// in one stage that starts with the sides.
template <std::size_t Width, class Kernel>
class SeparatorSearch final : public TreeSearcher {
 public:
  explicit SeparatorSearch(const Assignment& assignment) : assignment_(assignment) {}

  void report(Statistics& statistics) const override {
    statistics["separator"]["nodes"] += nodes_;
    statistics["separator"]["stages_undone"] += stages_undone_;
  }

  [[nodiscard]] Outlook outlook() const override { return {.seconds = seconds_left_}; }

 private:
  using Tree = SeparatorTree<Width, Kernel>;
  using Node = typename Tree::Node;

  bool prepare(Slice& slice) override {
    const Vertex size = assignment_.problem.size();
    if (!shared_ && slice.stop().make_room(BitGraph<Width>::bytes(size) + StrangerTable<Width>::bytes(size))) {
      shared_.emplace(assignment_, within_interval(assignment_.problem.graph_class));
    }
    return shared_.has_value();
  }

  [[nodiscard]] int incumbent_size() const {
    return static_cast<int>(assignment_.incumbent.weight() / assignment_.problem.weights.front());
  }

  [[nodiscard]] bool stale() const override { return incumbent_size() >= target_ || overrun_; }

  Frontier advance(Slice& slice) override {
    close_stage();
    if (largest_clique_ < 0) {
      assignment_.incumbent.tighten((target_ - 1) * assignment_.problem.weights.front(), "separator");
      return {};
    }
    Tree tree(*shared_);
    const Node sides_first = tree.sides_first(target_, largest_clique_);
    clique_before_stage_ = largest_clique_;
    if (largest_clique_ > 0) {
      const Node clique_first = tree.clique_first(target_, largest_clique_);
      const Costs costs = estimate(tree, clique_first, sides_first, slice);
      if (slice.pointless() || stale()) return {};  // the samples were cut short
      allowance_ = costs.allowance();
      sides_first_ = !costs.favour_cliques();
      if (!sides_first_) {
        // Two equal sides leave the clique one parity.
        largest_clique_ -= shared_->two_sides_only ? 2 : 1;
        return {to_words(clique_first)};
      }
    }
    largest_clique_ = -1;
    return {to_words(sides_first)};
  }

  /// A stage that overran its allowance is undone, and what it cost corrects the next estimates.
  void close_stage() {
    const auto spent = static_cast<double>(stage_work_.exchange(0));
    allowance_ = forever;
    if (const bool undone = overrun_.exchange(false); stale()) {
      largest_clique_ = target_ = incumbent_size() + 1;
      least_ = {};
    } else if (undone) {
      (sides_first_ ? least_.sides : least_.cliques) = 3 * spent;
      largest_clique_ = clique_before_stage_;
      ++stages_undone_;
    } else {
      least_ = {.cliques = 0, .sides = least_.sides / 4};
    }
  }

  /// Samples both trees, more widely for as long as that costs little beside the search itself. Narrow samples err
  /// low, so a verdict for the sides needs two widths that agree.
  Costs estimate(const Tree& tree, const Node& clique_first, const Node& sides_first, Slice& slice) {
    constexpr std::size_t widest_beam = 2048 / (Width == any_width ? 128 : Width);
    constexpr std::size_t trusted_beam = 64;
    constexpr double search_per_sample = 100;
    constexpr double clear_lead = 100;
    const auto give_up = [&] { return slice.pointless() || stale(); };
    double narrower_sides = 0;
    for (std::size_t beam = 4;; beam *= 4) {
      const TreeEstimate cliques = estimate_tree(tree, clique_first, beam, slice, give_up);
      if (cliques.is_exact() && cliques.work >= least_.cliques) return {cliques.work, forever};
      const TreeEstimate sides = estimate_tree(tree, sides_first, beam, slice, give_up);
      const Costs costs{std::max(cliques.work, least_.cliques), std::max(sides.work, least_.sides)};
      seconds_left_ = costs.of_all_stages() * Tree::seconds_per_work;
      const auto [low, high] = std::minmax(costs.cliques, costs.sides);
      const bool steady = beam >= trusted_beam && costs.sides < 2 * narrower_sides;
      const auto spent = static_cast<double>(sides.spent + cliques.spent);
      const bool enough = low < search_per_sample * spent || high > clear_lead * low;
      if (beam >= widest_beam || sides.is_exact() || (enough && (costs.favour_cliques() || steady))) return costs;
      if (costs.cliques < spent) return {costs.cliques, std::max(costs.sides, 2 * spent)};
      narrower_sides = costs.sides;
    }
  }

  void search(const Words& unit, TreeRun& run) override {
    Tree tree(*shared_);
    nodes_ += static_cast<std::int64_t>(search_depth_first(tree, unit, run));
    if (static_cast<double>(stage_work_ += tree.work) > allowance_ && run.slice().over()) overrun_ = true;
  }

  [[nodiscard]] Words save_stage() const override {
    return to_words(target_, overrun_ ? clique_before_stage_ : largest_clique_);
  }
  void restore_stage(const Words& stage) override { from_words(stage, target_, largest_clique_); }

  Assignment assignment_;
  std::optional<SeparatorGraph<Width>> shared_;
  int target_ = 0;
  /// Of the splits that are left for later stages.
  int largest_clique_ = -1;
  /// Of the current stage.
  int clique_before_stage_ = -1;
  bool sides_first_ = false;
  double allowance_ = forever;
  std::atomic<std::uint64_t> stage_work_ = 0;
  std::atomic<bool> overrun_ = false;
  Costs least_;
  std::optional<double> seconds_left_;
  std::atomic<std::int64_t> nodes_ = 0;
  std::int64_t stages_undone_ = 0;
};

std::unique_ptr<Searcher> make_separator_search(const Assignment& assignment) {
  return make_for_width_and_kernel<SeparatorSearch>(assignment);
}

}  // namespace

const ProverKind separator_prover = {.engine = Engine::separator,
                                     .takes_weights = false,
                                     .parallel = true,
                                     .refuses = refuses_no_class,
                                     .make = make_separator_search};

}  // namespace maxchordal
