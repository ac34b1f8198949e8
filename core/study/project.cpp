#include "demihull/project.hpp"

#include <algorithm>

#include "design/edit.hpp"
#include "design/lists.hpp"
#include "formats/design_file.hpp"

#include "formats/hulls/hull_file.hpp"
#include "results/builder.hpp"
#include "study/condition_resolver.hpp"
#include "study/exports.hpp"
#include "study/study.hpp"

namespace demihull {
namespace {

// `key` is "fin.KEY" or "fin.NAME.KEY".
Design with_fins_set(Design design, std::string_view key, std::string_view text) {
    const std::size_t first_dot = key.find('.');
    const std::size_t last_dot = key.rfind('.');
    const Parameter& column =
        parameter("fin" + std::string(key.substr(last_dot)), list_columns(List::Fins));
    if (last_dot > first_dot) {
        set_from_text(design, column, text,
                      {0, find_fin(design, key.substr(first_dot + 1, last_dot - first_dot - 1))});
        return design;
    }
    design.fins.resize(std::max<std::size_t>(design.fins.size(), 1));
    for (std::size_t index = 0; index < design.fins.size(); ++index) {
        set_from_text(design, column, text, {0, index});
    }
    return design;
}

}  // namespace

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
    if (key.starts_with(fill_key) && key.substr(fill_key.size()).starts_with('.')) {
        const Slot slot(state_->load_case,
                        find_tank(state_->design, key.substr(fill_key.size() + 1)));
        set_from_text(state_->design, parameter(fill_key, list_columns(List::Tanks)), text, slot);
    } else if (key.starts_with("fin.")) {
        state_->design = with_fins_set(state_->design, key, text);
    } else {
        set_from_text(state_->design, parameter(key), text, state_->load_case);
    }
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
    const std::shared_ptr<const Stability> stability = state_->study.stability(vessel);
    if (options.gz_table.empty()) {
        return criteria_results(vessel, *stability, options.rules).results;
    }
    // The design's openings flood as its own hull heels.
    Particulars particulars = particulars_of(vessel);
    particulars.inputs.downflooding_angle.pin(
        std::ranges::min(situations_of(vessel, *stability), {}, &Situation::downflooding)
            .downflooding);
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
