// A table of results that copies into a spreadsheet.
#pragma once

#include "ui/model/grid_model.hpp"

#include <QTableView>

namespace toothform::ui {

class GridView : public QTableView {
    Q_OBJECT
public:
    /// It asks for room for `rows` rows under so many lines of headings.
    explicit GridView(int rows = 6, int headingLines = 2);

    void setGrid(Grid grid);
    const Grid& grid() const { return model_->grid(); }

    /// The selected rows and columns, or the whole table if at most one cell is selected.
    void copy() const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {200, 70}; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fitColumns();

    GridModel* model_;
    int height_;
};

} // namespace toothform::ui
