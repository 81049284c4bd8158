#include <toothform/record.hpp>
#include <toothform/text.hpp>
#include <toothform/units.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace toothform {
namespace {

std::string csvCell(const Value& value, Quantity quantity) {
    if (const auto* figure = std::get_if<double>(&value)) {
        // Division alone would turn a typed 15° into 14.999999999999998.
        return unitInFiles(quantity).size == 1 ? fmt::format("{}", *figure + 0.0) : formatExact({*figure, quantity});
    }
    const auto* text = std::get_if<std::string>(&value);
    if (!text) {
        return "";
    }
    // A spreadsheet would run a text that begins like a formula.
    const std::string inert = text->find_first_of("=+-@") == 0 ? "'" + *text : *text;
    return inert.find_first_of(",;\"\r\n") == std::string::npos ? inert : '"' + replaced(inert, "\"", "\"\"") + '"';
}

} // namespace

LongTable::LongTable(Record columns, std::size_t rows)
    : columns_(std::move(columns)), rows_(rows),
      cells_(rows * columns_.size(), std::numeric_limits<double>::quiet_NaN()), isText_(cells_.size()) {}

void LongTable::setRow(std::size_t row, const std::vector<Value>& values) {
    std::size_t cell = row * columns_.size();
    for (const Value& value : values) {
        if (const auto* figure = std::get_if<double>(&value)) {
            cells_[cell] = *figure;
        } else if (const auto* text = std::get_if<std::string>(&value)) {
            cells_[cell] = static_cast<double>(texts_.size());
            isText_[cell] = true;
            texts_.push_back(*text);
        }
        ++cell;
    }
}

Value LongTable::at(std::size_t row, std::size_t column) const {
    const std::size_t cell = row * columns_.size() + column;
    if (isText_[cell]) {
        return texts_[static_cast<std::size_t>(cells_[cell])];
    }
    return std::isnan(cells_[cell]) ? Value() : Value(cells_[cell]);
}

std::string asCsv(const LongTable& table) {
    const Record& columns = table.columns();
    std::string text;
    for (const Entry& column : columns) {
        text.append(column.key).push_back(&column == &columns.back() ? '\n' : ',');
    }
    for (std::size_t row = 0; row < table.rows(); ++row) {
        for (std::size_t i = 0; i < columns.size(); ++i) {
            text.append(csvCell(table.at(row, i), columns[i].quantity)).push_back(i + 1 == columns.size() ? '\n' : ',');
        }
    }
    return text;
}

std::string asCsv(const Table& table) {
    LongTable rows(table.front(), table.size());
    for (std::size_t row = 0; row < table.size(); ++row) {
        std::vector<Value> values(table[row].size());
        std::ranges::transform(table[row], values.begin(), &Entry::value);
        rows.setRow(row, values);
    }
    return asCsv(rows);
}

} // namespace toothform
