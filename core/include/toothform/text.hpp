// Building messages and diagnostics, and small operations on UTF-8 text that do not depend on the locale.
#pragma once

#include <toothform/diagnostic.hpp>

#include <exception>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace toothform {

inline Amount length(double mm) {
    return {mm, Quantity::Length};
}
inline Amount deviation(double mm) {
    return {mm, Quantity::Deviation};
}
inline Amount angle(double radians) {
    return {radians, Quantity::Angle};
}
inline Amount number(double value) {
    return {value, Quantity::Number};
}

template <class Integer>
Amount count(Integer value) {
    return {static_cast<double>(value), Quantity::Count};
}

template <class... Arguments>
Message say(std::string_view pattern, Arguments&&... arguments) {
    Message message{std::string(pattern), {}};
    (message.arguments.emplace_back(std::forward<Arguments>(arguments)), ...);
    return message;
}

/// The two messages as one, with a space between them.
Message operator+(Message first, const Message& second);

Remedy change(Message label, std::string parameter, Value value);

Diagnostic error(std::string code, std::string parameter, Message message, std::optional<Remedy> remedy = {});
Diagnostic warning(std::string code, std::string parameter, Message message, std::optional<Remedy> remedy = {});
Diagnostic note(std::string code, std::string parameter, Message message, std::optional<Remedy> remedy = {});

/// For an exception, which is a lack of memory or a fault of the program.
Diagnostic unexpectedFailure(const std::exception& problem);

/// Converts to a failed Result of any type.
struct Failure {
    Diagnostics diagnostics;

    template <class T>
    operator Result<T>() const {
        return {std::nullopt, diagnostics};
    }
};

Failure fail(Diagnostic diagnostic);
Failure fail(Diagnostics diagnostics);

bool hasError(const Diagnostics& diagnostics);
Diagnostics withoutNotes(Diagnostics diagnostics);
void append(Diagnostics& to, const Diagnostics& more);

/// Both lists, but for those in the second that repeat one in the first.
Diagnostics merged(Diagnostics first, const Diagnostics& second);

const char* nameOf(Severity severity);

/// A user's text, shortened and freed of control characters so that it can stand in a message.
std::string excerpt(std::string_view text);

/// Rounds to a multiple of `step` on the side that keeps a suggested value within its limit.
double roundUp(double value, double step);
double roundDown(double value, double step);

/// A unit of the third significant figure of a positive value.
double thirdFigureOf(double value);

/// Without spaces at either end, no-break spaces included.
std::string_view trimmed(std::string_view text);

/// Changes ASCII letters only.
std::string lowercase(std::string_view text);

std::string replaced(std::string_view text, std::string_view from, std::string_view to);
std::vector<std::string> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

} // namespace toothform
