#pragma once

#include "demihull/options.hpp"
#include "seakeeping/strip_theory.hpp"
#include "stability/righting_curve.hpp"
#include "study/resolver.hpp"

namespace demihull {

/// Runs the analyses. Each slow step keeps its last result with its own inputs, so an edit repeats
/// only what it affects. Safe to share between threads. Bad options throw InputError.
class Study {
public:
    Vessel vessel(const Design& design, std::size_t load_case = 0) {
        return resolver_.resolve(design, load_case);
    }

    std::shared_ptr<const RightingCurve> righting_curve(const Vessel& vessel,
                                                        bool fixed_trim = false);

    Results gz(const Vessel& vessel, const GzOptions& options = {});
    Results capsize(const Vessel& vessel);
    Results rao(const Vessel& vessel, const RaoOptions& options = {});

private:
    struct CurveInputs {
        std::shared_ptr<const Solid> solid;
        Loading loading;
        bool fixed_trim = false;

        bool operator==(const CurveInputs&) const = default;
    };

    struct MotionInputs {
        std::shared_ptr<const Mesh> hull;
        Plane water;
        Vec3 gravity_centre;
        MotionConditions conditions;
        std::vector<double> wavelengths;

        bool operator==(const MotionInputs&) const = default;
    };

    Resolver resolver_;
    Memo<CurveInputs, RightingCurve> curve_;
    Memo<MotionInputs, std::vector<Response>> motions_;
};

}  // namespace demihull
