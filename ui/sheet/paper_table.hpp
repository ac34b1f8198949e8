#pragma once

#include <QFont>

#include "ui/models/grid.hpp"

class QPainter;

namespace demihull::ui {

/// Returns the text in lines that fit `width`, broken between words where possible and never
/// truncated. Empty text gives one empty line.
QStringList wrapped(const QString& text, const QFont& font, double width);

/// A grid laid out to a given width. Words wrap, so a row may take several lines.
class PaperTable {
public:
    PaperTable(Grid grid, double width);

    /// Returns the width, in pixels, that a grid with a header would take if nothing were wrapped.
    static double natural_width(const Grid& grid);

    std::size_t line_count() const { return lines_.size(); }
    /// height_of() and lines_within() both allow for the height of the header.
    double height_of(std::size_t lines) const;
    std::size_t lines_within(double height) const;
    /// Returns the index at which a run of lines from `first` should end. The run has about
    /// `wanted` lines and at most `most`, and ends between groups or rows if possible.
    std::size_t break_near(std::size_t first, std::size_t wanted, std::size_t most) const;

    /// Paints the header and the lines from `first` up to `end`. An empty range paints nothing.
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
    std::vector<double> widths_;  // The column widths, in pixels, of a grid that has a header.
    // The indent of text cells, in pixels, which keeps them clear of the numbers before them.
    double indent_ = 0;
    std::vector<Line> header_;
    std::vector<Line> lines_;
};

}  // namespace demihull::ui
