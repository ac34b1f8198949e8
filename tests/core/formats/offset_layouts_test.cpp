#include <fmt/format.h>

#include "formats/files.hpp"
#include "numerics/constants.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/hulls.hpp"

namespace demihull::test {
namespace {

using testing::Not;

// Returns the volume of the hull in a table, or NaN with a failure that shows the refusal.
double volume_of_table(const std::string& table, const ImportOptions& options = {}) {
    try {
        const Mesh mesh = read_shape(table, "hull.csv", options).mesh;
        EXPECT_TRUE(open_edges(mesh).empty()) << table;
        return enclosed_volume(mesh);
    } catch (const InputError& error) {
        ADD_FAILURE() << error.what();
        return no_value;
    }
}

std::string table_refusal(const std::string& table, const ImportOptions& options = {}) {
    return refusal([&] { parse_hull(table, "hull.csv", options); });
}

std::string table_notes(const std::string& table, const ImportOptions& options = {}) {
    return notes_of(parse_hull(table, "hull.csv", options));
}

std::string ordinary_table(const std::string& name) {
    return read_bytes(source_path("tests/data/hulls/ordinary/" + name + ".csv"));
}

double displaced_by(const std::string& name, const std::string& settings = "") {
    return column(project_of(fmt::format("[hull]\nfile = 'ordinary/{}.csv'\ndraft = "
                                         "0.5\n{}\n[layout]\ntype = 'monohull'",
                                         name, settings))
                      .hydrostatics(std::vector{0.5}),
                  "volume")
        .front();
}

TEST(OffsetLayouts, OrdinaryTablesDisplaceTheirClosedForms) {
    EXPECT_NEAR(displaced_by("chine-table"), 7.5, 1e-9);
    EXPECT_NEAR(displaced_by("grid-cm-title-metre-corner"), 9, 1e-9);
    EXPECT_NEAR(displaced_by("grid-full-breadths"), 9, 1e-9);
    EXPECT_NEAR(displaced_by("grid-frame-numbers", "file_station_spacing = 0.5"), 9, 1e-9);
    // The lowest waterline is number 1, at 0.25 m.
    EXPECT_NEAR(displaced_by("grid-numbered-blank-corner",
                             "file_station_spacing = 0.5\nfile_waterline_spacing = 0.25"),
                2 * 9.5 * 0.25, 1e-9);
}

// Each table describes a prism 10 m long, with its keel at 0, its chine at (1, 0.25) and its sheer
// at (1, 1.5).
TEST(OffsetLayouts, ATableOfLinesMayBeHeadedInManyWays) {
    for (const std::string table : {
             "Table of offsets\nx,Keel,Chine HB,Chine Ht,Deck HB,Deck "
             "Ht\n0,0,1,0.25,1,1.5\n10,0,1,0.25,1,1.5\n",
             "Stn,x,z_keel,y_chine,z_chine,y_sheer,z_sheer\n0,0,0,1,.25,1,1.5\n1,10,0,1,.25,1,1."
             "5\n",
             "Keel z,Chine y,Chine z,x,Sheer,Sheer height\n0,1,.25,0,1,1.5\n0,1,.25,10,1,1.5\n",
             "x,0,10\nBase to keel,0,0\nBase to chine,.25,.25\nBase to sheer,1.5,1.5\nCL to "
             "chine,1,1\nCL to sheer,1,1\n",
             "# x,SheerY,SheerZ,ChineY,ChineZ,KeelY,KeelZ\n10,1,1.5,1,.25,0,0\n0,1,1.5,1,.25,0,0\n",
             "Station,Heights above "
             "base,,,Half-breadths,\n(m),Keel,Chine,Sheer,Chine,Sheer\n0,0,.25,1.5,1,1\n10,0,.25,1."
             "5,1,1\n",
             ",,Height,,Half-breadth,\nx,Fairbody,Chine,Sheer,Chine,Deck\n0,0,.25,1.5,1,1\n10,0,."
             "25,1.5,1,1\n",
             ",,Heights,,,Half-breadths\nx,Sheer,Chine,Profile,Sheer,Chine\n0,1.5,.25,0,1,1\n10,1."
             "5,.25,0,1,1\n",
             "x;Keel;Chine;;Sheer\n;z;y;z;y;z\nm;mm;mm;mm;mm;mm\n0;0;1000;250;1000;1500\n10;0;1000;"
             "250;1000;1500\n",
             "Skiff, offsets in mm, stations 5 m apart\nStation,Keel z,Chine y,Chine z,Sheer "
             "y,Sheer z\n0,0,1000,250,1000,1500\n1,0,1000,250,1000,1500\n2,0,1000,250,1000,1500\n",
             "Heights\nx,Keel,Chine,Sheer\n0,0,.25,1.5\n10,0,.25,1.5\n\nHalf-breadths\nx,Chine,"
             "Sheer\n10,1,1\n0,1,1\n",
             "x,0,5,10\nKeel z,0,0,0\nChine y,1,1,1\nChine z,.25,.25,.25\nSheer y,1,1,1\nSheer "
             "z,1.5,1.5,1.5\n",
             "Station,0,1,2\nPosition (m),0,5,10\nHEIGHTS ABOVE BASE "
             "(mm)\nSheer,1500,1500,1500\nChine,250,250,250\nKeel,0,0,0\nHALF-BREADTHS "
             "(mm)\nSheer,1000,1000,1000\nChine,1000,1000,1000\n",
             "Station spacing "
             "(m),5\n,Station,0,1,2\nHeights,Sheer,1.5,1.5,1.5\n,Chine,.25,.25,.25\n,Rabbet,0,0,"
             "0\nHalf-breadths,Sheer,1,1,1\n,Chine,1,1,1\n,Rabbet,-,-,-\n",
             "Stations 5 m apart\nHeights,St 0,St 1,St "
             "2\nKeel,0,0,0\nChine,.25,.25,.25\nSheer,1.5,1.5,1.5\nHalf-breadths,St 0,St 1,St "
             "2\nChine,1,1,1\nSheer,1,1,1\n",
             "x,0,10\nKeel\nheight,0,0\nChine\nheight,.25,.25\nhalf-breadth,1,1\nSheer\nheight,1.5,"
             "1.5\nhalf-breadth,1,1\n",
             "x,,0,10\nKeel,z,0,0\nChine,y,1,1\n,z,.25,.25\nSheer,y,1,1\n,z,1.5,1.5\n",
             ",,Deck boat\n,x,Keel z,Chine y,Chine z,Sheer y,Sheer "
             "z,Remarks\n,0,0,1,.25,1,1.5,transom\n,10,0,1,.25,1,1.5\n",
             "x 0 5 10\nHeights above base\nKeel 0 0 0\nChine 1 .25 .25 .25\nSheer line 1.5 1.5 "
             "1.5\nHalf breadths\nChine 1 1 1 1\nSheer line 1 1 1\n",
             "x Keel z Chine y Chine z Sheer y Sheer z\n0 0 1 .25 1 1.5\n10 0 1 .25 1 1.5\n",
             "     Heights              Half-breadths\nx    Keel  Chine  Sheer   Chine  Sheer\n0   "
             " 0.00  0.25   1.50    1.00   1.00\n10   0.00  0.25   1.50    1.00   1.00\n",
             "x,Keel z,Chine full beam,Chine z,Sheer full beam,Sheer "
             "z\n0,0,2,.25,2,1.5\n10,0,2,.25,2,1.5\n",
             "x,Keel depth below DWL,Chine y,Chine below DWL,Sheer y,Sheer above "
             "DWL\n0,.5,1,.25,1,1\n10,.5,1,.25,1,1\n",
             "Heights measured down from the datum\nx,Keel z,Chine y,Chine z,Sheer y,Sheer "
             "z\n0,2,1,1.75,1,.5\n10,2,1,1.75,1,.5\n",
             "Heights from the waterline; those below are negative\nx,Keel z,Chine y,Chine z,Sheer "
             "y,Sheer z\n0,-.5,1,-.25,1,1\n10,-.5,1,-.25,1,1\n",
             "x,Keel z,Upper chine y,Upper chine z,Lower chine y,Lower chine z,Sheer y,Sheer "
             "z\n0,0,1,.25,.5,.125,1,1.5\n10,0,1,.25,.5,.125,1,1.5\n",
             "Keel x,Keel z,Chine x,Chine y,Chine z,Sheer x,Sheer y,Sheer "
             "z\n0,0,0,1,.25,0,1,1.5\n10,0,10,1,.25,10,1,1.5\n",
             "x,Keel z,Chine y,Chine z,Deck y,Deck z,Sheer y,Sheer "
             "z\n0,0,1,.25,1,1.5,1,2\n10,0,1,.25,1,1.5,1,2\n",
             "x,Keel z,Chine y,Chine z,Sheer y,Sheer "
             "z\n0,0,1,.25,1,1.5\n4,0,-,,1,1.5\n10,0,1,.25,1,1.5\n",
             "x,Keel z,WL 0,WL 0.25,WL 1,WL 1.75,Sheer y,Sheer "
             "z\n0,0,0,1,1,-,1,1.5\n10,0,0,1,1,-,1,1.5\n",
             "x,0,10\nKeel height,0,0\n0.25,1,1\n0.75,1,1\nDeck half-breadth,1,1\nDeck "
             "height,1.5,1.5\n",
             "Waterlines 250 mm apart\nx,0,10\nHeights\nSheer,1.5,1.5\nButtock 0.5 "
             "m,.125,.125\nKeel,0,0\nHalf-breadths\nSheer,1,1\nWL 2,1,1\nWL "
             "1,1,1\nDiagonals\nA,1.1,1.1\n",
         }) {
        EXPECT_NEAR(volume_of_table(table), 27.5, 1e-9) << table;
    }
}

TEST(OffsetLayouts, ATableOfLinesMayBeInFeetAndInches) {
    const double chine = 2 + 6.5625 / 12;
    const double sheer = 3 - 0.0625 / 12;
    const double cubic_feet = 12 * (0.5 * chine + 2 * (chine + sheer));
    for (const std::string table : {
             "Stations 6 ft apart\nStation,Keel z,Chine y,Chine z,Sheer y,Sheer "
             "z\n0,0,2-6-4+,0-6-0,3-0-0-,2-6-0\n1,0,2-6-4+,0-6-0,3-0-0-,2-6-0\n2,0,2-6-4+,0-6-0,3-"
             "0-0-,2-6-0\n",
             "Offsets in feet, inches and eighths. Station spacing: 6'-0\"\nStation 0 ½ "
             "2\nHeights\nKeel 0-0-0 0-0-0 0-0-0\nChine 0-6-0 0-6-0 0-6-0\nSheer 2-6 2-6 "
             "2-6\nHalf-breadths\nChine 2-6-4+ 2-6-4+ 2-6-4+\nSheer 3-0-0- 3-0-0- 3-0-0-\n",
             "Feet-inches-sixteenths\nx,Keel z,Chine y,Chine z,Sheer y,Sheer "
             "z\n0,0,2-6-9,0-6-0,2-11-15,2-6-0\n12,0,2-6-9,0-6-0,2-11-15,2-6-0\n",
             "x,Keel z,Chine y,Chine z,Sheer y,Sheer z\n0,0,2' 6 9/16\",6\",35 15/16 "
             "in,2'-6\"\n12',0,2' 6 9/16\",6\",35 15/16 in,2′ 6″\n",
         }) {
        EXPECT_NEAR(volume_of_table(table) / std::pow(foot, 3), cubic_feet, 1e-9) << table;
    }
}

// The last 3 m taper to a plumb stem, which halves their volume.
TEST(OffsetLayouts, DashesAtTheStemLieOnTheCentreplane) {
    const std::string body =
        "x,Keel z,Chine y,Chine z,Sheer y,Sheer z\n0,0,1,.25,1,1.5\n7,0,1,.25,1,1.5\n";
    for (const std::string stem :
         {"10,0,0,.25,0,1.5", "10,0,-,.25,—,1.5", "10,0,,,0,1.5", "10,0,-,-,-,1.5"}) {
        EXPECT_NEAR(volume_of_table(body + stem), 2.75 * 8.5, 1e-9) << stem;
    }
    // A raked stem that has only the sheer makes a pyramid.
    EXPECT_NEAR(volume_of_table(body + "10,-,-,-,0,1.5"), 2.75 * 8, 1e-9);
}

// Between stations the area of a section is quadratic in x, so Simpson's rule is exact.
TEST(OffsetLayouts, RandomTablesOfLinesEncloseTheirRuledVolumeEitherWayRound) {
    Dice dice(13);
    for (int trial = 0; trial < 20; ++trial) {
        std::vector<std::vector<std::string>> cells = {{"x", "Keel y", "Keel z", "Chine 1 y",
                                                        "Chine 1 z", "Chine 2 y", "Chine 2 z",
                                                        "Sheer y", "Sheer z"}};
        const auto area = [](const Polyline& one, const Polyline& other) {
            double sum = 0;
            for (std::size_t i = 0; i + 1 < one.size(); ++i) {
                const Vec3 from = (one[i] + other[i]) / 2;
                const Vec3 to = (one[i + 1] + other[i + 1]) / 2;
                sum += (from.y + to.y) * (to.z - from.z);
            }
            return sum;
        };
        double volume = 0;
        Polyline aft;
        for (int station = 0; station < 5; ++station) {
            Polyline fore;
            cells.push_back({fmt::format("{}", 2.5 * station)});
            for (int line = 0; line < 4; ++line) {
                fore.push_back(
                    {0, 0.3 * line + dice.between(0, 0.25), 0.4 * line + dice.between(0, 0.35)});
                cells.back().push_back(fmt::format("{}", fore.back().y));
                cells.back().push_back(fmt::format("{}", fore.back().z));
            }
            volume += aft.empty()
                          ? 0
                          : 2.5 / 6 * (area(aft, aft) + 4 * area(aft, fore) + area(fore, fore));
            aft = fore;
        }
        std::string down;
        std::vector<std::string> across(cells.front().size());
        for (const std::vector<std::string>& row : cells) {
            down += fmt::format("{}\n", fmt::join(row, ","));
            for (std::size_t index = 0; index < row.size(); ++index) {
                across[index] += row[index] + '\t';
            }
        }
        EXPECT_NEAR(volume_of_table(down), volume, 1e-9) << down;
        EXPECT_NEAR(volume_of_table(fmt::format("{}", fmt::join(across, "\n"))), volume, 1e-9)
            << down;
    }
}

TEST(OffsetLayouts, ATableOfLinesThatCouldBeMisreadIsRefused) {
    const std::string header = "x,Keel z,Chine y,Chine z,Sheer y,Sheer z\n";
    const std::string rows = "0,0,1,.25,1,1.5\n10,0,1,.25,1,1.5\n";
    const std::vector<std::pair<std::string, std::string>> cases = {
        {header + rows + "Forebody\n12,0,0,.25,0,1.5\n", "no header"},
        {"x,Kiel z,Chine y,Chine z,Sheer y,Sheer z\n" + rows, "no known line"},
        {header + ",0,1,.25,1,1.5\n" + rows, "hull.csv:2"},
        {"x,0,10\nLWL to keel,.5,.5\nLWL to sheer,1,1\nCL to sheer,1,1\n", "minus sign"},
        {"x,Keel,Chine,Chine,Sheer,Sheer\n" + rows, "heights or half-breadths"},
        {"x,Keel z,Chine beam,Chine z,Sheer beam,Sheer z\n" + rows, "side to side"},
        {"x,Keel z,Chine z,Sheer y,Sheer z\n0,0,.25,1,1.5\n10,0,.25,1,1.5\n", "no half-breadths"},
        {"x,Keel z,Chine y,Chine z\n0,0,1,.25\n10,0,1,.25\n", "no sheer"},
        {header + "0,2,1,1.75,1,.5\n10,2,1,1.75,1,.5\n", "downwards"},
        {"Heights from LWL\n" + header + "0,.5,1,.25,1,1\n10,.5,1,.25,1,1\n", "minus sign"},
        {header + "0,0,,.25,1,1.5\n10,0,1,.25,1,1.5\n", "both a height and a half-breadth"},
        {header + rows + "Stem,0,0,.25,0,1.5\n", "where the station \"Stem\" is"},
        {header + "0,0,1,.25,1,1.5\n10,0,1,.25,1,1,5\n", "no heading"},
        {header + "0,0,1,.25,1,1.5\n5,0,1,.2S,1,1.5\n10,0,1,.25,1,1.5\n", "hull.csv:3"},
        {header + "0,0,1,.25,1,1.5\n5,0,?,?,?,?\n10,0,1,.25,1,1.5\n", "hull.csv:3"},
        {header + "0,0,1,.25,1,1.5\n,0,1,.25,1,1.5\n10,0,1,.25,1,1.5\n12,0,1,.25,1,1.5\n",
         "hull.csv:3"},
        {header + "0,0,3-0-0,0-9-0,3-0-0,4-0-0\n20,0,3-0-0,0-9-0,3-0-0,4-0-0\n", "hull.file_unit"},
        {"x Keel_z Chine_y Chine_z Sheer_y Sheer_z\n0 0 1 .25 1 1.5\n10 0 0 1.5\n", "put a dash"},
        {"x 0 5 10\nKeel z 0 0 0\nSheer y 1 1\nSheer z 1 1 1\n", "put a dash"}};
    for (const auto& [table, cause] : cases) {
        EXPECT_THAT(table_refusal(table), HasSubstr(cause)) << table;
    }
}

// Each table describes a V-shaped prism, 10 m long, 2 m wide and 1 m deep.
TEST(OffsetLayouts, GridsAndLongFormsTakeUnitsAndSpacingsFromTheirWords) {
    for (const std::string table : {
             "Station,Waterline,Half-breadth\n10,0.5,0.5\n0,1,1\n0,0,0\n10,0,0\n0,0.5,0.5\n10,1,"
             "1\n",
             "x,z,y\n0,0.5,0.5\n0,0,0\n0,1,1\n10,1,1\n10,0.5,0.5\n10,0,0\n",
             "Station (m),WL (mm),Half breadth "
             "(mm)\n0,1000,1000\n0,0,-\n0,500,500\n10,1000,1000\n10,0,\n10,500,500\n",
             "Stations 10 m apart, waterlines at 500 mm intervals\nOffsets in m\nStation no.,WL "
             "no.,Offset\nSt 0,WL0,0\nSt 0,WL2,1\nSt 0,WL1,0.5\nSt 1,WL0,0\nSt 1,WL2,1\nSt "
             "1,WL1,0.5\n",
             "x,z,half-breadth\n0,0.5,0.5\n0,0,0\n0,1,1\n10,0.5,0.5\n10,0,0\n10,1,1\n",
             "Half-breadths in cm, frame spacing 500 mm\nFrame,0 m,0.5 m,1 "
             "m\n0,-,50,100\n8,0,50,100\n20,-,50,100\n",
             "x,waterline,full breadth\n0,0,0\n0,1,2\n10,0,0\n10,1,2\n",
             "Stations in m, heights and half-breadths in "
             "mm\nx,y,z\n0,0,0\n0,1000,1000\n10,0,0\n10,1000,1000\n",
             "Stations in m; waterlines in mm; half-breadths in "
             "cm\n,0,500,1000\n0,0,50,100\n5,0,50,100\n10,0,50,100\n",
             "Half-breadths in mm\nx,0,0.5,1\n0,0,500,1000\n10,0,500,1000\n",
             "Half-breadths in mm\nx (m),0,500,1000\n0,0,500,1000\n10,0,500,1000\n",
             "Half-breadths in cm\nx,0,50,100\n0,0,50,100\n1000,0,50,100\n",
             "Half-breadths in cm\nz (m) \\ x (m),0,5,10\n0,0,0,0\n0.5,50,50,50\n1,100,100,100\n",
             "Full beam 2 m\nx,0,0.5,1\n0,0,0.5,1\n10,0,0.5,1\n",
             "Breadths, side to side\nx,0,0.5,1\n0,0,1,2\n10,0,1,2\n",
             "Depths below the deck\nx,0,0.5,1\n0,1,0.5,0\n10,1,0.5,0\n",
             "Frame spacing 500 mm\nFrame,0,0.5,1\n0,0,0.5,1\n8,0,0.5,1\n20,0,0.5,1\n",
             "Spacing of stations: 5 m. Waterline spacing 0.5 m\nStation,WL 0,WL 1,WL "
             "2\n0,0,.5,1\n1,0,.5,1\n1 1/2,0,.5,1\n2,0,.5,1\n",
             "All in mm, stations every "
             "2500\nWL/"
             "Station,0,1,2,3,4\n0,0,0,0,0,0\n500,500,500,500,500,500\n1000,1000,1000,1000,1000,"
             "1000\n",
             "Stations 5 m apart\nStation,0,0.5,1\n0,0,.5,1\n5,0,.5,1\n10,0,.5,1\n",
             "Stations 5 m apart\nStation 0\n0 0\n1 1\nStation 1\n0 0\n1 1\nStation 2\n0 0\n1 1\n",
         }) {
        EXPECT_NEAR(volume_of_table(table), 10, 1e-9) << table;
    }
}

std::string grid_of(const std::string& header, int last, int step = 1) {
    std::string table = header + '\n';
    for (int station = 0; station <= last; station += step) {
        table += fmt::format("{},1,1,1\n", station);
    }
    return table;
}

TEST(OffsetLayouts, NumbersAreRefusedWithTheKeyThatPlacesThem) {
    for (const std::string& table :
         {ordinary_table("grid-frame-numbers"), ordinary_table("grid-numbered-blank-corner"),
          grid_of(",0,0.5,1", 10), grid_of("Frame numbers down the side\n,0,0.5,1", 24, 4),
          grid_of("Station,0,0.5,1", 20, 5), grid_of("No.,0,0.5,1", 30, 3),
          grid_of("Frame spacing 600 mm\nStation,0,0.5,1", 10),
          grid_of("Offsets in metres\nSt,0,0.5,1", 10),
          grid_of("Frames 0.5 m apart aft, 0.6 m apart forward\nFrame,0,0.5,1", 10),
          std::string("Frame,y,z\n0,0,0\n0,1,1\n20,0,0\n20,1,1\n"),
          std::string("Station,Keel z,Sheer y,Sheer z\n1,0,1,1\n2,0,1,1\n3,0,1,1\n")}) {
        try {
            parse_hull(table, "hull.csv");
            ADD_FAILURE() << table;
        } catch (const InputError& error) {
            EXPECT_EQ(error.key(), "hull.file_station_spacing") << error.what() << table;
        }
    }
    const ImportOptions stations{.station_spacing = 0.5};
    const ImportOptions both{.station_spacing = 0.5, .waterline_spacing = 0.25};
    for (const std::string& table :
         {grid_of("Station,1,2,3", 20), grid_of(",WL1,WL2,WL3", 20),
          std::string(
              "Station,Waterline,Half-breadth\n0,1,1\n0,2,1\n0,3,1\n20,1,1\n20,2,1\n20,3,1\n")}) {
        EXPECT_THAT(table_refusal(table, stations), HasSubstr("hull.file_waterline_spacing"))
            << table;
        EXPECT_NEAR(volume_of_table(table, both), 10 * 2 * 0.5, 1e-9) << table;
    }
}

TEST(OffsetLayouts, WholeMetresAreReadUnderAHeadingThatSaysSo) {
    for (const std::string header :
         {"x,0,1,2", "x (m),0,1,2", "Station (m),0,1,2", "x\\z,0,1,2", "Position,0 m,1 m,2 m",
          "Stations and waterlines in metres\n,0,1,2"}) {
        EXPECT_NEAR(volume_of_table(grid_of(header, 10)), 40, 1e-9) << header;
        EXPECT_THAT(table_notes(grid_of(header, 10)), Not(HasSubstr("spacing"))) << header;
    }
    EXPECT_THAT(table_notes(grid_of("x,0,1,2", 10), {.station_spacing = 3}),
                HasSubstr("was not used"));
    EXPECT_THAT(table_notes(grid_of(",0,0.5,1", 10, 2)), HasSubstr("hull.file_station_spacing"));
}

TEST(OffsetLayouts, TheUsersSpacingWinsOverTheTitles) {
    EXPECT_NEAR(volume_of_table(grid_of("Stations 2 m apart\nStation,0,0.5,1", 10),
                                {.station_spacing = 0.5}),
                10, 1e-9);
}

}  // namespace
}  // namespace demihull::test
