#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace demihull {

enum class GzMethod : std::uint8_t { Exact, BenedekA, BenedekB, WallSided, SmallAngle };

struct GzOptions {
    /// Degrees from -180 to 180, starboard down. Empty gives every fifth degree from 0 to 180,
    /// and from -180 if the vessel lists.
    std::vector<double> heels{};
    /// Hold the upright trim instead of letting the vessel trim as it heels.
    bool fixed_trim = false;
    /// Nothing gives the best there is: exact, or Benedek's "b" for a hull known by its curves.
    std::optional<GzMethod> method{};
    /// The level axis to turn about, in degrees from -360 to 360: 0 is heel to starboard, 90 bow
    /// down, 180 heel to port. "Heel" is then that rotation, and "trim" the other one.
    double axis = 0;
};

struct CriteriaOptions {
    /// Keys of rule sets, such as "is-code". Empty gives the design's criteria.rules.
    std::vector<std::string> rules{};
    /// A table of heel and gz to judge in place of the design's own curve.
    std::filesystem::path gz_table{};
    /// Of that table, in metres. Nothing takes it from the table's first slope.
    std::optional<double> gm{};
    /// With a table: the design has no hull of its own, and only its pinned values are used.
    bool pinned_values_only = false;
};

struct CrossCurveOptions {
    /// Displacements in kg. Empty gives seven, from half to 1.4 times that at the design draft.
    std::vector<double> masses{};
    /// Degrees from 0 to 180. Empty gives 5 to 60.
    std::vector<double> heels{};
};

struct PolarOptions {
    /// As GzOptions::axis. Empty gives every tenth degree.
    std::vector<double> axes{};
};

struct RaoOptions {
    /// Wavelength over waterline length, positive. Empty gives 0.4 to 4.
    std::vector<double> wavelength_ratios{};
};

struct OperabilityOptions {
    /// m/s, not negative. Empty gives round speeds from rest to beyond the design's.
    std::vector<double> speeds{};
    /// Degrees: 180 is head seas. Empty gives every fifteenth from 0 to 180.
    std::vector<double> headings{};
};

struct Variation {
    std::string parameter;       ///< a numeric key that Project::set() takes
    std::vector<double> values;  ///< in the file's unit

    bool operator==(const Variation&) const = default;
};

struct SweepOptions {
    std::vector<Variation> varied;
    /// Keys of the values of any analysis, or of parameters.
    std::vector<std::string> shown;
};

struct SolveOptions {
    std::string result;     ///< as SweepOptions::shown
    std::string target;     ///< "22 kn"; a bare number is in the file's unit
    std::string parameter;  ///< as Variation::parameter
    /// The two ends of the search. Empty gives the usual span, and then a wider one.
    std::vector<double> between{};
};

/// What tuned fins make least: the RMS pitch, or the RMS acceleration at the worst named point.
enum class FinGoal : std::uint8_t { Pitch, Acceleration };

}  // namespace demihull
