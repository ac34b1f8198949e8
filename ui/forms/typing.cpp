#include "ui/forms/typing.hpp"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <algorithm>
#include <array>

namespace demihull::ui {
namespace {

bool stays_with_field(const QKeyEvent& key, const QObject& focused) {
    if (key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo)) {
        const auto* field = qobject_cast<const QLineEdit*>(&focused);
        return field == nullptr || field->isModified();
    }
    // Ctrl with Alt is AltGr on some keyboards, and types a letter.
    return (key.modifiers() & (Qt::ControlModifier | Qt::AltModifier)) != Qt::ControlModifier ||
           std::ranges::any_of(
               std::array{QKeySequence::Cut, QKeySequence::Copy, QKeySequence::Paste,
                          QKeySequence::SelectAll},
               [&key](QKeySequence::StandardKey each) { return key.matches(each); });
}

// Stops a field from claiming the window's shortcuts. The field still gets a key for which the
// window has no shortcut.
class ShortcutGuard : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride ||
            stays_with_field(*static_cast<QKeyEvent*>(event), *watched)) {
            return false;
        }
        event->ignore();
        return true;
    }
};

}  // namespace

void finish_typing(QWidget& window) {
    auto* field = qobject_cast<QLineEdit*>(window.focusWidget());
    if (field == nullptr || !field->isModified()) {
        return;
    }
    field->clearFocus();
    // A cell's editor closes, and its table takes the focus.
    (field->isVisible() ? field : field->parentWidget())->setFocus();
    field->selectAll();
}

void put_shortcuts_before_fields(QWidget& window) {
    auto* guard = new ShortcutGuard(&window);
    QObject::connect(qApp, &QApplication::focusChanged, guard,
                     [guard](QWidget* /*old*/, QWidget* now) {
                         if (now != nullptr && now->window() == guard->parent()) {
                             now->installEventFilter(guard);
                         }
                     });
}

}  // namespace demihull::ui
