// The Tooth tab: outline, thickness chart and tables, tied together by point K.
#pragma once

#include "ui/pictures/thickness.hpp"
#include "ui/workspaces/workspace.hpp"

class QToolButton;

namespace toothform::ui {

class Canvas;
class GridView;
class LineChart;
class QuantityField;
class Segments;

class ToothWorkspace : public Workspace {
    Q_OBJECT
public:
    ToothWorkspace(Document& document, ViewState& view);

    std::vector<std::string> sections() const override { return {"cutter", "blank"}; }

protected:
    void refresh() override;

private:
    QWidget* makeOutlinePanel();
    QWidget* makeChartPanel();
    QWidget* makeTablePanel();
    ThicknessView thicknessView() const;
    void showFigure();
    void showTables(double radiusOfK);
    void moveK(double radius);

    Canvas* canvas_;
    Segments* extent_;
    LineChart* chart_;
    QToolButton* unpin_ = nullptr;
    QuantityField* radius_;
    QuantityField* angle_;
    GridView* named_;
    GridView* along_;
    GridView* dimensions_;
    Gesture drag_ = Gesture::None;
};

} // namespace toothform::ui
