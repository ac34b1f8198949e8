#include "ui/document/design_document.hpp"

#include "formats/design_file.hpp"

namespace demihull::ui {

// One step of the undo history. Undo also returns to the load case that was edited, so that the
// change is seen.
class DesignDocument::Step : public QUndoCommand {
public:
    Step(DesignDocument& document, State after, const QString& action)
        : QUndoCommand(action),
          document_(document),
          before_(document.state_),
          after_(std::move(after)),
          gesture_(document.in_gesture_ ? document.gesture_count_ : -1) {}

    void undo() override { document_.restore(before_); }
    void redo() override { document_.restore(after_); }
    int id() const override { return gesture_; }

    bool mergeWith(const QUndoCommand* next) override {
        after_ = static_cast<const Step*>(next)->after_;
        setObsolete(after_.design == before_.design);
        return true;
    }

private:
    DesignDocument& document_;
    State before_;
    State after_;
    int gesture_;
};

DesignDocument::DesignDocument(Design design) : state_{std::move(design), 0} {
    connect(&undo_stack_, &QUndoStack::cleanChanged, this, &DesignDocument::file_changed);
}

// The undo stack is disconnected first, because it reports itself clean when it is destroyed.
DesignDocument::~DesignDocument() {
    undo_stack_.disconnect();
}

void DesignDocument::reset(Design design, std::filesystem::path file) {
    state_ = {std::move(design), 0};
    file_ = std::move(file);
    undo_stack_.clear();
    emit replaced();
    emit changed();
    emit file_changed();
}

void DesignDocument::open(const std::filesystem::path& file) {
    Design design = load_design(file);
    reset(std::move(design), std::filesystem::absolute(file));
}

void DesignDocument::save(const std::filesystem::path& file) {
    save_design(state_.design, file);
    file_ = std::filesystem::absolute(file);
    undo_stack_.setClean();
    emit file_changed();
}

void DesignDocument::edit(Design design, const QString& action) {
    if (design != state_.design) {
        const std::size_t load_case = std::min(state_.load_case, design.load_cases.size() - 1);
        undo_stack_.push(new Step(*this, {std::move(design), load_case}, action));
    }
}

void DesignDocument::set_gesture(bool active) {
    if (active != in_gesture_) {
        in_gesture_ = active;
        ++gesture_count_;
        emit gesture_changed();
    }
}

void DesignDocument::select_load_case(std::size_t index) {
    if (index != state_.load_case && index < state_.design.load_cases.size()) {
        state_.load_case = index;
        emit changed();
    }
}

void DesignDocument::restore(const State& state) {
    state_ = state;
    emit changed();
}

}  // namespace demihull::ui
