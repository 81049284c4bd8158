// Readings as spreadsheets save them, and as they are pasted.
#pragma once

#include "model/reading_limits.hpp"

#include <toothform/design.hpp>
#include <toothform/diagnostic.hpp>

#include <filesystem>
#include <string_view>

namespace toothform {

/// What applies where the text does not say.
struct ReadingDefaults {
    Units units = Units::Metric;
    std::optional<Method> method = std::nullopt; ///< with it, a bare column of numbers is enough
    std::optional<int> spanTeeth = std::nullopt; ///< with it, a row that states another k, as "W4" does, is refused
};

/// Columns part, method and value. Either every row is read, or an error names the row and the cause. A part that
/// the text does not name is left empty.
Result<std::vector<Reading>> parseReadings(std::string_view bytes, const ReadingDefaults& defaults = {});

Result<std::vector<Reading>> loadReadings(const std::filesystem::path& path, const ReadingDefaults& defaults = {});

} // namespace toothform
