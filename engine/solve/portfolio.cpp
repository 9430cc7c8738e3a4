#include "engine/solve/portfolio.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "engine/runtime/side_by_side.hpp"

namespace maxchordal {
namespace {

// A round is short beside the time so far, so that a wrong pick costs little, and long beside the cost of pausing.
constexpr double shortest_round = 0.001;
constexpr double longest_round = 0.25;
constexpr double rounds_in_time_so_far = 8;

}  // namespace

Portfolio::Portfolio(const Assignment& assignment, Purpose purpose, Dispatcher* dispatcher)
    : assignment_(assignment),
      features_(assignment.problem),
      repeatable_(purpose == Purpose::repetition),
      dispatcher_(dispatcher) {
  for (const Method& method : methods_for(assignment.problem, assignment.parameters, purpose)) {
    members_.push_back({method});
  }
}

/// Rounds grow faster than a small share earns one. So a searcher that is owed half as much again as it has had gets a
/// round of that length.
double Portfolio::length_of_round() const {
  double length = std::clamp(seconds_ / rounds_in_time_so_far, shortest_round, longest_round);
  for (const Member& member : members_) {
    if (member.claims && member.credit > std::max(shortest_round, member.standing.spent / 2)) {
      length = std::min(length, member.credit);
    }
  }
  return length;
}

bool Portfolio::run_round(unsigned threads, Stop& stop) {
  const double length = length_of_round();
  const std::vector<Turn> turns = deal(threads, length);
  side_by_side(turns.size(), stop, [&](std::size_t i) { take(turns[i], length, stop); });
  // Turns overrun, which would leave all in debt and the shares without effect.
  double debt = 0;
  for (const Member& member : members_) debt -= member.credit;
  if (std::vector<Turn> earners = claims(); debt > 0) earn(earners, threads, debt / threads);
  seconds_ += length;
  return !turns.empty();
}

std::vector<Portfolio::Turn> Portfolio::claims() {
  Standing common{.kept = static_cast<double>(assignment_.incumbent.weight()) / features_.total_weight};
  for (const Member& member : members_) {
    common.spent_by_all += member.standing.spent;
    common.best_forecast = std::min(common.best_forecast, member.forecast.seconds_left().value_or(forever));
  }
  std::vector<Turn> turns;
  for (Member& member : members_) {
    member.standing = {common.kept,
                       common.spent_by_all,
                       member.forecast.seconds_left(),
                       common.best_forecast,
                       member.standing.spent,
                       member.standing.spent_at_last_success,
                       bound_holder_ == &member,
                       member.standing.bound_in_sight};
    const double share = member.method.share(features_, member.standing);
    member.claims = share > 0 && !(member.searcher && member.searcher->finished());
    if (member.claims) turns.push_back({&member, share});
  }
  return turns;
}

/// A serial searcher earns one thread at most, and what it cannot use goes to the others.
void Portfolio::earn(std::vector<Turn>& turns, unsigned threads, double length) {
  const auto rank = [](const Turn& turn) { return turn.member->parallel ? 0 : turn.share; };
  std::ranges::stable_sort(turns, std::greater(), rank);
  double shares_left = 0;
  for (const Turn& turn : turns) shares_left += turn.share;
  double threads_left = threads;
  for (const Turn& turn : turns) {
    const double earned = std::min(threads_left * turn.share / shares_left, turn.member->parallel ? forever : 1);
    turn.member->credit += earned * length;
    threads_left -= earned;
    shares_left -= turn.share;
  }
}

std::vector<Portfolio::Turn> Portfolio::deal(unsigned threads, double length) {
  std::vector<Turn> turns = claims();
  earn(turns, threads, length);
  const auto owed = [length](const Turn& turn) {
    return turn.threads > 0 && !turn.member->parallel ? -forever : turn.member->credit - turn.threads * length;
  };
  for (; threads > 0 && !turns.empty(); --threads) {
    Turn& next = *std::ranges::max_element(turns, {}, owed);
    if (owed(next) == -forever) break;
    ++next.threads;
  }
  std::erase_if(turns, [](const Turn& turn) { return turn.threads == 0; });
  return turns;
}

void Portfolio::take(const Turn& turn, double length, Stop& stop) {
  Member& member = *turn.member;
  const double start = stop.seconds();
  if (!member.searcher) member.searcher = member.method.make(assignment_);
  if (!member.saved_work.empty()) member.searcher->restore(std::exchange(member.saved_work, {}));
  Slice::Budget budget{.threads = turn.threads, .seconds = length};
  if (repeatable_) budget = {.polls = static_cast<std::uint64_t>(std::ceil(length / Slice::seconds_per_poll))};
  Slice slice(stop, assignment_.incumbent, budget);
  const std::uint64_t successes = assignment_.incumbent.successes_of(member.method.name);
  const Weight bound = assignment_.incumbent.bound();
  if (auto* const tree = dynamic_cast<TreeSearcher*>(member.searcher.get());
      tree != nullptr && dispatcher_ != nullptr) {
    dispatcher_->run(*tree, member.method.name, assignment_, slice);
  } else {
    member.searcher->run(slice);
  }

  const double seconds = stop.seconds() - start;
  const double used = turn.threads * (repeatable_ ? length : seconds);
  const Outlook outlook = member.searcher->outlook();
  member.parallel = member.method.parallel && !outlook.serial;
  member.standing.bound_in_sight = outlook.bound_in_sight;
  member.span.work += slice.span(seconds).work;
  member.span.critical_path += slice.span(seconds).critical_path;
  member.credit -= used;
  member.standing.spent += used;
  member.forecast.update(outlook, member.standing.spent);
  if (assignment_.incumbent.successes_of(member.method.name) > successes) {
    member.standing.spent_at_last_success = member.standing.spent;
    if (assignment_.incumbent.bound() < bound && member.method.parallel) bound_holder_ = &member;
    member.critical_path_to_success = member.span.critical_path;
  }
}

Span Portfolio::span() const {
  Span all;
  for (const Member& member : members_) {
    const double path = assignment_.incumbent.closed() ? member.critical_path_to_success : member.span.critical_path;
    all = {all.work + member.span.work, std::max(all.critical_path, path)};
  }
  return all;
}

std::vector<Portfolio::SavedMember> Portfolio::save() const {
  std::vector<SavedMember> saved;
  saved.reserve(members_.size());
  for (const Member& member : members_) {
    saved.push_back({std::string(member.method.name), member.searcher ? member.searcher->save() : member.saved_work,
                     std::llround(member.standing.spent * 1e6),
                     std::llround(member.standing.spent_at_last_success * 1e6)});
  }
  return saved;
}

void Portfolio::restore(const std::vector<SavedMember>& saved) {
  for (Member& member : members_) {
    const auto own = std::ranges::find(saved, member.method.name, &SavedMember::name);
    if (own == saved.end()) continue;
    member.saved_work = own->work;
    member.standing.spent = static_cast<double>(own->microseconds) / 1e6;
    member.standing.spent_at_last_success = static_cast<double>(own->microseconds_at_last_success) / 1e6;
  }
}

void Portfolio::report(Statistics& statistics) const {
  for (const Member& member : members_) {
    if (!member.searcher) continue;
    member.searcher->report(statistics);
    statistics["thread_microseconds"][std::string(member.method.name)] += std::llround(member.standing.spent * 1e6);
  }
}

}  // namespace maxchordal
