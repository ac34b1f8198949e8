#pragma once

#include <QBrush>
#include <QPen>
#include <QRectF>
#include <vector>

namespace demihull::ui {

/// The legend above a chart, which wraps onto as many lines as it needs. Neither chart library's
/// own legend wraps.
class Legend {
public:
    struct Entry {
        QString name;
        QPen pen = Qt::NoPen;        ///< The pen is set for a curve.
        QBrush brush = Qt::NoBrush;  ///< The brush is set for a bar or an area.
        bool hidden = false;
    };

    Legend(std::vector<Entry> entries, double width);

    int height() const;
    /// Returns the name of the entry at the point, or an empty string if there is none.
    QString name_at(QPointF point) const;
    void paint(QPainter& painter) const;

private:
    std::vector<Entry> entries_;
    std::vector<QRectF> frames_;
};

}  // namespace demihull::ui
