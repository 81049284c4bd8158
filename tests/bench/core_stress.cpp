// From a design to its peak stress, meshing included, beside CalculiX solving an exported mesh of the same gear.
// Each row's time is processor time on one core; times_faster is CalculiX's over that.
#include "support/calculix.hpp"
#include "support/load_cases.hpp"

#include <benchmark/benchmark.h>

#include <ctime>
#include <iomanip>

namespace toothform::test {
namespace {

/// Options for about this many nodes: the default mesh made finer or coarser all over.
MeshOptions optionsFor(double nodes) {
    MeshOptions options;
    for (int step = 0; step < 12; ++step) {
        const double ratio = nodes / static_cast<double>(rootStress(studyGear(), options)->nodes);
        if (std::abs(ratio - 1) < 0.02) {
            break;
        }
        options.refinement *= std::sqrt(ratio);
    }
    return options;
}

/// The search for a mesh and the writing of its deck are done in a child, so that the memory which they leave behind
/// is not counted in the processes that are measured.
MeshOptions prepare(const ScratchFolder& folder, double nodes) {
    usageOf([&] {
        const MeshOptions options = optionsFor(nodes);
        folder.write("model.inp", *inputDeck(loadOf(studyGear()), options));
        std::ofstream(folder.path() / "refinement") << std::setprecision(17) << options.refinement;
        return true;
    });
    return {std::stod(folder.read("refinement"))};
}

void besideCalculix(benchmark::State& state, bool defaultMesh) {
    const ScratchFolder folder;
    const MeshOptions same = prepare(folder, static_cast<double>(state.range(0)));
    const MeshOptions options = defaultMesh ? MeshOptions() : same;
    const auto own = usageOf([&] { return bool(rootStress(studyGear(), options)); });
    auto peer = runCalculix(folder);
    // A short run is repeated, and CalculiX is given its best.
    for (int again = 0; again < 4 && peer && peer->seconds < 1; ++again) {
        peer->seconds = std::min(peer->seconds, runCalculix(folder).value_or(*peer).seconds);
    }
    if (!own || !peer) {
        state.SkipWithError("a solver failed; is calculix-ccx installed?");
        return;
    }

    std::size_t nodes = 0;
    const std::clock_t start = std::clock();
    for ([[maybe_unused]] auto round : state) {
        nodes = rootStress(studyGear(), options)->nodes;
    }
    const double seconds = double(std::clock() - start) / CLOCKS_PER_SEC / double(state.iterations());
    state.counters = {{"nodes", static_cast<double>(nodes)},
                      {"MB", own->megabytes},
                      {"calculix_s", peer->seconds},
                      {"calculix_MB", peer->megabytes},
                      {"times_faster", peer->seconds / seconds}};
}

BENCHMARK_CAPTURE(besideCalculix, default_mesh, true)->Arg(2'000)->Iterations(200)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(besideCalculix, same_mesh, false)->Arg(2'000)->Iterations(200)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(besideCalculix, same_mesh, false)->Arg(20'000)->Iterations(10)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(besideCalculix, same_mesh, false)->Arg(200'000)->Iterations(2)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace toothform::test
