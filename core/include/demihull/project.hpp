#pragma once

#include <filesystem>
#include <memory>
#include <stop_token>
#include <string_view>
#include <vector>

#include "demihull/analyses.hpp"
#include "demihull/error.hpp"
#include "demihull/options.hpp"
#include "demihull/results.hpp"

namespace demihull {

struct Design;

/// The library's version, such as "0.1.0".
std::string_view version();

/// One design, to load, edit and analyse. Bad input throws InputError and leaves it unchanged.
class Project {
public:
    /// A design with every value automatic: a 12 m sailing catamaran.
    Project();
    /// From a design file, or from a hull file alone.
    explicit Project(const std::filesystem::path& design_file);
    Project(Project&& other) noexcept;
    Project& operator=(Project&& other) noexcept;
    ~Project();

    /// Replaces the file whole or not at all.
    void save(const std::filesystem::path& design_file) const;

    /// Pins a parameter: set("seakeeping.speed", "20 kn"). A bare number is in the file's unit.
    /// "auto" releases it. Keys under "load_case." edit the selected load case, and
    /// "load_case.fill.NAME" fills one of its tanks. "fin.KEY" edits every fin, or a new one if
    /// there is none, and "fin.NAME.KEY" one of them.
    void set(std::string_view key, std::string_view text);
    /// The first load case is selected until this is called.
    void select_load_case(std::string_view name);

    /// Runs the analysis that has this key among analyses(), in the selected load case. Throws
    /// InputError for an unknown key or a bad argument, and Stopped if `stop` is triggered first.
    Results run(std::string_view key, const Arguments& arguments = {},
                const std::stop_token& stop = {});

    Results dimensions();
    /// The whole vessel, level, at each draft in metres. Empty gives the design draft.
    Results hydrostatics(const std::vector<double>& drafts = {});
    /// The selected load case's weights, and how every load case floats.
    Results loading();
    Results gz(const GzOptions& options = {});
    /// The value "verdict" is "pass" only if every criterion is met.
    Results criteria(const CriteriaOptions& options = {});
    /// KN, and the limiting KG under the design's criteria.rules.
    Results cross_curves(const CrossCurveOptions& options = {});
    /// Under bare poles, under sail, and in a sudden stop.
    Results capsize();
    /// The greatest righting moment and the energy to capsize, all round the vessel.
    Results polar(const PolarOptions& options = {});
    /// The motions in regular waves.
    Results rao(const RaoOptions& options = {});
    /// The motions in the design's irregular sea, and what they do to the boat and its people.
    Results seaway();
    /// The same over speed and heading, against the design's limits.
    Results operability(const OperabilityOptions& options = {});
    /// Pins the fins' gains at the best for the design's sea, speed and heading.
    Results tune_fins(FinGoal goal = FinGoal::Pitch);
    /// The table "sweep", with a row for each combination and the last parameter varying fastest.
    /// An impossible design is a row with no values; the table "sweep_notes" says why.
    Results sweep(const SweepOptions& options);
    /// Pins the parameter at the value "solution", which is no_value if there is none.
    Results solve(const SolveOptions& options);
    /// The parameters that move a result, the strongest first.
    Results sensitivity(const std::string& result);
    /// Every figure of this design, beside those of other design files in their first load case.
    Results compare(const std::vector<std::filesystem::path>& others);
    /// The formulas of dimensioning and capsize figures, with their numbers. Empty gives them all.
    Results working(const std::vector<std::string>& results = {});
    /// Writes, in metres, the whole vessel's closed surface (.stl, .obj), its lines plan (.dxf), or
    /// the offsets of one hull (.csv).
    Results export_surface(const std::filesystem::path& file);

    /// For Demihull's own front ends: Design is not part of the public interface.
    const Design& design() const;
    std::size_t load_case() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace demihull
