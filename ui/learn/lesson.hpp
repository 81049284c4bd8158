// The steps of the Learn tab. Every result in them is the core's; the steps only show the way to it.
#pragma once

#include "ui/draw/figure.hpp"
#include "ui/draw/plot.hpp"

#include <toothform/evaluation.hpp>

#include <QStringList>

namespace toothform::ui {

/// name = forms[0] = forms[1] = … = result, in the marks of typeset().
struct Equation {
    QString name;
    QStringList forms;
    Amount result;
    QColor Theme::* colour = &Theme::ink; ///< of the same thing in the drawing
    QString resultText{};                 ///< in place of the result, for a unit that no Quantity has
};

using Passage = std::variant<QString, Equation>;

struct Step {
    QString title;
    std::vector<Passage> passages{};
    Figure figure{};
    std::optional<Plot> plot{}; ///< in place of the figure, with the table
    Grid table{};
};

/// What only the last step takes from the design. The others show a spur gear.
struct LessonHelix {
    double angle = 0;
    Hand hand = Hand::Right;
    double width = 0; ///< of one helix
};

struct Lesson {
    Design design; ///< with what the lesson does not cover taken away
    Gear gear;
    Diagnostics remarks;
    Units units = Units::Metric;
    double radiusOfK = 0;
    LessonHelix helix{};
    double unwound = 0.7; ///< from 0 to 1
    double rolled = 0.62; ///< likewise

    /// Numbers to put into a formula. A negative one comes in brackets.
    QString mm(double length) const;
    static QString figure(double value, int decimals = 5);
    static QString degrees(double radians);
};

/// Fails unless the design's data make an external gear that a rack can cut.
Result<Lesson> lessonOn(const Evaluation& evaluation, Units units);

/// The pressure angle at the end of the string, when it is wholly unwound.
inline constexpr double mostUnwound = 0.96;

Step namesStep(const Lesson& lesson);
Step stringStep(const Lesson& lesson);
Step baseStep(const Lesson& lesson);
Step pointStep(const Lesson& lesson);
Step rootStep(const Lesson& lesson);
Step undercutStep(const Lesson& lesson);
Step toothCountStep(const Lesson& lesson, const Theme& theme);
Step whineStep(const Lesson& lesson, const Theme& theme);
Step helixStep(const Lesson& lesson);

inline constexpr int lessonSteps = 9;
Step stepOf(const Lesson& lesson, int index, const Theme& theme);

} // namespace toothform::ui
