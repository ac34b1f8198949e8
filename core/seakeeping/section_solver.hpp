#pragma once

#include <memory>

#include "seakeeping/panels.hpp"
#include "seakeeping/wave_source.hpp"

namespace demihull {

/// The flow round one hull's section as it heaves at unit velocity, with time factor exp(iωt).
/// Both members are in m2 for each metre of length, and give forces when multiplied by density.
struct SectionFlow {
    /// Added mass - i damping / ω.
    Complex inertia;
    /// The same integral weighted by exp(kz): by Haskind's relation, the section's resistance to
    /// the vertical flow of a wave of wave number k.
    Complex wave_inertia;
};

/// Two-dimensional potential flow in deep water, by constant panels of pulsating sources with the
/// potential as the unknown. Extra equations on the inner waterline, met by least squares, remove
/// the irregular frequencies.
class SectionSolver {
public:
    /// `panels` comes from panelled() and is not empty. A `spacing` above zero puts the section's
    /// y = 0 at half that distance to port, and its mirror image, heaving with it, to starboard.
    SectionSolver(const WettedSection& panels, double spacing);

    /// `frequency` of the motion in rad/s, positive; `wave_number` of the incident wave in rad/m.
    SectionFlow solve(double frequency, double wave_number) const;

private:
    struct Geometry;
    std::shared_ptr<const Geometry> geometry_;
};

}  // namespace demihull
