#include <toothform/text.hpp>
#include <toothform/units.hpp>

#include <algorithm>
#include <cmath>
#include <new>

namespace toothform {

std::string Message::text(Units units) const {
    std::string result;
    std::size_t from = 0;
    for (const auto& argument : arguments) {
        const std::size_t slot = pattern.find("{}", from);
        if (slot == std::string::npos) {
            break;
        }
        result.append(pattern, from, slot - from);
        const auto* amount = std::get_if<Amount>(&argument);
        result +=
            amount ? withUnit(formatShort(*amount, units), amount->quantity, units) : std::get<std::string>(argument);
        from = slot + 2;
    }
    return result.append(pattern, from);
}

Message operator+(Message first, const Message& second) {
    first.pattern += ' ';
    first.pattern += second.pattern;
    first.arguments.insert(first.arguments.end(), second.arguments.begin(), second.arguments.end());
    return first;
}

Remedy change(Message label, std::string parameter, Value value) {
    Remedy remedy{std::move(label), {}};
    remedy.changes.push_back({std::move(parameter), std::move(value)});
    return remedy;
}

Diagnostic error(std::string code, std::string parameter, Message message, std::optional<Remedy> remedy) {
    return {Severity::Error, std::move(code), std::move(parameter), std::move(message), std::move(remedy)};
}

Diagnostic warning(std::string code, std::string parameter, Message message, std::optional<Remedy> remedy) {
    return {Severity::Warning, std::move(code), std::move(parameter), std::move(message), std::move(remedy)};
}

Diagnostic note(std::string code, std::string parameter, Message message, std::optional<Remedy> remedy) {
    return {Severity::Note, std::move(code), std::move(parameter), std::move(message), std::move(remedy)};
}

Diagnostic unexpectedFailure(const std::exception& problem) {
    if (dynamic_cast<const std::bad_alloc*>(&problem) != nullptr) {
        return error("out-of-memory", "",
                     say("There is not enough memory for this work. Close other programs, or ask for less."));
    }
    return error("internal-error", "",
                 say("The work stopped on a fault of the program: {}. The design is unchanged. Please report it, with "
                     "the design file.",
                     std::string(problem.what())));
}

Failure fail(Diagnostic diagnostic) {
    return {{std::move(diagnostic)}};
}

Failure fail(Diagnostics diagnostics) {
    return {std::move(diagnostics)};
}

bool hasError(const Diagnostics& diagnostics) {
    return std::ranges::any_of(diagnostics, [](const Diagnostic& d) { return d.severity == Severity::Error; });
}

Diagnostics withoutNotes(Diagnostics diagnostics) {
    std::erase_if(diagnostics, [](const Diagnostic& one) { return one.severity == Severity::Note; });
    return diagnostics;
}

void append(Diagnostics& to, const Diagnostics& more) {
    to.insert(to.end(), more.begin(), more.end());
}

Diagnostics merged(Diagnostics first, const Diagnostics& second) {
    for (const Diagnostic& one : second) {
        const std::string text = one.message.text();
        if (std::ranges::none_of(first, [&](const Diagnostic& other) {
                return other.code == one.code && other.message.text() == text;
            })) {
            first.push_back(one);
        }
    }
    return first;
}

const char* nameOf(Severity severity) {
    switch (severity) {
    case Severity::Note:
        return "note";
    case Severity::Warning:
        return "warning";
    case Severity::Error:
        break;
    }
    return "error";
}

std::string excerpt(std::string_view text) {
    std::size_t end = std::min<std::size_t>(text.size(), 60);
    while (end > 0 && end < text.size() && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) {
        --end; // keep whole UTF-8 sequences
    }
    std::string result(text.substr(0, end));
    std::ranges::replace_if(result, [](char c) { return static_cast<unsigned char>(c) < ' ' || c == 0x7F; }, ' ');
    return "“" + result + (end < text.size() ? "…”" : "”");
}

// Dividing by 1/step gives the double nearest to the decimal, where multiplying by step may not. Adding 0 clears −0.
double roundUp(double value, double step) {
    return std::ceil(value / step - 1e-9) / (1 / step) + 0.0;
}

double roundDown(double value, double step) {
    return std::floor(value / step + 1e-9) / (1 / step) + 0.0;
}

double thirdFigureOf(double value) {
    return std::pow(10.0, std::floor(std::log10(value)) - 2);
}

} // namespace toothform
