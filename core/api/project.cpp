#include "demihull/project.hpp"

#include <algorithm>

#include "design/units.hpp"
#include "formats/design_file.hpp"

#include "analyses/criteria/results.hpp"
#include "analyses/dimensions/results.hpp"
#include "analyses/hydrostatics/results.hpp"
#include "analyses/stability/results.hpp"
#include "analyses/study.hpp"
#include "analyses/working/working.hpp"
#include "api/exports.hpp"
#include "design/keys.hpp"
#include "explore/figures.hpp"
#include "explore/sensitivity.hpp"
#include "explore/solve.hpp"
#include "explore/sweep.hpp"
#include "formats/hulls/hull_file.hpp"
#include "results/builder.hpp"
#include "vessel/condition_resolver.hpp"

namespace demihull {

std::string_view version() {
    return DEMIHULL_VERSION;
}

struct Project::State {
    Design design;
    std::size_t load_case = 0;
    Study study;

    Vessel vessel() { return study.vessel(design, load_case); }
};

Project::Project() : state_(std::make_unique<State>()) {}

Project::Project(const std::filesystem::path& design_file) : Project() {
    state_->design =
        is_hull_file(design_file) ? design_of_hull(design_file) : load_design(design_file);
}

Project::Project(Project&& other) noexcept = default;
Project& Project::operator=(Project&& other) noexcept = default;
Project::~Project() = default;

void Project::save(const std::filesystem::path& design_file) const {
    save_design(state_->design, design_file);
}

void Project::set(std::string_view key, std::string_view text) {
    set_key(state_->design, state_->load_case, key, text);
}

void Project::select_load_case(std::string_view name) {
    state_->load_case = find_load_case(state_->design, name);
}

Results Project::dimensions() {
    return dimension_results(state_->vessel());
}

Results Project::hydrostatics(const std::vector<double>& drafts) {
    return hydrostatic_results(state_->vessel(), drafts);
}

Results Project::gz(const GzOptions& options) {
    return state_->study.gz(state_->vessel(), options);
}

Results Project::loading() {
    return loading_results(state_->vessel(), state_->study.load_cases(state_->design));
}

Results Project::criteria(const CriteriaOptions& options) {
    if (!options.gz_table.empty() && options.pinned_values_only) {
        return table_criteria_results(pinned_particulars(state_->design, state_->load_case),
                                      options, {})
            .results;
    }
    const Vessel vessel = state_->vessel();
    Judgement own = state_->study.criteria(vessel, options.rules);
    if (options.gz_table.empty()) {
        return std::move(own.results);
    }
    // The design's openings flood as its own hull heels.
    Particulars particulars = own.sides.front().vessel;
    particulars.inputs.downflooding_angle.pin(
        std::ranges::min(own.sides, {}, &Situation::downflooding).downflooding);
    return table_criteria_results(std::move(particulars), options, vessel.warnings).results;
}

Results Project::cross_curves(const CrossCurveOptions& options) {
    return cross_curve_results(state_->vessel(), options);
}

Results Project::capsize() {
    const Vessel vessel = state_->vessel();
    Study& study = state_->study;
    ResultsBuilder out({});
    out.append(bare_poles_results(vessel, *study.stability(vessel)));
    out.append(scenario_results(study.load_cases(state_->design)));
    out.append(study.sailing(vessel));
    out.append(study.trip(vessel));
    return out.take();
}

Results Project::polar(const PolarOptions& options) {
    return state_->study.polar(state_->vessel(), options);
}

Results Project::rao(const RaoOptions& options) {
    return state_->study.seakeeping().rao(state_->vessel(), options);
}

Results Project::seaway() {
    return state_->study.seakeeping().seaway(state_->vessel());
}

Results Project::operability(const OperabilityOptions& options) {
    return state_->study.seakeeping().operability(state_->vessel(), options);
}

Results Project::tune_fins(FinGoal goal) {
    const TunedFins found = state_->study.seakeeping().tune_fins(state_->vessel(), goal);
    found.pin_into(state_->design);
    return found.results;
}

Results Project::sweep(const SweepOptions& options) {
    const Probe probe(state_->design, state_->load_case, options.shown);
    return sweep_results(probe, options.varied, run_sweep(probe, options.varied));
}

Results Project::solve(const SolveOptions& options) {
    const Probe probe(state_->design, state_->load_case, {options.result});
    double target = 0;
    try {
        target = parse_quantity(options.target, probe.figures().front().quantity);
    } catch (const InputError& error) {
        throw InputError({}, error.cause(), options.result);
    }
    const Solution solution = solve_for(probe, options.parameter, target, options.between);
    if (solution.setting) {
        set_key(state_->design, state_->load_case, options.parameter, *solution.setting);
    }
    return solution.results;
}

Results Project::sensitivity(const std::string& result) {
    return sensitivity_results(Probe(state_->design, state_->load_case, {result}));
}

Results Project::compare(const std::vector<std::filesystem::path>& others) {
    std::vector<NamedFigures> designs{
        {design().name(), all_figures(state_->study, state_->vessel())}};
    for (const std::filesystem::path& file : others) {
        const Project other(file);
        try {
            designs.push_back(
                {other.design().name(), all_figures(other.state_->study, other.state_->vessel())});
        } catch (const InputError& error) {
            throw InputError(error.key(), error.cause(), file.string());
        }
    }
    return comparison_results(designs);
}

Results Project::working(const std::vector<std::string>& results) {
    return working_results(make_report(state_->study, state_->vessel()), results);
}

Results Project::export_surface(const std::filesystem::path& file) {
    const Vessel vessel = state_->vessel();
    ResultsBuilder out(vessel.warnings);
    out.warn(save_shape(vessel, file));
    out.heading("Exported surface");
    out.add("enclosed_volume", "Enclosed volume", Quantity::Volume, vessel.solid->volume());
    return out.take();
}

const Design& Project::design() const {
    return state_->design;
}

std::size_t Project::load_case() const {
    return state_->load_case;
}

}  // namespace demihull
