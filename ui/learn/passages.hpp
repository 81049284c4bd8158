// A step's text and equations, laid out in a column of a given width.
#pragma once

#include "ui/learn/lesson.hpp"

namespace toothform::ui {

struct SetPassage {
    double height = 0;
    std::function<void(QPainter&, const QRectF&)> draw;
};

SetPassage setPassage(const Passage& passage, double width, const QFont& font, Units units, const Theme& theme);

/// The result as the equation shows it, with its unit.
QString resultOf(const Equation& equation, Units units);

} // namespace toothform::ui
