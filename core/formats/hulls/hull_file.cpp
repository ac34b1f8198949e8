#include "formats/hulls/hull_file.hpp"

#include <algorithm>

#include "demihull/error.hpp"
#include "formats/files.hpp"
#include "formats/foreign_formats.hpp"
#include "formats/hulls/file_axes.hpp"
#include "geometry/measure.hpp"
#include "geometry/repair/repair.hpp"
#include "text/phrase.hpp"

namespace demihull {
namespace {

namespace fs = std::filesystem;

constexpr double shortest_boat = 0.1;
constexpr double longest_boat = 600;

// Runs a step, and gives its errors a key.
template <class Step>
auto under_key(const char* key, const std::string& place, Step step) {
    try {
        return step();
    } catch (const InputError& error) {
        if (!error.key().empty()) {
            throw;
        }
        throw InputError(
            key,
            (std::string_view(error.what()).starts_with(place) ? "" : place + ": ") + error.what());
    }
}

void check_size(const Box& box, const ImportOptions& options, std::vector<std::string>& notes) {
    const double longest = std::max({box.size().x, box.size().y, box.size().z});
    if (longest < shortest_boat || longest > longest_boat) {
        const bool millimetres =
            !options.unit && longest > longest_boat && longest < 1000 * longest_boat;
        throw InputError(
            phrase("the hull would be {:.4g} m long; give the unit that the file is in{}", longest,
                   millimetres ? phrase(R"(. With file_unit = "mm" it is {:.4g} m)", longest / 1000)
                               : ""));
    }
    if (length(box.centre()) > farthest_coordinate / 1000) {
        throw InputError(phrase(
            "the hull would lie {:.4g} m from the file's origin; move it there, or give the unit",
            length(box.centre())));
    }
    if (!options.unit && longest > 200) {
        notes.push_back(phrase(
            "The hull is {:.4g} m long. If that is wrong, give the unit of its file.", longest));
    }
}

// Whether the section near the fore end is more than `factor` times that near the aft end.
bool blunter_forward(const Mesh& mesh, double factor) {
    const Box box = bounds(mesh);
    const auto area = [&](double share) {
        return section_area(mesh, std::lerp(box.low.x, box.high.x, share), box.high.z + 1);
    };
    return area(0.97) > factor * area(0.03);
}

class HullImport {
public:
    HullImport(LoftedHull read, const ImportOptions& options)
        : options_(&options), notes_(std::move(read.notes)), hull_{std::move(read.mesh)} {
        hull_.unit = file_unit_of_size(read.unit);
    }

    ImportedHull run(bool needs_repair, const std::string& place) {
        if (hull_.mesh.empty()) {
            throw InputError("hull.file", phrase("{}: the surface encloses no volume", place));
        }
        under_key("hull.file_unit", place,
                  [&] { check_size(bounds(hull_.mesh), *options_, notes_); });
        if (options_->axes) {
            axes_ =
                under_key("hull.file_axes", {}, [&] { return FileAxes::parse(*options_->axes); });
        } else if (needs_repair) {
            axes_ = FileAxes::guess(hull_.mesh);
        }
        hull_.mesh = axes_.apply(std::move(hull_.mesh));
        under_key("hull.file", place, [&] { close(needs_repair); });
        settle_axes();
        centre();
        settle_contents();
        hull_.axes = axes_.text();
        for (std::string& note : notes_) {
            hull_.warnings.push_back({WarningCode::HullFile, std::move(note), "hull.file"});
        }
        return std::move(hull_);
    }

private:
    void close(bool needs_repair) {
        const Box box = bounds(hull_.mesh);
        const bool one_sided = std::min(box.high.y, -box.low.y) < 0.25 * box.size().y;
        if (needs_repair || (options_->holds == FileHolds::Half && one_sided)) {
            const Halved said = options_->holds == FileHolds::Half ? Halved::Yes : Halved::No;
            Repaired mended = repaired(
                hull_.mesh, options_->holds.value_or(FileHolds::Vessel) == FileHolds::Vessel
                                ? Halved::IfItLooksSo
                                : said);
            hull_.mesh = std::move(mended.mesh);
            hull_.holds = mended.mirrored ? FileHolds::Half : FileHolds::Hull;
            notes_.insert(notes_.end(), mended.notes.begin(), mended.notes.end());
        }
        const Vec3 size = bounds(hull_.mesh).size();
        const double fullness = enclosed_volume(hull_.mesh) / (size.x * size.y * size.z);
        if (std::isnan(fullness) || fullness < 1e-6 ||
            std::min({size.x, size.y, size.z}) < 1e-4 * length(size)) {
            throw InputError("the surface encloses no volume");
        }
        if (std::min(size.y, size.z) < 0.005 * size.x) {
            throw InputError(
                phrase("the hull would be {:.4g} m long, {:.4g} m wide and {:.4g} m deep; its "
                       "lengths may be in different units",
                       size.x, size.y, size.z));
        }
        if (fullness < 0.03) {
            notes_.push_back(
                phrase("The surface encloses only {:.1f} % of the box round it. If it is the "
                       "skin of an open boat, with its thickness, export the outside alone.",
                       100 * fullness));
        }
    }

    void settle_axes() {
        if (options_->axes) {
            return;
        }
        if (axes_.forward.x == 0 && blunter_forward(hull_.mesh, 1)) {
            hull_.mesh = FileAxes{}.turned().apply(std::move(hull_.mesh));
            axes_ = axes_.turned();
        }
        if (axes_ != FileAxes{}) {
            notes_.push_back(phrase(
                R"(The hull does not lie along x with z up. Its axes forward, to port and up were taken as "{}"; if that is wrong, give file_axes.)",
                axes_.text()));
        } else if (blunter_forward(hull_.mesh, 3)) {
            notes_.emplace_back(
                R"(The hull is much blunter forward than aft. If its bow is at -x, give file_axes = "-x,-y,z".)");
        }
    }

    // An asymmetric demihull keeps the centreline that it was drawn on, if that is inside it.
    void centre() {
        const Box box = bounds(hull_.mesh);
        const double offset = box.centre().y;
        const double clearance = std::min(box.high.y, -box.low.y);
        const bool vessel = options_->holds == FileHolds::Vessel ||
                            (!options_->holds && std::abs(offset) > 0.001 * box.size().y &&
                             lobes_of(translated(hull_.mesh, {0, -offset, 0}), 0.15).count > 1);
        if (lopsidedness(hull_.mesh).y > 0.01 && !(options_->axes && options_->holds)) {
            notes_.emplace_back(
                R"(The hull is not symmetric. If it is half a hull, give file_holds = "half"; if it lies on its side, give file_axes.)");
        }
        if (vessel && clearance < -0.01 * box.size().y &&
            lobes_of(translated(hull_.mesh, {0, -offset, 0}), 0.02).count == 1) {
            hull_.mesh = with_mirror_image(std::move(hull_.mesh));
            notes_.emplace_back("The file holds one side of the vessel only, which was mirrored.");
        } else if (clearance < 0.01 * box.size().y ||
                   (vessel && std::abs(offset) > 0.001 * box.size().y)) {
            hull_.mesh = translated(std::move(hull_.mesh), {0, -offset, 0});
            notes_.push_back(phrase(
                "The middle of the hull, at y = {:.4g} m in its file, was taken as its centreline.",
                offset));
        } else if (std::abs(offset) > 0.02 * box.size().y) {
            notes_.push_back(
                phrase("The middle of the hull is at y = {:.4g} m in its file, but y = 0 is "
                       "taken as its centreline.",
                       offset));
        }
    }

    void settle_contents() {
        const bool vessel = options_->holds == FileHolds::Vessel;
        if (vessel || !options_->holds) {
            hull_.lobes = lobes_of(hull_.mesh, 0.15);
            hull_.lobes =
                vessel && hull_.lobes.count == 1 ? lobes_of(hull_.mesh, 0.02) : hull_.lobes;
        }
        if (!vessel && hull_.lobes.count > 1) {
            notes_.push_back(phrase(
                R"(The file has {} hulls side by side, and was taken as the whole vessel. If it is one hull, give file_holds = "hull".)",
                hull_.lobes.count));
        }
        hull_.holds =
            hull_.lobes.count > 1 ? FileHolds::Vessel : options_->holds.value_or(hull_.holds);
    }

    const ImportOptions* options_;
    std::vector<std::string> notes_;
    FileAxes axes_;
    ImportedHull hull_;
};

}  // namespace

ImportedHull parse_hull(std::string bytes, const fs::path& file, const ImportOptions& options) {
    LoftedHull read = under_key("hull.file", file.string(),
                                [&] { return read_shape(std::move(bytes), file, options); });
    return HullImport(std::move(read), options).run(is_surface_file(file), file.string());
}

ImportedHull load_hull(const fs::path& file, const ImportOptions& options) {
    return parse_hull(under_key("hull.file", file.string(),
                                [&] {
                                    refuse_foreign_name(file);
                                    return read_bytes(file, is_surface_file(file)
                                                                ? most_surface_bytes
                                                                : most_text_bytes);
                                }),
                      file, options);
}

}  // namespace demihull
