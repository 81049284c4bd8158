// The card that holds each picture and table, and the small controls that go in its title row.
#pragma once

#include <QSplitter>
#include <QWidget>

class QButtonGroup;
class QComboBox;
class QHBoxLayout;
class QLabel;
class QToolButton;

namespace toothform::ui {

QToolButton* makeButton(const QString& text, const QString& tip, const std::function<void()>& clicked);
QComboBox* makeChoice(const QString& name, const QStringList& choices, const std::function<void()>& chosen);

/// Wrapped, selectable, and never read as HTML.
QLabel* makeParagraph();

class Panel : public QWidget {
    Q_OBJECT
public:
    Panel(const QString& title, QWidget* body);

    /// Beside the title, on the left.
    void addLeading(QWidget* widget);

    /// On the right.
    void addTool(QWidget* widget);
    QToolButton* addButton(const QString& text, const QString& tip, const std::function<void()>& clicked);
    /// A button that opens a list of switches, which are returned.
    QList<QAction*> addSwitches(const QString& text, const QStringList& names, const std::function<void()>& switched);

    QToolButton* addToggle(const QString& text, const QString& tip, const std::function<void()>& toggled);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QHBoxLayout* leading_;
    QHBoxLayout* tools_;
};

/// A row of buttons of which one is on.
class Segments : public QWidget {
    Q_OBJECT
public:
    Segments(const QString& name, const QStringList& choices);

    int current() const;
    void setCurrent(int index);

Q_SIGNALS:
    /// Also when the present one is clicked again.
    void chosen(int index);

private:
    QButtonGroup* group_;
};

/// A card whose title row switches between its pages.
Panel* pagedPanel(const std::vector<std::pair<QString, QWidget*>>& pages);

/// Side by side, from the left.
QWidget* rowOf(const std::vector<QWidget*>& widgets);

/// One above the other; `growing` takes the spare room.
QWidget* columnOf(const std::vector<QWidget*>& widgets, const QWidget* growing);

/// The parts share the room in proportion to their weights.
QSplitter* splitOf(Qt::Orientation direction, const std::vector<std::pair<QWidget*, int>>& parts);

} // namespace toothform::ui
