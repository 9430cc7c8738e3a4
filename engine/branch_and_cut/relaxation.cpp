#include "engine/branch_and_cut/relaxation.hpp"

#include <ClpDualRowSteepest.hpp>
#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <CoinError.hpp>
#include <algorithm>
#include <stdexcept>
#include <utility>

namespace maxchordal {
namespace {

class Pause final : public ClpEventHandler {
 public:
  explicit Pause(const std::function<bool()>* pause) : pause_(pause) {}

  int event(Event what) override {
    constexpr int go_on = -1;
    return what == endOfIteration && pause_ != nullptr && ++iterations_ % 8 == 0 && (*pause_)() ? 0 : go_on;
  }

  [[nodiscard]] ClpEventHandler* clone() const override { return new Pause(*this); }

 private:
  const std::function<bool()>* pause_;
  unsigned iterations_ = 0;
};

}  // namespace

Relaxation::Relaxation(std::vector<Weight> costs)
    : costs_(std::move(costs)),
      unit_(static_cast<double>(std::max<Weight>(1, std::ranges::max(costs_)))),
      fixed_(costs_.size(), Fixed::not_yet),
      simplex_(std::make_unique<ClpSimplex>()) {
  const auto simplex = simplex_.change();
  simplex->setLogLevel(0);
  simplex->scaling(0);
  simplex->setPerturbation(50);  // always on: covering problems are highly degenerate
  std::vector<double> scaled;
  for (const Weight cost : costs_) scaled.push_back(static_cast<double>(cost) / unit_);
  const std::vector<CoinBigIndex> starts(costs_.size() + 1, 0);
  const std::vector<double> ones(costs_.size(), 1);
  simplex->loadProblem(static_cast<int>(costs_.size()), 0, starts.data(), nullptr, nullptr, nullptr, ones.data(),
                       scaled.data(), nullptr, nullptr);
}

Relaxation::Relaxation(const Relaxation& other)
    : costs_(other.costs_),
      unit_(other.unit_),
      fixed_(other.fixed_),
      rows_(other.rows_),
      idle_(other.idle_),
      simplex_(std::make_unique<ClpSimplex>(*other.simplex_)) {}

Relaxation::~Relaxation() = default;

void Relaxation::add(const Rows& rows) {
  std::vector<double> lower;
  std::vector<CoinBigIndex> starts = {0};
  std::vector<int> columns;
  std::vector<double> factors;
  for (const auto& row : rows) {
    lower.push_back(row->least);
    for (const auto [column, factor] : row->terms) {
      columns.push_back(column);
      factors.push_back(factor);
    }
    starts.push_back(static_cast<CoinBigIndex>(columns.size()));
  }
  simplex_.change()->addRows(static_cast<int>(rows.size()), lower.data(), nullptr, starts.data(), columns.data(),
                             factors.data());
  rows_.insert(rows_.end(), rows.begin(), rows.end());
  idle_.resize(rows_.size());
}

void Relaxation::drop_rows_idle_for(int solves) {
  std::vector<int> dropped;
  std::size_t left = 0;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    if (idle_[i] >= solves) {
      dropped.push_back(static_cast<int>(i));
    } else {
      idle_[left] = idle_[i];
      rows_[left++].swap(rows_[i]);
    }
  }
  if (dropped.empty()) return;
  rows_.resize(left);
  idle_.resize(left);
  simplex_.change()->deleteRows(static_cast<int>(dropped.size()), dropped.data());
}

void Relaxation::fix(int column, Fixed value) {
  if (std::exchange(fixed_[column], value) == value) return;
  simplex_.change()->setColumnBounds(column, value == Fixed::to_one ? 1 : 0, value == Fixed::to_zero ? 0 : 1);
}

bool Relaxation::solve(double enough, const std::function<bool()>& pause) {
  constexpr int ended_by_handler = 5;
  const Pause asking(&pause);
  simplex_.change()->passInEventHandler(&asking);
  simplex_.change()->setDualObjectiveLimit(std::min(enough / unit_, COIN_DBL_MAX));
  try {
    simplex_.change()->dual();
  } catch (const CoinError& error) {
    throw std::runtime_error("the LP solver failed: " + error.message());
  }
  const Pause silent(nullptr);
  simplex_.change()->passInEventHandler(&silent);
  if (simplex_->status() == ended_by_handler) return false;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    idle_[i] = simplex_->getRowStatus(static_cast<int>(i)) == ClpSimplex::basic ? idle_[i] + 1 : 0;
  }
  return true;
}

std::span<const double> Relaxation::point() const {
  return {simplex_->primalColumnSolution(), costs_.size()};
}

double Relaxation::cost() const {
  return simplex_->objectiveValue() * unit_;
}

DualBound Relaxation::bound() const {
  return {costs_, fixed_, rows_, {simplex_->dualRowSolution(), rows_.size()}, unit_};
}

int Relaxation::iterations() const {
  return simplex_->numberIterations();
}

}  // namespace maxchordal
