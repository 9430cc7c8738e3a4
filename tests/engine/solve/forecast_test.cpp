#include "engine/solve/forecast.hpp"

#include <gtest/gtest.h>

namespace maxchordal::test {
namespace {

TEST(Forecast, BelievesAProverThatKeepsToItsEstimates) {
  Forecast forecast;
  forecast.update({}, 0.5);
  EXPECT_EQ(forecast.seconds_left(), std::nullopt);
  forecast.update({.seconds = 9}, 1);
  forecast.update({.seconds = 6}, 4);
  EXPECT_EQ(forecast.seconds_left(), 6);
}

TEST(Forecast, ScalesEstimatesByTheWorstOverrun) {
  Forecast forecast;
  forecast.update({.seconds = 1}, 1);
  forecast.update({.seconds = 7}, 6);
  EXPECT_EQ(forecast.seconds_left(), 21);
}

}  // namespace
}  // namespace maxchordal::test
