#pragma once

#include "results/builder.hpp"
#include "vessel/seakeeping_inputs.hpp"

// The seakeeping analyses as Results: their keys, labels, units and warnings.

namespace demihull {

/// Below this the high-speed method gives nothing.
inline constexpr double least_marching_froude_number = 0.05;

/// The responses to some waves at one speed and heading. What cannot be known is NaN.
struct MotionRun {
    std::vector<Response> responses;
    std::vector<Response> without_fins;  ///< empty if there are no fins
};

/// What goes with every run at one speed.
struct Underway {
    std::shared_ptr<const MotionModel> model;
    std::vector<FinModel> fins;
    double stability_margin = 1;
};

/// "high-speed", or both names where the automatic choice is between two.
std::string method_used(const Vessel& vessel);

/// Where the method is out of its range in any of these waves, which may differ in speed and
/// heading, and what it assumes.
std::vector<Warning> motion_warnings(const Vessel& vessel, const StripTheory& strips,
                                     const std::vector<Encounter>& waves);

/// Those waves of a sea that hold nine tenths of its energy.
std::vector<Encounter> energetic_waves(const Sea& sea, double speed, double heading);
/// Of a sea that is too short to resolve or too steep, or whose period is a guess.
std::vector<Warning> sea_warnings(const Vessel& vessel);
/// `rms` is the greatest of pitch or roll, in degrees.
std::vector<Warning> large_angle_warnings(double rms);

/// Of the fins' places and stability.
std::vector<Warning> fin_warnings(const Vessel& vessel, const Underway& underway);

/// Of one fin whose angles, in radians, reach these `where`: "in this sea".
std::vector<Warning> fin_angle_warnings(const Fin& fin, double attack, double deflection,
                                        std::string_view where);

struct RegularSeas {
    std::vector<double> wavelength_ratios;
    MotionRun run;
    NaturalPeriods periods;
    std::vector<Response> at_measured;  ///< for each of measured_here()
    MotionRun design_wave;              ///< in the design's one regular wave
};

/// The design's tank points that are at its own speed and heading.
std::vector<MeasuredResponse> measured_here(const Design& design);

Results rao_results(const Vessel& vessel, const Underway& underway, const RegularSeas& seas);

/// `spanning` is in spanning_waves().
Results seaway_results(const Vessel& vessel, const Underway& underway, const MotionRun& spanning);

/// One speed and heading of a map.
struct Course {
    double speed = 0;
    double heading = 0;
    std::vector<Response> spanning;
};

Results operability_results(const Vessel& vessel, const std::vector<Underway>& speeds,
                            const std::vector<Course>& courses);

/// What tuning changed, from the seaway with the fins held fixed to that with their new gains.
Results tuning_results(const Design& tuned_design, const Results& fixed, const Results& moving);

}  // namespace demihull
