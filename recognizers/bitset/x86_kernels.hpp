#pragma once

#include "recognizers/bitset/kernels.hpp"

// A test defines the two attributes as nothing and brings emulated intrinsics, to check these forms on any CPU.
#ifndef MAXCHORDAL_AVX2
#include <immintrin.h>
#define MAXCHORDAL_AVX2 [[gnu::target("avx2,bmi,bmi2,popcnt")]]
#define MAXCHORDAL_AVX512 [[gnu::target("avx512f,avx512bw,avx512vl,avx2,bmi,bmi2,popcnt")]]
#endif

namespace maxchordal {

MAXCHORDAL_AVX2 inline std::uint8_t least_byte(const __m256i& bytes) {
  const __m128i half = _mm_min_epu8(_mm256_castsi256_si128(bytes), _mm256_extracti128_si256(bytes, 1));
  return static_cast<std::uint8_t>(_mm_cvtsi128_si32(_mm_minpos_epu16(_mm_min_epu8(half, _mm_srli_epi16(half, 8)))));
}

/// 64 saturating byte counters in two vectors.
class Avx2Counters {
 public:
  MAXCHORDAL_AVX2 Avx2Counters() : low_(_mm256_setzero_si256()), high_(low_) {}

  MAXCHORDAL_AVX2 void add(const std::uint8_t* line) {
    low_ = _mm256_adds_epu8(low_, _mm256_load_si256(reinterpret_cast<const __m256i*>(line)));
    high_ = _mm256_adds_epu8(high_, _mm256_load_si256(reinterpret_cast<const __m256i*>(line) + 1));
  }

  [[nodiscard]] MAXCHORDAL_AVX2 std::uint64_t at_least(int count) const {
    const __m256i counts = _mm256_set1_epi8(static_cast<char>(count));
    return bits_of(_mm256_cmpeq_epi8(_mm256_max_epu8(low_, counts), low_),
                   _mm256_cmpeq_epi8(_mm256_max_epu8(high_, counts), high_));
  }

  [[nodiscard]] MAXCHORDAL_AVX2 std::uint64_t equal_to(int count) const {
    const __m256i counts = _mm256_set1_epi8(static_cast<char>(count));
    return bits_of(_mm256_cmpeq_epi8(low_, counts), _mm256_cmpeq_epi8(high_, counts));
  }

  /// The least of the counters whose bit is set; 255 if none is.
  [[nodiscard]] MAXCHORDAL_AVX2 std::uint8_t least_of(std::uint64_t bits) const {
    return least_byte(
        _mm256_min_epu8(_mm256_or_si256(low_, full_where_clear(static_cast<std::uint32_t>(bits))),
                        _mm256_or_si256(high_, full_where_clear(static_cast<std::uint32_t>(bits >> 32)))));
  }

 private:
  MAXCHORDAL_AVX2 static std::uint64_t bits_of(const __m256i& low, const __m256i& high) {
    return static_cast<std::uint32_t>(_mm256_movemask_epi8(low)) |
           static_cast<std::uint64_t>(_mm256_movemask_epi8(high)) << 32;
  }

  MAXCHORDAL_AVX2 static __m256i full_where_clear(std::uint32_t bits) {
    const __m256i byte_of_lane = _mm256_setr_epi64x(0, 0x0101010101010101, 0x0202020202020202, 0x0303030303030303);
    const __m256i bit_of_lane = _mm256_set1_epi64x(static_cast<std::int64_t>(0x8040201008040201));
    const __m256i spread = _mm256_shuffle_epi8(_mm256_set1_epi32(static_cast<int>(bits)), byte_of_lane);
    return _mm256_cmpeq_epi8(_mm256_and_si256(spread, bit_of_lane), _mm256_setzero_si256());
  }

  __m256i low_;
  __m256i high_;
};

/// The same in one vector.
class Avx512Counters {
 public:
  MAXCHORDAL_AVX512 Avx512Counters() : counters_(_mm512_setzero_si512()) {}

  MAXCHORDAL_AVX512 void add(const std::uint8_t* line) {
    counters_ = _mm512_adds_epu8(counters_, _mm512_load_si512(line));
  }

  [[nodiscard]] MAXCHORDAL_AVX512 std::uint64_t at_least(int count) const {
    return _mm512_cmpge_epu8_mask(counters_, _mm512_set1_epi8(static_cast<char>(count)));
  }

  [[nodiscard]] MAXCHORDAL_AVX512 std::uint64_t equal_to(int count) const {
    return _mm512_cmpeq_epi8_mask(counters_, _mm512_set1_epi8(static_cast<char>(count)));
  }

  [[nodiscard]] MAXCHORDAL_AVX512 std::uint8_t least_of(std::uint64_t bits) const {
    const __m512i masked = _mm512_mask_mov_epi8(_mm512_set1_epi8(-1), bits, counters_);
    return least_byte(_mm256_min_epu8(_mm512_maskz_extracti64x4_epi64(0xf, masked, 0),
                                      _mm512_maskz_extracti64x4_epi64(0xf, masked, 1)));
  }

 private:
  __m512i counters_;
};

template <class Counters>
struct VectorKernel {
  template <std::size_t Width>
  static Weakest sift(const StrangerTable<Width>& table, Bits<Width>& candidates, const Bits<Width>& among,
                      int needed) {
    return sift_by_columns<Counters>(table, candidates, among, needed);
  }
};

struct Avx2Kernel : VectorKernel<Avx2Counters> {
  using Scalar = Avx2Kernel;

  static bool supported() { return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2"); }

  template <class Body>
  MAXCHORDAL_AVX2 [[gnu::flatten, gnu::noinline]] static auto run(Body body) {
    return body();
  }
};

struct Avx512Kernel : VectorKernel<Avx512Counters> {
  using Scalar = Avx2Kernel;

  static bool supported() {
    return Avx2Kernel::supported() && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl");
  }

  template <class Body>
  MAXCHORDAL_AVX512 [[gnu::flatten, gnu::noinline]] static auto run(Body body) {
    return body();
  }
};

}  // namespace maxchordal
