#include <QApplication>
#include <QSettings>

#include "tests/support/fixtures.hpp"
#include "tests/ui/known_keys.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

// The tests use the real widgets, with no display and none of the user's settings.
int main(int argc, char** argv) {
    testing::InitGoogleMock(&argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    const demihull::test::Scratch settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope,
                       demihull::ui::path_text(settings / ""));
    qputenv("XDG_DATA_HOME", (settings / "data").string().c_str());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Demihull tests");
    demihull::ui::apply_theme();
    demihull::test::fail_on_unknown_result_keys();
    return RUN_ALL_TESTS();
}
