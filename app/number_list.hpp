#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "demihull/quantity.hpp"

namespace demihull::app {

/// Reads "0,5,12", "from:to:step", or a mixture of the two, into the quantity's file unit. A range
/// includes its end if a step lands on it. Throws an InputError that names `option`.
std::vector<double> parse_number_list(std::string_view text, Quantity quantity,
                                      const std::string& option);

}  // namespace demihull::app
