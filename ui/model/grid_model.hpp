#pragma once

#include "ui/model/grid.hpp"

#include <QAbstractTableModel>

namespace toothform::ui {

/// A Grid as an item model. Its display role is plain text, for screen readers and tests.
class GridModel : public QAbstractTableModel {
    Q_OBJECT
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Selection and scroll position survive if the shape stays the same.
    void setGrid(Grid grid);
    const Grid& grid() const { return grid_; }
    const Cell& cell(const QModelIndex& index) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Grid grid_;
};

} // namespace toothform::ui
