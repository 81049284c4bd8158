// Shows a Plot with QCustomPlot, which stays quick with many points and with colour maps.
#pragma once

#include "ui/draw/plot.hpp"

#include <QWidget>

class QCustomPlot;

namespace toothform::ui {

class DensePlot : public QWidget {
    Q_OBJECT
public:
    explicit DensePlot(QWidget* parent = nullptr);

    void setPlot(Plot plot);
    const Plot& plot() const { return plot_; }
    PlotArea area() const { return {box_, plot_}; }

    QSize sizeHint() const override { return {480, 360}; }
    QSize minimumSizeHint() const override { return {240, 140}; }

Q_SIGNALS:
    /// Before the first dragged() of a click or a drag inside the axes.
    void dragStarted();
    void dragged(QPointF value);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void arrange();

    Plot plot_;
    QRectF box_;
    QCustomPlot* view_;
    bool dragging_ = false;
};

} // namespace toothform::ui
