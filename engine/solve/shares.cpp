#include "engine/solve/shares.hpp"

#include <algorithm>
#include <cmath>

namespace maxchordal {
namespace {

/// The lookahead's bound loses its edge when fewer vertices than this share have the same weight.
constexpr double even_enough = 0.6;

/// A proof that is further off than this many thread-seconds is not worth much of the time.
double horizon(const Standing& standing) {
  return std::max(200.0, 30 * standing.spent_by_all);
}

/// Forecasts are easily off by a factor of ten, so the ratio is damped, and no prover is starved outright.
double promise(double forecast, const Standing& standing) {
  constexpr double least = 0.02;
  const double best = std::min(standing.best_forecast, horizon(standing)) + standing.spent_by_all / 4;
  return std::clamp(std::pow(best / std::max(forecast, 1e-9), 0.7), least, 1.0);
}

/// For a prover that gives a useful bound even when it cannot finish. Once the proof is out of its sight the prior
/// counts for less than having the best bound so far, which each gets a chance to overtake.
double share_with_bound(double prior, const Standing& standing) {
  const double forecast = standing.forecast.value_or(8 * standing.spent_by_all);
  if (standing.holds_bound) prior = std::max(prior, std::min(1.0, standing.spent_by_all / 0.2));
  if (forecast < horizon(standing)) return prior * promise(forecast, standing);
  const double to_catch_up = standing.spent_by_all > 1 && standing.spent < 1 + standing.spent_by_all / 30 ? 0.15 : 0;
  return (standing.holds_bound ? 1.5 * prior : std::max(to_catch_up, 0.25 * std::min(prior, 1.0))) *
         promise(horizon(standing), standing);
}

/// Listing the obstructions cannot be paused, so a prover with a small share waits until it has earned that time.
double once_set_up_is_earned(double share, const Features& piece, const Standing& standing) {
  const double set_up = 0.001 + 1e-7 * piece.edges * (piece.edges / piece.vertices + 20);
  return share >= 0.5 || standing.spent > 0 || standing.spent_by_all * share > set_up ? share : 0;
}

/// Few vertices are kept, and edges are many and not in clusters: each choice then strikes many candidates.
bool suits_bit_sets(const Features& piece, const Standing& standing) {
  return piece.density > 0.25 && standing.kept < 0.52 && piece.closure < piece.density + 0.25;
}

bool separator_leads(const Features& piece, const Standing& standing) {
  return suits_bit_sets(piece, standing) && piece.counts_vertices && piece.vertices > 32 && !piece.narrow_class;
}

/// The others can then offer only a bound, which will not be needed.
bool separator_will_end(const Features& piece, const Standing& standing) {
  const bool end_in_sight = standing.best_forecast < horizon(standing) / 4 || standing.spent_by_all < 0.2;
  return end_in_sight && separator_leads(piece, standing) && piece.density > 0.35 && !piece.uniform;
}

/// Here the orientation rows make the relaxation nearly tight.
bool suits_orientation(const Features& piece) {
  return piece.clustering < 0.3 && piece.edges < 2.25 * piece.vertices;
}

/// With few edges or few triangles, the relaxation often gives the best bound in the end. But that bound comes late
/// and all at once, so when no proof is near, branch and cut gets the time for it before it has anything to show.
bool root_is_due(const Features& piece, const Standing& standing) {
  const bool no_proof_near = standing.spent_by_all > 1.5 && standing.best_forecast > 3 * standing.spent_by_all;
  return no_proof_near && standing.spent < 3 && (piece.clustering < 0.1 || piece.edges < 5 * piece.vertices);
}

}  // namespace

/// It leads until it has gone without success for some times as long as its last success took.
double local_search_share(const Features& piece, const Standing& standing) {
  const double warm_up = std::min(1e-7 * piece.vertices * piece.vertices, 2e-5 * piece.vertices);
  if (standing.spent < warm_up + 2 * standing.spent_at_last_success) return 1.5;
  return std::max(0.04, 0.3 * promise(horizon(standing), standing));
}

double separator_share(const Features& piece, const Standing& standing) {
  if (piece.vertices > 2000 || piece.density < 0.25 || standing.kept > 0.62) return 0;
  const double prior = separator_leads(piece, standing)                               ? 2
                       : piece.closure < piece.density + 0.08 || standing.kept < 0.52 ? 0.2
                                                                                      : 0;
  return (piece.uniform ? 0.3 : 1) * prior * promise(standing.forecast.value_or(0), standing);
}

double lookahead_share(const Features& piece, const Standing& standing) {
  const double kept_vertices = standing.kept * piece.vertices;
  if (separator_will_end(piece, standing)) return 0.03;
  const bool nearly_complete = piece.closure > 0.6 && standing.kept > 0.6 && piece.vertices > 64;
  const double prior = nearly_complete || piece.evenness < even_enough ? 0.05
                       : kept_vertices <= 55                           ? 2
                       : piece.vertices <= 130                         ? 0.4
                                                                       : 0.05;
  return share_with_bound(prior, standing);
}

double russian_doll_share(const Features& piece, const Standing& standing) {
  const double kept_vertices = standing.kept * piece.vertices;
  if (piece.vertices > 2000 || (piece.vertices > 100 && kept_vertices > 60)) return 0;
  // Unless the weights are uneven or the answer is tiny, the lookahead does its work better.
  if (piece.evenness >= even_enough && kept_vertices > 12 && !piece.narrow_class) return 0;
  const double prior = separator_leads(piece, standing) ? 0.2
                       : kept_vertices <= 30            ? 2
                       : piece.vertices <= 64           ? 1
                                                        : 0.2;
  // The last dolls of a small graph are often cheaper than the middle ones foretell.
  return prior *
         std::max(promise(standing.forecast.value_or(0), standing), prior >= 1 && piece.vertices <= 64 ? 0.3 : 0);
}

double maxsat_share(const Features& piece, const Standing& standing) {
  if (piece.vertices + piece.edges > 300'000 || separator_will_end(piece, standing)) return 0;
  const double prior = suits_bit_sets(piece, standing) || piece.vertices <= 24 ? 0.1
                       : suits_orientation(piece)                              ? 0.6
                                                                               : 1;
  return once_set_up_is_earned(share_with_bound(prior, standing), piece, standing);
}

double branch_and_cut_share(const Features& piece, const Standing& standing) {
  if (piece.vertices + piece.edges > 50'000 || piece.density > 0.25) return 0;
  const double prior = suits_orientation(piece) ? 1.5 : piece.clustering < 0.6 || piece.closure < 0.15 ? 0.3 : 0.08;
  const double share = std::max(share_with_bound(prior, standing), root_is_due(piece, standing) ? 1.5 : 0);
  return once_set_up_is_earned(share, piece, standing);
}

double forest_share(const Features& piece, const Standing& standing) {
  const bool suits_lookahead = (piece.uniform && piece.vertices <= 100) || piece.edges > 10 * piece.vertices;
  const double prior = suits_lookahead ? 0.5 : suits_orientation(piece) ? 1 : 2;
  return prior * promise(std::min(8 * standing.spent_by_all, horizon(standing)), standing);
}

double treewidth_share(const Features& piece, const Standing& standing) {
  if (piece.vertices <= 32 || piece.edges > 8 * piece.vertices || piece.edges > 1'000'000) return 0;
  return 0.5 * promise(standing.forecast.value_or(0), standing);
}

/// It gives a bound and seldom a proof, so it waits until the quick proofs are over.
double parts_share(const Features& piece, const Standing& standing) {
  if (piece.vertices < 60 || piece.vertices + piece.edges > 300'000) return 0;
  if (standing.spent_by_all < 0.5 || separator_will_end(piece, standing)) return 0;
  const bool on_trial = standing.spent < 0.2 + standing.spent_by_all / 20;
  const double prior = !standing.bound_in_sight ? (on_trial ? 1 : 0.05) : standing.holds_bound ? 3 : 2;
  // On a large piece the local search is still gaining.
  return (piece.vertices > 2000 ? 0.4 : 1) * prior * std::pow(promise(horizon(standing), standing), 2);
}

double whole_share(const Features& /*piece*/, const Standing& /*standing*/) {
  return 1;
}

}  // namespace maxchordal
