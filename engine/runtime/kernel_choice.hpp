#pragma once

#include <stdexcept>
#include <string>

#include "engine/runtime/searcher.hpp"
#include "recognizers/bitset/kernels.hpp"

// The kernels share nothing between threads, so ThreadSanitizer is spared the time to compile them.
#if defined(__x86_64__) && !defined(__SANITIZE_THREAD__)
#define MAXCHORDAL_X86_KERNELS
#include "recognizers/bitset/x86_kernels.hpp"
#endif

namespace maxchordal {

/// Calls `use` with the kernel that was asked for, or with the best that the CPU has. Throws std::invalid_argument if
/// the CPU lacks the one asked for.
template <class Use>
decltype(auto) with_kernel(Kernel kernel, Use&& use) {
  const auto allows = [kernel](Kernel form) { return kernel == form || kernel == Kernel::automatic; };
#ifdef MAXCHORDAL_X86_KERNELS
  // The first CPUs with AVX-512, which lack VBMI2, slow their clock for it, and do better with AVX2.
  const bool widest =
      kernel == Kernel::avx512 || (kernel == Kernel::automatic && __builtin_cpu_supports("avx512vbmi2"));
  if (widest && Avx512Kernel::supported()) return use(Avx512Kernel());
  if (allows(Kernel::avx2) && Avx2Kernel::supported()) return use(Avx2Kernel());
#endif
  if (allows(Kernel::portable)) return use(PortableKernel());
  throw std::invalid_argument("this CPU cannot run the " + std::string(to_string(kernel)) + " kernel");
}

/// Makes the form of a bit-set searcher that suits the problem's size and the kernel in the parameters. Beyond the
/// fixed widths there is only the portable form: loops over words then take the time, and each form is slow to compile.
template <template <std::size_t, class> class Search>
std::unique_ptr<Searcher> make_for_width_and_kernel(const Assignment& assignment) {
  return with_width(assignment.problem.size(), [&](auto width) {
    return with_kernel(assignment.parameters.kernel, [&](auto kernel) -> std::unique_ptr<Searcher> {
      constexpr std::size_t words = decltype(width)::value;
      using Form = std::conditional_t<words == any_width, PortableKernel, decltype(kernel)>;
      return std::make_unique<Search<words, Form>>(assignment);
    });
  });
}

}  // namespace maxchordal
