#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <vector>

#include "maxchordal/graph.hpp"

namespace maxchordal {

/// By how much deleting or keeping each vertex has raised the relaxation's cost, for each unit that it moved.
/// Safe to share between threads.
class Pseudocosts {
 public:
  explicit Pseudocosts(Vertex vertex_count) : means_(vertex_count) {}

  void record(Vertex v, bool deleted, double gain) {
    for (Mean* mean : {&means_[v][deleted ? 1 : 0], &overall_[deleted ? 1 : 0]}) {
      mean->total += gain;
      mean->count += 1;
    }
  }

  /// The product of the expected gains. A vertex with little on record counts as `prior` times the average one.
  [[nodiscard]] double score(Vertex v, double value, double prior) const {
    const auto expected = [&](std::size_t side) {
      const double average = (overall_[side].total + 1e-3) / (overall_[side].count + 1);
      return (means_[v][side].total + prior * average) / (means_[v][side].count + 1);
    };
    return std::max(value, 1e-6) * expected(0) * std::max(1 - value, 1e-6) * expected(1);
  }

 private:
  struct Mean {
    std::atomic<double> total = 0;
    std::atomic<double> count = 0;
  };

  std::vector<std::array<Mean, 2>> means_;
  std::array<Mean, 2> overall_{};
};

}  // namespace maxchordal
