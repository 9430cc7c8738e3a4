#include "engine/solve/parts.hpp"

#include <algorithm>
#include <deque>
#include <mutex>
#include <numeric>

#include "engine/partition/partition.hpp"
#include "engine/runtime/side_by_side.hpp"
#include "engine/solve/campaign.hpp"
#include "engine/solve/vertex_lists.hpp"
#include "recognizers/subgraphs.hpp"

namespace maxchordal {
namespace {

/// The problem is halved again and again, and a part is searched once both its halves are settled. The whole is left
/// to the other provers. After its halves come the three parts that each lack a third, then the four that each lack a
/// quarter, and so on.
class SearchOfParts final : public Searcher {
 public:
  SearchOfParts(const Assignment& assignment, Vertex smallest) : assignment_(assignment), smallest_(smallest) {
    std::vector<Vertex> all(assignment.problem.size());
    std::iota(all.begin(), all.end(), 0);
    add_part(std::move(all), nullptr);
  }

  void run(Slice& slice) override {
    while (!ready_.empty() && !slice.over()) {
      const std::size_t lanes = std::min<std::size_t>(slice.threads(), ready_.size());
      side_by_side(lanes, slice.stop(), [&](std::size_t lane) {
        const auto threads = static_cast<unsigned>((slice.threads() + lane) / lanes);
        while (Part* const part = next_part()) {
          advance(*part, threads, slice.stop());
          if (slice.over()) break;
        }
      });
    }
  }

  [[nodiscard]] bool finished() const override { return ready_.empty(); }

  [[nodiscard]] Outlook outlook() const override {
    const Part& whole = parts_.front();
    Weight hope = whole.bounds_of_children;
    for (const Part* part : ready_) hope -= part->bound - part->reached;
    return {.bound_in_sight = hope < (whole.groups - 1) * assignment_.incumbent.bound()};
  }

  void report(Statistics& statistics) const override { statistics["parts"]["settled"] += settled_; }

 private:
  struct Part {
    std::vector<Vertex> vertices;
    Part* parent = nullptr;
    Weight bound = 0;
    /// The weight of its best solution so far.
    Weight reached = 0;
    /// Each child lacks one of so many groups, so a vertex lies in all children but one. 1 while it has none.
    Vertex groups = 1;
    Vertex children_open = 0;
    Weight bounds_of_children = 0;
    std::unique_ptr<Campaign> campaign{};
  };

  void add_part(std::vector<Vertex> vertices, Part* parent) {
    const Weight weight = assignment_.problem.weight_of(vertices);
    ready_.push_back(&parts_.emplace_back(Part{std::move(vertices), parent, weight}));
    if (parent == nullptr) return;
    ++parent->children_open;
    parent->bounds_of_children += weight;
  }

  Part* next_part() {
    const std::scoped_lock lock(mutex_);
    if (ready_.empty()) return nullptr;
    Part* const part = ready_.front();
    ready_.pop_front();
    return part;
  }

  /// Until it is handed back, the part and all below it are this thread's alone.
  void advance(Part& part, unsigned threads, Stop& stop) {
    constexpr Vertex most_groups = 6;
    if (part.parent == nullptr) {
      if (part.groups < most_groups && part.groups < part.vertices.size() / 2) split(part, stop);
    } else if (part.groups == 1 && part.vertices.size() > smallest_) {
      split(part, stop);
    } else {
      search(part, threads, stop);
    }
  }

  void split(Part& part, Stop& stop) {
    const Graph graph = assignment_.problem.graph.induced(part.vertices);
    Random random(assignment_.parameters.seed + part.vertices.front());
    const std::vector<std::vector<Vertex>> groups = partition(graph, ++part.groups, random, stop);
    const std::scoped_lock lock(mutex_);
    part.bounds_of_children = 0;
    for (const std::vector<Vertex>& group : groups) {
      add_part(lifted(vertices_marked(marks_of(group, graph.vertex_count()), false), part.vertices), &part);
    }
  }

  void search(Part& part, unsigned threads, Stop& stop) {
    bool goes_on = true;
    if (part.campaign) {
      goes_on = part.campaign->search(threads, 0);
    } else {
      begin(part, threads, stop);
    }
    part.reached = assignment_.problem.weight_of(lifted(part.campaign->solution(), part.vertices));
    const Weight bound = std::min(part.bound, part.campaign->bound());
    goes_on = goes_on && part.reached < bound;
    if (!goes_on) part.campaign.reset();
    const std::scoped_lock lock(mutex_);
    lower(part, bound);
    if (goes_on) return ready_.push_back(&part);
    ++settled_;
    if (--part.parent->children_open == 0) ready_.push_back(part.parent);
  }

  void begin(Part& part, unsigned threads, Stop& stop) const {
    const Parameters& parameters = assignment_.parameters;
    Problem problem = assignment_.problem.induced(part.vertices);
    part.campaign =
        std::make_unique<Campaign>(parameters.presolve ? presolve(std::move(problem), accepted_by(parameters), stop)
                                                       : no_presolve(std::move(problem)),
                                   Campaign::Setting{.parameters = parameters, .stop = stop, .purpose = Purpose::part});
    std::vector<bool> kept(part.vertices.size());
    for (const Vertex v : assignment_.incumbent.solution()) {
      const auto place = std::ranges::lower_bound(part.vertices, v);
      if (place != part.vertices.end() && *place == v) kept[place - part.vertices.begin()] = true;
    }
    part.campaign->start_from(kept);
    part.campaign->open(threads);
  }

  void lower(Part& part, Weight bound) {
    if (bound >= part.bound) return;
    const Weight drop = std::exchange(part.bound, bound) - bound;
    if (part.parent == nullptr) return assignment_.incumbent.tighten(bound, "parts");
    part.parent->bounds_of_children -= drop;
    lower(*part.parent, part.parent->bounds_of_children / (part.parent->groups - 1));
  }

  Assignment assignment_;
  Vertex smallest_;
  std::mutex mutex_;
  std::deque<Part> parts_;
  /// Those that can be split or searched. They take turns.
  std::deque<Part*> ready_;
  std::int64_t settled_ = 0;
};

}  // namespace

std::unique_ptr<Searcher> make_search_of_parts(const Assignment& assignment, Vertex smallest) {
  return std::make_unique<SearchOfParts>(assignment, smallest);
}

}  // namespace maxchordal
