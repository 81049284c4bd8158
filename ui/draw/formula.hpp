// Typesets mathematics as vector text. It reads a few marks of TeX: a_{b}, a^{b}, \frac{a}{b} and round brackets, which
// grow with what they hold. Single letters are italic, and words such as cos are upright.
#pragma once

#include <QFont>
#include <QPointF>

#include <functional>

class QPainter;

namespace toothform::ui {

struct FormulaBox {
    double width = 0;
    double ascent = 0;
    double descent = 0;

    /// From the left end of the baseline, in the painter's pen.
    std::function<void(QPainter&, QPointF)> draw = [](QPainter&, QPointF) {};
};

FormulaBox typeset(const QString& formula, int pixelSize);

} // namespace toothform::ui
