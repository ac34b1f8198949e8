#pragma once

#include <QFont>
#include <QPageSize>
#include <QRectF>
#include <functional>

#include "ui/models/grid.hpp"

class QCPPainter;
class QImage;
class QPagedPaintDevice;

namespace demihull::ui {

/// Lays out blocks on successive pages, in pixels of 1/96 inch, and then draws them.
class PageFlow {
public:
    /// A paint function is called later, so it must keep its own copy of what it draws.
    using Paint = std::function<void(QCPPainter&, const QRectF&)>;

    /// `title` is printed at the foot of each page, beside the page number.
    PageFlow(const QPageSize& paper, QString title);

    const QPageSize& paper() const { return paper_; }
    QSizeF page_size() const;
    int page_count() const { return static_cast<int>(pages_.size()); }
    double width() const { return printed_area_.width(); }
    /// Returns the height that is left on the current page, in pixels.
    double room() const { return printed_area_.height() - y_; }

    /// Starts a new page, unless the current page is still empty.
    void start_page();
    /// Adds a block as wide as the page. It goes on a new page if it does not fit.
    void add(double height, Paint paint);
    void add_space(double height) { y_ += y_ > 0 ? height : 0; }
    /// Adds plain text, which wraps and may continue on the next page.
    void add_text(const QString& text, const QFont& font, const QColor& colour);
    /// Adds a heading, which is kept on one page with the next `following` pixels of content.
    void add_heading(const QString& text, double following = 60);
    void add_subchapter(const QString& text, double following);
    /// Adds a numbered heading, which is kept on one page with whatever is added next.
    void add_chapter(const QString& title);
    /// Adds a grid, in two columns if it is narrow and long. Its header repeats on each page.
    void add_grid(const Grid& grid);

    /// Prints pages `first` to `last`, counted from 0, at their true size. Throws InputError on
    /// failure.
    void print(QPagedPaintDevice& device, int first, int last) const;
    QByteArray pdf() const;
    QImage picture(int page, double scale) const;

private:
    struct Block {
        QRectF frame;
        Paint paint;
    };

    void make_room(double height);
    void paint_page(QCPPainter& painter, int page) const;

    QPageSize paper_;
    QString title_;
    QRectF printed_area_;
    std::vector<std::vector<Block>> pages_{1};
    double y_ = 0;
    int chapters_ = 0;
    QString waiting_chapter_;
};

}  // namespace demihull::ui
