#pragma once

#include <cstdint>
#include <string_view>

#include "formats/hulls/lofted_hull.hpp"

// The words that head a row or a column of offsets, such as "Chine height above base (mm)".

namespace demihull {

/// The coordinate that a length in a table measures. The first three are the indices of x, y and z.
enum class Offset : std::uint8_t { Position, Breadth, Height, Unsaid };

/// A line along a hull. Those from Keel to Crown are in order from the bottom up, and Crown is the
/// middle of the deck.
enum class HullLine : std::uint8_t {
    None,
    Keel,
    Rabbet,
    Chine,
    Sheer,
    Crown,
    Waterline,
    Buttock,
    Diagonal
};

/// The datum that a length is measured from.
enum class OffsetDatum : std::uint8_t { Unsaid, Base, Waterline, Sheer, Bow };

/// Which way heights are measured.
enum class HeightSense : std::uint8_t { Unsaid, Up, Down };

/// Whether breadths reach from the centreplane or from side to side. "Beam" alone is Doubtful.
enum class BreadthKind : std::uint8_t { Unsaid, Half, Full, Doubtful };

struct OffsetHeading {
    Offset measure = Offset::Unsaid;
    HullLine line = HullLine::None;
    std::string name{};    ///< The words that tell one line from another, such as "chine 2".
    std::string number{};  ///< The number or length in the heading, such as "0.5" in "WL 0.5".
    OffsetDatum datum = OffsetDatum::Unsaid;
    HeightSense sense = HeightSense::Unsaid;
    BreadthKind breadth = BreadthKind::Unsaid;
    GivenUnit unit{};
    bool station = false;   ///< Whether it names stations, sections or frames.
    bool frame = false;     ///< Whether it names frames.
    bool numbered = false;  ///< Whether it says "No." or the like.

    /// Returns whether it names the keel, a rabbet, a chine, the sheer or the deck.
    bool names_an_edge() const { return line >= HullLine::Keel && line <= HullLine::Crown; }
    /// Returns whether it heads the stations' numbers or their positions.
    bool heads_stations() const {
        return line == HullLine::None &&
               (measure == Offset::Position || (station && measure == Offset::Unsaid));
    }
};

/// Returns what the words of a heading say.
OffsetHeading heading_of(std::string_view text);

/// Returns a heading completed by the one that spans it, as "Chine" is by "Heights above base".
OffsetHeading under(OffsetHeading own, const OffsetHeading& spanning);

/// Returns whether a word anywhere in the text names an edge of a hull.
bool mentions_an_edge(std::string_view text);

}  // namespace demihull
