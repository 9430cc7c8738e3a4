#include "engine/solve/campaign.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

#include "engine/local_search/greedy.hpp"
#include "engine/local_search/local_search.hpp"
#include "engine/packing/packing.hpp"
#include "engine/runtime/side_by_side.hpp"
#include "engine/solve/vertex_lists.hpp"
#include "recognizers/membership.hpp"

namespace maxchordal {
namespace {

// A first solution for so few vertices and edges is found in a blink, and worth having even when the time is up.
constexpr std::size_t negligible = 50'000;

Reduction reduction_in(const Campaign::Saved& saved) {
  Reduction reduction = saved.lifting;
  for (const Campaign::SavedPiece& piece : saved.pieces) reduction.pieces.push_back(piece.problem.restore());
  return reduction;
}

}  // namespace

Campaign::Piece::Piece(Problem given, Campaign& campaign)
    : problem(std::move(given)),
      incumbent(problem, [this, &campaign](std::string_view source) { campaign.count(*this, source); }),
      counted_weight(incumbent.weight()),
      counted_bound(incumbent.bound()) {}

Campaign::Campaign(Reduction reduction, const Setting& setting)
    : reduction_(std::move(reduction)),
      parameters_(setting.parameters),
      stop_(setting.stop),
      dispatcher_(setting.dispatcher),
      listener_(setting.listener),
      purpose_(setting.purpose) {
  totals_.weight = totals_.bound = reduction_.offset;
  for (Problem& problem : reduction_.pieces) {
    const Piece& piece = pieces_.emplace_back(std::move(problem), *this);
    totals_.weight += piece.counted_weight;
    totals_.bound += piece.counted_bound;
  }
  reduction_.pieces.clear();
  reduction_.report(statistics_);
}

Campaign::Campaign(const Saved& saved, const Setting& setting) : Campaign(reduction_in(saved), setting) {
  for (std::size_t i = 0; i < pieces_.size(); ++i) {
    const SavedPiece& piece = saved.pieces[i];
    pieces_[i].incumbent.offer(piece.solution, "checkpoint");
    pieces_[i].incumbent.tighten(piece.bound, "checkpoint");
    if (!piece.members.empty()) portfolio_of(pieces_[i]).restore(piece.members);
  }
}

Campaign::Saved Campaign::save() const {
  Saved saved{reduction_, {}};
  for (const Piece& piece : pieces_) {
    saved.pieces.push_back({StoredProblem(piece.problem), piece.incumbent.solution(), piece.incumbent.bound(), {}});
    if (piece.portfolio) saved.pieces.back().members = piece.portfolio->save();
  }
  return saved;
}

// Presolve keeps some optimum, not every solution, so a part may have to give up vertices.
void Campaign::start_from(const std::vector<bool>& kept) {
  for (std::size_t i = 0; i < pieces_.size() && !stop_.poll(); ++i) {
    const Problem& problem = pieces_[i].problem;
    const std::vector<Vertex> part = reduction_.part_in_piece(i, problem, kept);
    const Problem inside = problem.induced(part);
    std::vector<Vertex> solution = part;
    if (!is_member(inside.graph, inside.graph_class)) {
      solution = quick_solution(inside);
      rename(solution, part);
    }
    pieces_[i].incumbent.offer(std::move(solution), "initial");
  }
}

void Campaign::for_each_piece(unsigned threads, const std::function<void(Piece&)>& visit) {
  std::atomic<std::size_t> next = 0;
  side_by_side(std::min<std::size_t>(threads, pieces_.size()), stop_, [&](std::size_t /*lane*/) {
    for (std::size_t i = 0; (i = next++) < pieces_.size();) visit(pieces_[i]);
  });
}

void Campaign::open(unsigned threads) {
  std::size_t size = 0;
  for (const Piece& piece : pieces_) size += piece.problem.size() + piece.problem.graph.edge_count();
  for_each_piece(threads, [&](Piece& piece) {
    if (size < negligible || !stop_.poll()) open(piece.problem, piece.incumbent);
  });
}

void Campaign::open(const Problem& problem, Incumbent& incumbent) {
  if (!parameters_.local_search && !parameters_.presolve) return;
  const auto give_up = [&] { return problem.size() + problem.graph.edge_count() >= negligible && stop_.poll(); };
  if (parameters_.local_search) incumbent.offer(local_search::greedy_solution(problem, give_up), "greedy");
  if (!incumbent.closed()) incumbent.tighten(packing_bound(problem, stop_), "packing");
}

bool Campaign::must_pause() {
  return stop_.poll() || stop_.seconds() >= pause_at_;
}

bool Campaign::search(unsigned threads, double seconds) {
  pause_at_ = stop_.seconds() + seconds;
  std::deque<Piece*> waiting;
  for (Piece& piece : pieces_) waiting.push_back(&piece);
  std::ranges::stable_sort(waiting, {}, [](const Piece* piece) { return piece->problem.size(); });
  const auto done = [](const Piece* piece) { return piece->incumbent.closed() || piece->exhausted; };
  bool begun = false;
  for (std::erase_if(waiting, done); !waiting.empty() && !stop_.poll(); std::erase_if(waiting, done)) {
    if (begun && must_pause()) return !stop_.requested();
    begun = true;
    if (waiting.size() > threads) {
      take_turns_until_few_are_left(waiting, threads);
      continue;
    }
    // Each piece has threads of its own, the largest pieces the most, until one is done and frees its threads.
    std::atomic<bool> one_is_done = false;
    side_by_side(waiting.size(), stop_, [&](std::size_t i) {
      work_on(*waiting[i], static_cast<unsigned>((threads + i) / waiting.size()), [&] { return one_is_done.load(); });
      one_is_done = true;
    });
  }
  return false;
}

void Campaign::take_turns_until_few_are_left(std::deque<Piece*>& waiting, unsigned threads) {
  std::mutex mutex;
  const auto exchange = [&](Piece* last) -> Piece* {
    const std::scoped_lock lock(mutex);
    const bool others_wait = !waiting.empty();
    if (last != nullptr && !last->incumbent.closed() && !last->exhausted) waiting.push_back(last);
    if (!others_wait || (last != nullptr && must_pause())) return nullptr;
    Piece* const next = waiting.front();
    waiting.pop_front();
    return next;
  };
  side_by_side(threads, stop_, [&](std::size_t /*lane*/) {
    for (Piece* piece = nullptr; (piece = exchange(piece)) != nullptr;) {
      // A large piece gains from every round, where a small one that is still open has become a long shot.
      Vertex rounds = 4 + piece->problem.size() / 100;
      const double until = stop_.seconds() + 1;
      work_on(*piece, 1, [&] { return --rounds == 0 || stop_.seconds() > until; });
    }
  });
}

Portfolio& Campaign::portfolio_of(Piece& piece) {
  const Assignment assignment{piece.problem, piece.incumbent, parameters_};
  if (!piece.portfolio) piece.portfolio = std::make_unique<Portfolio>(assignment, purpose_, dispatcher_);
  return *piece.portfolio;
}

void Campaign::work_on(Piece& piece, unsigned threads, const std::function<bool()>& enough) {
  do {
    piece.exhausted = !portfolio_of(piece).run_round(threads, stop_);
  } while (!piece.exhausted && !piece.incumbent.closed() && !must_pause() && !enough());
  piece.span = piece.portfolio->span();
  if (!piece.incumbent.closed()) return;
  const std::unique_ptr<Portfolio> spent = std::move(piece.portfolio);
  const std::scoped_lock lock(mutex_);
  spent->report(statistics_);
}

void Campaign::make_repeatable(unsigned threads) {
  for_each_piece(threads, [&](Piece& piece) {
    if (!piece.incumbent.closed() || stop_.poll()) return;
    Incumbent second(piece.problem);
    second.tighten(piece.incumbent.weight(), "first search");
    open(piece.problem, second);
    Portfolio portfolio({piece.problem, second, parameters_}, Purpose::repetition);
    while (!second.closed() && !stop_.poll() && portfolio.run_round(1, stop_)) {
    }
    if (second.closed()) piece.incumbent.replace(second.solution());
  });
}

void Campaign::count(Piece& piece, std::string_view source) {
  if (!listener_) return;
  const std::scoped_lock lock(mutex_);
  const Weight weight = piece.incumbent.weight();
  const Weight bound = piece.incumbent.bound();
  totals_.weight += weight - std::exchange(piece.counted_weight, weight);
  totals_.bound += bound - std::exchange(piece.counted_bound, bound);
  totals_.source = source;
  listener_(*this, totals_);
}

std::vector<Vertex> Campaign::solution() const {
  std::vector<std::vector<Vertex>> parts;
  parts.reserve(pieces_.size());
  for (const Piece& piece : pieces_) parts.push_back(piece.incumbent.solution());
  return reduction_.lift(parts);
}

Weight Campaign::bound() const {
  Weight bound = reduction_.offset;
  for (const Piece& piece : pieces_) bound += piece.incumbent.bound();
  return bound;
}

Span Campaign::span() const {
  Span all;
  for (const Piece& piece : pieces_) {
    all = {all.work + piece.span.work, std::max(all.critical_path, piece.span.critical_path)};
  }
  return all;
}

void Campaign::report(Statistics& statistics) const {
  statistics.insert(statistics_.begin(), statistics_.end());
  for (const Piece& piece : pieces_) {
    if (piece.portfolio) piece.portfolio->report(statistics);
  }
}

}  // namespace maxchordal
