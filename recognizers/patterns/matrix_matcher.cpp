#include "recognizers/patterns/matrix_matcher.hpp"

#include <array>
#include <bit>

#include "recognizers/bitset/bits.hpp"

namespace maxchordal {
namespace {

template <std::size_t Width>
class MatrixWalk {
 public:
  using Set = Bits<Width>;
  /// By step: the vertices that fit those placed so far.
  using Options = std::array<Set, Pattern::max_vertices>;

  MatrixWalk(std::span<const std::uint64_t> rows, const MatchPlan& plan, const CopyVisitor& visit, std::uint64_t steps)
      : rows_(rows), plan_(plan), visit_(visit), most_steps_(steps) {}

  PatternOutcome start(Vertex size, std::optional<Vertex> root, std::span<const std::uint8_t> usable) {
    Set allowed;
    for (Vertex v = 0; v < size; ++v) allowed.insert_if(usable.empty() || usable[v] != 0, v);
    Options options;
    options.fill(allowed);
    if (root) {
      options[0].clear();
      options[0].insert_if(allowed.contains(*root), *root);
    }
    const bool complete = extend(0, options);
    return {complete, steps_};
  }

 private:
  /// Returns whether the search goes on.
  bool extend(std::size_t depth, const Options& options) {
    if (depth == plan_.size()) return visit_(std::span(copy_).first(depth));
    Options later;
    for (Set untried = options[depth]; untried.any();) {
      if (steps_ == most_steps_) return false;
      ++steps_;
      const Vertex v = copy_[plan_[depth].role] = untried.take_first();
      if (narrow(depth, v, options, later) && !extend(depth + 1, later)) return false;
    }
    return true;
  }

  bool narrow(std::size_t depth, Vertex v, const Options& options, Options& later) const {
    Set around;
    for (std::size_t i = 0; i < Width; ++i) around.word(i) = rows_[v * Width + i];
    for (std::size_t step = depth + 1; step < plan_.size(); ++step) {
      Set& fitting = later[step] = plan_[step].joined[depth] ? options[step] & around : options[step] - around;
      fitting.erase(v);
      if (plan_[step].above[depth]) erase_below(v, fitting);
      if (fitting.empty()) return false;
    }
    return true;
  }

  static void erase_below(Vertex v, Set& set) {
    for (std::size_t i = 0; i < v / word_bits; ++i) set.word(i) = 0;
    set.word(v / word_bits) &= ~std::uint64_t{0} << v % word_bits;
  }

  std::span<const std::uint64_t> rows_;
  const MatchPlan& plan_;
  const CopyVisitor& visit_;
  std::uint64_t most_steps_;
  std::uint64_t steps_ = 0;
  std::array<Vertex, Pattern::max_vertices> copy_{};
};

}  // namespace

MatrixMatcher::MatrixMatcher(const Graph& graph)
    : size_(graph.vertex_count()), words_(std::bit_ceil(words_for(size_))), rows_(size_ * words_) {
  for (Vertex v = 0; v < size_; ++v) {
    for (const Vertex u : graph.neighbours(v)) rows_[v * words_ + u / word_bits] |= std::uint64_t{1} << u % word_bits;
  }
}

PatternOutcome MatrixMatcher::match(const MatchPlan& plan, std::optional<Vertex> root, const CopyVisitor& visit,
                                    const PatternLimits& limits) const {
  return with_width(size_, [&](auto width) {
    constexpr std::size_t words = width == any_width ? words_for(largest) : width;
    return MatrixWalk<words>(rows_, plan, visit, limits.steps).start(size_, root, limits.usable);
  });
}

}  // namespace maxchordal
