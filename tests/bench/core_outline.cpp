// The cost of a design against the size of its outline. Compare per_vertex down the rows, and with the baseline.
#include "support/designs.hpp"

#include <benchmark/benchmark.h>

#include <cmath>

namespace toothform::test {
namespace {

void countVertices(benchmark::State& state, std::size_t vertices) {
    using benchmark::Counter;
    state.counters["vertices"] = static_cast<double>(vertices);
    state.counters["per_vertex"] = {static_cast<double>(vertices),
                                    Counter::kIsIterationInvariantRate | Counter::kInvert};
}

Design designAt(const benchmark::State& state) {
    return spur(3, static_cast<int>(state.range(0)));
}

double chordErrorAt(const benchmark::State& state) {
    return 1e-6 * static_cast<double>(state.range(1));
}

/// From the inputs to the whole outline, diagnostics included.
void designToOutline(benchmark::State& state) {
    const Design design = designAt(state);
    std::size_t vertices = 0;
    for ([[maybe_unused]] auto round : state) {
        const std::vector<Vertex> outline = gearOutline(*makeGear(design), chordErrorAt(state));
        benchmark::DoNotOptimize(outline.data());
        vertices = outline.size();
    }
    countVertices(state, vertices);
}

/// The baseline: as many vertices on a plain circle.
void plainCircle(benchmark::State& state) {
    const std::size_t vertices = gearOutline(gearOf(designAt(state)), chordErrorAt(state)).size();
    const double step = 2 * pi / static_cast<double>(vertices);
    for ([[maybe_unused]] auto round : state) {
        std::vector<Vertex> outline;
        outline.reserve(vertices);
        for (std::size_t i = 0; i < vertices; ++i) {
            const double turned = step * static_cast<double>(i);
            outline.push_back({{std::cos(turned), std::sin(turned)}});
        }
        benchmark::DoNotOptimize(outline.data());
    }
    countVertices(state, vertices);
}

/// What an edit costs before anything is drawn. Errors cost most, because they search for a remedy.
void designOnly(benchmark::State& state, const Design& design) {
    for ([[maybe_unused]] auto round : state) {
        benchmark::DoNotOptimize(makeGear(design));
    }
}

void sizes(benchmark::internal::Benchmark* run) {
    run->ArgNames({"teeth", "chord_error_nm"})->ArgsProduct({{8, 20, 500, 10000}, {10000, 1000, 10}});
    run->Unit(benchmark::kMicrosecond);
}

BENCHMARK(designToOutline)->Apply(sizes);
BENCHMARK(plainCircle)->Apply(sizes);
BENCHMARK_CAPTURE(designOnly, teeth_20, spur(3, 20))->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(designOnly, teeth_10000, spur(3, 10000))->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(designOnly, undercut, spur(3, 8))->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(designOnly, cut_through, spur(3, 4, 20, -5))->Unit(benchmark::kMicrosecond);

} // namespace
} // namespace toothform::test
