#include "ui/driver.hpp"
#include "ui/widgets/canvas.hpp"
#include "ui/widgets/grid_view.hpp"
#include "ui/widgets/line_chart.hpp"
#include "ui/widgets/picture_file.hpp"

#include <QApplication>
#include <QChartView>
#include <QClipboard>
#include <QLineEdit>
#include <QLineSeries>
#include <QTest>
#include <QWheelEvent>

namespace toothform::ui {

class ToothTab : public WindowTest {
protected:
    /// Read back from Qt Charts' own series.
    QList<QPointF> curve(const QString& name) {
        for (QAbstractSeries* series : find<QChartView>().chart()->series()) {
            if (series->name().startsWith(name)) {
                return static_cast<QLineSeries*>(series)->points();
            }
        }
        throw std::runtime_error("no curve " + name.toStdString());
    }
};

// m = 3, z = 45: sa = da (π/2z + inv α − inv αa) = 2.3064, and sb = m cos α (π/2 + z inv α) = 6.3189.
TEST_F(ToothTab, ChartAndTableFollowTheKeyboard) {
    type("teeth", "45");
    EXPECT_EQ(cell("Named circles", "Tip", "Arc thickness"), "2.3064");
    EXPECT_EQ(cell("Named circles", "Base", "Formula's arc"), "6.3189");
    EXPECT_EQ(cell("Named circles", "Root", "Formula's angle"), "5.750");
    EXPECT_NEAR(curve("Involute").back().x(), 70.5, 1e-9);
    EXPECT_NEAR(curve("Involute").back().y(), 2.3064, 1e-4);
    EXPECT_NEAR(curve("Fillet").front().x(), 63.75, 1e-9);
}

TEST_F(ToothTab, QtChartsAndTheMouseAgreeOnWhereAValueLies) {
    type("teeth", "33");
    const LineChart& chart = find<LineChart>();
    const QChartView& view = find<QChartView>();
    for (const QPointF value : {curve("Fillet").front(), curve("Involute").back()}) {
        const QPointF drawn =
            view.viewportTransform().map(view.chart()->mapToScene(view.chart()->mapToPosition(value)));
        EXPECT_LT(QLineF(view.viewport()->mapTo(&chart, drawn), chart.area().toPage(value)).length(), 0.01);
    }
}

TEST_F(ToothTab, PointKIsTyped) {
    type("k-radius", "30");
    EXPECT_EQ(cell("Named circles", "Point K", "Arc thickness"), "4.7124");
    EXPECT_EQ(field("k-angle").text(), "20");
    type("k-angle", "15");
    EXPECT_NEAR(cell("Named circles", "Point K", "Arc thickness").toDouble(), 5.095, 0.0008); // textbook table
    type("teeth", "45");
    EXPECT_NEAR(find<LineChart>().plot().markers.at(0).at.y(), 5.7335, 0.0008);
    type("k-radius", "99");
    EXPECT_CONTAINS(field("k-radius").toolTip(), "63.75 mm to 70.5 mm");
}

TEST_F(ToothTab, PointKDraggedInOneViewMovesInTheOther) {
    auto& canvas = find<Canvas>();
    auto& chart = find<LineChart>();
    drag(canvas, canvas.viewport().toPage(canvas.figure().handles.at(0).at), canvas.viewport().toPage({0, 27}));
    EXPECT_NEAR(chart.plot().markers.at(0).at.x(), 27, 0.03);
    EXPECT_EQ(cell("Named circles", "Point K", "Region"), "fillet");
    drag(chart, chart.area().toPage({27, 3}), chart.area().toPage({32, 3}));
    EXPECT_NEAR(norm(canvas.figure().handles.at(0).at), 32, 0.03);
}

TEST_F(ToothTab, TheStartOfAnEllipseIsDraggedAlongTheFlankInOneStep) {
    window.document().edit({{"fillet", "elliptical"}});
    QApplication::processEvents();
    const Design before = design();
    auto& canvas = find<Canvas>();
    const Point start = canvas.figure().handles.at(1).at;
    const Point lower = (1 - 0.2 / norm(start)) * start;
    drag(canvas, canvas.viewport().toPage(start), canvas.viewport().toPage(lower));
    EXPECT_NEAR(window.document().shown().gear.filletStartRadius, norm(lower), 0.03);
    press(QKeySequence::Undo);
    EXPECT_EQ(design(), before);
    drag(canvas, canvas.viewport().toPage(start), canvas.viewport().toPage({1, 26}));
    EXPECT_CONTAINS(diagnostics(), "ends in a notch");
}

TEST_F(ToothTab, APinnedDesignStaysWhileTheGearChanges) {
    click("Pin design");
    type("teeth", "45");
    EXPECT_NEAR(curve("m 3, z 20").back().y(), 2.0846, 1e-4);
    EXPECT_NEAR(curve("m 3, z 20").back().x(), curve("Involute").back().x(), 1e-9);
    click("Clear pins");
    EXPECT_THROW(curve("m 3, z 20"), std::runtime_error);
}

TEST_F(ToothTab, ZoomKeepsThePointUnderTheCursor) {
    auto& canvas = find<Canvas>();
    const Viewport fitted = canvas.viewport();
    const QPointF cursor(120, 90);
    QWheelEvent wheel(cursor, canvas.mapToGlobal(cursor), {}, {0, 1200}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&canvas, &wheel);
    EXPECT_GT(canvas.viewport().scale, 5 * fitted.scale);
    EXPECT_LT(norm(canvas.viewport().toWorld(cursor) - fitted.toWorld(cursor)), 1e-9);
    click("Fit");
    EXPECT_EQ(canvas.viewport().scale, fitted.scale);
}

TEST_F(ToothTab, TablesCopyAsTabbedText) {
    click("Along the tooth");
    QTest::keySequence(&find<GridView>("Along the tooth"), QKeySequence::Copy);
    const QStringList lines = QApplication::clipboard()->text().trimmed().split('\n');
    ASSERT_EQ(lines.size(), 22);
    EXPECT_CONTAINS(lines[0], "Radius rk (mm)\tDiameter");
    EXPECT_CONTAINS(lines[1].toStdString().c_str(), "33.0000\t66.0000\tinvolute\t2.0846");
}

TEST_F(ToothTab, PicturesSaveAsVectorsAndPixels) {
    auto& canvas = find<Canvas>();
    const Painting paint = [&](QPainter& painter) { canvas.paint(painter); };
    EXPECT_CONTAINS(pictureBytes("svg", canvas.size(), paint), ">Involute</text>");
    EXPECT_TRUE(pictureBytes("pdf", canvas.size(), paint).startsWith("%PDF"));
    const QImage image = QImage::fromData(pictureBytes("png", canvas.size(), paint));
    EXPECT_EQ(image.pixelColor(2 * canvas.viewport().toPage({0.5, 29}).toPoint()), Theme::light().body);
}

TEST(Spreadsheet, TypedTextIsNeverAFormula) {
    const Grid grid{{{"Part"}, {"Value"}}, {{{"=1+1,x", Cell::Kind::Typed}, {"-0.5", Cell::Kind::Figure}}}};
    EXPECT_EQ(spreadsheetText(grid, ',', "."), "Part,Value\n\"'=1+1,x\",-0.5\n");
    EXPECT_EQ(spreadsheetText(grid, '\t', ","), "Part\tValue\n'=1+1,x\t-0,5\n");
}

} // namespace toothform::ui
