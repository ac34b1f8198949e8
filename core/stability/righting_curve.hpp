#pragma once

#include <memory>

#include "hydrostatics/equilibrium.hpp"
#include "stability/lever_curve.hpp"

namespace demihull {

/// The way in which the vessel is heeled to make a righting curve.
struct Heeling {
    /// The direction of the axis of heel, in degrees from x towards y. At 0 the vessel heels to
    /// starboard, and at 90 it goes bow down.
    double axis = 0;
    /// If true, the rotation about the other level axis is held at its value for zero heel.
    bool fixed_trim = false;
    /// If true, only positive heels are solved, and only until the vessel capsizes.
    bool until_capsize = false;

    bool operator==(const Heeling&) const = default;
};

/// The exact Reed (GZ) curve of a solid in still water.
///
/// The floating position is followed from upright in steps of one degree, and any other heel is
/// solved from the step before it. A result therefore does not depend on which heels are asked
/// for. Peaks and crossings are found by root finding.
class RightingCurve {
public:
    /// `upright` is the equilibrium at no heel about x.
    RightingCurve(std::shared_ptr<const Solid> solid, const Loading& loading,
                  const Flotation& upright, const Heeling& heeling = {});

    /// Returns the floating position at a heel from -180 to 180 degrees, or std::nullopt if the
    /// vessel has no stable trim there.
    std::optional<Flotation> at(double heel) const;

    /// Returns GZ in metres at a heel in degrees, or NaN if the vessel has no stable trim there.
    double lever_at(double heel) const;

    /// Returns whether G is off the line of the upright buoyancy, or the shape differs from side to
    /// side, by more than rounding.
    bool sides_differ() const { return sides_differ_; }
    const StabilityRange& starboard() const { return starboard_.range; }
    const StabilityRange& port() const { return sides_differ_ ? port_.range : starboard_.range; }

private:
    struct Side {
        double sign = 1;
        std::vector<Flotation> starts{};  // The last equilibrium up to each whole degree.
        std::vector<double> levers{};     // GZ at each whole degree; NaN with no equilibrium.
        StabilityRange range{};
    };

    // Solves for `heel`, which must not be negative, starting from the position at the whole
    // `degree`.
    std::optional<Flotation> solve(const Side& side, std::size_t degree, double heel) const;
    std::optional<Flotation> solve_from(const Flotation& start, double heel) const;
    static std::optional<Flotation> guess(const Side& side, std::size_t degree, double heel);
    void march(Side& side, const Flotation& upright) const;
    StabilityRange range_of(const Side& side) const;

    std::shared_ptr<const Solid> solid_;
    Loading loading_;
    Heeling heeling_;
    bool mirror_image_;  // If true, the port side need not be solved.
    double negligible_lever_;
    bool sides_differ_ = false;
    Side starboard_{.sign = 1};
    Side port_{.sign = -1};
};

}  // namespace demihull
