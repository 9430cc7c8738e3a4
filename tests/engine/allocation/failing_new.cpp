#include "tests/engine/allocation/failing_new.hpp"

#include <cstdlib>
#include <new>

[[gnu::noinline]] void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  void* const block = maxchordal::test::allocations_until_failure-- == 0 ? nullptr : std::malloc(bytes);
  if (block != nullptr) ++maxchordal::test::blocks_held;
  return block;
}

[[gnu::noinline]] void* operator new(std::size_t bytes) {
  void* const block = operator new(bytes, std::nothrow);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
  if (block != nullptr) --maxchordal::test::blocks_held;
  std::free(block);
}

[[gnu::noinline]] void operator delete(void* block, std::size_t /*bytes*/) noexcept {
  operator delete(block);
}

// AddressSanitizer has array forms of its own, which would not come through the above.
void* operator new[](std::size_t bytes) {
  return operator new(bytes);
}

void operator delete[](void* block) noexcept {
  operator delete(block);
}

void operator delete[](void* block, std::size_t /*bytes*/) noexcept {
  operator delete(block);
}
