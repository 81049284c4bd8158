// Qt Charts draws the traces. It sets each tick label as a rich-text document whenever a range changes, which alone
// can cost a frame, and it cannot put round ticks on part of a decade; so the frame round the traces is PlotArea's.
#include "ui/widgets/line_chart.hpp"

#include "ui/draw/marked_text.hpp"
#include "ui/draw/theme.hpp"
#include "ui/widgets/picture_file.hpp"

#include <QGraphicsLayout>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QMouseEvent>
#include <QValueAxis>

namespace toothform::ui {

LineChart::LineChart(QWidget* parent) : QChartView(new QChart, parent) {
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setViewportUpdateMode(FullViewportUpdate);
    setFocusPolicy(Qt::StrongFocus);
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    chart()->legend()->hide();
    chart()->setBackgroundVisible(false);
    chart()->setMargins({});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    addPictureActions(this, [this](QPainter& painter) { render(&painter, rect(), rect()); });
    arrange();
}

void LineChart::setPlot(Plot plot) {
    plot_ = std::move(plot);
    arrange();
}

PlotArea LineChart::area() const {
    return {box_, plot_};
}

void LineChart::print(QPainter& painter, const QRectF& box, Plot plot) {
    LineChart paper;
    paper.setAttribute(Qt::WA_DontShowOnScreen);
    paper.setPalette(Theme::light().palette());
    paper.setFont(painter.font());
    paper.resize(box.size().toSize());
    paper.show();
    paper.setPlot(std::move(plot));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paper.render(&painter, box, paper.rect());
    painter.restore();
}

void LineChart::arrange() {
    box_ = plotBox(plot_, rect(), scaled(font(), smallPrint));
    showAxis(plot_.x, Qt::AlignBottom, x_);
    showAxis(plot_.y, Qt::AlignLeft, y_);
    chart()->setPlotArea(box_);
    chart()->layout()->activate();
    showTraces();
    viewport()->update();
}

void LineChart::showAxis(const Axis& wanted, Qt::Alignment edge, QAbstractAxis*& axis) {
    if (axis && (axis->type() == QAbstractAxis::AxisTypeLogValue) != wanted.logarithmic) {
        chart()->removeAllSeries();
        series_.clear();
        chart()->removeAxis(axis);
        delete std::exchange(axis, nullptr);
    }
    if (!axis) {
        if (wanted.logarithmic) {
            axis = new QLogValueAxis;
        } else {
            auto* linear = new QValueAxis;
            linear->setTickCount(2);
            axis = linear;
        }
        axis->hide();
        chart()->addAxis(axis, edge);
    }
    axis->setRange(wanted.least, wanted.most);
}

void LineChart::showTraces() {
    while (series_.size() < plot_.traces.size()) {
        QLineSeries* series = series_.emplace_back(new QLineSeries);
        chart()->addSeries(series);
        series->attachAxis(x_);
        series->attachAxis(y_);
    }
    for (std::size_t i = 0; i < series_.size(); ++i) {
        const bool line = i < plot_.traces.size() && !plot_.traces[i].dots;
        if (line) {
            series_[i]->setName(plot_.traces[i].name);
            series_[i]->setPen(plot_.traces[i].pen);
        }
        series_[i]->replace(line ? plot_.traces[i].points : QList<QPointF>());
    }
    x_->setRange(plot_.x.least, plot_.x.most);
    y_->setRange(plot_.y.least, plot_.y.most);
}

void LineChart::drawBackground(QPainter* painter, const QRectF& exposed) {
    const Theme& theme = Theme::of(palette());
    painter->fillRect(exposed, theme.paper);
    painter->setFont(scaled(font(), smallPrint));
    area().paintFrame(*painter, rect(), theme);
    area().paintBehind(*painter);
}

void LineChart::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    painter->setFont(scaled(font(), smallPrint));
    area().paintInFront(*painter, Theme::of(palette()));
}

void LineChart::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    arrange();
}

void LineChart::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    viewport()->update();
}

void LineChart::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void LineChart::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        Q_EMIT dragged(area().toValue(event->position()));
    }
}

void LineChart::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        Q_EMIT stepped(event->key() == Qt::Key_Left ? -1 : 1);
    } else {
        event->ignore();
    }
}

} // namespace toothform::ui
