#include "app/terminal_progress.hpp"

#include <toothform/files.hpp>

#include <chrono>
#include <iostream>

namespace toothform::cli {
namespace {

class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;

    ~ProgressLine() {
        if (shown_) {
            std::cerr << "\r            \r" << std::flush;
        }
    }

    void show(double done) {
        if (Clock::now() >= due_) {
            due_ = Clock::now() + pause;
            shown_ = true;
            std::cerr << '\r' << static_cast<int>(100 * done) << " % done" << std::flush;
        }
    }

private:
    using Clock = std::chrono::steady_clock;
    static constexpr std::chrono::milliseconds pause{200};

    Clock::time_point due_ = Clock::now() + pause;
    bool shown_ = false;
};

} // namespace

Progress terminalProgress(std::ostream& err) {
    if (&err != &std::cerr || !errorIsTerminal()) {
        return {};
    }
    return [line = std::make_shared<ProgressLine>()](double done) {
        line->show(done);
        return true;
    };
}

} // namespace toothform::cli
