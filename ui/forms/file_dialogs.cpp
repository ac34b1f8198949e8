#include "ui/forms/file_dialogs.hpp"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

#include <QPushButton>
#include "demihull/error.hpp"
#include "formats/files.hpp"
#include "formats/hulls/hull_file.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {

bool reporting_errors(QWidget* parent, const QString& title, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const InputError& error) {
        QMessageBox::warning(parent, title, paragraph(qt(error.what())));
        return false;
    }
}

bool save_through_dialog(QWidget* parent, const QString& title, QString name, const QString& suffix,
                         const std::function<void(const std::filesystem::path&)>& write) {
    name.replace(QRegularExpression(R"([/\\:*?"<>|\s]+)"), " ");
    QFileDialog dialog(parent, title, working_folder(),
                       QString("%1 (*.%2)").arg(suffix.toUpper(), suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(name.left(80).trimmed() + '.' + suffix);
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }
    QString file = dialog.selectedFiles().constFirst();
    // The dialog takes the "2" of "v1.2" for a suffix.
    if (!file.endsWith('.' + suffix, Qt::CaseInsensitive)) {
        file += '.' + suffix;
        if (QFileInfo::exists(file) &&
            QMessageBox::question(parent, title, paragraph(QObject::tr("Replace %1?").arg(file))) !=
                QMessageBox::Yes) {
            return false;
        }
    }
    set_working_folder_to_that_of(file);
    return reporting_errors(parent, title, [&] { write(to_path(file)); });
}

void save_as_csv(QWidget* parent, const QString& name, const QString& text) {
    save_through_dialog(parent, QObject::tr("Save the table"), name, "csv",
                        [&](const std::filesystem::path& file) {
                            write_atomically(file, "\xEF\xBB\xBF" + text.toStdString());
                        });
}

QString ask_for_moved_file(QWidget* parent, const QString& lost, const QString& folder) {
    const QString name = QFileInfo(lost).fileName();
    const QString beside = QDir(folder).filePath(name);
    QMessageBox box(QMessageBox::Warning, QObject::tr("A hull file is missing"),
                    paragraph(QObject::tr("The design needs %1, which is not there.").arg(lost)),
                    QMessageBox::Open | QMessageBox::Cancel, parent);
    box.button(QMessageBox::Open)->setText(QObject::tr("Find it…"));
    box.button(QMessageBox::Cancel)->setText(QObject::tr("Not now"));
    if (QFile::exists(beside)) {
        box.addButton(QMessageBox::Yes)->setText(QObject::tr("Use the one beside the design"));
    }
    const int answer = box.exec();
    if (answer == QMessageBox::Open) {
        return QFileDialog::getOpenFileName(parent, QObject::tr("Find %1").arg(name), folder,
                                            QObject::tr("Hulls (%1)").arg(hull_patterns()));
    }
    return answer == QMessageBox::Yes ? beside : QString();
}

QString hull_patterns() {
    const QString patterns = qt(hull_file_patterns());
    return patterns + ' ' + patterns.toUpper();
}

QString working_folder() {
    return QSettings().value("folder", QDir::currentPath()).toString();
}

void set_working_folder_to_that_of(const QString& file) {
    QSettings().setValue("folder", QFileInfo(file).absolutePath());
}

}  // namespace demihull::ui
