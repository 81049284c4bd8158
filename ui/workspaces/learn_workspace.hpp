// The Learn tab: one step at a time, its drawing beside its working.
#pragma once

#include "ui/learn/lesson.hpp"
#include "ui/workspaces/workspace.hpp"

class QToolButton;

namespace toothform::ui {

class Canvas;
class GridView;
class LineChart;
class PassageView;
class Player;
class Segments;

class LearnWorkspace : public Workspace {
    Q_OBJECT
public:
    LearnWorkspace(Document& document, ViewState& view);

    std::vector<std::string> sections() const override { return {}; }
    void print() override;

protected:
    void refresh() override;

private:
    Result<Lesson> lesson(Units units) const;

    Segments* steps_;
    Canvas* canvas_;
    Player* unwinding_;
    Player* rolling_;
    LineChart* chart_;
    GridView* table_;
    PassageView* text_;
    QToolButton* back_;
    QToolButton* next_;
};

} // namespace toothform::ui
