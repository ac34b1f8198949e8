#include "formats/hulls/offset_headings.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "formats/hulls/offset_labels.hpp"
#include "formats/table_units.hpp"
#include "text/strings.hpp"

namespace demihull {
namespace {

// Where a heading has the words of several lines, the first of these wins.
constexpr std::array<std::pair<HullLine, std::string_view>, 7> line_words = {{
    {HullLine::Diagonal, "diagonal diagonals diag"},
    {HullLine::Buttock, "buttock buttocks butt butts btk"},
    {HullLine::Rabbet, "rabbet rabbett rebate rabbit"},
    {HullLine::Chine, "chine chines knuckle bilge"},
    {HullLine::Sheer, "sheer shear sheerline gunwale gunnel deck deckline bulwark"},
    {HullLine::Keel, "keel keelline fairbody fair profile bottom"},
    {HullLine::Waterline, "wl wls waterline waterlines lwl dwl"},
}};

constexpr std::array<std::pair<OffsetDatum, std::string_view>, 5> datum_words = {{
    {OffsetDatum::Base, "base baseline bl keel"},
    {OffsetDatum::Waterline, "wl waterline lwl dwl water"},
    {OffsetDatum::Sheer, "sheer deck gunwale"},
    {OffsetDatum::Bow, "bow stem fp"},
    {OffsetDatum::Unsaid, "datum ap stern transom midships amidships"},
}};

constexpr std::string_view centre_words =
    "cl centre center centreline centerline centreplane centerplane";

class HeadingReader {
public:
    explicit HeadingReader(std::string_view text) : tokens_(offset_tokens(text)) {
        heading_.unit = unit_in_heading(text);
        heading_.numbered = text.find('#') != std::string_view::npos;
    }

    OffsetHeading read() {
        for (rest_ = tokens_; !rest_.empty();) {
            const std::string& word = rest_.front();
            rest_ = rest_.subspan(1);
            if (!take_origin(word) && !take_datum(word) && !take_measure(word) &&
                !take_station(word) && !is_length_unit(word) &&
                !is_one_of(word, "of at the to and or line side edge ths eighths")) {
                names_.push_back(word);
            }
        }
        settle_line();
        settle_measure();
        return heading_;
    }

private:
    bool next_is(std::string_view choices) const {
        return !rest_.empty() && is_one_of(rest_.front(), choices);
    }

    bool skip(std::string_view choices) {
        const bool found = next_is(choices);
        rest_ = rest_.subspan(found ? 1 : 0);
        return found;
    }

    bool has_name(std::string_view choices) const {
        return std::ranges::any_of(
            names_, [&](const std::string& word) { return is_one_of(word, choices); });
    }

    // "Base to chine" is a height, and "centreline to chine" a half-breadth.
    bool take_origin(const std::string& word) {
        if (!next_is("to") || !names_.empty()) {
            return false;
        }
        if (is_one_of(word, centre_words)) {
            from_centre_ = true;
        } else if (is_one_of(word, "base baseline bl wl lwl dwl waterline")) {
            heading_.datum = word.starts_with('b') ? OffsetDatum::Base : OffsetDatum::Waterline;
            height_ = true;
        } else {
            return false;
        }
        return true;
    }

    // The keel in "height above keel" is a datum, and not the line that is measured.
    bool take_datum(const std::string& word) {
        if (is_one_of(word, "above abv over up upwards")) {
            heading_.sense = HeightSense::Up;
        } else if (is_one_of(word, "below under down downward downwards")) {
            heading_.sense =
                heading_.sense == HeightSense::Up ? HeightSense::Up : HeightSense::Down;
        } else if (!is_one_of(word, "from off aft")) {
            return false;
        }
        while (skip("the of load design")) {
        }
        if (skip(centre_words)) {
            from_centre_ = true;
            return true;
        }
        for (const auto& [datum, choices] : datum_words) {
            if (skip(choices)) {
                heading_.datum = datum;
                break;
            }
        }
        return true;
    }

    bool take_measure(const std::string& word) {
        if (is_one_of(word, "y half halfbreadth halfbreadths halfbeam halfwidth hb hbs") ||
            (word == "h" && skip("b")) ||
            (word == "0.5" && next_is("b breadth breadths beam width"))) {
            half_ = true;
        } else if (is_one_of(word, "full total whole overall")) {
            full_ = true;
        } else if (is_one_of(word, "breadth breadths beam beams width widths")) {
            breadth_ = true;
        } else if (is_one_of(word, "offset offsets out transverse siding")) {
            offset_ = true;
        } else if (is_one_of(word, "z h height heights ht hts hgt hab vertical elevation")) {
            height_ = true;
        } else if (is_one_of(word, "depth depths")) {
            depth_ = true;
        } else if (is_one_of(word,
                             "x position positions pos distance dist longitudinal long location")) {
            position_ = true;
        } else {
            return false;
        }
        return true;
    }

    bool take_station(const std::string& word) {
        if (is_one_of(word, "no nos nr num number numbers numbered")) {
            heading_.numbered = true;
        } else if (is_one_of(word, frame_words)) {
            heading_.station = heading_.frame = true;
        } else if (is_one_of(word, station_words)) {
            heading_.station = true;
        } else {
            return false;
        }
        return true;
    }

    void settle_line() {
        const auto* named = std::ranges::find_if(
            line_words, [&](const auto& entry) { return has_name(entry.second); });
        heading_.line = named == line_words.end() ? HullLine::None : named->first;
        if (has_name("camber")) {
            heading_.line = HullLine::None;
        } else if (has_name("crown") ||
                   (heading_.line == HullLine::Sheer && has_name(centre_words))) {
            heading_.line = HullLine::Crown;
        } else if (heading_.line == HullLine::None && has_name(centre_words)) {
            heading_.line = HullLine::Keel;
        } else if (heading_.line == HullLine::None && has_name("water")) {
            heading_.line = HullLine::Waterline;
        }
        const auto number = std::ranges::find_if(names_, is_number_token);
        heading_.number = number == names_.end() ? "" : *number;
        for (const std::string& word : names_) {
            heading_.name += (heading_.name.empty() ? "" : " ") + word;
        }
    }

    void settle_measure() {
        const bool height = height_ || depth_;
        const bool breadth = half_ || breadth_ || from_centre_ || (offset_ && !height);
        if (height != breadth) {
            heading_.measure = height ? Offset::Height : Offset::Breadth;
        } else if (!height && heading_.sense != HeightSense::Unsaid && heading_.number.empty()) {
            heading_.measure = Offset::Height;
        } else if (!height && (position_ || heading_.datum == OffsetDatum::Bow)) {
            heading_.measure = Offset::Position;
        }
        if (depth_ && heading_.sense == HeightSense::Unsaid) {
            heading_.sense = HeightSense::Down;
        }
        // "Above or below" and "negative below" both mean that heights are positive upwards.
        if (heading_.sense == HeightSense::Down && has_name("negative minus")) {
            heading_.sense = HeightSense::Up;
        }
        if (half_ || from_centre_) {
            heading_.breadth = BreadthKind::Half;
        } else if (breadth_) {
            heading_.breadth = full_ ? BreadthKind::Full : BreadthKind::Doubtful;
        }
    }

    std::vector<std::string> tokens_;
    std::span<const std::string> rest_;
    std::vector<std::string> names_;
    OffsetHeading heading_;
    bool half_ = false;
    bool full_ = false;
    bool breadth_ = false;
    bool offset_ = false;
    bool from_centre_ = false;
    bool height_ = false;
    bool depth_ = false;
    bool position_ = false;
};

}  // namespace

OffsetHeading heading_of(std::string_view text) {
    return HeadingReader(text).read();
}

OffsetHeading under(OffsetHeading own, const OffsetHeading& spanning) {
    if (own.name.empty()) {
        own.line = spanning.line;
        own.name = spanning.name;
        own.number = spanning.number;
        own.station = own.station || spanning.station;
        own.frame = own.frame || spanning.frame;
        own.numbered = own.numbered || spanning.numbered;
    } else if (own.line == HullLine::None && spanning.line != HullLine::None &&
               (own.name == own.number || spanning.line == HullLine::Chine)) {
        own.line = spanning.line;
        own.name = spanning.name + ' ' + own.name;
    }
    if (own.measure == Offset::Unsaid || spanning.measure == Offset::Unsaid ||
        own.measure == spanning.measure) {
        own.measure = own.measure == Offset::Unsaid ? spanning.measure : own.measure;
        own.datum = own.datum == OffsetDatum::Unsaid ? spanning.datum : own.datum;
        own.sense = own.sense == HeightSense::Unsaid ? spanning.sense : own.sense;
        own.unit = own.unit ? own.unit : spanning.unit;
        if (spanning.breadth != BreadthKind::Unsaid &&
            (own.breadth == BreadthKind::Unsaid || own.breadth == BreadthKind::Doubtful)) {
            own.breadth = spanning.breadth;
        }
    }
    return own;
}

bool mentions_an_edge(std::string_view text) {
    const std::string lower = lower_case(text);
    return std::ranges::any_of(line_words, [&](const auto& entry) {
        return OffsetHeading{.line = entry.first}.names_an_edge() &&
               std::ranges::any_of(words(entry.second), [&](std::string_view word) {
                   return lower.find(word) != std::string::npos;
               });
    });
}

}  // namespace demihull
