#include <map>
#include <set>

#include "design/table/table.hpp"

namespace demihull {
namespace {

// Returns the float's key for a hull's key, such as "float.draft" for "hull.draft". The text is
// kept in static storage.
std::string_view float_key(std::string_view hull_key) {
    static std::set<std::string> keys;
    return hull_key.empty()
               ? hull_key
               : *keys.insert("float" + std::string(hull_key.substr(hull_key.find('.')))).first;
}

Scope float_scope(const Parameter& hull_row) {
    if (hull_row.access.kind == ParameterKind::Path) {
        return Scope::Trimaran;
    }
    return hull_row.scope == Scope::FileHull ? Scope::FileFloat : Scope::FormFloat;
}

// Returns the help line of a float's row, which differs from the hull's where the automatic value
// does.
std::string_view float_help(const Parameter& row) {
    const std::map<std::string_view, std::string_view> helps = {
        {"length_waterline",
         "The length of the float at its own design waterline. Automatic: 90 % of the main hull's "
         "overall length."},
        {"length_beam_ratio",
         "The float's length divided by its beam, at its own design waterline. Automatic: 16."},
        {"draft",
         "The height of the float's own design waterline above its keel. The float's coefficients "
         "refer to this waterline, but its actual immersion follows from its keel height."},
        {"freeboard",
         "The height of the float's deck above its own design waterline, amidships. Automatic: 6 % "
         "of its waterline length."}};
    const auto found = helps.find(row.name());
    return found == helps.end() ? row.help : found->second;
}

}  // namespace

std::vector<Parameter> float_parameters() {
    std::vector<Parameter> rows = {
        {.key = "float.x",
         .label = "Float position",
         .group = Group::Float,
         .scope = Scope::Trimaran,
         .access = at(&Design::float_place, &FloatPlace::x),
         .quantity = Quantity::Length,
         .valid = {-1000, 1000},
         .slider = of_length(-0.1, 0.5),
         .help = "The x of the float's origin, in the main hull's axes. Automatic: a little "
                 "forward of the middle."},
        {.key = "float.z",
         .label = "Float keel height",
         .group = Group::Float,
         .scope = Scope::Trimaran,
         .access = at(&Design::float_place, &FloatPlace::z),
         .quantity = Quantity::Length,
         .valid = {-200, 200},
         .slider = of_length(0, 0.1),
         .help = "The height of the float's origin above the main hull's baseline. Automatic: the "
                 "height that puts an eighth of the float's depth under the design waterline."}};
    for (Parameter row : shape_parameters(&Design::float_hull)) {
        row.help = float_help(row);
        row.key = float_key(row.key);
        row.linked = float_key(row.linked);
        row.group = Group::Float;
        row.scope = float_scope(row);
        row.advised = nullptr;
        row.advice = {};
        if (row.slider) {
            row.slider = [of_hull = row.slider](const Design& design) {
                Design float_alone;
                float_alone.hull = design.float_hull;
                return of_hull(float_alone);
            };
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

}  // namespace demihull
