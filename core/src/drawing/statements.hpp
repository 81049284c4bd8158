// How a line of a data block falls into labels and values.
#pragma once

#include "drawing/figure.hpp"

#include <string>
#include <vector>

namespace toothform {

using Words = std::vector<std::string>;
using Tokens = std::vector<Token>;

Words wordsIn(std::string_view text, bool withNumbers = false);
bool holdsNumber(std::string_view text);

/// Parted by tabs, bars, colons or runs of spaces.
Words cellsOf(const std::string& line);

/// By its words, or else by a symbol before an equals sign, as in z = 20.
std::string fieldIn(const std::string& label);

/// As in "Tip diameter [in]"; empty for none.
std::string unitOfLabel(const std::string& label);

struct Statement {
    std::string label;
    std::string value; ///< the same text, if nothing parts the two
};

/// A line can hold several, in columns side by side or between commas.
std::vector<Statement> statementsIn(const std::string& line);

} // namespace toothform
