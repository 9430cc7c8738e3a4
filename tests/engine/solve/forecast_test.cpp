#include "engine/solve/forecast.hpp"

#include <gtest/gtest.h>

namespace maxchordal::test {
namespace {

TEST(Forecast, BelievesAProverThatKeepsToItsEstimates) {
  Forecast forecast;
  forecast.update({}, 0.5);
  EXPECT_EQ(forecast.seconds_left(), std::nullopt);
  forecast.update({.seconds = 9, .extrapolated = true}, 1);
  forecast.update({.seconds = 6, .extrapolated = true}, 4);
  EXPECT_EQ(forecast.seconds_left(), 6);
}

TEST(Forecast, ScalesOnlyExtrapolationsByTheWorstOverrun) {
  for (const bool extrapolated : {false, true}) {
    Forecast forecast;
    forecast.update({.seconds = 1, .extrapolated = extrapolated}, 1);
    forecast.update({.seconds = 7, .extrapolated = extrapolated}, 6);
    EXPECT_EQ(forecast.seconds_left(), extrapolated ? 21 : 7);
  }
}

}  // namespace
}  // namespace maxchordal::test
