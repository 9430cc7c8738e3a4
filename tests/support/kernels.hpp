#pragma once

#include <stdexcept>
#include <vector>

#include "engine/runtime/kernel_choice.hpp"

namespace maxchordal::test {

inline std::vector<Kernel> kernels_of_this_cpu() {
  std::vector<Kernel> kernels;
  for (const Kernel kernel : {Kernel::portable, Kernel::avx2, Kernel::avx512}) {
    try {
      with_kernel(kernel, [&](auto /*form*/) { kernels.push_back(kernel); });
    } catch (const std::invalid_argument&) {
      break;
    }
  }
  return kernels;
}

}  // namespace maxchordal::test
