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
    const QStringList files = QDir(":/examples").entryList({"*.toml"}, QDir::Files);
    std::vector<QString> names(files.begin(), files.end());
    std::ranges::sort(names, {},
                      [](const QString& name) { return name.section('-', 0, 0).toInt(); });
    for (const QString& name : names) {
        designs.push_back(parse_design(example_bytes(name), example_folder() / to_path(name)));
    }
    return designs;
}

void unpack_files_of(const Design& example) {
    for (const std::filesystem::path file : {example.hull.curves(), example.hull.file()}) {
        if (!file.empty() && !QFile::exists(path_text(file))) {
            QDir().mkpath(path_text(file.parent_path()));
            write_atomically(file, example_bytes(path_text(file.filename())));
        }
    }
}

}  // namespace demihull::ui
