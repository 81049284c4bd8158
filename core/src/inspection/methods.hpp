// The names of the measuring methods.
#pragma once

#include <toothform/gear.hpp>

#include <array>

namespace toothform {

struct MethodName {
    Method method;
    const char* word; ///< in options and files
    const char* key;  ///< in the JSON
    const char* label;
    const char* symbol;
};

inline constexpr auto methodNames = std::to_array<MethodName>({
    {Method::Arc, "arc", "arc", "Arc thickness", "s"},
    {Method::Chord, "chord", "chord", "Chord", "s_{c}"},
    {Method::ConstantChord, "constant-chord", "constant_chord", "Constant chord", "S_{x}"},
    {Method::Span, "span", "span", "Span", "W_{k}"},
    {Method::Pins, "pins", "pins", "Over pins", "M"},
});

inline const MethodName& nameOf(Method method) {
    return methodNames.at(static_cast<std::size_t>(method));
}

/// A straight pin cannot lie in a helical space as it does in a spur gear's, so there the gauge is a ball.
inline const char* pinWord(const Gear& gear) {
    return gear.helixAngle != 0 ? "ball" : "pin";
}

/// The method's label on this gear: pins or balls, and over them or, in a ring, between them.
inline std::string labelOf(Method method, const Gear& gear) {
    if (method != Method::Pins) {
        return nameOf(method).label;
    }
    return std::string(gear.internal ? "Between " : "Over ") + pinWord(gear) + "s";
}

inline std::vector<std::string> methodWords() {
    std::vector<std::string> words;
    words.reserve(methodNames.size());
    for (const MethodName& name : methodNames) {
        words.emplace_back(name.word);
    }
    return words;
}

} // namespace toothform
