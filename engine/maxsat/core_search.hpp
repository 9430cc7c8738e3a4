#pragma once

#include <optional>

#include "engine/maxsat/objective.hpp"
#include "engine/maxsat/obstruction_log.hpp"
#include "engine/runtime/searcher.hpp"

namespace maxchordal {

/// One core-guided search, on one thread.
class CoreSearch {
 public:
  /// Variants look for cores in different orders. Later ones start with more obstructions, and with those in the log.
  CoreSearch(const Assignment& assignment, std::size_t variant, ObstructionLog& log);

  void run(Slice& slice);

  /// How many vertices of average weight its own bound lies above the incumbent.
  [[nodiscard]] double gap() const;

  void report(Statistics& statistics) const;

 private:
  bool start(Slice& slice);
  void order_vertices();
  void state_objective(std::size_t room);
  void list_obstructions(std::size_t room, Slice& slice);
  void forbid(const Obstructions& obstructions);
  [[nodiscard]] std::vector<Literal> ordered_wishes() const;
  void ask_for_model(Slice& slice);
  void judge(std::span<const std::uint8_t> kept, Slice& slice);
  void take_core(const std::vector<Literal>& assumed, std::size_t tried);
  void shrink_core(Slice& slice);
  void pay_for(std::span<const Literal> core);

  const Problem& problem_;
  Incumbent& incumbent_;
  ObstructionLog& log_;
  Weight total_weight_;
  std::size_t variant_;
  /// Whether the incumbent's vertices are wished for first, and each core counted as soon as it is found.
  bool guided_;
  std::vector<Vertex> places_;
  std::optional<ObstructionFinder> finder_;
  SatSolver solver_;
  Objective objective_{solver_};
  /// Wishes lighter than this wait until the others can all be met.
  Weight stratum_ = 1;
  /// The core being shrunk, and how many of its first literals it has been tried without.
  std::vector<Literal> core_;
  std::size_t tried_ = 0;
  std::int64_t cores_ = 0;
  std::int64_t models_ = 0;
  std::int64_t obstructions_ = 0;
};

}  // namespace maxchordal
