#include "analyses/study.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/document/outcome.hpp"
#include "ui/models/grid.hpp"
#include "ui/models/headlines.hpp"
#include "ui/style/theme.hpp"

namespace demihull::test {
namespace {

ui::Outcome outcome_with_flotation(std::optional<double> volume) {
    Design design;
    if (volume) {
        design.criteria.flotation_volume.pin(*volume);
    }
    Study study;
    return {std::make_shared<const Report>(make_report(study, study.vessel(design)))};
}

QColor last_verdict_colour(const ui::Outcome& outcome) {
    const ui::Grid grid = ui::table_grid(outcome.report->criteria.results, "criteria");
    return grid.colour_at(grid.rows.back(), static_cast<int>(grid.header.indexOf("Verdict")));
}

TEST_F(Window, OnlyAFailedCriterionIsRed) {
    const ui::Outcome waiting = outcome_with_flotation({});
    const ui::Headline headline = ui::headlines(waiting).back();
    EXPECT_EQ(headline.text, "Needs input");
    EXPECT_THAT(headline.needs.toStdString(), HasSubstr("criteria.flotation_volume"));
    EXPECT_EQ(headline.tone(), ui::colour::accent);
    EXPECT_EQ(last_verdict_colour(waiting), ui::colour::accent);

    const ui::Outcome failing = outcome_with_flotation(1);
    EXPECT_EQ(ui::headlines(failing).back().tone(), ui::colour::danger);
    EXPECT_EQ(last_verdict_colour(failing), ui::colour::danger);

    const ui::Outcome passing = outcome_with_flotation(10);
    EXPECT_EQ(ui::headlines(passing).back().text, "2 of 2");
    EXPECT_EQ(last_verdict_colour(passing), ui::colour::good);
}

}  // namespace
}  // namespace demihull::test
