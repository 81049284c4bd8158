#include "ui/widgets/grid_view.hpp"

#include "ui/draw/grid_drawing.hpp"
#include "ui/widgets/dialogs.hpp"

#include <QAbstractItemDelegate>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

#include <set>

namespace toothform::ui {
namespace {

int rowHeightFor(const QFont& font) {
    return qRound(2.2 * QFontMetricsF(font).capHeight()) + 1;
}

class CellDelegate final : public QAbstractItemDelegate {
public:
    explicit CellDelegate(GridModel* model) : QAbstractItemDelegate(model), model_(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Theme& theme = Theme::of(option.palette);
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, faded(theme.accent, 0.18));
        } else if (index.row() % 2 == 1) {
            painter->fillRect(option.rect, faded(theme.grid, 0.45));
        }
        drawCell(*painter, option.rect, model_->cell(index), theme);
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {60, rowHeightFor(option.font)};
    }

private:
    GridModel* model_;
};

class GridHeader final : public QHeaderView {
public:
    explicit GridHeader(GridModel* model) : QHeaderView(Qt::Horizontal), model_(model) {
        setSectionResizeMode(Fixed);
        setSectionsClickable(true);
        setMinimumSectionSize(8);
    }

    QSize sizeHint() const override { return {200, headingLines(model_->grid()) * (rowHeightFor(font()) - 5) + 4}; }

protected:
    void paintSection(QPainter* painter, const QRect& box, int section) const override {
        const Theme& theme = Theme::of(palette());
        painter->fillRect(box, theme.paper);
        painter->fillRect(box.adjusted(0, box.height() - 1, 0, 0), theme.rule);
        drawHeading(*painter, box, model_->grid().headings.at(static_cast<std::size_t>(section)), theme);
    }

private:
    GridModel* model_;
};

} // namespace

GridView::GridView(int rows, int headingLines)
    : model_(new GridModel(this)), height_((rows + headingLines) * rowHeightFor(font()) - 5 * headingLines + 5) {
    setHorizontalHeader(new GridHeader(model_));
    setModel(model_);
    setItemDelegate(new CellDelegate(model_));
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
            saveBytes(this, name, "\xEF\xBB\xBF" + spreadsheetText(grid(), ',', ".").toStdString());
        }
    });
}

void GridView::setGrid(Grid grid) {
    model_->setGrid(std::move(grid));
    fitColumns();
}

void GridView::copy() const {
    std::set<std::size_t> rows;
    std::set<std::size_t> columns;
    for (const QModelIndex& index : selectedIndexes()) {
        rows.insert(static_cast<std::size_t>(index.row()));
        columns.insert(static_cast<std::size_t>(index.column()));
    }
    Grid part;
    for (const std::size_t column : columns) {
        part.headings.push_back(grid().headings[column]);
    }
    for (const std::size_t row : rows) {
        auto& cells = part.rows.emplace_back();
        for (const std::size_t column : columns) {
            cells.push_back(grid().rows[row][column]);
        }
    }
    // A spreadsheet reads pasted numbers in the user's locale.
    QGuiApplication::clipboard()->setText(
        spreadsheetText(rows.size() * columns.size() > 1 ? part : grid(), '\t', QLocale().decimalPoint()));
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
    int column = 0;
    for (const double width : columnWidths(grid(), font(), viewport()->width())) {
        setColumnWidth(column++, static_cast<int>(width));
    }
}

} // namespace toothform::ui
