// Each formula of the rating is written once as code and once as text, side by side, and passes through here. A test
// works every text out again.
// In a text, [x] is the value of an earlier step, · a product, # the index of the present member and ~ the other's.
#pragma once

#include "rating/rated_pair.hpp"

#include <toothform/plane.hpp>

#include <cmath>

namespace toothform {

struct StepName {
    const char* label;
    const char* symbol;
    const char* unit = "";
    const char* key = ""; ///< within a member, without its "gear." or "mate."
};

class Worksheet {
public:
    /// Without `steps` it only applies the overrides.
    Worksheet(const RatedPair& pair, std::vector<RatingStep>* steps) : pair_(pair), steps_(steps) {}

    bool records() const { return steps_ != nullptr; }
    void begin(const char* topic) { topic_ = topic; }

    /// Calls `work` with each member and its place, so that the steps are that member's.
    template <class Work>
    void forEachMember(const Work& work) {
        for (std::size_t i = 0; i < 2; ++i) {
            member_ = i;
            work(pair_.members.at(i), i);
        }
        member_.reset();
    }

    double given(const StepName& name, double value) { return step(name, {}, value); }

    double step(const StepName& name, std::string_view formula, double value) {
        if (records()) {
            record(name, formula, value);
        }
        return value;
    }

    /// A step that the user can override.
    double factor(const StepName& name, std::string_view formula, double value) {
        return records() || !pair_.overrides.empty() ? overridden(name, formula, value) : value;
    }

private:
    std::string keyOf(const StepName& name) const;
    std::string indexed(std::string_view text) const;
    void record(const StepName& name, std::string_view formula, double value);
    double overridden(const StepName& name, std::string_view formula, double value);

    const RatedPair& pair_;
    std::vector<RatingStep>* steps_;
    const char* topic_ = "";
    std::optional<std::size_t> member_;
};

/// What every part of the calculation shares.
struct Basis {
    double width = 0;      ///< b
    double helixWidth = 0; ///< b_B, which is b but on a herringbone gear
    double ratio = 0;      ///< u
    double force = 0;      ///< Ft
    double velocity = 0;   ///< v
    double applicationFactor = 0;
    double lineLoad = 0;           ///< w
    double overlap = 0;            ///< εβ, but at most 1
    double totalRatio = 0;         ///< εγ
    double virtualRatio = 0;       ///< εαn
    double contactRatioFactor = 0; ///< Zε
    int grade = 0;
    std::array<double, 2> cycles{};
};

/// Fills the findings' load factors.
SpeedRange addLoadFactors(Worksheet& sheet, const RatedPair& pair, const Basis& basis, Findings& findings);

/// For the pinion and the wheel, given the product of the load factors but KA.
std::array<Capacity, 2> flankCapacities(Worksheet& sheet, const RatedPair& pair, const Basis& basis,
                                        double loadFactors);
std::array<Capacity, 2> rootCapacities(Worksheet& sheet, const RatedPair& pair, const Basis& basis, double loadFactors);

/// The limit at the member's cycles, from the curve's steps, which have the symbols σ_{XS#} and σ_{XK#}. X is `letter`.
double limitOn(Worksheet& sheet, const StepName& name, char letter, const LifeCurve& curve, double cycles);

} // namespace toothform
