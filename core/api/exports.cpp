#include "api/exports.hpp"

#include "formats/files.hpp"
#include "formats/hulls/lines_files.hpp"
#include "formats/hulls/obj.hpp"
#include "formats/hulls/stl.hpp"
#include "text/strings.hpp"

namespace demihull {

LinesPlan lines_plan_of(const Vessel& vessel) {
    const Vec3& origin = vessel.hulls.front().origin;
    const Box& own = vessel.hull().box();
    // A hull that was cut from a whole vessel reaches further inboard than out.
    const Box hull{origin - Vec3{0, own.high.y, 0}, origin + own.high};
    return lines_plan_of(vessel.solid->mesh(), hull, vessel.design.hull.draft());
}

std::vector<Warning> save_shape(const Vessel& vessel, const std::filesystem::path& file) {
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
    const std::string suffix = lower_case(file.extension().string());
    if (suffix == ".stl" || suffix == ".obj") {
        write_atomically(file, (suffix == ".stl" ? stl_bytes : obj_text)(vessel.solid->mesh()));
    } else if (suffix == ".dxf") {
        write_atomically(file, dxf_text(lines_plan_of(vessel)));
    } else if (suffix == ".csv") {
        write_atomically(file, offsets_text(vessel.hull().mesh()));
    } else {
        throw InputError({}, "the name must end in .stl, .obj, .csv or .dxf", file.string());
    }
    if (suffix == ".csv" && is_multihull(vessel.design)) {
        return {{WarningCode::Assumption,
                 is_catamaran(vessel.design)
                     ? "The offsets are those of one demihull, about its own centreline."
                     : "The offsets are those of the main hull, without the floats."}};
    }
    return {};
}

}  // namespace demihull
