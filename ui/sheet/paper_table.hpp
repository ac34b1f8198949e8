#pragma once

#include <QFont>

#include "ui/models/grid.hpp"

class QPainter;

namespace demihull::ui {

/// Broken between words where it can be, and never cut short. Empty text is one empty line.
QStringList wrapped(const QString& text, const QFont& font, double width);

/// A grid set to a width. Words wrap, so a row may take several lines.
class PaperTable {
public:
    PaperTable(Grid grid, double width);

    /// Of a grid with a header, if nothing were wrapped.
    static double natural_width(const Grid& grid);

    std::size_t line_count() const { return lines_.size(); }
    /// These two allow for the header.
    double height_of(std::size_t lines) const;
    std::size_t lines_within(double height) const;
    /// Where a run of lines from `first` should end: after about `wanted` and at most `most`, and
    /// if possible between groups or rows.
    std::size_t break_near(std::size_t first, std::size_t wanted, std::size_t most) const;

    /// The header, and the lines from `first` up to `end`; nothing if there are none.
    void paint(QPainter& painter, QPointF corner, std::size_t first, std::size_t end) const;

private:
    struct Line {
        std::size_t row = 0;
        QStringList cells;
        bool ends_row = false;
    };

    void fit_columns();
    std::vector<double> widths_for(const GridRow& row) const;
    std::vector<Line> lines_of(const GridRow& row, std::size_t index) const;
    void paint_line(QPainter& painter, QPointF corner, const GridRow& row, const Line& line,
                    bool header) const;

    Grid grid_;
    double width_;
    QFont font_;
    std::vector<double> widths_;  // under a header
    double indent_ = 0;           // of words, which would else crowd the numbers before them
    std::vector<Line> header_;
    std::vector<Line> lines_;
};

}  // namespace demihull::ui
