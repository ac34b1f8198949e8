#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace demihull {

/// A method of computing the righting lever GZ: from the hull's surface (Exact), by Benedek's
/// approximations "a" and "b" for catamarans, by the wall-sided formula, or as GM sin(heel).
enum class GzMethod : std::uint8_t { Exact, BenedekA, BenedekB, WallSided, SmallAngle };

/// The options of Project::gz().
struct GzOptions {
    /// The heels, in degrees from -180 to 180, positive with starboard down. If the list is empty,
    /// every fifth degree is used from 0 to 180, or from -180 if the curve differs between the
    /// sides. For a hull that is known only by its hydrostatic curves, that default ends at 90.
    std::vector<double> heels{};
    /// If true, the vessel is held at its upright trim. If false, it is free to trim as it heels.
    bool fixed_trim = false;
    /// The method. If it is unset, the exact method is used, or Benedek's "b" for a hull that is
    /// known only by its hydrostatic curves.
    std::optional<GzMethod> method{};
    /// The direction of the horizontal axis of rotation, in degrees from -360 to 360: 0 heels the
    /// vessel to starboard, 90 puts its bow down, and 180 heels it to port. In the results, "heel"
    /// is the rotation about this axis, and "trim" is the rotation at right angles to it. Only the
    /// exact method accepts an axis other than 0.
    double axis = 0;
};

/// The options of Project::criteria().
struct CriteriaOptions {
    /// The keys of the rule sets to apply, such as "is-code". If the list is empty, the design's
    /// criteria.rules is used.
    std::vector<std::string> rules{};
    /// The path of a table with the columns heel and gz. If it is given, that table is judged in
    /// place of the design's own righting curve.
    std::filesystem::path gz_table{};
    /// The GM that goes with `gz_table`, in metres. If it is unset, it is taken from the table's
    /// first slope.
    std::optional<double> gm{};
    /// If true, `gz_table` is judged with the design's pinned values alone: no hull is built, and
    /// no dimension is estimated. This option has no effect without `gz_table`.
    bool pinned_values_only = false;
};

/// The options of Project::cross_curves().
struct CrossCurveOptions {
    /// The displacements, in kg. If the list is empty, seven are used, from 0.5 to 1.4 times the
    /// displacement at the design draft.
    std::vector<double> masses{};
    /// The heels, in degrees from 0 to 180. If the list is empty, eight are used, from 5 to 60.
    std::vector<double> heels{};
};

/// The options of Project::polar().
struct PolarOptions {
    /// The axes of rotation, in degrees as for GzOptions::axis. If the list is empty, every tenth
    /// degree is used.
    std::vector<double> axes{};
};

/// The options of Project::rao().
struct RaoOptions {
    /// The wavelengths divided by the waterline length, from 0.001 to 10000. If the list is empty,
    /// ratios from 0.4 to 4 are used.
    std::vector<double> wavelength_ratios{};
};

/// The options of Project::operability().
struct OperabilityOptions {
    /// The speeds, in m/s from 0 to 60. If the list is empty, round speeds are used, from rest to
    /// beyond the design's seakeeping.speed.
    std::vector<double> speeds{};
    /// The headings, in degrees from -180 to 360, where 180 is head seas and 0 is following seas.
    /// If the list is empty, every fifteenth degree from 0 to 180 is used.
    std::vector<double> headings{};
};

/// One parameter of a sweep, with the values that it takes.
struct Variation {
    std::string parameter;       ///< The key of a numeric parameter, as for Project::set().
    std::vector<double> values;  ///< The values, in the parameter's file_unit().

    bool operator==(const Variation&) const = default;
};

/// The options of Project::sweep().
struct SweepOptions {
    /// The parameters to vary. There must be at least one.
    std::vector<Variation> varied;
    /// The keys of the results or parameters to tabulate. There must be at least one.
    std::vector<std::string> shown;
};

/// The options of Project::solve().
struct SolveOptions {
    /// The key of the result, or of the parameter, that is to reach the target.
    std::string result;
    /// The target, such as "22 kn". A bare number is in the result's file_unit().
    std::string target;
    /// The key of the numeric parameter to vary, as for Project::set().
    std::string parameter;
    /// The two ends of the search, in the parameter's file_unit(). If the list is empty, the
    /// parameter's usual span is searched, and then a wider one.
    std::vector<double> between{};
};

/// The measure that Project::tune_fins() minimises: the RMS pitch, or the RMS vertical acceleration
/// at the worst of the named points.
enum class FinGoal : std::uint8_t { Pitch, Acceleration };

}  // namespace demihull
