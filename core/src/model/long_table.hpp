// A table of up to millions of rows, which describes its columns once and keeps eight bytes for each cell.
#pragma once

#include "model/record.hpp"

namespace toothform {

class LongTable {
public:
    /// Every cell starts absent.
    LongTable(Record columns, std::size_t rows);

    const Record& columns() const { return columns_; }
    std::size_t rows() const { return rows_; }

    /// One value for each column: absent, a finite number or a text.
    void setRow(std::size_t row, const std::vector<Value>& values);

    Value at(std::size_t row, std::size_t column) const;

private:
    Record columns_;
    std::size_t rows_;
    std::vector<double> cells_; ///< a number, or the place of a text in texts_; NaN if absent
    std::vector<bool> isText_;  ///< for each cell
    std::vector<std::string> texts_;
};

/// RFC 4180 with the keys as its header, in mm, degrees, N, N·m and MPa at full precision, and with decimal points.
std::string asCsv(const LongTable& table);

} // namespace toothform
