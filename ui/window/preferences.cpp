#include "ui/window/preferences.hpp"

#include <QMenu>
#include <QSettings>

#include "design/units.hpp"
#include "ui/forms/typing.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {

void apply_preferences() {
    const QSettings settings;
    set_unit_system(settings.value("imperial").toBool() ? UnitSystem::Imperial
                                                        : UnitSystem::Metric);
    apply_theme(settings.value("dark").toBool() ? Theme::Dark : Theme::Light);
}

void add_preferences(QMenu& menu, const std::function<void()>& changed) {
    for (const auto& [title, key, shortcut] :
         {std::tuple{tr("&Imperial units"), "imperial", "Ctrl+U"},
          {tr("&Dark theme"), "dark", "Ctrl+D"}}) {
        QAction* action = menu.addAction(title, QKeySequence(shortcut));
        action->setObjectName(key);
        action->setCheckable(true);
        action->setChecked(QSettings().value(key).toBool());
        QObject::connect(action, &QAction::toggled, action, [action, changed, &menu](bool chosen) {
            // A bare number is in the unit that was shown when it was typed.
            finish_typing(*menu.parentWidget()->window());
            QSettings().setValue(action->objectName(), chosen);
            apply_preferences();
            changed();
        });
    }
}

}  // namespace demihull::ui
