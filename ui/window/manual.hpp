#pragma once

class QString;
class QWidget;

namespace demihull::ui {

/// Opens a page of the manual, such as "tour.md", in a window beside `parent`. The program carries
/// the manual within it.
void show_manual(QWidget* parent, const QString& page);

}  // namespace demihull::ui
