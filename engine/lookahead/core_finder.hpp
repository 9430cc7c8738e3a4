#pragma once

#include <optional>
#include <vector>

#include "engine/lookahead/ledger.hpp"
#include "engine/lookahead/witnesses.hpp"

namespace maxchordal {

/// The filter's `narrow`, compiled once for each kernel and not into each caller.
template <class Kernel, std::size_t Width>
void narrow_with(ClassFilter<Width>& filter, const Bits<Width>& chosen, Vertex v, Bits<Width>& candidates) {
  Kernel::run([&, v] { filter.narrow(chosen, v, candidates); });
}

/// Tries to show that a solution which keeps a further vertex leaves more slots empty than a ledger says.
///
/// Suppose that it does not. Then in a group that has lost its share of slots, all others are filled, and a slot with
/// one candidate left is filled by that one. Each vertex assumed in this way strikes candidates, which may empty more
/// slots. A group that loses more than its share is a contradiction, and the groups that led to it are the core.
/// This is unit propagation as branch and bound for MaxSAT uses it, with the class filter in place of clauses.
template <std::size_t Width, class Kernel>
class CoreFinder {
 public:
  using Set = Bits<Width>;

  /// `clashes` has, for each candidate, those that cannot join the chosen vertices together with it.
  CoreFinder(const BitGraph<Width>& graph, ClassFilter<Width>& filter, GraphClass::Base base,
             const Ledger<Width>& ledger, std::span<const Set> clashes)
      : graph_(graph),
        filter_(filter),
        ledger_(ledger),
        clashes_(clashes),
        witnesses_(graph, filter, base),
        striker_(graph.size()),
        kept_with_(graph.size()),
        lost_slots_(graph.size()) {}

  /// The vertices of the core's groups, if there is a core for v.
  std::optional<Set> find(Vertex v, const Set& chosen) {
    chosen_ = kept_ = chosen;
    alive_ = ledger_.entered();
    filled_ = ledger_.ungrouped();
    emptied_ = struck_at_once_ = last_in_slot_ = reach_ = Set();
    for (std::optional<Vertex> next = v; next; next = next_to_assume()) {
      if (const std::optional<Vertex> last = assume(*next, *next == v)) {
        const Set& group = ledger_.group_with(*last).vertices;
        return trace_back(strikers_of(group & emptied_), v, group);
      }
    }
    // The filter is blind to asteroidal triples and suns, and looking for them is dear, so that is done only once.
    if (!filter_.has_more_to_admit()) return std::nullopt;
    work += 4 * kept_.count();
    const Set witness = witnesses_.in_chordal_set(kept_, chosen_);
    if (witness.empty()) return std::nullopt;
    return trace_back(witness, v, Set());
  }

  /// A measure of the time spent.
  std::uint64_t work = 0;

 private:
  /// Returns the vertex whose loss is a contradiction, if there is one.
  std::optional<Vertex> assume(Vertex u, bool is_first) {
    kept_.insert(u);
    kept_with_[u] = kept_;
    alive_.erase(u);
    reach_ |= graph_.neighbours(u);
    const Set clashing = alive_ & clashes_[u];
    struck_at_once_ |= clashing;
    if (const std::optional<Vertex> last = strike(clashing, u); last || is_first) return last;
    Set left = alive_;
    work += kept_.count();
    narrow_with<Kernel>(filter_, kept_, u, left);
    return strike(alive_ - left, u);
  }

  std::optional<Vertex> strike(Set struck, Vertex u) {
    while (struck.any()) {
      const Vertex w = struck.take_first();
      alive_.erase(w);
      striker_[w] = u;
      const Set& slot = ledger_.slot_with(w);
      const Set left = slot & (alive_ | kept_);
      if (left.count() == 1) last_in_slot_ |= left;
      if (left.any()) continue;
      const auto& group = ledger_.group_with(w);
      int& lost = lost_slots_[ledger_.group_name(w)];
      lost = group.vertices.intersects(emptied_) ? lost + 1 : 1;
      emptied_ |= slot;
      if (lost > group.empty_slots) return w;
      if (lost == group.empty_slots) filled_ |= group.vertices;
    }
    return std::nullopt;
  }

  /// What follows from the assumptions comes first, then what is near them, since that makes for small cores.
  [[nodiscard]] std::optional<Vertex> next_to_assume() const {
    const Set open = alive_ & filled_;
    for (const Set& due : {open & last_in_slot_, open & ledger_.alone() & reach_, open & ledger_.alone()}) {
      if (due.any()) return due.first();
    }
    return std::nullopt;
  }

  /// Adds to `core` the groups on which the assumptions in `blamed` rest. The first assumption, v, rests on none.
  [[gnu::noinline]] Set trace_back(Set blamed, Vertex v, Set core) {
    Set done = chosen_;
    done.insert(v);
    for (blamed -= done; blamed.any(); blamed -= done) {
      const Vertex u = blamed.first();
      done.insert(u);
      Set struck = ledger_.slot_with(u) - graph_.only(u);
      if (!core.contains(u)) struck |= ledger_.group_with(u).vertices & emptied_;
      core |= ledger_.group_with(u).vertices;
      blamed |= strikers_of(struck);
    }
    return core;
  }

  Set strikers_of(const Set& struck) {
    Set strikers;
    struck.for_each([&](Vertex w) {
      const Vertex u = striker_[w];
      strikers.insert(u);
      if (!struck_at_once_.contains(w)) strikers |= witnesses_.against(w, kept_with_[u], u, chosen_);
    });
    return strikers;
  }

  const BitGraph<Width>& graph_;
  ClassFilter<Width>& filter_;
  const Ledger<Width>& ledger_;
  std::span<const Set> clashes_;
  Witnesses<Width> witnesses_;

  Set chosen_;
  /// The chosen and the assumed vertices, and the neighbours of the assumed ones.
  Set kept_;
  Set reach_;
  /// Neither struck nor assumed.
  Set alive_;
  /// The vertices of the slots that are empty, and of the groups whose other slots must be filled.
  Set emptied_;
  Set filled_;
  Set last_in_slot_;
  /// Those struck by a clash with one assumed vertex.
  Set struck_at_once_;
  /// For a struck vertex, the assumed one that struck it; for that, `kept_` as it then was.
  std::vector<Vertex> striker_;
  std::vector<Set> kept_with_;
  /// By group, for those that have lost any.
  std::vector<int> lost_slots_;
};

}  // namespace maxchordal
