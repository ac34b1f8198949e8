#include "formats/hulls/ghs.hpp"

#include <algorithm>
#include <map>

#include "formats/limits.hpp"
#include "formats/text.hpp"
#include "geometry/boolean/combine.hpp"
#include "geometry/loft.hpp"
#include "geometry/repair/repair.hpp"
#include "numerics/constants.hpp"
#include "text/phrase.hpp"

namespace demihull {
namespace {

struct GhsComponent {
    std::vector<Polyline> sections;  // from aft, with y positive to the side that they are given on
    double side = 0;                 // 1 starboard, -1 port, 0 both
    double effectiveness = 1;
    Vec3 shift;

    // Sections for both sides that stay clear of the centreplane, and turn back towards it, are
    // those of twin hulls.
    bool is_twin() const {
        return side == 0 &&
               std::ranges::all_of(
                   sections,
                   [](const Polyline& section) {
                       const Box box = bounds({section});
                       return box.low.y > 0 &&
                              (box.size().y == 0 ||
                               std::max(section.front().y, section.back().y) < box.high.y);
                   }) &&
               bounds(sections).size().y > 0;
    }

    Mesh mesh() const {
        std::vector<Polyline> placed = sections;
        for (Polyline& section : placed) {
            for (Vec3& point : section) {
                point.y = side == 0 ? std::abs(point.y) : -side * point.y;
            }
        }
        Mesh lofted =
            side == 0 && !is_twin() ? loft(placed, Faceting::Centred) : loft_whole(placed);
        lofted = is_twin() ? with_mirror_image(std::move(lofted)) : std::move(lofted);
        return translated(enclosed_volume(lofted) < 0 ? inside_out(lofted) : lofted, shift);
    }
};

class GhsReader {
public:
    GhsReader(std::string_view text, double unit)
        : rest_(text), line_(text.substr(0, 0)), unit_(unit) {}

    std::string_view line() const { return line_; }

    // The components of the parts that displace water.
    std::vector<const GhsComponent*> read() {
        while (next() != "****") {
            if (line_ == "*") {
                read_shape();
            } else if (line_ == "**") {
                read_component();
            } else if (line_ == "***") {
                read_part();
            }
        }
        return displacing_;
    }

private:
    std::string_view next() {
        if (rest_.empty()) {
            throw InputError(R"(the GHS file is cut short: it does not end with "****")");
        }
        const std::string_view whole = take_line(rest_);
        return line_ = trim(whole).empty() ? whole.substr(0, 0) : trim(whole);
    }

    std::vector<double> numbers(std::size_t count) {
        std::string spaced(next());
        std::ranges::replace(spaced, ',', ' ');
        std::vector<double> values;
        for (std::string_view rest = spaced; values.size() < count;) {
            const std::optional<double> value = parse_number(take_word(rest));
            if (!value || std::abs(*value) > farthest_coordinate) {
                throw InputError(phrase("expected {} numbers on this line", count));
            }
            values.push_back(*value);
        }
        return values;
    }

    static std::size_t count_of(double number, std::size_t limit, std::string_view what) {
        if (number < 1 || number != std::floor(number)) {
            throw InputError(phrase("{} is not a count of {}", number, what));
        }
        check_limit(static_cast<std::size_t>(number), limit, what);
        return static_cast<std::size_t>(number);
    }

    template <class Entry>
    const Entry& named(const std::map<std::string_view, Entry>& entries, std::string_view what) {
        const auto found = entries.find(next());
        if (found == entries.end()) {
            throw InputError(
                phrase(R"(no {} before this line is called "{}")", what, line_.substr(0, 40)));
        }
        return found->second;
    }

    void read_shape() {
        std::vector<Polyline>& sections = shapes_[next()];
        sections.assign(count_of(numbers(1)[0], most_stations, "sections"), {});
        for (Polyline& section : sections) {
            const std::vector<double> head = numbers(2);
            for (std::size_t left = count_of(head[1], most_station_points, "points to a section");
                 left > 0; --left) {
                const std::vector<double> point = numbers(2);
                section.push_back(Vec3{-head[0], point[0], point[1]} * unit_);
            }
        }
        if (sections.front().front().x > sections.back().front().x) {
            std::ranges::reverse(sections);
        }
    }

    void read_component() {
        const std::string_view name = next();
        const double side = numbers(1)[0];
        const double effectiveness = numbers(1)[0];
        const std::vector<double> shift = numbers(3);
        check_limit(components_.size(), 10 * most_parts, "components");
        components_[name] = {named(shapes_, "shape"), side == 0 ? 0 : std::copysign(1.0, side),
                             effectiveness, Vec3{-shift[0], -shift[1], shift[2]} * unit_};
    }

    void read_part() {
        next();  // its name
        next();  // its fluid
        const bool displaces = numbers(1)[0] == 1;
        next();  // specific gravity
        next();  // reference point
        for (std::size_t left = count_of(numbers(1)[0], most_parts, "components"); left > 0;
             --left) {
            const GhsComponent& component = named(components_, "component");
            if (displaces) {
                displacing_.push_back(&component);
                check_limit(displacing_.size(), most_parts, "components");
            }
        }
    }

    std::string_view rest_;
    std::string_view line_;
    double unit_;
    std::map<std::string_view, std::vector<Polyline>> shapes_;
    std::map<std::string_view, GhsComponent> components_;
    std::vector<const GhsComponent*> displacing_;
};

}  // namespace

LoftedHull parse_ghs(std::string_view text, const std::string& place, GivenUnit unit) {
    const bool metric =
        lower_case(text.substr(0, text.find("\n*"))).find("free!ship") != std::string::npos;
    LoftedHull hull{{}, unit.value_or(metric ? 1 : foot)};
    if (!unit) {
        hull.notes.emplace_back(metric
                                    ? "This GHS file says that FREE!ship wrote it, so it was read "
                                      "in metres, not feet. Check the length."
                                    : "A GHS file is in feet, and was read so. Check the length.");
    }
    GhsReader reader(text, hull.unit);
    std::vector<const GhsComponent*> components;
    try {
        components = reader.read();
    } catch (const InputError& error) {
        throw InputError({}, error.cause(), place_in(place, text, reader.line()));
    }
    std::vector<Mesh> parts;
    std::vector<Mesh> cutters;
    for (const GhsComponent* component : components) {
        if (Mesh mesh = component->mesh();
            component->effectiveness != 0 && enclosed_volume(mesh) > 0) {
            (component->effectiveness > 0 ? parts : cutters).push_back(std::move(mesh));
        }
        if (component->is_twin()) {
            hull.notes.emplace_back(
                "A component that never reaches the centreplane was taken as a pair.");
        }
        if (const double share = std::abs(component->effectiveness); share != 1 && share != 0) {
            hull.notes.push_back(
                phrase("A component that is {:.4g} % effective was counted whole.", 100 * share));
        }
    }
    if (parts.empty()) {
        throw InputError({}, "no part of this GHS file displaces any water", place);
    }
    try {
        hull.mesh = united(std::move(parts), hull.notes);
        hull.mesh = cutters.empty() ? hull.mesh : combined({hull.mesh}, cutters);
    } catch (const InputError& error) {
        throw InputError({}, error.cause(), place);
    }
    return hull;
}

}  // namespace demihull
