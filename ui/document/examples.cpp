#include "ui/document/examples.hpp"

#include <QDir>
#include <QStandardPaths>

#include "formats/design_file.hpp"
#include "formats/files.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {
namespace {

std::filesystem::path example_folder() {
    return to_path(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)) / "examples";
}

std::string example_bytes(const QString& name) {
    QFile file(":/examples/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

}  // namespace

std::vector<Design> examples() {
    std::vector<Design> designs;
    for (const QString& name : QDir(":/examples").entryList({"*.toml"}, QDir::Files, QDir::Name)) {
        designs.push_back(parse_design(example_bytes(name), example_folder() / to_path(name)));
    }
    return designs;
}

void unpack_files_of(const Design& example) {
    if (const std::filesystem::path curves = example.hull.curves();
        !curves.empty() && !QFile::exists(path_text(curves))) {
        QDir().mkpath(path_text(curves.parent_path()));
        write_atomically(curves, example_bytes(path_text(curves.filename())));
    }
}

}  // namespace demihull::ui
