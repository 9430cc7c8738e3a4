# Every folder with *_test.cpp files is one program: tests/engine/paper becomes test_engine_paper.
find_package(GTest REQUIRED)
include(GoogleTest)

add_custom_target(tests)
set(timeout 180)
if(MAXCHORDAL_SANITIZE)
  set(timeout 900)
endif()

# Test code is light on arithmetic and heavy on templates, so it is optimised little.
function(maxchordal_test_options target)
  maxchordal_options(${target})
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  if(MAXCHORDAL_SANITIZE)
    target_compile_options(${target} PRIVATE -Og -Wno-maybe-uninitialized) # GCC 12 gives it for <stop_token>
  endif()
  target_compile_definitions(${target} PRIVATE MAXCHORDAL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
endfunction()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC EXCLUDE_FROM_ALL ${support_sources})
maxchordal_options(test_support)
target_link_libraries(test_support PUBLIC maxchordal::recognizers GTest::gmock TBB::tbb Boost::headers)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
list(TRANSFORM test_sources REPLACE "/[^/]*$" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  string(MAKE_C_IDENTIFIER "test_${folder}" target)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${target} EXCLUDE_FROM_ALL ${sources})
  maxchordal_test_options(${target})
  target_link_libraries(${target} PRIVATE test_support)
  if(folder MATCHES "^engine")
    target_link_libraries(${target} PRIVATE maxchordal::engine)
  endif()
  set(test_properties "")
  include(${folder}/extra.cmake OPTIONAL)
  gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
                       PROPERTIES TIMEOUT ${timeout} ${test_properties})
  add_dependencies(tests ${target})
endforeach()

if(TARGET maxchordal-mpi)
  add_test(NAME Mpi.Ranks COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/engine/frontends/mpi/ranks_test.sh
                                  $<TARGET_FILE_DIR:maxchordal-mpi>)
  # Open MPI does not free all that it allocates.
  set_tests_properties(Mpi.Ranks PROPERTIES TIMEOUT ${timeout} ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
endif()
