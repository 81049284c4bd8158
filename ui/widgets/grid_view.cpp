#include "ui/widgets/grid_view.hpp"

#include "ui/draw/grid_drawing.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/waiting.hpp"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QStyledItemDelegate>

#include <algorithm>

namespace toothform::ui {
namespace {

int rowHeightFor(const QFont& font) {
    return qRound(2.2 * QFontMetricsF(font).capHeight()) + 1;
}

/// The rows or the columns that a selection touches, in order; all `count` of them if it is empty.
std::vector<int> touchedBy(const QItemSelection& selection, Qt::Orientation direction, int count) {
    const bool rows = direction == Qt::Vertical;
    std::vector<bool> touched(static_cast<std::size_t>(count), selection.isEmpty());
    for (const QItemSelectionRange& range : selection) {
        std::fill_n(touched.begin() + (rows ? range.top() : range.left()), rows ? range.height() : range.width(), true);
    }
    std::vector<int> found;
    for (int i = 0; i < count; ++i) {
        if (touched[static_cast<std::size_t>(i)]) {
            found.push_back(i);
        }
    }
    return found;
}

class CellDelegate final : public QStyledItemDelegate {
public:
    CellDelegate(GridModel* model, GridOrder* order) : QStyledItemDelegate(order), model_(model), order_(order) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Theme& theme = Theme::of(option.palette);
        if (option.state.testFlag(QStyle::State_Selected)) {
            // The style has filled a selected row with a colour on which verdicts cannot be read.
            painter->fillRect(option.rect, theme.paper);
            painter->fillRect(option.rect, faded(theme.accent, 0.18));
        } else if (index.row() % 2 == 1) {
            painter->fillRect(option.rect, faded(theme.grid, 0.45));
        }
        drawCell(*painter, option.rect, model_->cell(order_->mapToSource(index)), theme);
        if (option.state.testFlag(QStyle::State_HasFocus) && index.flags().testFlag(Qt::ItemIsEditable)) {
            painter->setPen(theme.accent);
            painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
        }
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {60, rowHeightFor(option.font)};
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        const QStringList choices = index.data(GridModel::ChoicesRole).toStringList();
        if (choices.isEmpty()) {
            auto* field = new QLineEdit(parent);
            field->setAlignment(model_->cell(order_->mapToSource(index)).kind == Cell::Kind::Figure ? Qt::AlignRight
                                                                                                    : Qt::AlignLeft);
            return field;
        }
        auto* choice = new QComboBox(parent);
        choice->addItems(choices);
        choice->setCurrentIndex(index.data(Qt::EditRole).toInt());
        choice->setMinimumWidth(choice->sizeHint().width());
        connect(choice, &QComboBox::activated, this, [table = parent->parentWidget()] { table->setFocus(); });
        return choice;
    }

    /// Results that arrive meanwhile must not overwrite what is being typed.
    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        if (auto* field = qobject_cast<QLineEdit*>(editor); field && !field->isModified()) {
            field->setText(index.data(Qt::EditRole).toString());
        }
    }

    /// Text that was only looked at is not stored, which would round the value.
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        if (const auto* choice = qobject_cast<QComboBox*>(editor)) {
            model->setData(index, choice->currentIndex());
        } else if (const auto* field = static_cast<QLineEdit*>(editor); field->isModified()) {
            model->setData(index, field->text());
        }
    }

    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& /*index*/) const override {
        editor->setGeometry(option.rect);
    }

private:
    GridModel* model_;
    GridOrder* order_;
};

class GridHeader final : public QHeaderView {
public:
    explicit GridHeader(GridModel* model) : QHeaderView(Qt::Horizontal), model_(model) {
        setSectionResizeMode(Fixed);
        setSortIndicator(-1, Qt::AscendingOrder);
        setSortIndicatorClearable(true);
        setMinimumSectionSize(8);
    }

    QSize sizeHint() const override {
        return {200, headingLines({model_->headings(), {}}) * (rowHeightFor(font()) - 5) + 4};
    }

protected:
    void paintSection(QPainter* painter, const QRect& box, int section) const override {
        const Theme& theme = Theme::of(palette());
        painter->fillRect(box, theme.paper);
        painter->fillRect(box.adjusted(0, box.height() - 1, 0, 0), theme.rule);
        const Heading& heading = model_->headings().at(static_cast<std::size_t>(section));
        drawHeading(*painter, box, heading, theme);
        if (section == sortIndicatorSection()) {
            painter->fillRect(box.adjusted(0, box.height() - 2, 0, 0), theme.accent);
            // The arrow keeps to the cell's padding, beside the text.
            const double down = sortIndicatorOrder() == Qt::AscendingOrder ? -3 : 3;
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(Qt::NoPen);
            painter->setBrush(theme.accent);
            painter->drawPolygon(
                QPolygonF({{-2.7, -down}, {2.7, -down}, {0, down}})
                    .translated(heading.figures ? box.right() - 1.7 : box.left() + 2.7, box.top() + 10));
        }
    }

private:
    GridModel* model_;
};

} // namespace

GridView::GridView(int rows, int headingLines) : GridView(new GridModel, rows, headingLines) {}

GridView::GridView(GridModel* model, int rows, int headingLines)
    : model_(model), order_(new GridOrder(model, this)),
      height_((rows + headingLines) * rowHeightFor(font()) - 5 * headingLines + 5) {
    model_->setParent(this);
    setHorizontalHeader(new GridHeader(model_));
    setModel(order_);
    setItemDelegate(new CellDelegate(model_, order_));
    setSortingEnabled(true);
    setFrameShape(QFrame::NoFrame);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(8);
    verticalHeader()->setDefaultSectionSize(rowHeightFor(font()));
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("Copy"), this, &GridView::copy);
    addAction(tr("Save Table as CSV…"), this, [this] {
        const QString name = askSaveName(this, tr("Save Table"), tr("table"), {tr("CSV (*.csv)")});
        if (!name.isEmpty()) {
            // Without the byte-order mark, Excel reads α and ° in a local code page.
            saveBytes(this, name,
                      [whole = part({})] { return "\xEF\xBB\xBF" + spreadsheetText(whole(), ',', ".").toStdString(); });
        }
    });
    sort_ = addAction(tr("Sort by This Column"), this, &GridView::sortByCurrentColumn);
    connect(model_, &GridModel::modelReset, this, &GridView::fitColumns);
    connect(model_, &GridModel::headerDataChanged, this, &GridView::fitColumns);
}

std::vector<std::size_t> GridView::selectedGridRows() const {
    std::vector<std::size_t> rows;
    if (const QItemSelection selection = selectionModel()->selection(); !selection.isEmpty()) {
        for (const int row : touchedBy(selection, Qt::Vertical, order_->rowCount())) {
            rows.push_back(static_cast<std::size_t>(gridRow(order_->index(row, 0))));
        }
    }
    return rows;
}

std::function<Grid()> GridView::part(const QItemSelection& selection) const {
    std::vector<int> rows = touchedBy(selection, Qt::Vertical, order_->rowCount());
    for (int& row : rows) {
        row = gridRow(order_->index(row, 0));
    }
    return [rows, columns = touchedBy(selection, Qt::Horizontal, order_->columnCount()), headings = model_->headings(),
            cells = model_->rows()] {
        const auto chosen = [&](const auto& all) {
            std::remove_cvref_t<decltype(all)> some;
            for (const int column : columns) {
                some.push_back(all.at(static_cast<std::size_t>(column)));
            }
            return some;
        };
        Grid made{chosen(headings), {}};
        for (const int row : rows) {
            made.rows.push_back(chosen(cells(static_cast<std::size_t>(row))));
        }
        return made;
    };
}

void GridView::copy() {
    const QItemSelection selection = selectionModel()->selection();
    const bool oneCell = selection.size() == 1 && selection.front().topLeft() == selection.front().bottomRight();
    const auto wanted = part(oneCell ? QItemSelection() : selection);
    QString text;
    // A spreadsheet reads pasted numbers in the user's locale.
    if (waitFor(this, tr("Copying"), [&] { text = spreadsheetText(wanted(), '\t', QLocale().decimalPoint()); })) {
        QGuiApplication::clipboard()->setText(text);
    }
}

void GridView::sortByCurrentColumn() {
    const int column = std::max(0, currentIndex().column());
    const bool again = column == order_->sortColumn();
    const bool ascending = order_->sortOrder() == Qt::AscendingOrder;
    sortByColumn(again && !ascending ? -1 : column, again && ascending ? Qt::DescendingOrder : Qt::AscendingOrder);
}

QSize GridView::sizeHint() const {
    return {500, height_};
}

void GridView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

void GridView::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    fitColumns();
}

void GridView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else {
        QTableView::keyPressEvent(event);
    }
}

void GridView::fitColumns() {
    if (!isVisible()) {
        return;
    }
    horizontalHeader()->setSectionsClickable(model_->isSortable());
    sort_->setVisible(model_->isSortable());
    // The first rows decide the widths, with the last, which has the longest number.
    Grid first{model_->headings(), {}};
    const auto count = static_cast<std::size_t>(model_->rowCount());
    for (std::size_t row = 0; row < std::min<std::size_t>(count, 40); ++row) {
        first.rows.push_back(model_->rows()(row < 39 ? row : count - 1));
    }
    int column = 0;
    for (const double width : columnWidths(first, font(), viewport()->width(), 0.75)) {
        setColumnWidth(column++, static_cast<int>(width));
    }
}

} // namespace toothform::ui
