// QCustomPlot draws the data, inside the same frame as every other plot has.
#include "ui/widgets/dense_plot.hpp"

#include "ui/draw/marked_text.hpp"
#include "ui/draw/theme.hpp"
#include "ui/widgets/picture_file.hpp"

// Its header uses the keywords that this library has turned off.
#define signals Q_SIGNALS
#define foreach Q_FOREACH
#define emit
#include <qcustomplot.h>
#undef emit
#undef foreach
#undef signals

namespace toothform::ui {
namespace {

class PaintedLayer final : public QCPLayerable {
public:
    PaintedLayer(QCustomPlot* view, const QString& layer, Painting paint)
        : QCPLayerable(view, layer), paint_(std::move(paint)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override {
        painter->setRenderHint(QPainter::Antialiasing);
    }

    void draw(QCPPainter* painter) override {
        painter->setFont(scaled(parentPlot()->font(), smallPrint));
        paint_(*painter);
    }

private:
    Painting paint_;
};

void addCurve(QCustomPlot& view, const Trace& trace) {
    QVector<QCPCurveData> points;
    points.reserve(trace.points.size());
    for (const QPointF point : trace.points) {
        points << QCPCurveData(static_cast<double>(points.size()), point.x(), point.y());
    }
    auto* curve = new QCPCurve(view.xAxis, view.yAxis);
    curve->setName(trace.name);
    curve->setPen(trace.pen);
    curve->data()->set(points, true);
}

void addHeat(QCustomPlot& view, const Heat& heat) {
    auto* map = new QCPColorMap(view.xAxis, view.yAxis);
    const int cells = static_cast<int>(heat.values.size());
    map->data()->setSize(heat.columns, cells / heat.columns);
    map->data()->setRange({heat.first.x(), heat.last.x()}, {heat.first.y(), heat.last.y()});
    for (int i = 0; i < cells; ++i) {
        map->data()->setCell(i % heat.columns, i / heat.columns, heat.values[static_cast<std::size_t>(i)]);
    }
    const QCPRange range = heat.scale ? QCPRange(heat.scale->least(), heat.scale->most()) : QCPRange(0, 1);
    QCPColorGradient gradient;
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    for (int level = 0; level < gradient.levelCount(); ++level) {
        const double along = level / (gradient.levelCount() - 1.0);
        gradient.setColorStopAt(along, heat.scale ? QColor((*heat.scale)(std::lerp(range.lower, range.upper, along)))
                                                  : faded(heat.tint, along * heat.tint.alphaF()));
    }
    map->setGradient(gradient);
    map->setDataRange(range);
    map->setInterpolate(!heat.scale);
}

} // namespace

DensePlot::DensePlot(QWidget* parent) : QWidget(parent), view_(new QCustomPlot(this)) {
    setFocusPolicy(Qt::StrongFocus);
    view_->setAttribute(Qt::WA_TransparentForMouseEvents);
    view_->setFocusPolicy(Qt::NoFocus);
    view_->setAutoAddPlottableToLegend(false);
    view_->axisRect()->setAutoMargins(QCP::msNone);
    view_->axisRect()->setMinimumMargins({});
    for (QCPAxis* axis : {view_->xAxis, view_->yAxis}) {
        axis->setVisible(false);
    }
    new PaintedLayer(view_, "grid", [this](QPainter& painter) {
        area().paintFrame(painter, rect(), Theme::of(palette()));
        area().paintBehind(painter);
    });
    new PaintedLayer(view_, "legend",
                     [this](QPainter& painter) { area().paintInFront(painter, Theme::of(palette())); });
    addPictureActions(this, [this](QPainter& painter) {
        QPicture picture;
        QCPPainter recorder(&picture);
        recorder.setMode(QCPPainter::pmVectorized);
        view_->toPainter(&recorder);
        recorder.end();
        painter.drawPicture(0, 0, picture);
    });
}

void DensePlot::setPlot(Plot plot) {
    plot_ = std::move(plot);
    view_->clearPlottables();
    if (plot_.heat) {
        addHeat(*view_, *plot_.heat);
    }
    for (const Trace& trace : plot_.traces) {
        if (!trace.dots) {
            addCurve(*view_, trace);
        }
    }
    arrange();
}

void DensePlot::arrange() {
    box_ = plotBox(plot_, rect(), scaled(font(), smallPrint));
    const QRect inner = box_.translated(-0.5, -0.5).toRect();
    view_->setGeometry(rect());
    view_->setBackground(Theme::of(palette()).paper);
    view_->axisRect()->setMargins(
        {inner.left(), inner.top(), width() - inner.right() - 1, height() - inner.bottom() - 1});
    for (const auto& [axis, wanted] : {std::pair(view_->xAxis, plot_.x), {view_->yAxis, plot_.y}}) {
        axis->setScaleType(wanted.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
        axis->setRange(wanted.least, wanted.most);
    }
    view_->replot(QCustomPlot::rpQueuedRefresh);
}

void DensePlot::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void DensePlot::mousePressEvent(QMouseEvent* event) {
    dragging_ = event->button() == Qt::LeftButton && box_.contains(event->position());
    if (dragging_) {
        Q_EMIT dragStarted();
        mouseMoveEvent(event);
    }
}

void DensePlot::mouseMoveEvent(QMouseEvent* event) {
    if (dragging_) {
        const QPointF at = event->position();
        Q_EMIT dragged(area().toValue(
            {std::clamp(at.x(), box_.left(), box_.right()), std::clamp(at.y(), box_.top(), box_.bottom())}));
    }
}

void DensePlot::mouseReleaseEvent(QMouseEvent* /*event*/) {
    dragging_ = false;
}

} // namespace toothform::ui
