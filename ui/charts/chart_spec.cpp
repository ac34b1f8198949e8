#include "ui/charts/chart_spec.hpp"

#include <cmath>

#include "design/units.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {
namespace {

QString text_cell(QString text) {
    return '"' + text.replace('"', "\"\"") + '"';
}

QString number_cell(double number) {
    return std::isfinite(number) ? QString::number(number, 'g', 10) : QString();
}

}  // namespace

QString Axis::title() const {
    return unit.isEmpty() ? label : QString("%1 (%2)").arg(label, unit);
}

QString Axis::reading(double number) const {
    if (unit == "°") {
        return qt(format_quantity(number, Quantity::Angle));
    }
    return (qt(format_number(number, Quantity::Plain)) + ' ' + unit).trimmed();
}

QString ChartSpec::csv() const {
    QStringList lines{text_cell(x_axis.title())};
    for (const double number : x) {
        lines << number_cell(number);
    }
    for (const QString& category : categories) {
        lines << text_cell(category);
    }
    for (const Series& one : series) {
        lines[0] += ',' + text_cell(Axis{one.name, y_axis.unit}.title());
        for (qsizetype row = 1; row < lines.size(); ++row) {
            lines[row] += ',' + number_cell(one.y[row - 1]);
        }
    }
    if (!caution.isEmpty()) {
        lines << text_cell(caution);
    }
    return lines.join('\n') + '\n';
}

}  // namespace demihull::ui
