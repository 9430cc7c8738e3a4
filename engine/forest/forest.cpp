#include "engine/forest/forest.hpp"

#include <atomic>
#include <numeric>

#include "engine/forest/tree.hpp"
#include "engine/runtime/tree_searcher.hpp"
#include "recognizers/class_traits.hpp"

namespace maxchordal {
namespace {

constexpr std::string_view source = "forest";

class ForestProver final : public TreeSearcher {
 public:
  explicit ForestProver(const Assignment& assignment)
      : problem_(assignment.problem), incumbent_(assignment.incumbent) {}

  [[nodiscard]] bool finished() const override { return too_large_ || incumbent_.closed(); }

  void report(Statistics& statistics) const override {
    statistics["forest"]["branches"] += static_cast<std::int64_t>(branches_);
    statistics["forest"]["component_branches"] += static_cast<std::int64_t>(side_branches_);
  }

  [[nodiscard]] Outlook outlook() const override { return {.serial = root_passes_ < passes}; }

 private:
  static constexpr unsigned passes = 24;

  bool prepare(Slice& slice) override {
    if (finished()) return false;
    if (root_.graph.slots() == 0) {
      too_large_ = !fits(slice);
      if (too_large_) return false;
      root_.graph = Multigraph(problem_);
      root_.warm_start.deletion.resize(problem_.size());
    }
    return relax_root(slice);
  }

  /// Every work unit starts from the root's prices, so those are worth more care than any node's.
  bool relax_root(Slice& slice) {
    std::vector<Vertex> vertices(problem_.size());
    std::iota(vertices.begin(), vertices.end(), 0);
    forest::Relaxation relaxation(slice);
    for (; root_passes_ < passes; ++root_passes_) {
      if (slice.over()) return false;
      forest::Verdict verdict;
      relaxation.judge(root_.graph, vertices, goal().limit(), root_.warm_start, verdict);
      incumbent_.tighten(total_weight_ - verdict.least, source);
    }
    return true;
  }

  /// A path of the tree has a graph for each deletion, and those shrink as it goes. A node cannot be paused either.
  [[nodiscard]] bool fits(const Slice& slice) const {
    constexpr std::size_t largest = 20'000;
    constexpr std::size_t bytes_an_item = 24;
    const std::size_t items = problem_.size() + problem_.graph.edge_count();
    return items <= largest &&
           items * bytes_an_item * problem_.size() / 2 * slice.threads() <= slice.stop().memory_left();
  }

  Frontier advance(Slice& slice) override {
    if (started_) {
      incumbent_.tighten(incumbent_.weight(), source);
      return {};
    }
    started_ = true;
    incumbent_.tighten(total_weight_ - forest::Tree(root_, goal(), slice).least_cost_of_root(), source);
    return {to_words(forest::Node{})};
  }

  void search(const Words& unit, TreeRun& run) override {
    forest::Tree tree(root_, goal(), run.slice());
    branches_ += search_depth_first(tree, unit, run);
    side_branches_ += tree.side_branches();
  }

  [[nodiscard]] forest::Goal goal() const {
    return {[this] { return total_weight_ - incumbent_.weight(); },
            [this](const Multigraph& solved) { offer_all_but(solved.deleted()); }};
  }

  void offer_all_but(std::span<const Vertex> deleted) const {
    std::vector<bool> is_deleted(problem_.size());
    for (const Vertex v : deleted) is_deleted[v] = true;
    std::vector<Vertex> kept;
    for (Vertex v = 0; v < problem_.size(); ++v) {
      if (!is_deleted[v]) kept.push_back(v);
    }
    incumbent_.offer(std::move(kept), source);
  }

  [[nodiscard]] Words save_stage() const override { return to_words(started_); }
  void restore_stage(const Words& stage) override { from_words(stage, started_); }

  const Problem& problem_;
  Incumbent& incumbent_;
  Weight total_weight_ = problem_.total_weight();
  forest::Node root_;
  unsigned root_passes_ = 0;
  bool too_large_ = false;
  bool started_ = false;
  std::atomic<std::uint64_t> branches_ = 0;
  std::atomic<std::uint64_t> side_branches_ = 0;
};

std::optional<std::string> refuses(const GraphClass& graph_class) {
  if (is_forest_class(graph_class)) return std::nullopt;
  return "it looks for forests only";
}

std::unique_ptr<Searcher> make(const Assignment& assignment) {
  return std::make_unique<ForestProver>(assignment);
}

}  // namespace

const ProverKind forest_prover = {
    .engine = Engine::automatic, .takes_weights = true, .parallel = true, .refuses = refuses, .make = make};

}  // namespace maxchordal
