#include "demihull/project.hpp"

#include "design/edit.hpp"
#include "formats/design_file.hpp"
#include "formats/stl.hpp"
#include "results/builder.hpp"
#include "study/results/analyses.hpp"
#include "study/study.hpp"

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
    state_->design = load_design(design_file);
}

Project::Project(Project&& other) noexcept = default;
Project& Project::operator=(Project&& other) noexcept = default;
Project::~Project() = default;

void Project::save(const std::filesystem::path& design_file) const {
    save_design(state_->design, design_file);
}

void Project::set(std::string_view key, std::string_view text) {
    set_from_text(state_->design, parameter(key), text, state_->load_case);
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

Results Project::capsize() {
    return state_->study.capsize(state_->vessel());
}

Results Project::rao(const RaoOptions& options) {
    return state_->study.rao(state_->vessel(), options);
}

Results Project::export_surface(const std::filesystem::path& file) {
    const Vessel vessel = state_->vessel();
    save_stl(vessel.solid->mesh(), file);
    ResultsBuilder out(vessel.warnings);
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
