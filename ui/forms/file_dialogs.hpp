#pragma once

#include <QString>
#include <filesystem>
#include <functional>

class QWidget;

namespace demihull::ui {

/// Runs `action`. If it throws an InputError, shows the cause in a message box and returns false.
bool reporting_errors(QWidget* parent, const QString& title, const std::function<void()>& action);

/// Asks where to save, suggesting `name`, and calls `write` under reporting_errors(). Returns false
/// if the save was cancelled or failed.
bool save_through_dialog(QWidget* parent, const QString& title, QString name, const QString& suffix,
                         const std::function<void(const std::filesystem::path&)>& write);

/// Asks where to save a table, and writes it with a byte order mark, so that a spreadsheet reads it
/// as UTF-8.
void save_as_csv(QWidget* parent, const QString& name, const QString& text);

/// Tells the user that a file is missing, and offers a file of that name in `folder` or to browse
/// for one. Returns the chosen file, or an empty string if the user declines.
QString ask_for_moved_file(QWidget* parent, const QString& lost, const QString& folder);

/// Returns the patterns of hull files for a file dialog, such as "*.stl *.STL".
QString hull_patterns();

/// Returns the folder last used, in which the file dialogs start.
QString working_folder();
void set_working_folder_to_that_of(const QString& file);

}  // namespace demihull::ui
