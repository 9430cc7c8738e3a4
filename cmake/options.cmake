# Compiler options for a target of ours. Only the language standard and the sanitizers reach those who link it.
function(maxchordal_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -fno-semantic-interposition
    $<$<BOOL:${MAXCHORDAL_WERROR}>:-Werror>
    # GCC 12 sees overlaps in std::string concatenation that are not there (its bug 105329).
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  if(MAXCHORDAL_UNITY)
    # Most of a small file's time goes to its headers, so the files of a folder are compiled as one.
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
      cmake_path(GET source PARENT_PATH folder)
      string(REPLACE "${PROJECT_SOURCE_DIR}/" "" folder "${folder}")
      string(MAKE_C_IDENTIFIER "of_${folder}" group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
  endif()
  if(MAXCHORDAL_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=${MAXCHORDAL_SANITIZE} -fno-sanitize-recover=all)
    target_link_options(${target} PUBLIC -fsanitize=${MAXCHORDAL_SANITIZE})
  endif()
  if(MAXCHORDAL_SANITIZE STREQUAL "thread")
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/tests/support/plain_threads)
  endif()
endfunction()
