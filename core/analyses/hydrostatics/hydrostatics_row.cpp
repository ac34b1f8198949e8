#include "analyses/hydrostatics/results.hpp"
#include "analyses/table.hpp"

namespace demihull {
namespace {

using enum Quantity;

std::vector<FigureInfo> design_draft_figures() {
    return {
        {"volume", Volume, "The displaced volume of the whole vessel, level at the design draft."},
        {"displacement", Mass, "The mass of the displaced water at the design draft."},
        {"lcb", Length, "The x of the centre of buoyancy at the design draft."},
        {"kb", Length, "The height of the centre of buoyancy above the baseline."},
        {"waterplane_area", Area, "The area of the whole vessel's waterplane."},
        {"lcf", Length, "The x of the centre of flotation."},
        {"bm_transverse", Length,
         "The height of the transverse metacentre above the centre of buoyancy."},
        {"bm_longitudinal", Length,
         "The height of the longitudinal metacentre above the centre of buoyancy."},
        {"km_transverse", Length, "The height of the transverse metacentre above the baseline."},
        {"wetted_area", Area, "The wetted area of the whole vessel."},
        {"tpc", MassPerDraft, "The mass that sinks the vessel by a unit of draft."},
        {"mtc", MomentPerTrim, "The moment that changes the trim by a unit of length."},
        {"hull_inertia_oludi", Inertia,
         "Oludi and Nwoka's estimate of one hull's transverse waterplane inertia."},
        {"hull_inertia_exact", Inertia,
         "One hull's transverse waterplane inertia, from its surface."},
        {"hull_kb_oludi", Length, "Oludi and Nwoka's estimate of one hull's KB."},
        {"hull_kb_exact", Length, "One hull's KB, from its surface."},
        {"hull_bm_longitudinal_oludi", Length,
         "Oludi and Nwoka's estimate of one hull's longitudinal BM."},
        {"hull_bm_longitudinal_exact", Length, "One hull's longitudinal BM, from its surface."}};
}

}  // namespace

Analysis hydrostatics_row() {
    return {
        .key = "hydrostatics",
        .title = "Hydrostatics",
        .summary = "Hydrostatics of the whole vessel, level",
        .method =
            "The closed surface is integrated exactly. The estimates without lines are those of "
            "Oludi and Nwoka (2024).",
        .options = {{.key = "draft",
                     .quantity = Length,
                     .help = "The drafts, in metres. The default is the design draft."}},
        .figures = design_draft_figures(),
        .tables = {"hydrostatics", "form", "sections"},
        .run = [](Job& job) { return hydrostatic_results(job.vessel(), job.numbers("draft")); }};
}

}  // namespace demihull
