#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace demihull::app {

inline constexpr int exit_done = 0;
inline constexpr int exit_criterion_not_met = 1;
inline constexpr int exit_bad_input = 2;
inline constexpr int exit_internal_error = 3;

/// Runs the program and returns its exit status. `arguments` does not include the program's name.
int run(std::vector<std::string> arguments, std::ostream& out, std::ostream& err);

}  // namespace demihull::app
