#pragma once

#include <optional>

#include "engine/runtime/stop.hpp"
#include "engine/solve/features.hpp"

// How `auto` picks. A searcher's share is a prior from the piece's features, cut down when another is forecast to
// finish much sooner. No share can make an answer wrong.
namespace maxchordal {

/// How the work on a piece stands, as one of its searchers sees it.
struct Standing {
  /// The incumbent's part of the total weight.
  double kept = 0;
  /// The thread-seconds that all searchers of the piece have had.
  double spent_by_all = 0;
  /// The thread-seconds that this searcher is forecast to need, if there is a forecast, and the least for any.
  std::optional<double> forecast{};
  double best_forecast = forever;
  /// The thread-seconds that this searcher has had: in all, and when it last moved the weight or the bound.
  double spent = 0;
  double spent_at_last_success = 0;
  /// Whether the piece's bound is this searcher's.
  bool holds_bound = false;
  /// As in its last outlook.
  bool bound_in_sight = false;
};

/// A searcher's claim on the threads, relative to the others'. With 0 it does not run.
using Share = double (*)(const Features&, const Standing&);

double local_search_share(const Features& piece, const Standing& standing);
double separator_share(const Features& piece, const Standing& standing);
double lookahead_share(const Features& piece, const Standing& standing);
double russian_doll_share(const Features& piece, const Standing& standing);
double maxsat_share(const Features& piece, const Standing& standing);
double branch_and_cut_share(const Features& piece, const Standing& standing);
double forest_share(const Features& piece, const Standing& standing);
double treewidth_share(const Features& piece, const Standing& standing);
double parts_share(const Features& piece, const Standing& standing);

/// For a prover that was asked for by name.
double whole_share(const Features& piece, const Standing& standing);

}  // namespace maxchordal
