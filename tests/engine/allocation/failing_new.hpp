#pragma once

#include <atomic>

// This program's operator new counts its blocks, and can be made to fail.
namespace maxchordal::test {

/// Counts down with each allocation. The one that finds it at 0 fails.
inline std::atomic<long> allocations_until_failure = -1;
inline std::atomic<long> blocks_held = 0;

}  // namespace maxchordal::test
