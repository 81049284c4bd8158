// The key to a picture's lines and fills, set in rows.
#pragma once

#include <QPen>

#include <vector>

class QPainter;

namespace toothform::ui {

struct LegendItem {
    enum class Sample { Line, Fill, Dot };
    QString marked;
    QPen pen;
    Sample sample = Sample::Line;
};

using Legend = std::vector<LegendItem>;

QSizeF legendSize(const Legend& legend, const QFont& font, double width);
void drawLegend(QPainter& painter, const Legend& legend, const QRectF& box, const QColor& ink);

} // namespace toothform::ui
