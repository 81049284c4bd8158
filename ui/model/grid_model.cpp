#include "ui/model/grid_model.hpp"

#include "ui/model/text.hpp"

namespace toothform::ui {

void GridModel::setGrid(Grid grid) {
    if (grid.rows.size() != grid_.rows.size() || grid.headings.size() != grid_.headings.size()) {
        beginResetModel();
        grid_ = std::move(grid);
        endResetModel();
        return;
    }
    grid_ = std::move(grid);
    if (rowCount() > 0) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    }
}

const Cell& GridModel::cell(const QModelIndex& index) const {
    return grid_.rows.at(static_cast<std::size_t>(index.row())).at(static_cast<std::size_t>(index.column()));
}

int GridModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(grid_.rows.size());
}

int GridModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(grid_.headings.size());
}

QVariant GridModel::data(const QModelIndex& index, int role) const {
    return role == Qt::DisplayRole && index.isValid() ? cell(index).plain() : QVariant();
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal || section >= columnCount()) {
        return {};
    }
    return plainOf(grid_.headings[static_cast<std::size_t>(section)].label);
}

} // namespace toothform::ui
