cmake_minimum_required(VERSION 3.25)
project(Spacing LANGUAGES CXX)

find_package(Demihull 0.1 REQUIRED)
add_executable(spacing spacing.cpp)
target_link_libraries(spacing PRIVATE Demihull::core)
