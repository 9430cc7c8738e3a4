#pragma once

#include "recognizers/bitset/stranger_table.hpp"

// A kernel is the hot loops in the form of one instruction set. All forms compute exactly the same.
//
//   supported()  whether this CPU can run it
//   run(body)    calls `body`, compiled for that instruction set together with all that it calls, but for further
//                calls of `run`: large bodies with many callers each get their own, to be compiled once
//   Scalar       the kernel for a search that does not sift, and so has no use for wider vectors
//   sift(table, candidates, among, needed)
//                the degree filter: keeps the candidates with at least `needed` strangers in `among`, and returns the
//                weakest of those kept
//
// Instruction sets are chosen by function attribute and not by compiler flag, so that the linker cannot pick an
// AVX copy of a shared inline function for use on a CPU without it.
namespace maxchordal {

struct PortableKernel {
  using Scalar = PortableKernel;

  static bool supported() { return true; }

  template <class Body>
  static auto run(Body body) {
    return body();
  }

  template <std::size_t Width>
  static Weakest sift(const StrangerTable<Width>& table, Bits<Width>& candidates, const Bits<Width>& among,
                      int needed) {
    constexpr int most = StrangerTable<Width>::most;
    needed = std::min(needed, most);
    std::uint64_t weakest = std::uint64_t{most + 1} << 32;
    Bits<Width> kept = table.graph().none();
    candidates.for_each([&](Vertex v) {
      const int strangers = std::min((table.graph().strangers(v) & among).count(), most);
      kept.insert_if(strangers >= needed, v);
      weakest = std::min(weakest, strangers >= needed ? static_cast<std::uint64_t>(strangers) << 32 | v : weakest);
    });
    candidates = kept;
    return {static_cast<Vertex>(weakest), static_cast<int>(weakest >> 32)};
  }
};

}  // namespace maxchordal
