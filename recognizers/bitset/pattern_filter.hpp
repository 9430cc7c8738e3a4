#pragma once

#include <array>
#include <memory>

#include "recognizers/bitset/bit_graph.hpp"
#include "recognizers/bitset/pattern_plan.hpp"

namespace maxchordal {

/// Finds, for all candidates at once, those that would complete a pattern through a newly chosen vertex. It places
/// all parts but one on chosen vertices; the candidates that fit the last part are then an intersection of rows.
template <std::size_t Width>
class PatternFilter {
 public:
  using Set = Bits<Width>;

  PatternFilter(const BitGraph<Width>& graph, const GraphClass& graph_class)
      : graph_(graph), plans_(std::make_shared<const std::vector<PatternPlan>>(plan_patterns(graph_class))) {}

  [[nodiscard]] bool idle() const { return plans_->empty(); }

  [[gnu::noinline]] void narrow(const Set& chosen, Vertex v, Set& candidates) {
    for (const PatternPlan& plan : *plans_) place(plan, 0, graph_.only(v), chosen, candidates, candidates);
  }

  /// The chosen vertices of a copy that holds v and the candidate w. Empty if there is none.
  [[gnu::noinline]] Set completed_by(Vertex w, const Set& chosen, Vertex v) {
    Set copy = graph_.none();
    Set candidate = graph_.only(w);
    for (const PatternPlan& plan : *plans_) {
      place(plan, 0, graph_.only(v), chosen, candidate, candidate);
      if (candidate.any()) continue;
      for (std::size_t step = 0; step < plan.size(); ++step) copy.insert(images_[step]);
      break;
    }
    return copy;
  }

 private:
  [[nodiscard]] const Set& row(Vertex v, bool adjacent) const {
    return adjacent ? graph_.neighbours(v) : graph_.strangers(v);
  }

  /// Tries each of `options` for one step. `fitting` are the candidates that fit the steps before it. It returns as
  /// soon as those are struck, which leaves the last copy in `images_`.
  void place(const PatternPlan& plan, std::size_t step, Set options, const Set& chosen, const Set& fitting,
             Set& candidates) {
    while (options.any() && fitting.intersects(candidates)) {
      images_[step] = options.take_first();
      const Set still_fitting = fitting & candidates & row(images_[step], plan[step].sees_candidate);
      if (step + 1 == plan.size()) {
        candidates -= still_fitting;
      } else if (still_fitting.any()) {
        const PlanStep& next = plan[step + 1];
        Set next_options = next.twin_of_previous ? options : chosen;
        for (std::size_t i = 0; i <= step; ++i) next_options &= row(images_[i], (next.sees_earlier >> i & 1) != 0);
        if (next_options.any()) place(plan, step + 1, next_options, chosen, still_fitting, candidates);
      }
    }
  }

  const BitGraph<Width>& graph_;
  std::shared_ptr<const std::vector<PatternPlan>> plans_;
  std::array<Vertex, Pattern::max_vertices> images_{};
};

}  // namespace maxchordal
