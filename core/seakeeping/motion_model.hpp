#pragma once

#include <optional>

#include "design/design.hpp"
#include "numerics/once.hpp"
#include "seakeeping/dyachkov_makov.hpp"
#include "seakeeping/high_speed.hpp"

namespace demihull {

/// The work on a set of hulls that every speed, heading and method shares. Each part is done when
/// it is first needed. Safe to share between threads.
class Hydrodynamics {
public:
    explicit Hydrodynamics(WettedHulls wetted) : wetted_(std::move(wetted)), strips_(wetted_) {}

    const WettedHulls& wetted() const { return wetted_; }
    const StripTheory& strips() const { return strips_; }
    HighSpeedTheory::Stations stations() const;

private:
    WettedHulls wetted_;
    StripTheory strips_;
    mutable OnceFlag stations_cut_;
    mutable HighSpeedTheory::Stations stations_;
};

/// SI.
struct MotionConditions {
    MotionMethod method = MotionMethod::Automatic;
    double speed = 0;   ///< not negative; for the high-speed method, positive
    double length = 0;  ///< of the Froude number
    double volume = 0;  ///< displaced by the whole vessel
    double pitch_gyradius = 0;
    double roll_gyradius = 0;
    double yaw_gyradius = 0;
    double gm = 0;            ///< exact, and corrected for free surfaces
    double roll_damping = 0;  ///< viscous, as a share of the critical damping
    HullLift lift{};

    double froude_number() const { return speed / std::sqrt(gravity * length); }
    /// How much of the water's forces comes from the high-speed method. The automatic choice moves
    /// smoothly from strip theory to it over Froude numbers of 0.1 to 0.2 in head seas, and of 0.2
    /// to 0.3 in following seas, which are met more slowly.
    double high_speed_share(double cos_heading) const;

    bool operator==(const MotionConditions&) const = default;
};

/// The equations of the vessel without its fins, in one wave.
struct WaveEquations {
    Encounter wave;
    Forces bare;
};

/// In seconds; NaN for a mode with no stiffness.
struct NaturalPeriods {
    double heave = 0;
    double pitch = 0;
    double roll = 0;
};

/// The linear motions of a vessel without its fins, at one speed, in deep water.
class MotionModel {
public:
    MotionModel(std::shared_ptr<const Hydrodynamics> hydrodynamics,
                const MotionConditions& conditions);

    const Hydrodynamics& hydrodynamics() const { return *hydrodynamics_; }
    const MotionConditions& conditions() const { return conditions_; }

    Forces equations(const Encounter& wave) const;
    std::vector<WaveEquations> equations(const std::vector<Encounter>& waves) const;

    /// Where each mode's own stiffness and inertia balance. Roll is free to sway.
    NaturalPeriods natural_periods() const;

private:
    void add_inertia_and_roll_terms(Forces& forces, const Encounter& wave,
                                    const Forces& froude_krylov) const;

    std::shared_ptr<const Hydrodynamics> hydrodynamics_;
    MotionConditions conditions_;
    Forces restoring_;
    std::optional<HighSpeedTheory> high_speed_;
    std::optional<DyachkovMakov> dyachkov_makov_;
};

}  // namespace demihull
