#include "ui/widgets/canvas.hpp"

#include "ui/draw/marked_text.hpp"
#include "ui/widgets/picture_file.hpp"

#include <QMouseEvent>
#include <QPainter>

namespace toothform::ui {
namespace {

/// From a whole gear of 10,000 teeth down to one of them, and from one tooth down to nanometres.
constexpr double leastZoom = 1e-4;
constexpr double mostZoom = 1e5;

} // namespace

Canvas::Canvas(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleDescription(tr("Plus and minus zoom, the arrow keys pan, and Home fits the picture."));
    addAction(tr("Zoom to Fit"), Qt::Key_Home, this, &Canvas::fit)->setShortcutContext(Qt::WidgetShortcut);
    addPictureActions(this, [this](QPainter& painter) { paint(painter); });
}

void Canvas::setFigure(Figure figure) {
    figure_ = std::move(figure);
    update();
}

void Canvas::fit() {
    zoom_ = 1;
    pan_ = {};
    update();
}

Viewport Canvas::viewport() const {
    Viewport view = Viewport::fitting(figure_.extent, rect(), figure_.margins);
    view.centre = view.centre + norm(figure_.extent.size()) * pan_;
    view.scale *= zoom_;
    return view;
}

void Canvas::paint(QPainter& painter) const {
    const Theme& theme = Theme::of(palette());
    painter.fillRect(rect(), theme.paper);
    painter.setFont(scaled(font(), smallPrint));
    Sketch sketch(painter, viewport(), theme);
    if (cursor_ && figure_.probe && !held_) {
        const Point point = sketch.viewport().toWorld(*cursor_);
        if (const QString text = figure_.probe(point); !text.isEmpty()) {
            sketch.label(point, {1, 1}, text, theme.ink, 10);
        }
    }
    figure_.draw(sketch);
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paint(painter);
}

void Canvas::zoomAt(QPointF point, double factor) {
    const Point fixed = viewport().toWorld(point);
    zoom_ = std::clamp(zoom_ * factor, leastZoom, mostZoom);
    panBy(point - viewport().toPage(fixed));
}

void Canvas::panBy(QPointF pixels) {
    pan_ = pan_ + 1 / (viewport().scale * norm(figure_.extent.size())) * Point{-pixels.x(), pixels.y()};
    update();
}

std::optional<std::size_t> Canvas::handleAt(QPointF point) const {
    for (std::size_t i = 0; i < figure_.handles.size(); ++i) {
        if (QLineF(viewport().toPage(figure_.handles[i].at), point).length() < 14) {
            return i;
        }
    }
    return std::nullopt;
}

void Canvas::wheelEvent(QWheelEvent* event) {
    zoomAt(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    cursor_ = event->position();
    held_ = event->button() == Qt::LeftButton ? handleAt(*cursor_) : std::nullopt;
    if (held_) {
        Q_EMIT dragStarted();
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    const QPointF last = std::exchange(cursor_, point).value_or(point);
    if (held_ && *held_ < figure_.handles.size()) {
        // A copy, because the move replaces the figure that holds it.
        const Handle handle = figure_.handles[*held_];
        handle.moveTo(viewport().toWorld(point));
    } else if (event->buttons().testAnyFlags(Qt::LeftButton | Qt::MiddleButton)) {
        setCursor(Qt::ClosedHandCursor);
        panBy(point - last);
    } else {
        setCursor(handleAt(point) ? Qt::SizeAllCursor : figure_.probe ? Qt::CrossCursor : Qt::ArrowCursor);
        Q_EMIT pointedAt(viewport().toWorld(point), 10 / viewport().scale);
        if (figure_.probe) {
            update();
        }
    }
}

void Canvas::mouseReleaseEvent(QMouseEvent* /*event*/) {
    held_.reset();
    unsetCursor();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    fit();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const auto axis = [key](Qt::Key plus, Qt::Key minus) { return key == plus ? 40 : key == minus ? -40 : 0; };
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomAt(QRectF(rect()).center(), key == Qt::Key_Minus ? 0.8 : 1.25);
    } else if (const QPoint step(axis(Qt::Key_Left, Qt::Key_Right), axis(Qt::Key_Up, Qt::Key_Down)); !step.isNull()) {
        panBy(step);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    cursor_.reset();
    Q_EMIT pointerLeft();
    update();
}

} // namespace toothform::ui
