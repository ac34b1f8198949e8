#include <QProcess>

#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

// Returns what .ci/layers says of a tree that holds one source with one include.
std::string complaint_about(const std::string& source, const std::string& include) {
    const Scratch scratch;
    for (const char* folder :
         {"app", "core/design", "core/include/demihull", "core/vessel", "ui"}) {
        std::filesystem::create_directories(scratch / folder);
    }
    scratch.write(source, "#include " + include + '\n');
    QProcess check;
    check.start("bash", {source_path(".ci/layers").c_str(), (scratch / "").c_str()});
    EXPECT_TRUE(check.waitForFinished());
    return check.exitCode() == 0 ? "" : check.readAll().toStdString();
}

TEST(Layers, AnIncludeMayPointDownButNotUp) {
    EXPECT_EQ(complaint_about("core/vessel/a.cpp", "\"formats/files.hpp\""), "");
    EXPECT_THAT(complaint_about("core/design/a.cpp", "\"formats/files.hpp\""),
                HasSubstr("a.cpp:1"));
    EXPECT_THAT(complaint_about("core/vessel/a.cpp", "<QString>"), HasSubstr("QString"));
    EXPECT_THAT(complaint_about("core/include/demihull/a.hpp", "\"design/design.hpp\""),
                HasSubstr("may not"));
    EXPECT_THAT(complaint_about("ui/a.cpp", "\"study/study.hpp\""), HasSubstr("has no layer"));
}

}  // namespace
}  // namespace demihull::test
