#include "text/phrase.hpp"
#include "design/units.hpp"
#include "tests/support/fixtures.hpp"
#include "text/significant.hpp"

namespace demihull::test {
namespace {

TEST(Phrase, FiguresOfEverydaySizeHaveNoExponent) {
    EXPECT_EQ(phrase("{:.2g} mm", 130.2), "130 mm");
    EXPECT_EQ(phrase("{:.2g} mm", 99.7), "100 mm");
    EXPECT_EQ(phrase("{:.4g} m and {:g} kg", -12345.6, 8.635e6), "-12346 m and 8635000 kg");
    EXPECT_EQ(phrase("{:.3g} m", 1.2345e-5), "0.0000123 m");
    EXPECT_EQ(phrase("{1:.2g} of {0}", std::string("1e+02"), 250.0), "250 of 1e+02");
    EXPECT_EQ(format_brief(2e-5, Quantity::Length), "0.00002 m");
}

TEST(Phrase, EverythingElseIsFormattedAsFmtDoes) {
    EXPECT_EQ(phrase("{:.3g} {:.3g} {:g} {:g}", 1.234e20, 1.234e-9, 0.0, no_value),
              "1.23e+20 1.23e-09 0 nan");
    EXPECT_EQ(phrase("{{{}}} {:.{}f} {:.1e} {:>3}", 1, 0.5, 2, 130.0, 7), "{1} 0.50 1.3e+02   7");
}

TEST(Phrase, ATranslationMayReorderItsFiguresAndABrokenOneIsPassedOver) {
    for (const auto& [translation, expected] :
         std::vector<std::pair<std::string, std::string>>{{"{1:.2g} / {0:.2g}", "250 / 130"},
                                                          {"{:.2g} {:.2g", "130 to 250"},
                                                          {"{} } {}", "130 to 250"},
                                                          {"{} {} {}", "130 to 250"}}) {
        set_translator([text = translation](std::string_view) { return text; });
        EXPECT_EQ(phrase("{:.2g} to {:.2g}", 130.0, 250.0), expected);
    }
    set_translator({});
}

TEST(Phrase, RandomFiguresKeepTheirPrecision) {
    Dice dice(33);
    for (int trial = 0; trial < 600; ++trial) {
        const double number = std::pow(10, dice.between(-6, 11.9));
        const int figures = 1 + trial % 6;
        const std::string text = format_significant(number, figures);
        EXPECT_EQ(text.find('e'), std::string::npos) << text;
        EXPECT_NEAR(std::stod(text), number, 5 * std::pow(10, -figures) * number) << text;
    }
}

}  // namespace
}  // namespace demihull::test
