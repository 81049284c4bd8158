#include "ui/widgets/plot_view.hpp"

#include "ui/draw/marked_text.hpp"
#include "ui/draw/theme.hpp"
#include "ui/widgets/picture_file.hpp"

#include <QFontMetricsF>
#include <QMetaMethod>
#include <QMouseEvent>
#include <QPainter>

namespace toothform::ui {

PlotView::PlotView(QWidget* parent) : QWidget(parent) {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleDescription(tr("Plus and minus zoom, and Home fits the plot."));
    addAction(tr("Zoom to Fit"), Qt::Key_Home, this, &PlotView::fit)->setShortcutContext(Qt::WidgetShortcut);
    addPictureActions(this, [this](QPainter& painter) { paint(painter); });
}

void PlotView::setPlot(Plot plot) {
    if (plot.x.title != plot_.x.title || plot.y.title != plot_.y.title ||
        !inView().intersects({QPointF(plot.x.least, plot.y.least), QPointF(plot.x.most, plot.y.most)})) {
        zoom_ = 1;
    }
    plot_ = std::move(plot);
    arrange();
}

QRectF PlotView::inView() const {
    const PlotArea now = area();
    return {now.toValue(now.box.bottomLeft()), now.toValue(now.box.topRight())};
}

void PlotView::fit() {
    zoom_ = 1;
    arrange();
}

void PlotView::print(QPainter& painter, const QRectF& box, Plot plot) {
    setAttribute(Qt::WA_DontShowOnScreen);
    setPalette(Theme::light().palette());
    setFont(painter.font());
    resize(box.size().toSize());
    show();
    setPlot(std::move(plot));
    painter.save();
    painter.translate(box.topLeft());
    paint(painter);
    painter.restore();
}

QFont PlotView::smallFont() const {
    return scaled(font(), smallPrint);
}

QFont PlotView::titleFont(const QString& title, double pixels) const {
    return scaled(smallFont(), std::clamp(0.9 * pixels / (markedWidth(smallFont(), title) + 1), 0.5, 1.0));
}

double PlotView::tickStep(const Axis& axis, Qt::Orientation direction) const {
    // The library sizes the axes by their labels, so their length can only be estimated from the widget's.
    const double line = QFontMetricsF(smallFont()).height();
    const double span = std::abs(axis.most - axis.least);
    const QString longest = QString::number(-std::max(-axis.least, axis.most), 'f', decimalsFor(span / 8));
    const double room = direction == Qt::Vertical ? (height() - 4 * line) / (1.3 * line)
                                                  : (width() - 9 * line) / (markedWidth(smallFont(), longest) + line);
    const double wanted = std::max(6.5, (direction == Qt::Vertical ? height() : width()) / (4.5 * line));
    return std::max(axis.whole ? 1.0 : 0.0, roundStep(span / std::clamp(room, 2.5, wanted)));
}

QLocale PlotView::tickLocale() {
    // Both libraries take their signs from a locale, and this one has a decimal point and a true minus.
    QLocale locale(QLocale::SwissGerman);
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

void PlotView::zoomAt(QPointF point, double factor) {
    const double before = std::exchange(zoom_, std::min(zoom_ * factor, 1000.0));
    if (zoom_ < 1.001) {
        fit();
        return;
    }
    const QRectF box = area().box;
    const double part = before / zoom_;
    zoomTo({point + part * (box.topLeft() - point), part * box.size()});
}

void PlotView::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void PlotView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        arrange();
    }
}

void PlotView::wheelEvent(QWheelEvent* event) {
    zoomAt(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
}

void PlotView::mousePressEvent(QMouseEvent* event) {
    cursor_ = event->position();
    picking_ = event->button() == Qt::LeftButton && area().box.contains(cursor_) &&
               isSignalConnected(QMetaMethod::fromSignal(&PlotView::dragged));
    if (picking_) {
        Q_EMIT dragStarted();
        mouseMoveEvent(event);
    }
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF at = event->position();
    const QRectF box = area().box;
    if (picking_ && event->buttons().testFlag(Qt::LeftButton)) {
        Q_EMIT dragged(
            area().toValue({qBound(box.left(), at.x(), box.right()), qBound(box.top(), at.y(), box.bottom())}));
    } else if (zoomed() && event->buttons().testAnyFlags(Qt::LeftButton | Qt::MiddleButton)) {
        zoomTo(box.translated(std::exchange(cursor_, at) - at));
    }
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
    if (!picking_) {
        fit();
    }
}

void PlotView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        Q_EMIT stepped(key == Qt::Key_Left ? -1 : 1);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        const bool marked = !plot_.markers.empty() && inView().contains(plot_.markers.front().at);
        zoomAt(marked ? area().toPage(plot_.markers.front().at) : area().box.center(),
               key == Qt::Key_Minus ? 0.8 : 1.25);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace toothform::ui
