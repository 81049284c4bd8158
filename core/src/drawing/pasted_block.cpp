// From the text of a data block to the fields of a drawing.
#include "base/encoding.hpp"
#include "drawing/figure.hpp"
#include "drawing/labels.hpp"
#include "drawing/statements.hpp"

#include <toothform/drawing.hpp>
#include <toothform/inputs.hpp>
#include <toothform/text.hpp>
#include <toothform/units.hpp>

#include <algorithm>

namespace toothform {
namespace {

constexpr std::size_t longestBlock = 64'000;

class BlockReader {
public:
    PastedBlock read(const std::string& text, Units units) {
        const Words lines = split(text, '\n');
        for (std::size_t i = 0; i < lines.size(); ++i) {
            std::string typed(trimmed(lines[i]));
            // A table that is copied out of a PDF has its values on lines of their own.
            if (i + 1 < lines.size() && !holdsNumber(plainLine(typed)) && !fieldNamed(wordsIn(typed)).empty() &&
                cellsOf(typed).size() == 1 && holdsNumber(plainLine(lines[i + 1])) &&
                fieldNamed(wordsIn(plainLine(lines[i + 1]))).empty()) {
                typed += "\t" + std::string(trimmed(lines[++i]));
            }
            if (const std::string line = plainLine(typed); !wordsIn(line, true).empty() && !readLine(line, typed)) {
                block_.unread.push_back(typed);
            }
        }
        settleDiameters();
        settleLimits();
        settleUnits(units);
        return block_;
    }

private:
    std::map<std::string, std::string>& texts() { return block_.drawing.texts; }

    void settleDiameters() {
        const bool internal = texts().contains("internal");
        for (const auto& [name, key] : {std::pair("major", internal ? "root-diameter" : "tip-diameter"),
                                        {"minor", internal ? "tip-diameter" : "root-diameter"},
                                        {"inside", internal ? "tip-diameter" : ""}}) {
            if (const auto node = texts().extract(name); node && (*key == '\0' || !put(key, node.mapped()))) {
                block_.unread.push_back(std::string(name) + " diameter " + node.mapped());
            }
        }
    }

    /// An effective limit bounds a single tooth too, so it serves where a spline's block gives only one actual limit.
    void settleLimits() {
        for (const auto& [key, side] : loneLimits_) {
            const auto effective = effective_.find(key);
            if (effective != effective_.end() && !texts().contains("spline") && !texts().contains("fit")) {
                texts()[key] += "/" + effective->second.first;
                std::erase(block_.unread, effective->second.second);
            } else if (texts().contains(key)) {
                texts()[key] += " " + side;
            }
        }
    }

    void settleUnits(Units otherwise) {
        const auto figure = [&](const char* key) {
            return texts().contains(key)
                       ? drawnFigure(texts().at(key), Units::Metric).value.value_or(DrawnFigure()).high
                       : 0;
        };
        const bool pitched = texts().contains("dp") || texts().contains("transverse-dp");
        const bool metric =
            texts().contains("module") || texts().contains("transverse-module") || texts().contains("spline");
        // Where a block gives both, the size of its diameters tells.
        const double diameter = std::max(figure("tip-diameter"), figure("reference-diameter"));
        const bool small = diameter > 0 && diameter < figure("teeth") * figure("module") / 5;
        block_.drawing.units = pitched && metric ? (small ? Units::Inch : Units::Metric)
                               : inches_ != millimetres_ && !(namedInLabels_ && (pitched || metric))
                                   ? (inches_ > millimetres_ ? Units::Inch : Units::Metric)
                               : metric  ? Units::Metric
                               : pitched ? Units::Inch
                                         : otherwise;
        if (texts().contains("shift") && texts().at("shift").ends_with(" mm") && figure("module") > 0) {
            texts()["shift"] = replaced(texts().at("shift"), " mm", "/") + formatDigits(figure("module"), 12);
        }
    }

    /// False if the field already holds something else.
    bool put(const std::string& key, const std::string& text) {
        return !text.empty() && texts().try_emplace(key, text).first->second == text;
    }

    bool readLine(const std::string& line, const std::string& typed) {
        const Words words = wordsIn(line);
        if (mentions(words, "eff effective effektiv*")) {
            const std::string key = fieldNamed(words).empty() ? last_ : fieldNamed(words);
            std::string rest = line;
            if (key == "thickness" || key == "space-width") {
                effective_[last_ = key] = {takeFigure(rest, key), typed};
            }
            return false;
        }
        if (!holdsNumber(line) && mentions(words, "mating gegenrad")) {
            return ofMate_ = true;
        }
        bool understood = readSpline(line);
        if (mentions(words, "internal between+pin* between+ball* betw* innenverzahnung hohlrad") &&
            !mentions(words, "mating mate mates external")) {
            understood = put("internal", "true") && !holdsNumber(line);
        }
        if (mentions(words, "rack zahnstange") && !mentions(words, "basic mating mate mates cutter profile tool")) {
            understood = put("rack", "true") && !holdsNumber(line);
        }
        if (mentions(words, "herringbone double+helical pfeilverzahn* doppelschräg*") && !mentions(words, "no nein")) {
            understood = put("herringbone", "true") && !holdsNumber(line);
        }
        if (understood || (!holdsNumber(line) && mentions(words, "data daten verzahnungsdaten"))) {
            return true;
        }
        understood = true;
        for (const Statement& statement : statementsIn(line)) {
            understood = readStatement(statement) && understood;
        }
        return understood;
    }

    bool readSpline(const std::string& line) {
        const Tokens tokens = tokensOf(line);
        return std::ranges::any_of(tokens, [&](const Token& token) {
            const std::string rest(trimmed(std::string_view(line).substr(token.at)));
            return (token.text.starts_with('w') || token.text.starts_with('n')) && parameter("spline").parse(rest) &&
                   put("spline", rest);
        });
    }

    bool readStatement(Statement statement) {
        const bool parted = statement.label != statement.value;
        const Words all = wordsIn(statement.label + " " + statement.value, true);
        const Words label = wordsIn(statement.label);
        std::string key = fieldIn(statement.label);
        // A spline's limits stand on lines of their own under one label.
        key = key.empty() && label.size() == 2 && mentions(label, "max*+act* min*+act*") ? last_ : key;
        last_ = key.empty() ? last_ : key;
        ofMate_ = ofMate_ && (key.empty() || mentions({key}, "teeth shift part drawing-number center-distance"));
        if (ofMate_ && key != "center-distance") {
            key = key == "teeth" ? "mate-teeth" : "";
        }
        if (key.empty() || key == "teeth") {
            key = mentions(all, "mating+z mating+teeth") ? "mate-teeth" : key;
        }
        if (const std::size_t symbol = statement.value.find("z "); key == "mate-teeth" && symbol != std::string::npos) {
            statement.value.erase(0, symbol);
        }
        if (key == "part" || key == "drawing-number" || key == "material") {
            return parted && put(key, statement.value);
        }
        if (key == "hand" || key == "helix-angle") {
            const bool named = put("hand", mentions(all, "left lh links*")     ? "left"
                                           : mentions(all, "right rh rechts*") ? "right"
                                                                               : "");
            if (key == "hand") {
                return named;
            }
        }
        if (key == "system" || key == "grade" || key == "fit") {
            return key == "system"  ? put(key, systemIn(all))
                   : key == "grade" ? readGrade(statement.label + " " + statement.value)
                                    : readFit(statement.label + " " + statement.value);
        }
        if (key == "span" || key == "pins" || key == "rollers") {
            key = takeSettings(key, statement.label) ? "rollers" : key;
            key = takeSettings(key, statement.value) ? "rollers" : key;
        }
        std::string rest = statement.value;
        std::string figure = takeFigure(rest, key);
        if (key.starts_with("tooth-") && key.ends_with("dendum") && mentions(wordsIn(rest), "m mn module")) {
            return false;
        }
        const auto field = std::ranges::find(drawingFields(), key, &DrawingField::key);
        const bool isLength = field == drawingFields().end() || field->quantity == Quantity::Length ||
                              field->quantity == Quantity::Deviation || key == "shift";
        if (!figure.empty() && isLength && !mentions(wordsIn(figure), "mm in inch µm μm um") &&
            !figure.ends_with('"')) {
            const std::string unit =
                key == "shift" && mentions(label, "x+m x+mn") ? "mm" : unitOfLabel(statement.label);
            figure += unit.empty() ? "" : " " + unit;
            namedInLabels_ = namedInLabels_ || !unit.empty();
            inches_ += unit == "in" ? 1 : 0;
            millimetres_ += unit == "mm" ? 1 : 0;
        }
        return !key.empty() && readFigure(key, figure, all) && !holdsNumber(rest);
    }

    bool readFigure(const std::string& key, std::string figure, const Words& label) {
        if (figure.empty()) {
            return false;
        }
        if (figure.starts_with('-') && (key == "teeth" || key.ends_with("diameter") || key == "pins")) {
            figure.erase(0, 1); // as ISO 21771 counts a ring's
            put("internal", "true");
        }
        // The greatest and the least often have a line each.
        const bool greatest = mentions(label, "max* m1max* m2max*");
        const bool measure = mentions({key}, "thickness space-width chord span pins rollers") ||
                             key.ends_with("diameter") || key.ends_with("or");
        if (measure && greatest != mentions(label, "min minimum m1min* m2min*") &&
            figure.find('/') == std::string::npos) {
            if (loneLimits_.erase(key) > 0) {
                texts()[key] += "/" + figure;
                return true;
            }
            if (!texts().contains(key)) {
                loneLimits_[key] = greatest ? "max" : "min";
            }
        }
        return put(key, figure);
    }

    /// Takes the first run of numbers, with the signs and units among them, off the text.
    std::string takeFigure(std::string& text, const std::string& key) {
        const Tokens tokens = tokensOf(text);
        const auto first = std::ranges::find(tokens, Token::Kind::Number, &Token::kind);
        if (first == tokens.end()) {
            return "";
        }
        const auto field = std::ranges::find(drawingFields(), key, &DrawingField::key);
        const bool toleranced = field == drawingFields().end() || field->toleranced;
        const std::size_t from = first != tokens.begin() && (first - 1)->text == "-" && (first - 1)->end == first->at
                                     ? (first - 1)->at
                                     : first->at;
        std::size_t to = first->end;
        for (auto token = first + 1; token != tokens.end(); ++token) {
            const Words word{token->text};
            const bool unit = mentions(word, "mm in inch µm μm um \"") && (key != "dp" && key != "transverse-dp");
            const bool angle = field != drawingFields().end() && field->quantity == Quantity::Angle;
            if (unit && toleranced && !mentions(word, "µm μm um")) {
                ++(token->text == "mm" ? millimetres_ : inches_);
            }
            // The 1 of a unit written as 1/in is no part of the figure.
            const bool perInch = token->text == "1" && token + 2 < tokens.end() && (token + 2)->text == "in";
            // Only a fraction or minutes go on after a plain number. A second figure in square brackets is in the other
            // unit.
            const bool follows = toleranced ? !((token - 1)->text == "[" && token - 1 > first)
                                            : (token - 1)->text == "/" || (token + 1 != tokens.end() &&
                                                                           mentions({(token + 1)->text}, "/ ' \""));
            if (token->kind == Token::Kind::Number && !follows) {
                break;
            }
            if ((token->kind == Token::Kind::Number && !perInch) || unit || mentions(word, "nom nominal ½") ||
                (angle && mentions(word, "deg ' \""))) {
                to = token->end;
            } else if (toleranced
                           ? token->kind != Token::Kind::Mark && !mentions(word, "to max min make plus minus h* js*")
                           : !mentions(word, "/ -")) {
                break;
            }
        }
        std::string figure(trimmed(text.substr(from, to - from)));
        text = replaced(text.substr(to), "1/in", "");
        figure.append(static_cast<std::size_t>(std::ranges::count(figure, '(') > std::ranges::count(figure, ')')), ')');
        figure = replaced(replaced(replaced(replaced(figure, "  ", " "), " deg ", "°"), " deg", "°"), "~", "±");
        // 1-1/4 is one number.
        const bool mixed = figure.find_first_of(".,") == std::string::npos && figure.find('-', 1) < figure.find('/') &&
                           figure.find('/') != std::string::npos;
        return mixed ? replaced(figure, "-", " ") : figure;
    }

    /// Takes the k of a span and the diameter of pins out of the text. Returns whether it counts three wires.
    bool takeSettings(const std::string& key, std::string& text) {
        bool three = false;
        const Tokens tokens = tokensOf(text);
        const auto textAt = [&](std::size_t i) { return i < tokens.size() ? tokens[i].text : std::string(); };
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            const std::string& number = tokens[i].text;
            const Words before{textAt(i - 1), textAt(i - 1) == "=" || textAt(i - 1) == "(" ? textAt(i - 2) : ""};
            const bool unit = mentions({textAt(i + 1)}, "mm in \"");
            const Words after{textAt(i + (unit ? 2 : 1))};
            const bool whole = number.find('.') == std::string::npos;
            if (tokens[i].kind != Token::Kind::Number) {
                continue;
            }
            if (key == "span" && whole && (mentions(after, "teeth zähne*") || mentions(before, "k over across über"))) {
                put("span-teeth", number);
            } else if (key != "span" && (number == "2" || number == "3") && !unit && !mentions(before, "@") &&
                       mentions(after, "pins balls wires rollers @ ( )")) {
                three = number == "3";
            } else if (key != "span" &&
                       (mentions(before, "@ m dm dp") || mentions(after, "pin* ball* wire* roller* dia*")) &&
                       !(mentions(before, "m") && textAt(i - 2) != "_")) {
                put("pin", number + (!unit ? "" : textAt(i + 1) == "mm" ? " mm" : " in"));
            } else {
                continue;
            }
            std::fill(text.begin() + static_cast<std::ptrdiff_t>(tokens[i].at),
                      text.begin() + static_cast<std::ptrdiff_t>(tokens[i].end), ' ');
        }
        return three;
    }

    static std::string systemIn(const Words& words) {
        for (const auto& [name, patterns] : {std::pair{"iso53-a", "53+a"},
                                             {"iso53-b", "53+b"},
                                             {"iso53-c", "53+c"},
                                             {"iso53-d", "53+d"},
                                             {"din5480", "5480"},
                                             {"agma-stub", "stub"},
                                             {"agma-fine", "fine"},
                                             {"agma-coarse", "coarse"},
                                             {"ansi-flat-root", "flat"},
                                             {"ansi-fillet-root", "fillet round"},
                                             {"full-depth-14.5", "full+14 full+14.5"},
                                             {"iso53-a", "867"}}) {
            if (mentions(words, patterns)) {
                return name;
            }
        }
        return "";
    }

    bool readGrade(const std::string& text) {
        const Words words = wordsIn(text, true);
        const Tokens tokens = tokensOf(text);
        const bool fitted = readFit(text);
        for (std::size_t i = 0; i < tokens.size(); ++i) {
            const std::string& word = tokens[i].text;
            // The 1 of 1328-1 and the A01 of an edition are not grades.
            const bool ofName = i > 1 && tokens[i - 1].text == "-" && tokens[i - 1].at == tokens[i - 2].end &&
                                tokens[i - 2].text != "q";
            if (const auto grade = parameter("grade").parse(word); grade && !ofName && *grade != Value() &&
                                                                   word.find('.') == std::string::npos &&
                                                                   word.size() <= 5 && word != "pi") {
                const bool bare = tokens[i].kind == Token::Kind::Number;
                const char* prefix =
                    !bare                                                                                    ? ""
                    : mentions(words, "2015")                                                                ? "A"
                    : mentions(words, "3961 3962 3963 din396*") || (fitted && !mentions(words, "iso* 1328")) ? "DIN"
                    : mentions(words, "agma q")                                                              ? "Q"
                                                                                                             : "";
                put("grade-standard", mentions(words, "1328+1995") ? "iso1328-1995" : "");
                return !mentions(words, "b92* 4156 5480 jis gb") &&
                       put("grade", prefix + parameter("grade").format(*grade));
            }
        }
        return false;
    }

    bool readFit(const std::string& text) {
        const Words words = wordsIn(text, true);
        for (std::size_t i = 0; i < words.size(); ++i) {
            for (const std::string& fit : {words[i], i + 1 < words.size() ? words[i] + words[i + 1] : ""}) {
                // The 8 e of "8 e 26" is a grade and half a fit.
                if (const std::string standard = standardOfFit(fit);
                    standard == "DIN 3967" || (!standard.empty() && mentions(words, "5480"))) {
                    return put("fit", fit);
                }
            }
        }
        return false;
    }

    PastedBlock block_;
    std::string last_;                              ///< the field of the last line that named one
    std::map<std::string, std::string> loneLimits_; ///< "max" or "min", for each field of which one limit has been read
    std::map<std::string, std::pair<std::string, std::string>> effective_; ///< a spline's effective limit, and its line
    bool ofMate_ = false;                                                  ///< under the heading of the mating gear
    bool namedInLabels_ = false; ///< a unit is, as for a figure that is not in the block's own
    int inches_ = 0;
    int millimetres_ = 0;
};

} // namespace

Result<PastedBlock> parseDataBlock(std::string_view bytes, Units units) {
    if (bytes.size() > longestBlock) {
        return fail(error("block-too-long", "",
                          say("The text has {} bytes, and a data block may have {}. Copy only the gear's data.",
                              count(bytes.size()), count(longestBlock))));
    }
    const Result<std::string> text = decodeText(bytes);
    if (!text) {
        return fail(text.diagnostics);
    }
    return {BlockReader().read(*text, units), text.diagnostics};
}

} // namespace toothform
