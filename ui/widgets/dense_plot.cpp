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

/// QCustomPlot writes only plain text, and names have subscripts.
class MarkedLegendItem final : public QCPPlottableLegendItem {
public:
    MarkedLegendItem(QCPLegend* legend, QCPCurve* curve, QString name)
        : QCPPlottableLegendItem(legend, curve), name_(std::move(name)) {}

protected:
    void draw(QCPPainter* painter) override {
        QCPPlottableLegendItem::draw(painter);
        painter->setPen(textColor());
        painter->setClipping(false); // or descenders are cut off
        drawMarked(*painter, rect().adjusted(indent(), 0, 0, 0), name_);
    }

    QSize minimumOuterSizeHint() const override {
        return {indent() + qCeil(markedWidth(font(), name_)) + 2, parentLegend()->iconSize().height()};
    }

private:
    int indent() const { return parentLegend()->iconSize().width() + 5; }

    QString name_;
};

/// Adds twice and five times each power of ten, where there is room.
class FinerLogTicker final : public QCPAxisTickerLog {
protected:
    QVector<double> createTickVector(double step, const QCPRange& range) override {
        const double decades = std::log10(range.upper / range.lower);
        if (decades < 0.7 || 3 * decades > tickCount()) {
            return QCPAxisTickerLog::createTickVector(
                roundStep(range.upper / tickCount() * std::min(2.3 * decades, 1.0)), range);
        }
        QVector<double> ticks;
        for (const double power : QCPAxisTickerLog::createTickVector(step, {range.lower / 10, range.upper})) {
            ticks << power << 2 * power << 5 * power;
        }
        return ticks;
    }
};

/// For figures too long to write out. QCustomPlot raises the exponent only after a small e, which the locale lacks.
class PowerTicker final : public QCPAxisTickerLog {
protected:
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        return QString("1e%1").arg(qRound(std::log10(tick)));
    }
};

void addCurve(QCustomPlot& view, const Trace& trace, bool crowded) {
    auto* curve = new QCPCurve(view.xAxis, view.yAxis);
    for (const QPointF point : trace.points) {
        curve->addData(point.x(), point.y());
    }
    curve->setPen(trace.pen);
    curve->setBrush(trace.fill.isValid() ? QBrush(trace.fill) : QBrush());
    if (trace.dots) {
        curve->setLineStyle(QCPCurve::lsNone);
        curve->setScatterStyle({QCPScatterStyle::ssCircle, QPen(Qt::NoPen), trace.pen.brush(), crowded ? 2.2 : 6.5});
    }
    if (!trace.name.isEmpty()) {
        view.legend->addItem(new MarkedLegendItem(view.legend, curve, trace.name));
    }
}

} // namespace

DensePlot::DensePlot(QWidget* parent) : PlotView(parent), view_(new QCustomPlot(this)) {
    view_->setAttribute(Qt::WA_TransparentForMouseEvents);
    view_->setFocusPolicy(Qt::NoFocus);
    view_->setLocale(tickLocale());
    view_->setAutoAddPlottableToLegend(false);
    view_->setPlottingHint(QCP::phCacheLabels, false);
    view_->axisRect()->setMinimumMargins({0, 8, 16, 0});

    // The legend gets a row above the axes, where an empty cell takes the width that it does not need.
    auto* row = new QCPLayoutGrid;
    QCPLayoutGrid& layout = *view_->plotLayout();
    layout.insertRow(0);
    layout.addElement(0, 0, row);
    layout.setRowStretchFactor(0, 1e-3);
    layout.setRowSpacing(0);
    layout.setColumnSpacing(0);
    row->addElement(0, 0, view_->legend);
    row->expandTo(1, 2);
    row->setColumnStretchFactor(0, 1e-3);
    view_->legend->setVisible(true);
    view_->legend->setBorderPen(Qt::NoPen);
    view_->legend->setBrush(Qt::NoBrush);
    view_->legend->setMargins({10, 1, 0, 0});
    view_->legend->setRowSpacing(0);
    view_->legend->setColumnSpacing(12);
    view_->axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, new QCPMarginGroup(view_));
    for (QCPAxis* edge : {view_->xAxis2, view_->yAxis2}) {
        edge->setVisible(true);
        edge->setTicks(false);
    }
    new PaintedLayer(view_, "grid", [this](QPainter& painter) { area().paintBehind(painter); });
    new PaintedLayer(view_, "legend", [this](QPainter& painter) {
        area().paintInFront(painter, Theme::of(palette()));
        paintTitles(painter);
    });
}

PlotArea DensePlot::area() const {
    const QCPAxis* x = view_->xAxis;
    const QCPAxis* y = view_->yAxis;
    return {view_->axisRect()->rect().translated(0, -1), plot(),
            [=](QPointF value) { return QPointF(x->coordToPixel(value.x()), y->coordToPixel(value.y())); },
            [=](QPointF point) { return QPointF(x->pixelToCoord(point.x()), y->pixelToCoord(point.y())); }};
}

void DensePlot::paint(QPainter& painter) {
    // QCustomPlot draws only with a painter of its own, so the drawing is recorded and played back.
    QPicture picture;
    QCPPainter recorder(&picture);
    recorder.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
    view_->toPainter(&recorder, width(), height());
    recorder.end();
    // Playing scales by the ratio of the resolutions, which the caller has already allowed for.
    painter.scale(1.0 * picture.logicalDpiX() / painter.device()->logicalDpiX(),
                  1.0 * picture.logicalDpiY() / painter.device()->logicalDpiY());
    painter.drawPicture(0, 0, picture);
}

void DensePlot::zoomTo(const QRectF& box) {
    view_->axisRect()->zoom(box);
    arrange();
}

void DensePlot::arrange() {
    const Theme& theme = Theme::of(palette());
    view_->setGeometry(rect());
    view_->setBackground(theme.paper);
    view_->clearPlottables();
    if (scale_) {
        view_->plotLayout()->remove(std::exchange(scale_, nullptr));
        view_->plotLayout()->simplify();
    }
    if (const auto& heat = plot().heat) {
        showHeat(*heat);
    }
    for (const Trace& trace : plot().traces) {
        addCurve(*view_, trace, plot().heat || trace.points.size() > 300);
    }
    placeLegend();
    for (auto [axis, wanted] : {std::pair(view_->xAxis, plot().x), {view_->yAxis, plot().y}}) {
        if (zoomed()) {
            wanted.least = axis->range().lower;
            wanted.most = axis->range().upper;
        }
        showAxis(*axis, wanted);
    }
    view_->xAxis2->setBasePen(theme.rule);
    view_->yAxis2->setBasePen(theme.rule);
    view_->replot(QCustomPlot::rpQueuedRefresh);
}

void DensePlot::showHeat(const Heat& heat) {
    auto* map = new QCPColorMap(view_->xAxis, view_->yAxis);
    const int cells = static_cast<int>(heat.values.size());
    map->data()->setSize(heat.columns, cells / heat.columns);
    map->data()->setRange({heat.first.x(), heat.last.x()}, {heat.first.y(), heat.last.y()});
    for (int i = 0; i < cells; ++i) {
        map->data()->setCell(i % heat.columns, i / heat.columns, heat.values[static_cast<std::size_t>(i)]);
    }
    const QCPRange range = heat.scale ? QCPRange(heat.scale->least(), heat.scale->most()) : QCPRange(0, 1);
    if (heat.scale) {
        scale_ = new QCPColorScale(view_);
        view_->plotLayout()->addElement(1, 1, scale_);
        scale_->setBarWidth(12);
        scale_->setMarginGroup(QCP::msTop | QCP::msBottom, view_->axisRect()->marginGroup(QCP::msTop));
        map->setColorScale(scale_);
        showAxis(*scale_->axis(), {heat.title, range.lower, range.upper});
        for (QCPAxis* edge : scale_->axis()->axisRect()->axes()) {
            edge->setBasePen(Qt::NoPen);
        }
    }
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

void DensePlot::placeLegend() {
    QCPLegend& legend = *view_->legend;
    legend.setFont(smallFont());
    legend.setTextColor(Theme::of(palette()).ink);
    legend.setIconSize(20, QFontMetrics(smallFont()).height());
    for (int columns = legend.itemCount(); columns > 0; --columns) {
        legend.setWrap(columns);
        legend.setFillOrder(QCPLayoutGrid::foColumnsFirst);
        if (legend.minimumOuterSizeHint().width() < width() - 6) {
            break;
        }
    }
}

void DensePlot::showAxis(QCPAxis& axis, const Axis& wanted) {
    const Theme& theme = Theme::of(palette());
    const int line = QFontMetrics(smallFont()).height();
    axis.setScaleType(wanted.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setRange(wanted.least, std::lerp(wanted.least, wanted.most, 1 + 1e-12)); // keeps a tick at the very end
    if (wanted.logarithmic) {

        const bool powers = wanted.most >= 1e7;
        const double label = markedWidth(smallFont(), powers ? "1000" : QString::number(wanted.most, 'f', 0));
        axis.setTicker(powers ? QSharedPointer<QCPAxisTickerLog>(new PowerTicker)
                              : QSharedPointer<QCPAxisTickerLog>(new FinerLogTicker));
        axis.ticker()->setTickCount(std::max(2, width() / qRound(label + 1.3 * line)));
        axis.setNumberFormat(powers ? "eb" : "g");
        axis.setNumberPrecision(9);
    } else {
        const auto ticker = QSharedPointer<QCPAxisTickerFixed>::create();
        ticker->setTickStep(tickStep(wanted, axis.orientation()));
        axis.setTicker(ticker);
        axis.setNumberFormat("f");
        axis.setNumberPrecision(decimalsFor(ticker->tickStep()));
    }
    axis.setBasePen(theme.rule);
    axis.setTickPen(Qt::NoPen);
    axis.setSubTicks(false);
    axis.setTickLabelFont(smallFont());
    axis.setTickLabelColor(theme.muted);
    axis.setTickLabelPadding(4);
    axis.setPadding(line + 9); // for the title
    axis.grid()->setPen(theme.grid);
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

/// QCustomPlot's own titles are plain text, and these have subscripts.
void DensePlot::paintTitles(QPainter& painter) const {
    const QRectF box = area().box;
    const double line = QFontMetricsF(smallFont()).height();
    const auto write = [&](const QString& title, const QRectF& place) {
        painter.setFont(titleFont(title, place.width()));
        drawMarked(painter, place, title, Qt::AlignHCenter);
    };
    painter.setPen(Theme::of(palette()).ink);
    write(plot().x.title, {box.left(), height() - line - 5, box.width(), line});
    painter.rotate(-90);
    write(plot().y.title, {-box.bottom(), 2, box.height(), line});
    if (const auto& heat = plot().heat) {
        write(heat->title, {-box.bottom(), width() - line - 4, box.height(), line});
    }
}

} // namespace toothform::ui
