// The free-form fillets that a gear can take, as points with a few coordinates, and their room beside the mate's tip.
#pragma once

#include "geometry/tip_path.hpp"
#include "study/optimiser.hpp"

namespace toothform {

/// The logarithms of the bends, the start's depth and, if it is free, the root's rise. A step of 1 in any of them is a
/// moderate change of shape.
using Coordinates = std::vector<double>;

class FilletSpace {
public:
    /// The evaluation has a pair and a trochoid.
    FilletSpace(const Evaluation& evaluation, const OptimiserOptions& options);

    /// A shape that clears the mate, or why there is none.
    Result<Coordinates> firstClear() const;

    const std::vector<Interval>& bounds() const { return bounds_; }
    Design designAt(const Coordinates& at) const;

    /// The gear at its upper allowance, then at nominal thickness and its lower allowance where those differ. Empty if
    /// one of them cannot exist.
    std::vector<Gear> gearsAt(const Coordinates& at) const;
    std::vector<Gear> statesOf(const Gear& gear) const;

    /// The path of the mate's tip, lengthened by the margin.
    TipPath pathBeside(const Gear& gear) const;

    /// Smooth measures, in modules, of the room at fixed places on the path. All are positive if it is clear there.
    std::vector<double> gaps(const std::vector<Gear>& gears) const;

    /// Along the whole path.
    bool clear(const std::vector<Gear>& gears) const;

private:
    Diagnostic noRoom(const Message& cause) const;

    Evaluation evaluation_;
    OptimiserOptions options_;
    std::vector<double> allowances_;
    double lowestRadius_; ///< of the path
    double limitRadius_;  ///< where it touches the involute
    double highestRoot_;  ///< over the allowances, as the coefficients put it
    std::vector<Interval> bounds_;
};

} // namespace toothform
