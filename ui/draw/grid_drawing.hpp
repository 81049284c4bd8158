// The cells of a Grid, for the screen and for paper.
#pragma once

#include "ui/draw/theme.hpp"

class QPainter;

namespace toothform::ui {

/// Widths that hold the headings and the first rows, with what is left of `total` shared out. To keep within it, words
/// may be condensed to that share of their width: the default is for paper, which cannot scroll.
std::vector<double> columnWidths(const Grid& grid, const QFont& font, double total, double condensing = 0.6);

void drawCell(QPainter& painter, const QRectF& box, const Cell& cell, const Theme& theme);
void drawHeading(QPainter& painter, const QRectF& box, const Heading& heading, const Theme& theme);

/// 1, or 2 if any heading has a detail.
int headingLines(const Grid& grid);

} // namespace toothform::ui
