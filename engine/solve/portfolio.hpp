#pragma once

#include <atomic>
#include <memory>
#include <vector>

#include "engine/cluster/dispatcher.hpp"
#include "engine/solve/forecast.hpp"
#include "engine/solve/methods.hpp"

namespace maxchordal {

/// The searchers of one piece. They work in rounds; in each, every thread goes to the searcher that is furthest behind
/// its share, so a portfolio runs on any number of threads.
class Portfolio {
 public:
  struct SavedMember {
    std::string name;
    Words work;
    std::int64_t microseconds = 0;
    std::int64_t microseconds_at_last_success = 0;

    void fields(auto& visit) { visit(name, work, microseconds, microseconds_at_last_success); }
  };

  Portfolio(const Assignment& assignment, Purpose purpose, Dispatcher* dispatcher = nullptr);

  /// Runs one round. Returns false if no searcher had anything left to try.
  bool run_round(unsigned threads, Stop& stop);

  /// Between rounds. Only a new portfolio is restored.
  [[nodiscard]] std::vector<SavedMember> save() const;
  void restore(const std::vector<SavedMember>& saved);

  void report(Statistics& statistics) const;

  /// With enough threads no searcher waits for another, so the critical path is the longest that any of them took to
  /// its last success. While the piece is open, it is the longest that any of them took.
  [[nodiscard]] Span span() const;

 private:
  struct Member {
    Method method;
    /// Made at its first turn, and given `saved_work` if there is any.
    std::unique_ptr<Searcher> searcher{};
    Words saved_work{};
    Standing standing{};
    Forecast forecast{};
    /// The thread-seconds that its share has earned it, less those that it has used.
    double credit = 0;
    bool claims = false;
    /// Whether it could use a second thread just now.
    bool parallel = method.parallel;
    /// Of its turns, and the critical path up to the last turn that moved the weight or the bound.
    Span span{};
    double critical_path_to_success = 0;
  };

  struct Turn {
    Member* member = nullptr;
    double share = 0;
    unsigned threads = 0;
  };

  [[nodiscard]] double length_of_round() const;
  std::vector<Turn> claims();
  static void earn(std::vector<Turn>& turns, unsigned threads, double length);
  std::vector<Turn> deal(unsigned threads, double length);
  void take(const Turn& turn, double length, Stop& stop);

  Assignment assignment_;
  Features features_;
  bool repeatable_;
  Dispatcher* dispatcher_;
  std::vector<Member> members_;
  /// The last to lower the bound.
  std::atomic<const Member*> bound_holder_ = nullptr;
  /// How long the rounds so far were to last.
  double seconds_ = 0;
};

}  // namespace maxchordal
