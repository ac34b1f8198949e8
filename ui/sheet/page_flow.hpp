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

/// Lays blocks down pages, in pixels of 1/96 inch, and then draws them.
class PageFlow {
public:
    /// It keeps its own copy of what it draws.
    using Paint = std::function<void(QCPPainter&, const QRectF&)>;

    /// `title` stands at the foot of each page, beside its number.
    PageFlow(const QPageSize& paper, QString title);

    const QPageSize& paper() const { return paper_; }
    QSizeF page_size() const;
    int page_count() const { return static_cast<int>(pages_.size()); }
    double width() const { return printed_area_.width(); }
    /// The height that is left on this page.
    double room() const { return printed_area_.height() - y_; }

    /// Unless this one is still empty.
    void start_page();
    /// A block as wide as the page, which starts a new one if it does not fit.
    void add(double height, Paint paint);
    void add_space(double height) { y_ += y_ > 0 ? height : 0; }
    /// Plain text, wrapped; it runs on over pages.
    void add_text(const QString& text, const QFont& font, const QColor& colour);
    /// Stays with at least `following` of what comes after it.
    void add_heading(const QString& text, double following = 60);
    void add_subchapter(const QString& text, double following);
    /// A numbered heading, which goes with whatever is added next.
    void add_chapter(const QString& title);
    /// In two columns if it is narrow enough. Its header repeats on each page.
    void add_grid(const Grid& grid);

    /// Pages `first` to `last`, counted from 0, at their true size. Throws InputError on failure.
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
