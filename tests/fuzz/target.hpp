// What the fuzz targets share. Each is a program of its own, which run builds with libFuzzer.
#pragma once

#include <toothform/diagnostic.hpp>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace toothform::fuzz {

inline std::string_view bytesOf(const std::uint8_t* data, std::size_t size) {
    return {reinterpret_cast<const char*>(data), size};
}

inline void require(bool holds, const char* promise) {
    if (!holds) {
        std::fprintf(stderr, "Broken promise: %s\n", promise);
        std::abort();
    }
}

template <class T>
void requireValueOrError(const Result<T>& result) {
    bool refused = false;
    for (const Diagnostic& diagnostic : result.diagnostics) {
        require(!diagnostic.message.text().empty(), "a diagnostic has words");
        refused = refused || diagnostic.severity == Severity::Error;
    }
    require(refused != result.value.has_value(), "there is either a value or an error");
}

} // namespace toothform::fuzz
