// Runs the command line inside the test's own process.
#pragma once

#include <nlohmann/json.hpp>

#include <filesystem>
#include <optional>
#include <string>

namespace toothform::test {

using Json = nlohmann::json;

struct Outcome {
    int status = 0;
    std::string out;
    std::string err;
    std::optional<std::string> window; ///< the file that the window was opened on
    Json json;                         ///< `out`, parsed, after runJson()
};

/// Splits the line at spaces, except within double quotes.
Outcome runLine(const std::string& line);
Outcome runJson(const std::string& line);

/// The first diagnostic with this code, or null.
Json diagnosticOf(const Outcome& outcome, const std::string& code);

/// An empty folder that is the working directory for as long as this object lives.
class WorkingFolder {
public:
    WorkingFolder();
    ~WorkingFolder();
    WorkingFolder(const WorkingFolder&) = delete;
    WorkingFolder& operator=(const WorkingFolder&) = delete;

private:
    std::filesystem::path previous_ = std::filesystem::current_path();
    std::filesystem::path path_;
};

/// Sets an environment variable, or with null removes it, for as long as this object lives.
class ScopedVariable {
public:
    ScopedVariable(const char* name, const char* value);
    ~ScopedVariable();
    ScopedVariable(const ScopedVariable&) = delete;
    ScopedVariable& operator=(const ScopedVariable&) = delete;

private:
    const char* name_;
    std::optional<std::string> previous_;
};

std::string contentsOf(const std::filesystem::path& path);

} // namespace toothform::test
