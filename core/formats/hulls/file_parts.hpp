#pragma once

#include <string_view>

#include "demihull/results.hpp"
#include "geometry/parts/part.hpp"

// These functions describe the parts of a hull file as the user sees them, numbered from 1.

namespace demihull {

/// The name of each PartRole in the key file_parts.
inline constexpr std::array<std::string_view, 4> part_role_names = {"hull", "appendage", "sheet",
                                                                    "omit"};

/// Reads "2=appendage, 4-6=omit". Throws InputError for any other form.
StatedRoles parse_part_roles(std::string_view text);

/// Returns the roles as parse_part_roles() reads them.
std::string part_roles_text(const StatedRoles& roles);

/// Gives each of the parts from index `first` on the role that is stated for it, if any. Throws
/// InputError if a part that encloses nothing is said to be buoyant.
void give_stated_roles(std::vector<Part>& parts, const StatedRoles& stated, std::size_t first = 0);

/// The description of a part that is shown to the user.
struct PartSummary {
    std::string name;
    PartRole role = PartRole::Hull;
    Box box;            ///< The box round the part, in metres and in the vessel's axes.
    double volume = 0;  ///< The enclosed volume in m³, which is 0 for a sheet.
};

std::vector<PartSummary> summaries_of(const std::vector<Part>& parts);

/// Returns a warning for each kind of role that was guessed, with the parts that were given it.
std::vector<Warning> guessed_role_warnings(const std::vector<PartSummary>& parts,
                                           const StatedRoles& stated);

}  // namespace demihull
