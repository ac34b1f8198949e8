#pragma once

#include <QObject>
#include <QUndoStack>
#include <filesystem>

#include "design/design.hpp"

namespace demihull::ui {

/// The open design, its file and its history. Every edit goes through here.
class DesignDocument : public QObject {
    Q_OBJECT

public:
    explicit DesignDocument(Design design = {});
    ~DesignDocument() override;

    const Design& design() const { return state_.design; }
    std::size_t load_case() const { return state_.load_case; }
    /// Empty until the design has been saved.
    const std::filesystem::path& file() const { return file_; }
    bool modified() const { return !undo_stack_.isClean(); }
    bool in_gesture() const { return in_gesture_; }
    QUndoStack& undo_stack() { return undo_stack_; }

    /// Starts again with no history.
    void reset(Design design, std::filesystem::path file = {});
    /// For work that no file holds yet.
    void mark_unsaved() { undo_stack_.resetClean(); }
    /// These throw InputError, and then change nothing.
    void open(const std::filesystem::path& file);
    void save(const std::filesystem::path& file);

    /// One undo step, named `action`. The edits of one gesture share a step.
    void edit(Design design, const QString& action);
    void set_gesture(bool active);
    /// For a change in how it is shown, such as of units.
    void show_afresh() { emit changed(); }
    /// Not an edit: it chooses what is shown.
    void select_load_case(std::size_t index);

signals:
    /// Another design was opened; changed() follows.
    void replaced();
    void changed();
    void gesture_changed();
    void file_changed();

private:
    struct State {
        Design design;
        std::size_t load_case = 0;
    };
    class Step;

    void restore(const State& state);

    State state_;
    std::filesystem::path file_;
    QUndoStack undo_stack_;
    bool in_gesture_ = false;
    int gesture_count_ = 0;
};

}  // namespace demihull::ui
