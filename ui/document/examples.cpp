#include "ui/document/examples.hpp"

#include <QDir>

#include "formats/design_file.hpp"

namespace demihull::ui {

std::vector<Design> examples() {
    std::vector<Design> designs;
    for (const QFileInfo& entry : QDir(":/examples").entryInfoList(QDir::Files, QDir::Name)) {
        if (QFile file(entry.filePath()); file.open(QIODevice::ReadOnly)) {
            designs.push_back(
                parse_design(file.readAll().toStdString(), entry.fileName().toStdString()));
        }
    }
    return designs;
}

}  // namespace demihull::ui
