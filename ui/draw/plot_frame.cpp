// The ticks, grid, titles and legend of a plot.
#include "ui/draw/marked_text.hpp"
#include "ui/draw/plot.hpp"
#include "ui/draw/theme.hpp"

#include <QFontMetricsF>
#include <QPainter>

#include <cmath>

namespace toothform::ui {
namespace {

constexpr double frameInset = 10;

double textHeight(const QFont& font) {
    return 2 * QFontMetricsF(font).capHeight();
}

std::pair<double, QString> tickAt(double value, double step) {
    return {value, tickLabel(value, step)};
}

} // namespace

QString tickLabel(double value, double step) {
    const int decimals = std::max(0, static_cast<int>(-std::floor(std::log10(step) + 1e-9)));
    return QString::number(std::abs(value) < step / 1000 ? 0 : value, 'f', decimals).replace('-', "−");
}

std::vector<std::pair<double, QString>> Axis::ticks(double pixels, double spacing) const {
    std::vector<std::pair<double, QString>> found;
    if (logarithmic) {
        const bool roomy = pixels / std::log10(most / least) > 2 * spacing;
        for (int power = static_cast<int>(std::floor(std::log10(least))); power <= std::log10(most); ++power) {
            for (const double factor : {1, 2, 5}) {
                const double value = factor * std::pow(10.0, power);
                if (value >= least && value <= most && (roomy || factor == 1)) {
                    found.push_back(tickAt(value, value));
                }
            }
        }
        return found;
    }
    const double step = std::max(whole ? 1.0 : 0.0, roundStep((most - least) / std::max(6.5, pixels / spacing)));
    const double first = std::ceil(least / step - 1e-9);
    for (int i = 0; i < 200 && (first + i) * step <= most + 1e-9 * step; ++i) {
        found.push_back(tickAt((first + i) * step, step));
    }
    return found;
}

QRectF plotBox(const Plot& plot, const QRectF& whole, const QFont& font) {
    const double line = textHeight(font);
    const double legend = legendSize(plot.legend(), font, whole.width() - 2 * frameInset).height();
    QRectF box = whole.adjusted(0, legend + 8, -frameInset - 6, -2 * line - 8);
    // Three figures' room at the least keeps the box still while a slider moves.
    double widest = markedWidth(font, "0.00");
    for (const auto& [value, label] : plot.y.ticks(box.height(), 2.6 * line)) {
        widest = std::max(widest, markedWidth(font, label));
    }
    if (plot.heat && plot.heat->scale) {
        box.setRight(box.right() - plot.heat->scale->width(font) - line - 8);
    }
    box.setLeft(whole.left() + line + widest + 12);
    return QRectF(box.toRect()).translated(0.5, 0.5);
}

void PlotArea::paintFrame(QPainter& painter, const QRectF& whole, const Theme& theme) const {
    const double line = textHeight(painter.font());
    const double spacing = std::max(3 * line, markedWidth(painter.font(), QString::number(plot.x.most, 'g', 6)) + line);
    for (const auto& [value, label] : plot.x.ticks(box.width(), std::min(spacing, 4 * line))) {
        const double x = std::floor(toPage({value, 1}).x()) + 0.5;
        painter.setPen(theme.grid);
        painter.drawLine(QLineF(x, box.top(), x, box.bottom()));
        painter.setPen(theme.muted);
        drawMarked(painter, {x - 50, box.bottom() + 3, 100, line}, label, Qt::AlignHCenter);
    }
    for (const auto& [value, label] : plot.y.ticks(box.height(), 2.6 * line)) {
        const double y = std::floor(toPage({1, value}).y()) + 0.5;
        painter.setPen(theme.grid);
        painter.drawLine(QLineF(box.left(), y, box.right(), y));
        painter.setPen(theme.muted);
        drawMarked(painter, {box.left() - 106, y - line / 2, 100, line}, label, Qt::AlignRight);
    }
    painter.setPen(theme.rule);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(box);

    painter.setPen(theme.ink);
    drawMarked(painter, {box.left(), box.bottom() + line + 3, box.width(), line}, plot.x.title, Qt::AlignHCenter);
    painter.save();
    painter.translate(whole.left() + 3, box.bottom());
    painter.rotate(-90);
    drawMarked(painter, {0, 0, box.height(), line}, plot.y.title, Qt::AlignHCenter);
    if (plot.heat) {
        drawMarked(painter, {0, whole.width() - line - 8, box.height(), line}, plot.heat->title, Qt::AlignHCenter);
    }
    painter.restore();
    if (plot.heat && plot.heat->scale) {
        plot.heat->scale->paint(painter, box.translated(box.width() + 10, 0), theme.muted);
    }
    drawLegend(painter, plot.legend(), whole.adjusted(frameInset, 1, -frameInset, 0), theme.ink);
}

} // namespace toothform::ui
