#pragma once

#include <QFont>
#include <QRectF>
#include <functional>

#include "ui/models/grid.hpp"

class QCPPainter;

namespace demihull::ui {

/// Lays blocks down A4 pages, in pixels of 1/96 inch, and then writes them as a PDF.
class PageFlow {
public:
    using Paint = std::function<void(QCPPainter&, const QRectF&)>;

    /// A block as wide as the page, which starts a new one if it does not fit.
    void add(double height, Paint paint);
    void add_space(double height) { y_ += height; }
    /// Plain text, wrapped; it runs on over pages.
    void add_text(const QString& text, const QFont& font, const QColor& colour);
    /// Stays with at least `following` of what comes after it.
    void add_heading(const QString& text, double following = 60);
    /// In two columns if it is narrow enough. Its header repeats on each page.
    void add_grid(const Grid& grid);

    /// `title` also stands at the foot of each page, beside its number.
    QByteArray pdf(const QString& title) const;

private:
    struct Block {
        QRectF frame;
        Paint paint;
    };

    double room() const;
    void start_page();

    std::vector<std::vector<Block>> pages_{1};
    double y_ = 0;
};

}  // namespace demihull::ui
