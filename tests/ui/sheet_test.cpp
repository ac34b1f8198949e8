#include <QCoreApplication>
#include <QProcess>
#include "tests/support/fixtures.hpp"
#include "ui/style/text.hpp"

namespace demihull::test {
namespace {

QString program_file() {
    return QCoreApplication::applicationDirPath() + "/demihull";
}

// With no display, as on a server.
std::string output_of(const QString& program, const QStringList& arguments, int status = 0) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_SESSION_TYPE"}) {
        environment.remove(name);
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(program, arguments);
    EXPECT_TRUE(process.waitForFinished(120'000)) << program.toStdString();
    EXPECT_EQ(process.exitCode(), status);
    return process.readAll().toStdString();
}

class Sheet : public testing::Test {
protected:
    std::string text_of(const std::string& name, const QStringList& options = {}) const {
        output_of(program_file(),
                  QStringList{"sheet", ui::path_text(case_file(name)), "-o", pdf} + options);
        return ui::qt(output_of("pdftotext", {"-layout", pdf, "-"})).simplified().toStdString();
    }

    Scratch scratch;
    QString pdf = ui::path_text(scratch / "sheet.pdf");
};

TEST_F(Sheet, HoldsTheFiguresAndTheThreeChartsAsVectorsAndText) {
    const std::string text = text_of("halme");
    for (const char* words :
         {"12 m cruising catamaran (Halme)", "Loaded mass 7.136 t", "Sail area 92.56 m²",
          "Righting moment", "Capsize ratios under bare poles", "RAOs at", "Heel (°)",
          "Wavelength/L", "rough estimate", "Reefing table", "Weakest sideways", "Shortest stop",
          "Page 1 of"}) {
        EXPECT_THAT(text, HasSubstr(words));
    }
    EXPECT_EQ(std::ranges::count(output_of("pdfimages", {"-list", pdf}), '\n'), 2)
        << "only the header, and no picture";
}

TEST_F(Sheet, FollowsTheLoadCaseAndKeepsTheUsersText) {
    const std::string text = text_of("halme", {"--case", "Empty", "--set", "name=<b>R&D</b> Ёж"});
    EXPECT_THAT(text, testing::AllOf(HasSubstr("<b>R&D</b> Ёж"), HasSubstr("Load case: Empty"),
                                     HasSubstr("Mass 4.995 t")));
}

TEST_F(Sheet, OfAMonohullSaysWhatDoesNotApply) {
    EXPECT_THAT(text_of("wigley3"), HasSubstr("are for multihulls"));
}

TEST_F(Sheet, OfAHullKnownByItsCurvesHasBenedeksCurve) {
    EXPECT_THAT(text_of("benedek"), testing::AllOf(HasSubstr("Benedek b"), HasSubstr("Area A1")));
}

TEST(Program, WithNoDisplayTheWindowSaysSo) {
    EXPECT_THAT(output_of(program_file(), {}, 2), HasSubstr("without a display"));
}

}  // namespace
}  // namespace demihull::test
