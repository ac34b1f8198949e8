#pragma once

#include "demihull/results.hpp"

namespace demihull {

/// Returns the table "results": the key of every value that any analysis gives, with its analysis,
/// its unit and its meaning.
Results result_list();

/// Returns the same list as the manual's page docs/results.md.
std::string result_page();

}  // namespace demihull
