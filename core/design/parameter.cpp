#include "design/parameter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "demihull/error.hpp"
#include "design/units.hpp"
#include "formats/text.hpp"

namespace demihull {
namespace {

// Keys of format 1 that this version cannot use. They are refused as such, not as misspellings.
bool is_reserved(std::string_view key) {
    constexpr std::array<std::string_view, 10> reserved = {"float",
                                                           "tank",
                                                           "fin",
                                                           "sea",
                                                           "hull.curves",
                                                           "hull.file_axes",
                                                           "hull.file_holds",
                                                           "load_case.item",
                                                           "load_case.fill",
                                                           "windage.main_hull_depth"};
    return std::ranges::any_of(reserved, [key](std::string_view name) {
        return key.starts_with(name) && (key.size() == name.size() || key[name.size()] == '.');
    });
}

std::string_view last_part(std::string_view key) {
    return key.substr(key.rfind('.') + 1);
}

std::string unknown_key_cause(std::string_view key) {
    if (is_reserved(key)) {
        return "this version of Demihull does not support it";
    }
    // A right name under a wrong table, or under none, counts as one slip.
    const auto distance = [key](const Parameter& candidate) {
        const std::size_t misplaced = edit_distance(last_part(key), candidate.name()) + 1;
        const bool shortened = last_part(key).size() > 3 && candidate.key.starts_with(key);
        return std::min(
            {edit_distance(key, candidate.key), misplaced, shortened ? std::size_t{2} : misplaced});
    };
    const Parameter& nearest = *std::ranges::min_element(parameters(), {}, distance);
    if (distance(nearest) <= std::max<std::size_t>(2, last_part(key).size() / 3 + 1)) {
        return fmt::format("unknown key; did you mean {}?", nearest.key);
    }
    return "unknown key; `demihull parameters` lists them all";
}

}  // namespace

bool Range::contains(double value) const {
    return value >= low - 1e-9 * std::abs(low) && value <= high + 1e-9 * std::abs(high);
}

std::string_view Parameter::table() const {
    const std::size_t dot = key.find('.');
    return dot == std::string_view::npos ? std::string_view{} : key.substr(0, dot);
}

std::string_view Parameter::name() const {
    return last_part(key);
}

const Parameter& parameter(std::string_view key) {
    const auto found = std::ranges::find(parameters(), key, &Parameter::key);
    if (found == parameters().end()) {
        throw InputError(std::string(key), unknown_key_cause(key));
    }
    return *found;
}

std::string_view group_title(Group group) {
    switch (group) {
        case Group::Hull:
            return "Hull";
        case Group::Layout:
            return "Layout";
        case Group::HullShape:
            return "Hull shape";
        case Group::LoadCase:
            return "Load case";
        case Group::Rig:
            return "Rig";
        case Group::Windage:
            return "Windage";
        case Group::Seakeeping:
            return "Seakeeping";
        case Group::Appendages:
            return "Boards and rudders";
        case Group::Powering:
            return "Powering";
        case Group::MassAndCost:
            return "Masses and cost";
        case Group::General:
            return "General";
    }
    return {};
}

std::string_view why_ignored(const Parameter& parameter, const Design& design) {
    const Scope scope = parameter.scope;
    if (scope == Scope::FormHull && design.hull.file.pinned()) {
        return "the hull comes from a file";
    }
    if (scope == Scope::FileHull && !design.hull.file.pinned()) {
        return "the hull does not come from a file";
    }
    const bool needs_two_hulls =
        scope == Scope::Multihull || scope == Scope::BridgeDeck || scope == Scope::RiggedMultihull;
    if (needs_two_hulls && hull_count(design) == 1) {
        return "the vessel is a monohull";
    }
    if (scope == Scope::BridgeDeck && !design.layout.bridge_deck()) {
        return "the bridge deck is not buoyant";
    }
    if ((scope == Scope::Rigged || scope == Scope::RiggedMultihull) && !has_rig(design)) {
        return "the vessel has no rig";
    }
    return {};
}

std::string format_setting(const Parameter& parameter, const Setting& setting) {
    if (const double* number = std::get_if<double>(&setting)) {
        return format_quantity(*number, parameter.quantity);
    }
    if (const bool* flag = std::get_if<bool>(&setting)) {
        return *flag ? "yes" : "no";
    }
    return std::get<std::string>(setting);
}

}  // namespace demihull
