#pragma once

#include <QBrush>
#include <QPen>
#include <QRectF>
#include <vector>

namespace demihull::ui {

/// The key above a chart, in as many lines as it needs. Neither chart library's own legend wraps.
class Legend {
public:
    struct Entry {
        QString name;
        QPen pen = Qt::NoPen;        ///< of a curve
        QBrush brush = Qt::NoBrush;  ///< of a bar
        bool hidden = false;
    };

    Legend(std::vector<Entry> entries, double width);

    int height() const;
    /// Empty if there is no entry there.
    QString name_at(QPointF point) const;
    void paint(QPainter& painter) const;

private:
    std::vector<Entry> entries_;
    std::vector<QRectF> frames_;
};

}  // namespace demihull::ui
