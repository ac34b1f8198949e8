find_package(Eigen3 REQUIRED NO_MODULE)
find_package(GTest REQUIRED)
find_package(TBB REQUIRED)
find_package(ZLIB REQUIRED)
find_library(MUPARSER muparser REQUIRED)
include(GoogleTest)

add_subdirectory(fuzz)

add_library(test_support STATIC support/fixtures.cpp support/hulls.cpp)
target_include_directories(test_support PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC demihull_core GTest::gmock PRIVATE ZLIB::ZLIB)
target_compile_definitions(test_support PRIVATE DEMIHULL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_subdirectory(benchmarks)

# The time of a test is spent in the libraries; unoptimised, the tests compile twice as fast.
add_compile_options($<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

function(add_test_program name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE test_support)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300)
endfunction()

add_test_program(core_tests
  core/any_axis_test.cpp
  core/capsize_test.cpp
  core/convergence_test.cpp
  core/criteria_test.cpp
  core/csv_test.cpp
  core/demonstration_test.cpp
  core/design_file_test.cpp
  core/design_test.cpp
  core/dimensioning_test.cpp
  core/dyachkov_makov_test.cpp
  core/explore_test.cpp
  core/facet_tree_test.cpp
  core/fins_test.cpp
  core/fuzz_seeds_test.cpp
  core/hull_file_test.cpp
  core/hull_generator_test.cpp
  core/hull_parts_test.cpp
  core/hull_placement_test.cpp
  core/hydrostatics_test.cpp
  core/imported_hull_test.cpp
  core/loading_test.cpp
  core/methods_test.cpp
  core/motions_test.cpp
  core/once_test.cpp
  core/phrase_test.cpp
  core/repair_test.cpp
  core/sailing_test.cpp
  core/seaway_test.cpp
  core/section_test.cpp
  core/stability_properties_test.cpp
  core/stability_test.cpp
  core/text_files_test.cpp
  core/threads_test.cpp
  core/trimaran_test.cpp
  core/trip_test.cpp
  core/working_test.cpp
)
target_link_libraries(core_tests PRIVATE
  fuzz_targets Eigen3::Eigen TBB::tbb ${MUPARSER} GTest::gtest_main)

if(DEMIHULL_BUILD_APP)
  find_package(nlohmann_json REQUIRED)
  find_package(Qt6 REQUIRED COMPONENTS Test)
  add_test_program(program_tests
    app/command_line_test.cpp
    ui/document_test.cpp
    ui/explore_test.cpp
    ui/failed_output_test.cpp
    ui/files_test.cpp
    ui/help_test.cpp
    ui/main.cpp
    ui/sheet_test.cpp
    ui/typing_test.cpp
    ui/window_test.cpp
  )
  target_link_libraries(program_tests PRIVATE
    demihull_commands demihull_ui nlohmann_json::nlohmann_json Qt6::PrintSupport Qt6::Test)
  find_program(LRELEASE lrelease HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
  target_compile_definitions(program_tests PRIVATE DEMIHULL_LRELEASE="${LRELEASE}")
  add_dependencies(program_tests demihull)
endif()
