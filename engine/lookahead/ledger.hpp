#pragma once

#include <algorithm>
#include <vector>

#include "maxchordal/solve.hpp"
#include "recognizers/bitset/bits.hpp"

namespace maxchordal {

/// An upper bound on what some candidates can add to a solution.
///
/// The candidates are split into slots. Any two in a slot clash, so a solution fills it with one vertex at most. The
/// slots are split into groups, and of each group every solution leaves at least a known number of slots empty. A slot
/// is named by its first vertex, and a group by one of its slots.
template <std::size_t Width>
class Ledger {
 public:
  using Set = Bits<Width>;

  struct Group {
    /// Those of all its slots.
    Set vertices;
    int empty_slots = 0;
    /// The weight of its lightest slot, which is the least that an empty one loses.
    Weight lightest = 0;
  };

  explicit Ledger(std::span<const Weight> weights)
      : weights_(weights),
        slot_of_(weights.size()),
        group_of_(weights.size()),
        slots_(weights.size()),
        groups_(weights.size()) {}

  /// Starts with no candidate, and will take none that lifts the bound above `room`.
  void clear(Weight room) {
    room_ = room;
    entered_ = alone_ = ungrouped_ = Set();
  }

  [[nodiscard]] const Set& entered() const { return entered_; }
  /// The vertices that have a slot to themselves, and those whose group has no slot known to be empty.
  [[nodiscard]] const Set& alone() const { return alone_; }
  [[nodiscard]] const Set& ungrouped() const { return ungrouped_; }

  [[nodiscard]] const Set& slot_with(Vertex v) const { return slots_[slot_of_[v]]; }
  [[nodiscard]] Vertex group_name(Vertex v) const { return group_of_[v]; }
  [[nodiscard]] const Group& group_with(Vertex v) const { return groups_[group_of_[v]]; }

  /// Before any `enter_with_core`: puts v in a slot whose vertices all clash with it, or else in a new one. Returns
  /// whether there was room.
  bool enter(Vertex v, const Set& clashing) {
    for (Set left = clashing & entered_; left.any();) {
      const Vertex slot = slot_of_[left.first()];
      left -= slots_[slot];
      if (!slots_[slot].subset_of(clashing) || !pay(std::max<Weight>(0, weights_[v] - groups_[slot].lightest)))
        continue;
      alone_ -= slots_[slot];
      put(v, slot, std::max(weights_[v], groups_[slot].lightest));
      return true;
    }
    if (!pay(weights_[v])) return false;
    open_slot(v);
    return true;
  }

  /// `core` is the vertices of some whole groups, of which a solution that keeps v leaves more slots empty than is
  /// known. With a slot for v they become one group, with one more empty slot. Returns whether there was room.
  bool enter_with_core(Vertex v, const Set& core) {
    Group merged{core, 1, weights_[v]};
    Weight saved_before = 0;
    for (Set left = core; left.any();) {
      const Group& group = group_with(left.first());
      left -= group.vertices;
      saved_before += group.empty_slots * group.lightest;
      merged.empty_slots += group.empty_slots;
      merged.lightest = std::min(merged.lightest, group.lightest);
    }
    if (!pay(weights_[v] + saved_before - merged.empty_slots * merged.lightest)) return false;
    open_slot(v);
    merged.vertices.insert(v);
    merged.vertices.for_each([&](Vertex u) { group_of_[u] = v; });
    ungrouped_ -= merged.vertices;
    groups_[v] = merged;
    return true;
  }

 private:
  bool pay(Weight weight) {
    if (weight > room_) return false;
    room_ -= weight;
    return true;
  }

  void open_slot(Vertex v) {
    slots_[v] = Set();
    alone_.insert(v);
    put(v, v, weights_[v]);
  }

  void put(Vertex v, Vertex slot, Weight slot_weight) {
    slot_of_[v] = group_of_[v] = slot;
    slots_[slot].insert(v);
    groups_[slot] = {slots_[slot], 0, slot_weight};
    entered_.insert(v);
    ungrouped_.insert(v);
  }

  std::span<const Weight> weights_;
  Weight room_ = 0;
  Set entered_;
  Set alone_;
  Set ungrouped_;
  std::vector<Vertex> slot_of_;
  std::vector<Vertex> group_of_;
  std::vector<Set> slots_;
  std::vector<Group> groups_;
};

}  // namespace maxchordal
