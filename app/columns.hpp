// Lining up UTF-8 text in a terminal.
#pragma once

#include <string>
#include <vector>

namespace toothform::cli {

enum class Align { Left, Right };

struct Column {
    Align align = Align::Left;
    std::vector<std::string> cells{};
    std::size_t leastWidth = 0;
};

/// In characters.
std::size_t widthOf(const std::string& text);

/// Columns of equal length, two spaces apart. One with no text takes no room.
std::string sideBySide(const std::vector<Column>& columns, const std::string& indent = "");

/// Breaks at spaces into lines of at most `width` characters, unless a word is longer.
std::vector<std::string> wrapped(const std::string& text, std::size_t width);

} // namespace toothform::cli
