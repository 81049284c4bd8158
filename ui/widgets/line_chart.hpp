// Shows a Plot with Qt Charts.
#pragma once

#include "ui/draw/plot.hpp"

#include <QChartView>

class QAbstractAxis;
class QLineSeries;

namespace toothform::ui {

class LineChart : public QChartView {
    Q_OBJECT
public:
    explicit LineChart(QWidget* parent = nullptr);

    void setPlot(Plot plot);
    const Plot& plot() const { return plot_; }

    /// The axes' values map to this box of the widget.
    PlotArea area() const;

    QSize sizeHint() const override { return {480, 360}; }
    QSize minimumSizeHint() const override { return {240, 140}; }

    /// Draws a chart of its own into `box`, in the painter's font and the light theme: for paper.
    static void print(QPainter& painter, const QRectF& box, Plot plot);

Q_SIGNALS:
    /// The value under the cursor, while the left button is down.
    void dragged(QPointF value);

    /// The left (−1) or right (1) arrow key.
    void stepped(int direction);

protected:
    void drawBackground(QPainter* painter, const QRectF& exposed) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void arrange();
    void showAxis(const Axis& wanted, Qt::Alignment edge, QAbstractAxis*& axis);
    void showTraces();

    Plot plot_;
    QRectF box_;
    QAbstractAxis* x_ = nullptr;
    QAbstractAxis* y_ = nullptr;
    std::vector<QLineSeries*> series_;
};

} // namespace toothform::ui
