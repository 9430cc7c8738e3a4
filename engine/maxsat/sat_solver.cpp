#include "engine/maxsat/sat_solver.hpp"

#include <cadical.hpp>
#include <mutex>

namespace maxchordal {
namespace {

class Pause final : public CaDiCaL::Terminator {
 public:
  explicit Pause(const std::function<bool()>& pause) : pause_(pause) {}
  bool terminate() override { return pause_(); }

 private:
  const std::function<bool()>& pause_;
};

std::unique_ptr<CaDiCaL::Solver> make_solver() {
  static std::mutex option_table;  // every constructor of CaDiCaL rewrites a static one
  const std::scoped_lock lock(option_table);
  return std::make_unique<CaDiCaL::Solver>();
}

}  // namespace

SatSolver::SatSolver() : solver_(make_solver()) {
  const auto solver = solver_.change();
  solver->set("quiet", 1);
  // Its clocks cost system calls in each of many short solves.
  solver->set("profile", 0);
  solver->set("realtime", 1);
  // Nor do these pay when the assumptions change at every call.
  for (const char* const technique : {"inprocessing", "eagersubsume", "chrono", "phase"}) solver->set(technique, 0);
  // Every restart decides all the assumptions again, so the mode with few restarts is the quicker.
  solver->set("stabilizeonly", 1);
  // Most calls end after few conflicts, before a heap of scores or a search for good phases has paid for itself.
  for (const char* const technique : {"score", "target"}) solver->set(technique, 0);
}

SatSolver::~SatSolver() = default;

Literal SatSolver::new_variable() {
  // Any variable may turn up in a later clause or assumption, so none is to be eliminated.
  solver_.change()->freeze(++variables_);
  return variables_;
}

void SatSolver::add(std::span<const Literal> clause) {
  const auto solver = solver_.change();
  for (const Literal literal : clause) solver->add(literal);
  solver->add(0);
}

SatSolver::Answer SatSolver::solve(std::span<const Literal> assumptions, int conflicts,
                                   const std::function<bool()>& pause) {
  constexpr int satisfiable = 10;
  constexpr int unsatisfiable = 20;
  Pause terminator(pause);
  const auto solver = solver_.change();
  solver->connect_terminator(&terminator);
  for (const Literal literal : assumptions) solver->assume(literal);
  solver->limit("conflicts", conflicts);
  const int answer = solver->solve();
  solver->disconnect_terminator();
  return answer == satisfiable     ? Answer::satisfiable
         : answer == unsatisfiable ? Answer::unsatisfiable
                                   : Answer::unknown;
}

bool SatSolver::holds(Literal literal) {
  return (solver_.change()->val(std::abs(literal)) > 0) == (literal > 0);
}

bool SatSolver::failed(Literal assumption) {
  return solver_.change()->failed(assumption);
}

}  // namespace maxchordal
