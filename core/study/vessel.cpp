#include "study/vessel.hpp"

#include "demihull/error.hpp"
#include "formats/stl.hpp"

namespace demihull {

bool wet_deck_immersed(const Vessel& vessel) {
    const Design& design = vessel.design;
    const auto draft_at = [&](const Number& share) {
        return vessel.draft_at(vessel.waterline_aft + share() * design.hull.length_waterline());
    };
    return is_catamaran(design) && std::max(draft_at(design.layout.bridge_deck_aft),
                                            draft_at(design.layout.bridge_deck_forward)) >
                                       design.hull.draft() + design.layout.wet_deck_clearance();
}

void save_surface(const Vessel& vessel, const std::filesystem::path& file) {
    if (!vessel.solid) {
        throw InputError("hull.curves",
                         "a hull that is known only by its curves has no surface to export");
    }
    for (const HullInputs* hull : {&vessel.design.hull, &vessel.design.float_hull}) {
        if (std::error_code absent; std::filesystem::equivalent(hull->file(), file, absent)) {
            throw InputError({}, "this is the design's own hull file; export to another name",
                             file.string());
        }
    }
    save_stl(vessel.solid->mesh(), file);
}

}  // namespace demihull
