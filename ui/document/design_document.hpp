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
    /// Returns the design's file, which is empty until the design has been saved.
    const std::filesystem::path& file() const { return file_; }
    bool modified() const { return !undo_stack_.isClean(); }
    bool in_gesture() const { return in_gesture_; }
    QUndoStack& undo_stack() { return undo_stack_; }

    /// Replaces the design and clears the undo history.
    void reset(Design design, std::filesystem::path file = {});
    /// Marks the document as modified, for work that no file holds yet.
    void mark_unsaved() { undo_stack_.resetClean(); }
    /// If open() or save() fails, it throws InputError and leaves the document unchanged.
    void open(const std::filesystem::path& file);
    void save(const std::filesystem::path& file);

    /// Replaces the design as one undo step, named `action`. The edits of one gesture share a step.
    void edit(Design design, const QString& action);
    void set_gesture(bool active);
    /// Emits changed() without an edit, for a change of presentation such as of units.
    void show_afresh() { emit changed(); }
    /// Chooses the load case that is shown. This is not an edit, and adds no undo step.
    void select_load_case(std::size_t index);

signals:
    /// Reports that another design was opened. changed() is emitted next.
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
