#include "results/csv.hpp"
#include "formats/table_cells.hpp"
#include "results/output.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

TEST(Csv, EveryTextIsQuotedAndNoneIsAFormula) {
    for (const auto& [text, cell] :
         std::vector<std::pair<std::string, std::string>>{{"Crew", R"("Crew")"},
                                                          {"a;=4+4", R"("a;=4+4")"},
                                                          {"a\t=4+4", "\"a\t=4+4\""},
                                                          {R"(6" pipe)", R"("6"" pipe")"},
                                                          {"=A1", R"("'=A1")"},
                                                          {"  @A1", R"("'  @A1")"},
                                                          {"\tA1", "\"'\tA1\""},
                                                          {"", ""}}) {
        EXPECT_EQ(csv_text(text), cell);
    }
}

TEST(Csv, RandomTextComesBackAsOneCell) {
    constexpr std::string_view letters = "a1,;\"' =-";
    Dice dice(32);
    for (int trial = 0; trial < 200; ++trial) {
        std::string text = "x";
        for (int count = 0; count < 8; ++count) {
            text += letters.at(static_cast<std::size_t>(dice.between(0, 8.99)));
        }
        text += 'x';
        for (const char separator : {',', ';'}) {
            EXPECT_THAT(cells_of(csv_text(text) + separator + '1', separator),
                        testing::ElementsAre(text, "1"));
        }
    }
}

TEST(Csv, PlainKeysAndNumbersStayBare) {
    Results results;
    results.values = {{"gm", "GM", "", Quantity::Length, -1.5},
                      {"verdict", "Verdict", "", Quantity::Plain, "pass"}};
    EXPECT_EQ(to_csv(results), "key,value,unit\ngm,-1.5,\"m\"\nverdict,\"pass\",\n");
}

TEST(Csv, AUsersNameIsQuotedInACellAndInAHeader) {
    Project project = project_of(R"(format = 1
        [[tank]]
        name = "a;=4+4"
        x = [5, 6]
        y = [-0.5, 0.5]
        z = [1, 1.5]
        [[load_case]]
        name = "b;=4+4")");
    EXPECT_THAT(to_csv(project.loading()), HasSubstr("\n\"b;=4+4\","));
    EXPECT_THAT(to_csv(project.sweep({{{"load_case.fill.a;=4+4", {0.5}}}, {"gm"}})),
                testing::StartsWith("\"load_case.fill.a;=4+4\",gm\n0.5,"));
}

}  // namespace
}  // namespace demihull::test
