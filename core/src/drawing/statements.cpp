#include "drawing/statements.hpp"

#include "drawing/labels.hpp"

#include <toothform/text.hpp>

#include <algorithm>
#include <map>

namespace toothform {
namespace {

Words partsBetween(const std::string& text, std::string_view separator) {
    return split(replaced(text, separator, "\n"), '\n');
}

/// "Module / teeth | 1 / 27" is two statements.
std::vector<Statement> spreadOut(const Statement& whole) {
    const Words labels = partsBetween(whole.label, " / ");
    Words values = partsBetween(whole.value, " / ");
    values = values.size() == labels.size() ? values : partsBetween(whole.value, ", ");
    const char* noun = mentions(wordsIn(whole.label), "pitch+tip pitch+root pitch+outside") ? " diameter" : "";
    if (whole.label == whole.value || labels.size() < 2 || labels.size() != values.size()) {
        return {whole};
    }
    std::vector<Statement> parts;
    parts.reserve(labels.size());
    for (std::size_t i = 0; i < labels.size(); ++i) {
        parts.push_back({labels[i] + noun, values[i]});
    }
    return parts;
}

} // namespace

Words wordsIn(std::string_view text, bool withNumbers) {
    Words words;
    std::size_t initial = std::string::npos; // where the last word ends, if that is in a letter on its own
    for (const Token& token : tokensOf(text)) {
        const bool letter = token.kind == Token::Kind::Word && token.text.size() == 1;
        const bool dotted = letter && initial != std::string::npos && token.at == initial + 1 && text[initial] == '.';
        initial = letter ? token.end : initial;
        if (dotted) {
            words.back() += token.text; // P.C.D.
        } else if (token.kind == Token::Kind::Word || (withNumbers && token.kind == Token::Kind::Number)) {
            words.push_back(token.text);
        }
    }
    return words;
}

bool holdsNumber(std::string_view text) {
    return std::ranges::count(tokensOf(text), Token::Kind::Number, &Token::kind) > 0;
}

Words cellsOf(const std::string& line) {
    Words cells = split(replaced(replaced(replaced(line, "\t", "|"), "  ", "|"), ": ", "|"), '|');
    std::ranges::transform(cells, cells.begin(), [](const std::string& cell) { return std::string(trimmed(cell)); });
    std::erase(cells, "");
    return cells;
}

std::string fieldIn(const std::string& label) {
    static const std::map<std::string, std::string> symbols{
        {"z", "teeth"},          {"m", "module"},        {"mn", "module"}, {"alpha", "pressure-angle"},
        {"beta", "helix-angle"}, {"β", "helix-angle"},   {"x", "shift"},   {"b", "face-width"},
        {"da", "tip-diameter"},  {"df", "root-diameter"}};
    const Tokens tokens = tokensOf(label);
    const bool symbol = tokens.size() > 1 && tokens[1].text == "=" && symbols.contains(tokens[0].text);
    return symbol ? symbols.at(tokens[0].text) : fieldNamed(wordsIn(label));
}

std::string unitOfLabel(const std::string& label) {
    const Tokens tokens = tokensOf(label);
    for (std::size_t i = 1; i < tokens.size(); ++i) {
        if (mentions({tokens[i - 1].text}, "( [") && mentions({tokens[i].text}, "mm in inch µm μm um")) {
            return tokens[i].text == "inch" ? "in" : tokens[i].text;
        }
    }
    return "";
}

std::vector<Statement> statementsIn(const std::string& line) {
    const auto isLabel = [](const std::string& text) { return !fieldIn(text).empty(); };
    const Words cells = cellsOf(line);
    if (cells.size() == 2 && !isLabel(cells[0]) && mentions(wordsIn(cells[0]), "data daten")) {
        return statementsIn(cells[1]);
    }
    std::vector<Statement> found;
    if (cells.size() == 1) {
        for (const std::string& part : partsBetween(replaced(line, "; ", ", "), ", ")) {
            if (found.empty() || (isLabel(part) && holdsNumber(part) && holdsNumber(found.back().value))) {
                found.push_back({part, part});
            } else {
                found.back().label = found.back().value += ", " + part;
            }
        }
        return found;
    }
    for (const std::string& cell : cells) {
        if (found.empty() ||
            (isLabel(cell) && holdsNumber(found.back().value) && !holdsNumber(cell) && &cell != &cells.back())) {
            found.push_back({cell, ""});
        } else {
            found.back().value += (found.back().value.empty() ? "" : " ") + cell;
        }
    }
    std::vector<Statement> spread;
    for (const Statement& one : found) {
        std::ranges::move(spreadOut(one), std::back_inserter(spread));
    }
    return spread;
}

} // namespace toothform
