file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/engine/frontends/")
add_library(maxchordal_engine ${sources})
add_library(maxchordal::engine ALIAS maxchordal_engine)
maxchordal_options(maxchordal_engine)
target_include_directories(maxchordal_engine PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(maxchordal_engine
  PUBLIC maxchordal::recognizers
  PRIVATE TBB::tbb Threads::Threads PkgConfig::Clp ${CADICAL_LIBRARY} EXPAT::EXPAT ZLIB::ZLIB LibLZMA::LibLZMA
          BZip2::BZip2 $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

file(GLOB frontends CONFIGURE_DEPENDS frontends/*/CMakeLists.txt)
foreach(frontend IN LISTS frontends)
  cmake_path(GET frontend PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()

if(MAXCHORDAL_SANITIZE MATCHES undefined)
  # oneTBB's flow graph casts a task that it has just destroyed, in order to free it.
  set_source_files_properties(paper/task_graph.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=vptr)
endif()
