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

}  // namespace

SatSolver::SatSolver() {
  static std::mutex option_table;  // every constructor of CaDiCaL rewrites a static one
  const std::scoped_lock lock(option_table);
  solver_ = std::make_unique<CaDiCaL::Solver>();
  solver_->set("quiet", 1);
  // Its clocks cost system calls in each of many short solves.
  solver_->set("profile", 0);
  solver_->set("realtime", 1);
  // Nor do these pay when the assumptions change at every call.
  for (const char* const technique : {"inprocessing", "eagersubsume", "chrono", "phase"}) solver_->set(technique, 0);
  // Every restart decides all the assumptions again, so the mode with few restarts is the quicker.
  solver_->set("stabilizeonly", 1);
  // Most calls end after few conflicts, before a heap of scores or a search for good phases has paid for itself.
  for (const char* const technique : {"score", "target"}) solver_->set(technique, 0);
}

// CaDiCaL cannot be destroyed once an allocation has failed inside it, so it is then abandoned.
SatSolver::~SatSolver() {
  if (inside_) static_cast<void>(solver_.release());
}

Literal SatSolver::new_variable() {
  // Any variable may turn up in a later clause or assumption, so none is to be eliminated.
  inside_ = true;
  solver_->freeze(++variables_);
  inside_ = false;
  return variables_;
}

void SatSolver::add(std::span<const Literal> clause) {
  inside_ = true;
  for (const Literal literal : clause) solver_->add(literal);
  solver_->add(0);
  inside_ = false;
}

SatSolver::Answer SatSolver::solve(std::span<const Literal> assumptions, int conflicts,
                                   const std::function<bool()>& pause) {
  constexpr int satisfiable = 10;
  constexpr int unsatisfiable = 20;
  Pause terminator(pause);
  inside_ = true;
  solver_->connect_terminator(&terminator);
  for (const Literal literal : assumptions) solver_->assume(literal);
  solver_->limit("conflicts", conflicts);
  const int answer = solver_->solve();
  solver_->disconnect_terminator();
  inside_ = false;
  return answer == satisfiable     ? Answer::satisfiable
         : answer == unsatisfiable ? Answer::unsatisfiable
                                   : Answer::unknown;
}

bool SatSolver::holds(Literal literal) const {
  return (solver_->val(std::abs(literal)) > 0) == (literal > 0);
}

bool SatSolver::failed(Literal assumption) const {
  return solver_->failed(assumption);
}

}  // namespace maxchordal
