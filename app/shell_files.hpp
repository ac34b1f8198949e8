#pragma once

#include <string>

namespace CLI {  // NOLINT(readability-identifier-naming): the library's own
class App;
}

// These functions generate the shell's support files from the command line's own description.

namespace demihull::app {

/// Returns the manual page, in roff.
std::string man_page(const CLI::App& program);

/// Returns a Bash script that completes subcommands, options, their choices, parameters and files.
std::string bash_completion(const CLI::App& program);

}  // namespace demihull::app
