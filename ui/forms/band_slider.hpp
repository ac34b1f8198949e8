#pragma once

#include <QAbstractSlider>
#include <optional>

#include "design/parameter.hpp"

namespace demihull::ui {

/// A slider in round steps, which shows an advised band. A press anywhere on it starts a drag;
/// so does an arrow key, until it is let go.
class BandSlider : public QAbstractSlider {
    Q_OBJECT

public:
    explicit BandSlider(QWidget* parent = nullptr);

    /// Shows a number. The span is widened to include it. During a drag the slider keeps its own
    /// position and span.
    void show_number(double number, Range span, std::optional<Range> band = {},
                     bool dimmed = false);

    QSize sizeHint() const override { return {110, 22}; }

signals:
    /// This signal is emitted only when the user moves the slider.
    void number_chosen(double number);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    double x_of(double number) const;
    void follow(const QMouseEvent& event);

    double step_ = 1;
    std::optional<Range> band_;
    bool dimmed_ = false;
    // The offset from the handle to the pointer, in pixels, while the mouse holds the handle.
    std::optional<double> grip_;
};

}  // namespace demihull::ui
