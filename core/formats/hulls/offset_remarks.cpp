#include "formats/hulls/offset_remarks.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "demihull/error.hpp"
#include "formats/hulls/offset_labels.hpp"
#include "formats/table_units.hpp"
#include "numerics/constants.hpp"
#include "text/strings.hpp"

namespace demihull {
namespace {

using Tokens = std::span<const std::string>;

constexpr std::string_view waterline_words = "waterline waterlines wl wls water";
constexpr std::string_view breadth_words = "breadth breadths beam beams width widths";
constexpr std::string_view spacing_first = "spacing spaced every interval between";
constexpr std::string_view spacing_last = "apart intervals centres centers";
// A longer line is data that was not understood, and no remark.
constexpr std::size_t longest_remark = 1000;

bool has_any(Tokens tokens, std::string_view choices) {
    return std::ranges::any_of(tokens,
                               [&](const std::string& word) { return is_one_of(word, choices); });
}

std::string_view token_at(Tokens tokens, std::size_t index) {
    return index < tokens.size() ? std::string_view(tokens[index]) : "";
}

// Returns which of x, y and z the words before a unit speak of. None means all lengths.
std::array<bool, 3> axes_named_in(Tokens tokens) {
    std::array<bool, 3> named{};
    for (const std::string& word : tokens) {
        if (is_one_of(word,
                      "offsets dimensions units unit measurements all apart spacing spaced")) {
            named = {};
        }
        named[0] = named[0] || is_one_of(word, station_words) || is_one_of(word, frame_words) ||
                   is_one_of(word, "x positions");
        named[1] = named[1] || is_one_of(word, breadth_words) || is_one_of(word, "y halfbreadths");
        named[2] = named[2] || is_one_of(word, waterline_words) ||
                   is_one_of(word, "z height heights depths");
    }
    return named;
}

void name_unit(GivenUnit& unit, double size) {
    if (unit && unit != size) {
        throw InputError(
            "the table's titles name more than one unit; give each column its own in the header, "
            "as in y (mm)");
    }
    unit = size;
}

void take_units(OffsetRemarks& remarks, std::string_view line, Tokens tokens) {
    const auto feet = std::ranges::find_if(
        tokens, [](const std::string& word) { return is_one_of(word, "ft feet"); });
    const Tokens after(feet, std::min<std::size_t>(tokens.end() - feet, 5));
    std::vector<NamedUnit> units = units_named_in(line, Quantity::Length);
    if (is_one_of(token_at(after, token_at(after, 1) == "and" ? 2 : 1), "in ins inch inches")) {
        remarks.feet_and_inches = true;
        remarks.sixteenths = remarks.sixteenths || has_any(after, "sixteenths");
        std::erase_if(units,
                      [](const NamedUnit& unit) { return unit.size == foot || unit.size == inch; });
        units.push_back({.size = foot});
    }
    for (const NamedUnit& unit : units) {
        const std::vector<std::string> before = offset_tokens(unit.before);
        const std::array<bool, 3> named = axes_named_in(before);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (named[axis]) {
                name_unit(remarks.units[axis], unit.size);
                // The stations of "half-breadths at each station, in mm" may still be numbered.
                remarks.placed[axis] =
                    remarks.placed[axis] ||
                    (!named[1] && (axis == 0 || has_any(before, waterline_words)));
            }
        }
        if (named == std::array<bool, 3>{}) {
            name_unit(remarks.unit, unit.size);
        }
    }
}

// The first mention decides. "Full beam 4.2 m" is a dimension of the boat, and says nothing.
void take_breadth_kind(OffsetRemarks& remarks, Tokens tokens) {
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (remarks.breadth == BreadthKind::Half || remarks.breadth == BreadthKind::Full) {
            return;
        }
        const std::string_view before = token_at(tokens, at - 1);
        if (!is_one_of(tokens[at], breadth_words) && !tokens[at].starts_with("halfbreadth")) {
            continue;
        }
        if (is_number_token(token_at(tokens, at + 1)) ||
            (!tokens[at].ends_with('s') && is_number_token(token_at(tokens, at + 2))) ||
            token_at(tokens, at - 2) == "not") {
            continue;
        }
        const Tokens after =
            tokens.subspan(at + 1, std::min<std::size_t>(tokens.size() - at - 1, 4));
        if (is_one_of(before, "half 0.5") || tokens[at].starts_with("half") ||
            has_any(after, "cl centreline centerline")) {
            remarks.breadth = BreadthKind::Half;
        } else if (is_one_of(before, "full total whole overall") || has_any(after, "full") ||
                   (has_any(after, "port") && has_any(after, "starboard")) ||
                   std::ranges::count(after, "side") == 2) {
            remarks.breadth = BreadthKind::Full;
        } else if (tokens[at].ends_with('s') || std::ranges::none_of(after, is_number_token)) {
            remarks.breadth = BreadthKind::Doubtful;
        }
    }
}

// "Heights below the base are negative" does not say that heights are measured downwards.
void take_datum(OffsetRemarks& remarks, Tokens tokens) {
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (!is_one_of(tokens[at], "z heights depths waterlines")) {
            continue;
        }
        const Tokens after =
            tokens.subspan(at + 1, std::min<std::size_t>(tokens.size() - at - 1, 7));
        if (has_any(after, "below down downward downwards") &&
            !has_any(tokens, "negative minus above up upward upwards marked") &&
            std::ranges::none_of(after, is_number_token)) {
            remarks.downwards = true;
        }
        if (has_any(after, "from above below") && has_any(after, "wl lwl dwl waterline") &&
            !has_any(after, "base baseline")) {
            remarks.from_waterline = true;
        }
    }
}

// Returns "station", "frame", "waterline" or "other" for a word that names lines which may be
// spaced.
std::string_view spaced_thing(std::string_view word) {
    for (const auto& [thing, choices] :
         {std::pair<std::string_view, std::string_view>{"station", station_words},
          {"frame", frame_words},
          {"waterline", waterline_words},
          {"other", "buttock buttocks diagonals hull hulls"}}) {
        if (is_one_of(word, choices)) {
            return thing;
        }
    }
    return "";
}

void take_numbering(OffsetRemarks& remarks, Tokens tokens) {
    for (std::size_t at = 1; at < tokens.size(); ++at) {
        if (is_one_of(tokens[at], "no nos number numbers numbered")) {
            const std::string_view thing =
                spaced_thing(token_at(tokens, at - (tokens[at - 1] == "are" ? 2 : 1)));
            remarks.numbered[0] = remarks.numbered[0] || thing == "station" || thing == "frame";
            remarks.numbered[2] = remarks.numbered[2] || thing == "waterline";
        }
    }
}

// Returns the length that the word at `at` gives as a spacing, as "apart" does in "2 ft apart".
std::string spacing_near(Tokens tokens, std::size_t at, std::size_t subject) {
    std::string unit;
    for (std::size_t next = std::max(at, subject) + 1;
         is_one_of(tokens[at], spacing_first) && next < std::min(at + 7, tokens.size()) &&
         spaced_thing(tokens[next]).empty();
         ++next) {
        if (is_number_token(tokens[next])) {
            return tokens[next] + (tokens[next].find(' ') == std::string::npos ? unit : "");
        }
        unit =
            is_length_unit(tokens[next]) ? ' ' + unit_symbol(tokens[next], Quantity::Length) : unit;
    }
    const std::size_t before = at - (subject + 1 == at || token_at(tokens, at - 1) == "on" ? 2 : 1);
    return is_number_token(token_at(tokens, before)) ? tokens[before] : "";
}

void take_spacings(std::map<std::string_view, std::set<std::string>>& spacings, Tokens tokens) {
    std::size_t subject = tokens.size();
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        subject = spaced_thing(tokens[at]).empty() ? subject : at;
        if (!is_one_of(tokens[at], spacing_first) && !is_one_of(tokens[at], spacing_last)) {
            continue;
        }
        // The subject follows in "spacing of the stations" and "between stations".
        std::size_t next = at + 1;
        while (is_one_of(token_at(tokens, next), "of the between")) {
            ++next;
        }
        const bool follows = (next > at + 1 || tokens[at] == "between") &&
                             !spaced_thing(token_at(tokens, next)).empty();
        subject = follows ? next : subject;
        const std::string spacing =
            subject < tokens.size() ? spacing_near(tokens, at, subject) : "";
        if (!spacing.empty()) {
            spacings[spaced_thing(tokens[subject])].insert(spacing);
        }
        if (!spacing.empty() && token_at(tokens, subject - 1) == "and") {
            spacings[spaced_thing(token_at(tokens, subject - 2))].insert(spacing);
        }
    }
}

}  // namespace

OffsetRemarks remarks_of(std::string_view text) {
    OffsetRemarks remarks;
    std::map<std::string_view, std::set<std::string>> spacings;
    for (std::string_view line : split(text, '\n')) {
        line = line.substr(0, longest_remark);
        const std::vector<std::string> tokens = offset_tokens(line);
        take_units(remarks, line, tokens);
        take_breadth_kind(remarks, tokens);
        take_datum(remarks, tokens);
        take_numbering(remarks, tokens);
        take_spacings(spacings, tokens);
    }
    const auto only = [&](std::string_view thing) {
        return spacings[thing].size() == 1 ? *spacings[thing].begin() : "";
    };
    remarks.station_spacing = only("station");
    remarks.frame_spacing = only("frame");
    remarks.waterline_spacing = only("waterline");
    return remarks;
}

}  // namespace demihull
