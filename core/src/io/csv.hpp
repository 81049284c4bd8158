// Delimited text, row by row. It is more lenient than RFC 4180, so that 1.25" and a space before a quotation mark pass.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace toothform {

/// The separator of text that has a single column.
inline constexpr char noSeparator = '\0';

struct CsvRow {
    std::size_t number = 0;         ///< as a spreadsheet counts, from 1
    std::vector<std::string> cells; ///< trimmed, with spaces for control characters
    bool unclosed = false;          ///< a quotation mark is never closed, and has taken the rest of the text

    /// Empty beyond the end of the row.
    std::string_view at(std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
    }
};

class CsvReader {
public:
    /// `text` has \n line ends and must outlive the reader.
    CsvReader(std::string_view text, char separator) : rest_(text), separator_(separator) {}

    /// Passes over rows whose cells are all empty. False at the end of the text.
    bool next(CsvRow& row);

private:
    std::string cell(bool& unclosed);

    std::string_view rest_;
    char separator_;
    std::size_t rows_ = 0;
};

} // namespace toothform
