#include "maxchordal/solve.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "engine/cluster/helper.hpp"
#include "engine/local_search/greedy.hpp"
#include "engine/runtime/arena.hpp"
#include "engine/runtime/machine.hpp"
#include "engine/runtime/side_by_side.hpp"
#include "engine/solve/checkpoint.hpp"
#include "engine/solve/herald.hpp"
#include "engine/solve/intake.hpp"
#include "engine/solve/on_cluster.hpp"
#include "engine/solve/verify.hpp"
#include "engine/solve/vertex_lists.hpp"

namespace maxchordal {
namespace {

Stop::Limits limits_of(const Parameters& parameters) {
  const std::size_t bytes = parameters.memory_limit != 0 ? parameters.memory_limit : usable_memory() / 4 * 3;
  return {.seconds = parameters.time_limit, .bytes = bytes, .token = parameters.stop_token};
}

/// About how long it takes to lift, certify and check a solution.
double seconds_to_finish(const Graph& graph, const GraphClass& graph_class) {
  const double per_item = graph_class.base() == GraphClass::Base::chordal ? 0.5e-6 : 0.8e-6;
  return per_item * static_cast<double>(graph.vertex_count() + graph.edge_count());
}

/// One call of solve, from a feasible problem to the best set and the bound.
class Run {
 public:
  Run(const Graph& graph, const Parameters& parameters, Stop& stop, Dispatcher* dispatcher, Result& result)
      : graph_(graph), parameters_(parameters), stop_(stop), dispatcher_(dispatcher), result_(result) {}

  void execute() {
    const std::unique_ptr<Campaign> campaign = begin();
    campaign->open(result_.threads);
    const double start = stop_.seconds();
    while (campaign->search(result_.threads, file_ ? parameters_.checkpoint_interval : forever)) save(*campaign);
    const double searching = stop_.seconds() - start;
    save(*campaign);
    if (parameters_.deterministic) campaign->make_repeatable(result_.threads);
    finish(*campaign);
    report_parallelism(campaign->span(), stop_.seconds() - searching);
  }

 private:
  std::unique_ptr<Campaign> begin() {
    Problem problem = intake_.problem();
    check_engine(problem, parameters_);
    stop_.reserve_seconds(std::min(seconds_to_finish(graph_, parameters_.graph_class), parameters_.time_limit / 2));
    total_weight_ = problem.total_weight();
    const Vertex size = problem.size();
    Checkpoint checkpoint;
    if (!parameters_.checkpoint.empty()) checkpoint = file_.emplace(graph_, parameters_).read();
    const std::vector<Vertex> initial = intake_.to_problem(parameters_.initial);
    hold(initial, "initial");
    hold(checkpoint.fallback, "checkpoint");

    const Campaign::Setting setting{parameters_, stop_, dispatcher_, listener()};
    std::unique_ptr<Campaign> campaign;
    if (checkpoint.campaigns.empty()) {
      Reduction reduction = reduce(std::move(problem));
      reduced_in_full_ = !stop_.requested();
      if (reduced_in_full_) check_sizes(reduction.pieces, parameters_);
      campaign = std::make_unique<Campaign>(std::move(reduction), setting);
    } else {
      campaign = std::make_unique<Campaign>(checkpoint.campaigns.front(), setting);
    }
    if (!initial.empty()) campaign->start_from(marks_of(initial, size));
    return campaign;
  }

  void save(const Campaign& campaign) {
    if (!file_) return;
    Checkpoint checkpoint{intake_.to_problem(fallback_), {}};
    if (reduced_in_full_) checkpoint.campaigns.push_back(campaign.save());
    file_->write(checkpoint);
  }

  /// Where presolve takes long enough to be cut short, a solution of the whole problem is found beside it.
  Reduction reduce(Problem problem) {
    if (!parameters_.presolve) return no_presolve(std::move(problem));
    constexpr std::size_t large = 40'000;
    if (!parameters_.local_search || problem.size() + problem.graph.edge_count() < large) {
      return timed_presolve(std::move(problem));
    }
    Reduction reduction;
    side_by_side(2, stop_, [&](std::size_t job) {
      if (job == 1) reduction = timed_presolve(problem);
      if (job == 0) hold(local_search::greedy_solution(problem, [&] { return stop_.poll(); }), "greedy");
    });
    return reduction;
  }

  Reduction timed_presolve(Problem problem) {
    const double start = stop_.seconds();
    Reduction reduction = presolve(std::move(problem), accepted_by(parameters_), stop_);
    result_.statistics["microseconds"]["presolve"] = std::llround((stop_.seconds() - start) * 1e6);
    return reduction;
  }

  /// Keeps a solution of the whole problem to fall back on.
  void hold(std::span<const Vertex> solution, std::string_view source) {
    std::vector<Vertex> kept = intake_.to_input(solution);
    const Weight weight = weight_under(parameters_, kept);
    if (weight <= weight_under(parameters_, fallback_)) return;
    fallback_ = std::move(kept);
    herald_.announce({.weight = weight, .bound = total_weight_, .source = std::string(source)},
                     [&] { return fallback_; });
  }

  Campaign::Listener listener() {
    if (!herald_.has_audience()) return {};
    return [this](const Campaign& campaign, const Progress& progress) {
      herald_.announce(progress, [&] { return intake_.to_input(campaign.solution()); });
    };
  }

  void finish(const Campaign& campaign) {
    std::vector<Vertex> kept = intake_.to_input(campaign.solution());
    if (weight_under(parameters_, fallback_) > weight_under(parameters_, kept)) kept = std::move(fallback_);
    enter_solution(graph_, parameters_, intake_.with_weightless(std::move(kept)), result_);
    result_.bound = campaign.bound();
    // Without a reason to stop, a search ends open only if its provers gave up for want of memory.
    const Status reason = stop_.requested() ? stop_.reason() : Status::memory_limit;
    result_.status = result_.weight == result_.bound ? Status::optimal : reason;
    campaign.report(result_.statistics);
    if (file_) file_->report(result_.statistics);
    herald_.announce(
        {.weight = result_.weight, .bound = result_.bound, .source = "presolve"}, [&] { return result_.kept; }, true);
  }

  void report_parallelism(Span search, double serial_seconds) {
    auto& counters = result_.statistics["parallelism"];
    counters["work_microseconds"] = std::llround((search.work + serial_seconds) * 1e6);
    counters["critical_path_microseconds"] = std::llround((search.critical_path + serial_seconds) * 1e6);
  }

  const Graph& graph_;
  const Parameters& parameters_;
  Stop& stop_;
  Dispatcher* dispatcher_;
  Result& result_;
  Intake intake_{graph_, parameters_};
  Herald herald_{parameters_, stop_};
  std::optional<CheckpointFile> file_;
  /// Pieces from a presolve that was cut short are not worth saving.
  bool reduced_in_full_ = true;
  Weight total_weight_ = 0;
  std::vector<Vertex> fallback_;
};

}  // namespace

Result solve(const Graph& graph, const Parameters& parameters) {
  return solve_as_leader(graph, parameters, nullptr);
}

void help_to_solve(Link& link) {
  serve_as_helper(link, make_prover_named);
}

Result solve_as_leader(const Graph& graph, const Parameters& parameters, Dispatcher* dispatcher) {
  Stop stop(limits_of(parameters));
  return solve_until(stop, graph, parameters, dispatcher);
}

Result solve_until(Stop& stop, const Graph& graph, const Parameters& parameters, Dispatcher* dispatcher) {
  check_parameters(graph, parameters);
  Result result;
  result.vertices = graph.vertex_count();
  result.edges = graph.edge_count();
  result.graph_class = parameters.graph_class;
  result.engine = parameters.engine;
  result.threads = parameters.threads != 0 ? parameters.threads : usable_threads();
  if (tbb_is_lost()) result.threads = 1;
  result.obstruction = obstruction_in_kept(graph, parameters);
  if (result.obstruction) {
    result.status = Status::infeasible;
  } else {
    check_initial(graph, parameters);
    run_in_arena(result.threads, [&] { Run(graph, parameters, stop, dispatcher, result).execute(); });
  }
  if (const auto fault = find_fault(graph, parameters, result)) {
    throw std::logic_error("the answer failed its check: " + *fault);
  }
  if (dispatcher != nullptr) result.statistics["cluster"]["jobs"] = static_cast<std::int64_t>(dispatcher->jobs_given());
  result.seconds = stop.seconds();
  return result;
}

}  // namespace maxchordal
