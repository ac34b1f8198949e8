#pragma once

#include <QMainWindow>

#include "ui/document/live_design.hpp"
#include "ui/models/parameter_model.hpp"

#include "ui/document/autosave.hpp"
#include "ui/pages/pages.hpp"
#include "ui/style/theme.hpp"
#include "ui/window/file_actions.hpp"

class QComboBox;
class QLabel;
class QTabWidget;

namespace demihull::ui {

class Explorer;
class HeadlineStrip;
class ParameterForm;
class WarningList;

/// The form on the left; the headlines, the pages and the warnings on the right.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Opens on the first example.
    MainWindow();
    ~MainWindow() override;

    DesignDocument& document() { return document_; }
    const Calculator& calculator() const { return calculator_; }
    Calculator& calculator() { return calculator_; }
    FileActions& files() { return files_; }
    Autosave& autosave() { return autosave_; }
    /// Compares with this design from now on; nothing ends the comparison.
    void set_baseline(const std::optional<Design>& design);
    /// Whether all that is in view is up to date.
    bool settled() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void lay_out();

    void add_commands();
    QAction* add_study_menu();
    void follow_load_case();
    void restore_layout();
    void show_outcome();
    void show_news();
    void show_page();
    void show_document();
    void show_about();
    void reveal(const QString& key);

    // The first member, so that the widgets are made while it lasts.
    std::optional<Unstyled> unstyled_{std::in_place};
    DesignDocument document_;
    Calculator calculator_{document_};
    ParameterModel parameters_{document_, calculator_};

    std::unique_ptr<LiveDesign> baseline_;
    Autosave autosave_{document_};
    FileActions files_{*this, document_, calculator_};
    std::vector<Page> pages_ = new_pages(document_);
    ParameterForm* form_;
    HeadlineStrip* headlines_;
    WarningList* warnings_;
    QTabWidget* tabs_;
    QComboBox* load_cases_;
    QLabel* message_;
    QList<Explorer*> explorers_;
    QAction* unpin_ = nullptr;
    Outcome shown_;
};

}  // namespace demihull::ui
