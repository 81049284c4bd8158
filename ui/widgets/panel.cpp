#include "ui/widgets/panel.hpp"

#include "ui/draw/marked_text.hpp"
#include "ui/draw/theme.hpp"
#include "ui/model/text.hpp"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QStackedWidget>
#include <QToolButton>

namespace toothform::ui {
namespace {

QToolButton* bareButton(const QString& text) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace

QToolButton* makeButton(const QString& text, const QString& tip, const std::function<void()>& clicked) {
    QToolButton* button = bareButton(text);
    button->setAutoRaise(false);
    button->setToolTip(tip);
    QObject::connect(button, &QToolButton::clicked, button, clicked);
    return button;
}

QComboBox* makeChoice(const QString& name, const QStringList& choices, const std::function<void()>& chosen) {
    auto* choice = new QComboBox;
    choice->setAccessibleName(name);
    choice->setToolTip(name);
    choice->addItems(choices);
    QObject::connect(choice, &QComboBox::activated, choice, chosen);
    return choice;
}

QLabel* makeParagraph() {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setAlignment(Qt::AlignTop);
    label->setContentsMargins(8, 2, 8, 4);
    return label;
}

Panel::Panel(const QString& title, QWidget* body) : leading_(new QHBoxLayout), tools_(new QHBoxLayout) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 3, 4, 0);
    row->setSpacing(4);
    row->addLayout(leading_);
    row->addStretch();
    row->addLayout(tools_);
    row->addStrut(fontMetrics().height() + 9);
    if (!title.isEmpty()) {
        auto* label = new QLabel(title);
        label->setFont(bold(font()));
        label->setContentsMargins(5, 0, 6, 0);
        leading_->addWidget(label);
        body->setAccessibleName(title);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2, 1, 2, 3);
    column->setSpacing(2);
    column->addLayout(row);
    column->addWidget(body, 1);
}

void Panel::addLeading(QWidget* widget) {
    leading_->addWidget(widget);
}

void Panel::addTool(QWidget* widget) {
    tools_->addWidget(widget);
}

QToolButton* Panel::addButton(const QString& text, const QString& tip, const std::function<void()>& clicked) {
    QToolButton* button = makeButton(text, tip, clicked);
    addTool(button);
    return button;
}

QToolButton* Panel::addToggle(const QString& text, const QString& tip, const std::function<void()>& toggled) {
    QToolButton* button = addButton(text, tip, toggled);
    button->setCheckable(true);
    return button;
}

QList<QAction*> Panel::addSwitches(const QString& text, const QStringList& names,
                                   const std::function<void()>& switched) {
    auto* menu = new QMenu(this);
    for (const QString& name : names) {
        menu->addAction(name, this, switched)->setCheckable(true);
    }
    QToolButton* button = addButton(text, {}, [] {});
    connect(button, &QToolButton::clicked, menu,
            [=] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
    return menu->actions();
}

void Panel::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme.rule);
    painter.setBrush(theme.paper);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

Segments::Segments(const QString& name, const QStringList& choices) : group_(new QButtonGroup(this)) {
    setAccessibleName(name);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(1);
    for (int i = 0; i < choices.size(); ++i) {
        QToolButton* button = bareButton(choices[i]);
        button->setCheckable(true);
        button->setChecked(i == 0);
        group_->addButton(button, i);
        row->addWidget(button);
    }
    // The arrow keys check a button without clicking it.
    connect(group_, &QButtonGroup::idToggled, this, [this](int index, bool on) {
        if (on) {
            Q_EMIT chosen(index);
        }
    });
    connect(group_, &QButtonGroup::idPressed, this, [this](int index) {
        if (index == current()) {
            Q_EMIT chosen(index);
        }
    });
}

int Segments::current() const {
    return group_->checkedId();
}

void Segments::setCurrent(int index) {
    group_->button(index)->setChecked(true);
}

Panel* pagedPanel(const std::vector<std::pair<QString, QWidget*>>& pages) {
    auto* stack = new QStackedWidget;
    QStringList names;
    for (const auto& [name, page] : pages) {
        names << name;
        page->setAccessibleName(name);
        stack->addWidget(page);
    }
    auto* segments = new Segments(tr("Pages"), names);
    QObject::connect(segments, &Segments::chosen, stack, &QStackedWidget::setCurrentIndex);
    auto* panel = new Panel({}, stack);
    panel->addLeading(segments);
    return panel;
}

QWidget* rowOf(const std::vector<QWidget*>& widgets) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(6, 2, 6, 2);
    for (QWidget* widget : widgets) {
        layout->addWidget(widget, widget->sizePolicy().expandingDirections().testFlag(Qt::Horizontal) ? 100 : 0);
    }
    layout->addStretch(1);
    return row;
}

QWidget* columnOf(const std::vector<QWidget*>& widgets, const QWidget* growing) {
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    for (QWidget* widget : widgets) {
        layout->addWidget(widget, widget == growing ? 1 : 0);
    }
    if (!growing) {
        layout->addStretch();
    }
    return column;
}

QSplitter* splitOf(Qt::Orientation direction, const std::vector<std::pair<QWidget*, int>>& parts) {
    auto* splitter = new QSplitter(direction);
    splitter->setChildrenCollapsible(false);
    QList<int> sizes;
    for (const auto& [part, weight] : parts) {
        splitter->addWidget(part);
        splitter->setStretchFactor(splitter->count() - 1, weight > 0 ? 1 : 0);
        sizes << (weight > 0 ? 1000 * weight : part->sizeHint().height());
    }
    splitter->setSizes(sizes);
    return splitter;
}

} // namespace toothform::ui
