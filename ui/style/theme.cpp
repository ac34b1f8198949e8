#include "ui/style/theme.hpp"

#include <QApplication>
#include <QIcon>
#include <QPalette>

namespace demihull::ui {
namespace {

constexpr const char* style_sheet = R"(
QToolBar { background: palette(base); border: 0; border-bottom: 1px solid palette(midlight); padding: 0 8px 2px 2px; spacing: 6px; }
QToolBar QToolButton { padding: 1px 6px; }
QToolBar QToolButton::menu-indicator, #chart_menu::menu-indicator { image: none; }
#primary { background: palette(highlight); color: palette(base); border: 0; border-radius: 4px; padding: 3px 10px; margin-right: 6px; }
#primary:hover, #primary:focus { background: palette(text); }
QMenuBar, #form, #form_body { background: palette(base); }
QSplitter::handle:horizontal { background: palette(midlight); }
QScrollBar { background: palette(base); width: 10px; height: 10px; }
QScrollBar::handle { background: palette(midlight); border-radius: 3px; margin: 2px; min-height: 24px; min-width: 6px; }
QScrollBar::handle:hover { background: palette(mid); }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }
QTabWidget::pane { border: 0; }
QTabBar::tab { padding: 6px 12px; border: 0; border-bottom: 2px solid transparent; color: palette(dark); }
QTabBar::tab:selected { color: palette(highlight); border-bottom-color: palette(highlight); }
QTabBar::tab:hover, QTabBar::tab:focus { color: palette(text); }
QFrame[card="true"] { background: palette(base); border: 1px solid palette(midlight); border-radius: 6px; }
QTabBar#views::tab { padding: 3px 10px; margin: 0 4px 5px 0; border: 0; border-radius: 4px; font-size: 12px; }
QTabBar#views::tab:selected { background: palette(midlight); color: palette(text); }
QTableView, demihull--ui--WarningList { border: 0; gridline-color: palette(midlight); }
QTableView::item { padding: 0 3px; }
#hint, #form_error:disabled { color: palette(dark); }
QHeaderView::section { background: palette(base); color: palette(dark); border: 0; border-bottom: 1px solid palette(midlight); padding: 2px 6px; }
#group_heading { border: 0; border-top: 1px solid palette(midlight); padding: 6px 0 4px 0; text-align: left; }
#group_heading:hover, #group_heading:focus { color: palette(highlight); }
#form QLineEdit { border: 1px solid palette(midlight); border-radius: 3px; padding: 2px 3px; }
#form QLineEdit:focus { border-color: palette(highlight); }
#form QLineEdit[automatic="true"] { color: palette(dark); background: palette(window); }
#form QLineEdit[wrong="true"] { border-color: %1; color: %1; }
#release { border: 1px solid palette(midlight); border-radius: 3px; color: palette(highlight); }
#release:hover, #release:focus { border-color: palette(highlight); }
#release:disabled { border-color: transparent; color: palette(mid); }
#form_error { color: %1; }
#form_help { border-top: 1px solid palette(midlight); padding: 6px 10px; color: palette(dark); }
)";

}  // namespace

QColor colour_of(WarningCode code) {
    if (code >= WarningCode::NoEquilibrium) {
        return colour::danger;
    }
    return code < WarningCode::Advice ? colour::muted : colour::caution;
}

QFont font(int pixels, QFont::Weight weight) {
    // Roboto's digits are all equally wide, so columns of figures line up.
    QFont made(QStringList{"Roboto", "DejaVu Sans"});
    made.setPixelSize(pixels);
    made.setWeight(weight);
    made.setHintingPreference(QFont::PreferNoHinting);
    // A ligature would hide "reefing" from a search of the sheet.
    made.setStyleStrategy(QFont::PreferNoShaping);
    return made;
}

void apply_theme() {
    QApplication::setStyle("Fusion");
    QPalette palette(colour::backdrop, colour::backdrop);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colour::ink);
        palette.setColor(QPalette::Disabled, role, colour::faint);
    }
    palette.setColor(QPalette::Base, colour::paper);
    palette.setColor(QPalette::AlternateBase, colour::backdrop.lighter(102));
    palette.setColor(QPalette::Midlight, colour::rule);
    palette.setColor(QPalette::Mid, colour::faint);
    palette.setColor(QPalette::Dark, colour::muted);
    palette.setColor(QPalette::PlaceholderText, colour::muted);
    palette.setColor(QPalette::Highlight, colour::accent);
    palette.setColor(QPalette::HighlightedText, colour::paper);
    QApplication::setPalette(palette);
    QApplication::setFont(font(13));
    QApplication::setWindowIcon(QIcon(":/icons/demihull.svg"));
    qApp->setStyleSheet(QString(style_sheet).arg(colour::danger.name()));
}

}  // namespace demihull::ui
