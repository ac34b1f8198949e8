#pragma once

#include "geometry/parts/part.hpp"

// These functions join the parts of a hull file according to their roles.

namespace demihull {

/// Returns closed bodies as one surface, in which what they share counts once, and notes any such
/// volume. Throws InputError if a body passes through itself where it meets another.
Mesh united(std::vector<Mesh> bodies, std::vector<std::string>& notes);

/// Returns the closed surface of the parts that are hull, and also of the appendages if
/// `with_appendages`. It is empty if there are none. Throws as united() does.
Mesh assembled(const std::vector<Part>& parts, bool with_appendages,
               std::vector<std::string>& notes);

/// Returns what the sheets and appendages show from abeam beyond the outline of `hull`, as upright
/// plates with a face to each side. side_profile() of it is the area that they add.
Mesh added_profile(const std::vector<Part>& parts, const Mesh& hull);

}  // namespace demihull
