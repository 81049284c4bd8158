// From a key press on a slider to the repainted window, beside the cost of repainting that window with no edit.
#include "ui/widgets/panel.hpp"
#include "ui/window/appearance.hpp"
#include "ui/window/main_window.hpp"

#include <benchmark/benchmark.h>

#include <QApplication>
#include <QElapsedTimer>
#include <QSlider>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>

namespace toothform::ui {
namespace {

/// Layouts are done in one round of events, and the painting that they ask for in the next.
void settle() {
    QApplication::processEvents();
    QApplication::processEvents();
}

void frame(benchmark::State& state, bool editing) {
    MainWindow window;
    window.resize(static_cast<int>(state.range(2)), static_cast<int>(state.range(2) * 9 / 16));
    window.show();
    window.document().edit({{"teeth", static_cast<double>(state.range(0))}});
    for (Segments* segments : window.findChildren<Segments*>()) {
        if (segments->accessibleName() == "Teeth shown") {
            segments->setCurrent(state.range(1) == 0 ? 0 : 2);
        }
    }
    settle();
    auto* slider = window.findChild<QSlider*>("shift");
    std::vector<double> times;
    for ([[maybe_unused]] auto step : state) {
        QElapsedTimer timer;
        timer.start();
        if (editing) {
            QTest::keyClick(slider, times.size() % 80 < 40 ? Qt::Key_Right : Qt::Key_Left);
        } else {
            for (QWidget* widget : window.findChildren<QWidget*>()) {
                widget->update();
            }
        }
        settle();
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    std::ranges::sort(times);
    state.counters["p99_ms"] = times[times.size() * 99 / 100];
}

void frameCases(benchmark::internal::Benchmark* cases) {
    cases->ArgNames({"z", "whole", "width"})->ArgsProduct({{20, 500}, {0, 1}, {1366, 1920}});
    cases->Iterations(240)->Unit(benchmark::kMillisecond)->UseRealTime();
}

BENCHMARK_CAPTURE(frame, edit, true)->Apply(frameCases);
BENCHMARK_CAPTURE(frame, repaintOnly, false)->Apply(frameCases);

} // namespace
} // namespace toothform::ui

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    toothform::ui::installStyle();
    benchmark::RunSpecifiedBenchmarks();
}
