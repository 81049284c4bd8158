#include "app/harness.hpp"

#include "app/cli.hpp"

#include <cstdlib>
#include <fstream>
#include <iomanip>
#include <random>
#include <sstream>

namespace toothform::test {
namespace {

void setVariable(const char* name, const char* value) {
    if (value != nullptr) {
        setenv(name, value, 1);
    } else {
        unsetenv(name);
    }
}

} // namespace

Outcome runLine(const std::string& line) {
    std::vector<std::string> words;
    std::istringstream stream(line);
    for (std::string word; stream >> std::quoted(word);) {
        words.push_back(word);
    }
    Outcome outcome;
    std::ostringstream out;
    std::ostringstream err;
    const auto openWindow = [&](const std::string& file) {
        outcome.window = file;
        return 0;
    };
    // What a PDF holds is checked where the window's code is tested, through the real program.
    outcome.status = cli::run(words, out, err, openWindow, [](const ui::PrintJob&) { return "%PDF"; });
    outcome.out = out.str();
    outcome.err = err.str();
    return outcome;
}

Outcome runJson(const std::string& line) {
    Outcome outcome = runLine(line + " --json");
    outcome.json = Json::parse(outcome.out);
    return outcome;
}

Json diagnosticOf(const Outcome& outcome, const std::string& code) {
    for (const Json& diagnostic : outcome.json.at("diagnostics")) {
        if (diagnostic.at("code") == code) {
            return diagnostic;
        }
    }
    return nullptr;
}

WorkingFolder::WorkingFolder()
    : path_(std::filesystem::temp_directory_path() / ("toothform-test-" + std::to_string(std::random_device()()))) {
    std::filesystem::create_directory(path_);
    std::filesystem::current_path(path_);
}

WorkingFolder::~WorkingFolder() {
    std::error_code ignored;
    std::filesystem::current_path(previous_, ignored);
    std::filesystem::remove_all(path_, ignored);
}

ScopedVariable::ScopedVariable(const char* name, const char* value) : name_(name) {
    if (const char* previous = std::getenv(name)) {
        previous_ = previous;
    }
    setVariable(name, value);
}

ScopedVariable::~ScopedVariable() {
    setVariable(name_, previous_ ? previous_->c_str() : nullptr);
}

std::string contentsOf(const std::filesystem::path& path) {
    std::ostringstream text;
    text << std::ifstream(path, std::ios::binary).rdbuf();
    return text.str();
}

} // namespace toothform::test
