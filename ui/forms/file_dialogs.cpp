#include "ui/forms/file_dialogs.hpp"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

#include "demihull/error.hpp"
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

QString working_folder() {
    return QSettings().value("folder", QDir::currentPath()).toString();
}

void set_working_folder_to_that_of(const QString& file) {
    QSettings().setValue("folder", QFileInfo(file).absolutePath());
}

}  // namespace demihull::ui
