// A map's verdicts at the nodes of a grid, and the borders between them.
#pragma once

#include <toothform/stress.hpp>

namespace toothform {

/// One bit for each condition. One that cannot be judged, because the gear or the pair does not exist, is in neither.
struct Conditions {
    unsigned met = 0;
    unsigned broken = 0;

    bool operator==(const Conditions&) const = default;
};

/// It need judge only the conditions in `wanted`.
using Judge = std::function<Conditions(Point place, unsigned wanted)>;

struct Lattice {
    std::vector<double> across;
    std::vector<double> up;
    bool wholeAcross = false;        ///< nothing exists between two columns
    std::vector<Conditions> nodes{}; ///< row by row from below

    std::size_t index(std::size_t column, std::size_t row) const { return row * across.size() + column; }
    Point place(std::size_t node) const { return {across[node % across.size()], up[node / across.size()]}; }
};

/// Fills the nodes, judging each of them only near a border. An island less than four nodes wide can be missed. False
/// if it was cancelled.
bool survey(Lattice& lattice, const Judge& judge, unsigned wanted, const Progress& progress);

/// The lines between where one condition is met and where it is broken: marching squares, with each crossing bisected.
std::vector<std::vector<Point>> bordersOf(const Lattice& lattice, const Judge& judge, unsigned condition);

} // namespace toothform
