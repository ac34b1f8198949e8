#pragma once

#include <QString>
#include <filesystem>
#include <functional>

class QWidget;

namespace demihull::ui {

/// Runs `action`. If it throws an InputError, shows the cause in a message box and returns false.
bool reporting_errors(QWidget* parent, const QString& title, const std::function<void()>& action);

/// Asks where to save, suggesting `name`, and calls `write` under reporting_errors(). False if
/// that was cancelled or failed.
bool save_through_dialog(QWidget* parent, const QString& title, QString name, const QString& suffix,
                         const std::function<void(const std::filesystem::path&)>& write);

/// Asks where to save a table, and writes it with the mark by which a spreadsheet knows UTF-8.
void save_as_csv(QWidget* parent, const QString& name, const QString& text);

/// Says that a file is not there, and offers one of its name in `folder`, or to look for it.
/// Empty if the user declines.
QString ask_for_moved_file(QWidget* parent, const QString& lost, const QString& folder);

/// "*.stl *.STL …", for a file dialog.
QString hull_patterns();

/// Where the file dialogs start: the folder last used.
QString working_folder();
void set_working_folder_to_that_of(const QString& file);

}  // namespace demihull::ui
