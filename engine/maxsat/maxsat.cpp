#include "engine/maxsat/maxsat.hpp"

#include <algorithm>
#include <cmath>

#include "engine/maxsat/core_search.hpp"
#include "engine/runtime/side_by_side.hpp"

namespace maxchordal {
namespace {

/// The time to a proof varies many times over with the cores that happen to be found. So several variants of the search
/// run, one a thread, and when they are more than the threads those with the best bounds get most of the turns.
class MaxSatTeam final : public Searcher {
 public:
  explicit MaxSatTeam(const Assignment& assignment) : assignment_(assignment) {}

  void run(Slice& slice) override {
    grow(slice.threads());
    const double best = least_gap();
    const auto dues = [best](const Player& player) {
      return player.seconds * std::pow(3, std::min(player.search->gap() - best, 2.5));
    };
    std::ranges::stable_sort(team_, {}, dues);
    side_by_side(std::min<std::size_t>(slice.threads(), team_.size()), slice.stop(), [&](std::size_t i) {
      team_[i].search->run(slice);
      team_[i].seconds += slice.nominal_seconds();
    });
  }

  [[nodiscard]] Outlook outlook() const override { return {.steps = least_gap()}; }

  void report(Statistics& statistics) const override {
    for (const Player& player : team_) player.search->report(statistics);
  }

 private:
  struct Player {
    std::unique_ptr<CoreSearch> search;
    double seconds = 0;
  };

  /// A further variant joins when there is a thread for it, or when the others have had a fair try.
  void grow(unsigned threads) {
    const std::size_t most = assignment_.problem.size() > 10'000 ? 1 : 16;  // each holds the whole problem
    double seconds = 0;
    for (const Player& player : team_) seconds += player.seconds;
    const auto is_due = [&] {
      const auto size = static_cast<double>(team_.size());
      return team_.size() < threads || seconds > std::max(0.015 * std::pow(4, size), 0.002 * std::pow(10, size));
    };
    while (team_.size() < most && is_due())
      team_.push_back({std::make_unique<CoreSearch>(assignment_, team_.size(), log_)});
  }

  [[nodiscard]] double least_gap() const {
    double least = forever;
    for (const Player& player : team_) least = std::min(least, player.search->gap());
    return least;
  }

  Assignment assignment_;
  ObstructionLog log_;
  std::vector<Player> team_;
};

std::unique_ptr<Searcher> make_maxsat_search(const Assignment& assignment) {
  return std::make_unique<MaxSatTeam>(assignment);
}

}  // namespace

const ProverKind maxsat_prover = {.engine = Engine::maxsat,
                                  .takes_weights = true,
                                  .parallel = true,
                                  .refuses = refuses_no_class,
                                  .make = make_maxsat_search};

}  // namespace maxchordal
