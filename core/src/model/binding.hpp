// Conversions between a Value and each type of member that a Design has. Values are checked before they are stored.
#pragma once

#include "model/parameter.hpp"

namespace toothform {

inline Value toValue(double member) {
    return member;
}
inline Value toValue(int member) {
    return static_cast<double>(member);
}
inline Value toValue(bool member) {
    return member;
}
inline Value toValue(const std::string& member) {
    return member.empty() ? Value() : Value(member);
}

inline Value toValue(const CutterRadius& member) {
    if (member.kind == CutterRadius::Kind::Given) {
        return member.coefficient;
    }
    return member.kind == CutterRadius::Kind::Full ? Value("full") : Value();
}

template <class T>
Value toValue(const std::optional<T>& member) {
    return member ? toValue(*member) : Value();
}

inline void store(double& member, const Value& value) {
    member = std::get<double>(value);
}
inline void store(int& member, const Value& value) {
    member = static_cast<int>(std::get<double>(value));
}
inline void store(bool& member, const Value& value) {
    member = std::get<bool>(value);
}

inline void store(std::string& member, const Value& value) {
    const auto* text = std::get_if<std::string>(&value);
    member = text ? *text : "";
}

inline void store(CutterRadius& member, const Value& value) {
    if (const auto* coefficient = std::get_if<double>(&value)) {
        member = {CutterRadius::Kind::Given, *coefficient};
    } else {
        member = {std::holds_alternative<std::string>(value) ? CutterRadius::Kind::Full : CutterRadius::Kind::Automatic,
                  0};
    }
}

template <class T>
void store(std::optional<T>& member, const Value& value) {
    if (std::holds_alternative<std::monostate>(value)) {
        member.reset();
    } else {
        store(member.emplace(), value);
    }
}

/// Binds the member that a chain of member pointers leads to: member(&Design::gear, &GearInputs::teeth).
template <class... Path>
Binding member(Path... path) {
    return {[=](const Design& design) { return toValue((design.*....*path)); },
            [=](Design& design, const Value& value) { store((design.*....*path), value); }};
}

} // namespace toothform
