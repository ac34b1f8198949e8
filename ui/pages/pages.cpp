#include "ui/pages/pages.hpp"

#include "ui/charts/capsize_charts.hpp"
#include "ui/charts/chart_specs.hpp"
#include "ui/charts/seakeeping_charts.hpp"
#include "ui/charts/stability_charts.hpp"
#include "ui/document/outcome.hpp"
#include "ui/pages/capsize_page.hpp"
#include "ui/pages/drawing_panels.hpp"
#include "ui/pages/layout.hpp"
#include "ui/pages/seakeeping_page.hpp"
#include "ui/pages/stability_pages.hpp"

namespace demihull::ui {
namespace {

QWidget* new_hydrostatics_page() {
    return one_of(
        {{"Hydrostatic curves",
          down({{across(
                    {{curves(displacement_chart)}, {curves(area_chart)}, {curves(centre_chart)}})},
                {across({{curves(metacentre_chart)},
                         {curves(immersion_chart)},
                         {curves(moment_to_trim_chart)}})}})},
         {"Table", table(&Report::hydrostatics, "hydrostatics")},
         {"Form", across({{down({{curves(form_chart)}, {curves(section_area_chart)}}), 3},
                          {figures("Figures", &Report::hydrostatics), 2}})}});
}

}  // namespace

std::vector<Page> new_pages(DesignDocument& document) {
    using enum Group;
    return {
        {"Overview",
         down({{across({{new_heeled_boat_panel()}, {curves(righting_moment_chart)}})},
               {across({{bars(capsize_ratio_chart)}, {curves(rao_chart, Source::Motions)}})}}),
         {Hull, Layout, Float, Seakeeping, Windage}},
        {"Dimensions",
         across({{new_sail_plan_panel(), 5},
                 {figures("Dimensions, after Halme", &Report::dimensions), 4}}),
         {Hull, Rig, Layout, Appendages, Powering, MassAndCost}},
        {"Hydrostatics", new_hydrostatics_page(), {Hull, HullShape, Float}},
        {"Loading", new_loading_page(document), {LoadCase, MassAndCost}},
        {"Stability", new_stability_page(), {LoadCase, Layout, Hull, Float}},
        {"Criteria", new_criteria_page(), {Criteria, LoadCase, Layout}},
        {"Capsize", new_capsize_page(), {Windage, Sailing, Trip, Layout, LoadCase}},
        {"Seakeeping", new_seakeeping_page(document), {Seakeeping, Sea, LoadCase, Hull, Layout}},
    };
}

}  // namespace demihull::ui
