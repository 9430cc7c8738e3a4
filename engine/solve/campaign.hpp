#pragma once

#include <deque>
#include <mutex>
#include <optional>
#include <vector>

#include "engine/presolve/presolve.hpp"
#include "engine/runtime/stored_problem.hpp"
#include "engine/solve/portfolio.hpp"

namespace maxchordal {

/// The search of all the pieces of a presolved problem.
class Campaign {
 public:
  /// Hears of each move of the total weight or bound, one call at a time.
  using Listener = std::function<void(const Campaign&, const Progress&)>;

  struct SavedPiece {
    StoredProblem problem;
    std::vector<Vertex> solution;
    Weight bound = 0;
    std::vector<Portfolio::SavedMember> members;

    void fields(auto& visit) { visit(problem, solution, bound, members); }
  };
  struct Saved {
    Reduction lifting;
    std::vector<SavedPiece> pieces;

    void fields(auto& visit) { visit(lifting, pieces); }
  };

  /// What outlives the campaign. The dispatcher may be null.
  struct Setting {
    const Parameters& parameters;
    Stop& stop;
    Dispatcher* dispatcher = nullptr;
    Listener listener{};
    Purpose purpose = Purpose::answer;
  };

  Campaign(Reduction reduction, const Setting& setting);
  Campaign(const Saved& saved, const Setting& setting);

  /// Offers each piece its part of a solution of the problem before presolve.
  void start_from(const std::vector<bool>& kept);

  /// Gives each piece a first solution and a first bound, in about linear time.
  void open(unsigned threads);

  /// Until every piece is closed, the solve must stop or `seconds` have passed. Returns true in the last case.
  bool search(unsigned threads, double seconds);

  /// Between searches.
  [[nodiscard]] Saved save() const;

  /// Replaces each optimal solution, which is whichever a thread came on first, by the first that a repeatable search
  /// on one thread finds.
  void make_repeatable(unsigned threads);

  /// A solution of the problem before presolve. Safe to call at any time, as is `bound`.
  [[nodiscard]] std::vector<Vertex> solution() const;
  [[nodiscard]] Weight bound() const;

  void report(Statistics& statistics) const;

  /// Of all searches so far. Pieces do not wait for each other.
  [[nodiscard]] Span span() const;

 private:
  struct Piece {
    Piece(Problem given, Campaign& campaign);

    Problem problem;
    Incumbent incumbent;
    /// There only while the piece is being searched.
    std::unique_ptr<Portfolio> portfolio;
    /// What the totals hold of this piece.
    Weight counted_weight;
    Weight counted_bound;
    bool exhausted = false;
    Span span;
  };

  void for_each_piece(unsigned threads, const std::function<void(Piece&)>& visit);
  void open(const Problem& problem, Incumbent& incumbent);
  void take_turns_until_few_are_left(std::deque<Piece*>& waiting, unsigned threads);
  void work_on(Piece& piece, unsigned threads, const std::function<bool()>& enough);
  Portfolio& portfolio_of(Piece& piece);
  bool must_pause();
  void count(Piece& piece, std::string_view source);

  Reduction reduction_;
  const Parameters& parameters_;
  Stop& stop_;
  Dispatcher* dispatcher_;
  Listener listener_;
  Purpose purpose_;
  std::deque<Piece> pieces_;
  std::mutex mutex_;
  Progress totals_;
  Statistics statistics_;
  double pause_at_ = forever;
};

}  // namespace maxchordal
