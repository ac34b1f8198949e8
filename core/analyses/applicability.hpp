#pragma once

#include "vessel/vessel.hpp"

namespace demihull {

/// Returns results that say that `subject` needs a surface, which a hull known by its curves lacks.
Results needs_a_surface(const Vessel& vessel, std::string_view subject);

}  // namespace demihull
