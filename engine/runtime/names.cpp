#include <array>
#include <stdexcept>

#include "maxchordal/solve.hpp"

namespace maxchordal {
namespace {

// Each in the order of its enumeration.
constexpr std::array engine_names = {"auto",   "separator",      "paper",    "russian-doll",
                                     "maxsat", "branch-and-cut", "lookahead"};
constexpr std::array kernel_names = {"auto", "portable", "avx2", "avx512"};
constexpr std::array status_names = {"optimal", "time_limit", "memory_limit", "interrupted", "infeasible"};

std::size_t index_of(std::string_view name, std::span<const char* const> names, const std::string& kind) {
  std::string choices;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (name == names[i]) return i;
    choices += (i == 0 ? "" : ", ") + std::string(names[i]);
  }
  throw std::invalid_argument("unknown " + kind + " '" + std::string(name) + "'; choose from " + choices);
}

}  // namespace

std::string_view to_string(Engine engine) {
  return engine_names.at(static_cast<std::size_t>(engine));
}

std::string_view to_string(Kernel kernel) {
  return kernel_names.at(static_cast<std::size_t>(kernel));
}

std::string_view to_string(Status status) {
  return status_names.at(static_cast<std::size_t>(status));
}

Engine engine_named(std::string_view name) {
  return static_cast<Engine>(index_of(name, engine_names, "engine"));
}

Kernel kernel_named(std::string_view name) {
  return static_cast<Kernel>(index_of(name, kernel_names, "kernel"));
}

}  // namespace maxchordal
