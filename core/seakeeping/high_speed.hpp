#pragma once

#include <terms>

#include "seakeeping/forces.hpp"
#include "seakeeping/wetted_hulls.hpp"

namespace demihull {

struct Station;

/// The high-speed, or 2.5D, theory of Chapman (1975) and of Faltinsen and Zhao (1991). A plane
/// fixed in the water sees the hulls pass through it, and makes waves that only travel aft and
/// outward, so each hull meets the others' waves where they really arrive. Transverse waves are
/// left out, which needs a Froude number of about 0.2 or more. The steady flow acts on heave and
/// pitch, but not on the other modes.
class HighSpeedTheory {
public:
    /// The part of the work that every speed shares.
    using Stations = std::shared_ptr<const std::vector<Station>>;
    static Stations prepare(const WettedHulls& wetted);

    /// `speed` in m/s, positive.
    HighSpeedTheory(Stations stations, double speed);

    /// The forces of radiation and diffraction, at that speed.
    Forces radiation_and_diffraction(const Encounter& wave) const;

private:
    struct SpeedTerms;

    Stations stations_;
    std::shared_ptr<const SpeedTerms> speed_terms_;
};

}  // namespace demihull
