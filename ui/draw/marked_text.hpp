// One line of text with subscripts and powers, drawn as real text so that it stays selectable in a PDF or SVG.
#pragma once

#include <QFont>
#include <QRectF>

class QPainter;

namespace toothform::ui {

/// The size of the text in pictures, against that of the window.
inline constexpr double smallPrint = 0.94;

QFont scaled(QFont font, double factor);
QFont bold(QFont font);

double markedWidth(const QFont& font, const QString& marked);

/// In the painter's font and pen, centred vertically in `box`.
void drawMarked(QPainter& painter, const QRectF& box, const QString& marked, Qt::Alignment alignment = Qt::AlignLeft);

} // namespace toothform::ui
