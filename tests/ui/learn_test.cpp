#include "ui/driver.hpp"
#include "ui/learn/passage_view.hpp"
#include "ui/widgets/canvas.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/units.hpp>

#include "ui/widgets/player.hpp"
#include <QRegularExpression>

namespace toothform::ui {
namespace {

/// Works out the numbers that an equation shows, as a student with a calculator would.
double workedOut(QString form) {
    const auto apply = [&](const char* pattern, double (*function)(double)) {
        const QRegularExpression expression(pattern);
        for (auto match = expression.match(form); match.hasMatch(); match = expression.match(form)) {
            form.replace(match.capturedStart(), match.capturedLength(),
                         "(" + QString::number(function(match.captured(1).toDouble() * degree), 'f', 14) + ")");
        }
    };
    apply(R"(sin\^\{2\} ([\d.]+)°)", [](double a) { return std::sin(a) * std::sin(a); });
    apply(R"(sin ([\d.]+)°)", [](double a) { return std::sin(a); });
    apply(R"(cos ([\d.]+)°)", [](double a) { return std::cos(a); });
    apply(R"(tan ([\d.]+)°)", [](double a) { return std::tan(a); });
    const QString inverse = form.left(6);
    form.remove("arccos").remove("arctan").replace("\\frac{", "((").replace("}{", ")/(").replace("}", "))");
    form.replace("−", "-").replace("·", "*").replace("π", "pi").replace(QRegularExpression(R"((\d) \()"), R"(\1*()");
    const Result<double> value = parseNumber(form.toStdString(), Quantity::Number);
    EXPECT_TRUE(value) << form.toStdString();
    const double found = value.value.value_or(0);
    return inverse == "arccos" ? std::acos(found) : inverse == "arctan" ? std::atan(found) : found;
}

} // namespace

TEST(Lesson, TheNumbersPutIntoEachFormulaGiveTheCoresResult) {
    int checked = 0;
    for (const auto& [teeth, shift, units] :
         {std::tuple(20, 0.0, Units::Metric), {9, 0.3, Units::Inch}, {83, -0.4, Units::Metric}}) {
        Design design;
        design.gear.teeth = teeth;
        design.gear.shift = shift;
        const Lesson lesson = *lessonOn(*evaluate(design), units);
        for (int i = 0; i < lessonSteps; ++i) {
            for (const Passage& passage : stepOf(lesson, i, Theme::light()).passages) {
                if (const auto* equation = std::get_if<Equation>(&passage)) {
                    const bool isAngle = equation->result.quantity == Quantity::Angle;
                    const double result = isAngle ? equation->result.value : shown(equation->result, units);
                    EXPECT_NEAR(workedOut(equation->forms.back()), result, 1e-4 * std::max(1.0, std::abs(result)))
                        << equation->forms.back().toStdString();
                    ++checked;
                }
            }
        }
    }
    EXPECT_GE(checked, 3 * 22);
}

using LearnTab = WindowTest;

TEST_F(LearnTab, FollowsTheGearAndPointK) {
    openTab("Learn");
    type("teeth", "45");
    const auto text = [this] { return find<PassageView>().accessibleDescription(); };
    click("Next");
    click("Next");
    EXPECT_CONTAINS(text(), "sb = 6.3189 mm");
    click("Next");
    auto& canvas = find<Canvas>();
    drag(canvas, canvas.viewport().toPage(canvas.figure().handles.at(0).at), canvas.viewport().toPage({0, 71}));
    EXPECT_CONTAINS(text(), "sk = 2.3064 mm");
    click("5 Root");
    EXPECT_CONTAINS(text(), "from 42 teeth");
    click("6 Undercut");
    EXPECT_TRUE(find<Player>().isVisible());
    click("7 Count");
    EXPECT_EQ(cell("Thickness against tooth count", "20", "Tip"), "2.0846");
    const QString paper = printed([this] { click("Worked solution"); });
    EXPECT_CONTAINS(paper, "6.3189");
    EXPECT_CONTAINS(paper, "7. Thickness against tooth count");
}

TEST_F(LearnTab, TheLastStepTakesTheGearsOwnHelix) {
    openTab("Learn");
    click("9 Helix");
    EXPECT_CONTAINS(find<PassageView>().accessibleDescription(), "this step gives it 20°");
    type("helix-angle", "30");
    EXPECT_CONTAINS(find<PassageView>().accessibleDescription(), "mt = 3.4641 mm"); // 3/cos 30°
    EXPECT_CONTAINS(diagnostics(), "Step 9 adds the helix");
}

} // namespace toothform::ui
