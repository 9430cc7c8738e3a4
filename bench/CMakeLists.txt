# Every *_bench.cpp is one Google Benchmark program: separator_bench.cpp becomes bench_separator.
find_package(benchmark REQUIRED)

add_custom_target(benchmarks)
file(GLOB programs CONFIGURE_DEPENDS *_bench.cpp)
foreach(program IN LISTS programs)
  string(REGEX REPLACE ".*/(.*)_bench.cpp" "bench_\\1" target ${program})
  add_executable(${target} EXCLUDE_FROM_ALL ${program})
  maxchordal_options(${target})
  target_link_libraries(${target} PRIVATE maxchordal::engine benchmark::benchmark TBB::tbb Boost::headers)
  add_dependencies(benchmarks ${target})
endforeach()

# The obstruction finder as a shared library, which the peers load so that Python's speed does not hold them back.
add_library(peer_oracle MODULE EXCLUDE_FROM_ALL peers/oracle.cpp)
maxchordal_options(peer_oracle)
target_link_libraries(peer_oracle PRIVATE maxchordal::engine Boost::headers)
set_target_properties(peer_oracle PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
