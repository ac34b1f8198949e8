#pragma once

#include <string>

namespace CLI {  // NOLINT(readability-identifier-naming): the library's own
class App;
}

// What a package installs for the shell, made from the command line's own description.

namespace demihull::app {

/// In roff.
std::string man_page(const CLI::App& program);

/// Of subcommands, options, their choices, parameters and files.
std::string bash_completion(const CLI::App& program);

}  // namespace demihull::app
