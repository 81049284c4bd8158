// The names of the measuring methods.
#pragma once

#include <toothform/design.hpp>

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

inline std::vector<std::string> methodWords() {
    std::vector<std::string> words;
    words.reserve(methodNames.size());
    for (const MethodName& name : methodNames) {
        words.emplace_back(name.word);
    }
    return words;
}

} // namespace toothform
