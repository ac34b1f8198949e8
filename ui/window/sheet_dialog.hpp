#pragma once

#include <QDialog>

#include "ui/document/outcome.hpp"
#include "ui/sheet/sheet.hpp"

class QCheckBox;
class QComboBox;
class QLabel;
class QPrinter;

namespace demihull::ui {

class PagePreview;

/// Shows the sheet as it will be, to choose its sections and its paper, and to export or print it.
/// The choices are remembered.
class SheetDialog : public QDialog {
    Q_OBJECT

public:
    /// `outcome` must have the parts that lay_out_sheet() needs.
    SheetDialog(Outcome outcome, QWidget* parent);

    const PageFlow& sheet() const { return *sheet_; }
    /// Prints the pages that the printer asks for, on the sheet's paper. Throws InputError.
    void print_on(QPrinter& printer) const;

signals:
    void exported(const QString& file);

private:
    void lay_out_again();
    void export_pdf();
    void print();

    Outcome outcome_;
    std::shared_ptr<const PageFlow> sheet_;
    std::vector<QCheckBox*> ticks_;  // There is one check box for each of sheet_sections().
    QComboBox* paper_;
    QLabel* summary_;
    PagePreview* preview_;
};

}  // namespace demihull::ui
