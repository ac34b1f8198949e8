#include "ui/document/examples.hpp"

#include <QDir>
#include <QStandardPaths>

#include "formats/design_file.hpp"
#include "formats/files.hpp"
#include "results/builder.hpp"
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

std::vector<QString> example_files() {
    const QStringList files = QDir(":/examples").entryList({"*.toml"}, QDir::Files);
    std::vector<QString> names(files.begin(), files.end());
    std::ranges::sort(names, {},
                      [](const QString& name) { return name.section('-', 0, 0).toInt(); });
    return names;
}

Design example_in(const QString& file) {
    return parse_design(example_bytes(file), example_folder() / to_path(file));
}

}  // namespace

std::vector<Design> examples() {
    std::vector<Design> designs;
    std::ranges::transform(example_files(), std::back_inserter(designs), example_in);
    return designs;
}

Results example_list() {
    const std::vector<QString> files = example_files();
    return {{},
            {{"examples",
              "Examples",
              {text_column(files, "file", "File", &QString::toStdString),
               text_column(files, "name", "Name",
                           [](const QString& file) { return example_in(file).name(); })}}},
            {}};
}

Results copy_example(const std::string& which, const std::filesystem::path& folder) {
    const std::vector<QString> all = example_files();
    const auto found = std::ranges::find_if(all, [wanted = qt(which)](const QString& file) {
        return file == wanted || file == wanted + ".toml" || file.startsWith(wanted + '-');
    });
    if (found == all.end()) {
        throw InputError('"' + which + "\" is not an example; `demihull examples` lists them");
    }
    const Design design = example_in(*found);
    std::vector<std::filesystem::path> files{folder / to_path(*found)};
    for (const std::filesystem::path needed : {design.hull.curves(), design.hull.file()}) {
        if (!needed.empty()) {
            files.push_back(folder / needed.filename());
        }
    }
    for (const std::filesystem::path& file : files) {
        if (QFile::exists(path_text(file))) {
            throw InputError({}, "it is already there, and was not replaced", file.string());
        }
    }
    QDir().mkpath(path_text(folder));
    for (const std::filesystem::path& file : files) {
        write_atomically(file, example_bytes(path_text(file.filename())));
    }
    return {{},
            {{"files",
              "Copied",
              {text_column(files, "file", "File",
                           [](const std::filesystem::path& file) { return file.string(); })}}},
            {}};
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
