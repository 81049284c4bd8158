// The description of each result. Tables, printed text, sheets and the JSON are all made from these.
#pragma once

#include <toothform/cutter.hpp>
#include <toothform/identify.hpp>
#include <toothform/meshing.hpp>
#include <toothform/optimise.hpp>
#include <toothform/rating.hpp>
#include <toothform/readings.hpp>
#include <toothform/record.hpp>
#include <toothform/sizing.hpp>

namespace toothform {

Record describe(const Gear& gear);

/// Adds the coast flank's figures under "coast.". Only the JSON holds them, unless they differ from the drive flank's.
void addCoast(Record& record, Record coast, bool differs);

enum class Circle { Tip, Reference, Form, Base, Root, TipForm };

struct NamedCircle {
    Circle circle;
    const char* name;
    const char* symbol; ///< of its radius
    double radius;
    Side side = Side::Drive;
};

std::vector<NamedCircle> namedCircles(const Gear& gear);

/// The real tooth and the involute formula at one radius; either part is absent where it does not apply.
Record describeThickness(const Gear& gear, double radius, const std::string& name = {});

Table namedThicknesses(const Gear& gear);

/// `rows` evenly spaced radii, from the root to the tip.
Table thicknessesAlongTooth(const Gear& gear, int rows);

/// The sizes that a toolmaker needs: in the normal section of a hob, and the transverse one of a pinion-type cutter.
Record describe(const Cutter& cutter, const Gear& gear);

/// The same, after whether a hob can cut the fillet, and if not why.
Record describe(const Result<Cutter>& cutter, const Gear& gear);

Table describe(const std::vector<HobUse>& uses);

Record describe(const MeshCycle& cycle, const ContactModel& model, const Loading& loading);

/// One tooth of the gear at one position.
Record describeContact(const Pair& pair, const MeshState& state, const ToothContact& tooth);

Table describeHarmonics(const MeshCycle& cycle);
Table describe(const std::vector<ErrorCurve>& map, const Pair& pair);

/// Both members' reliefs and crowning, and the misalignment.
Record describeReliefs(const Pair& pair, const Loading& loading);

/// Every figure that has a key in the JSON. An overridden one has * after its label.
Record describe(const Rating& rating);

/// A row for each member, keyed member and then as in the JSON.
Table describeSafeties(const Rating& rating);

/// The greatest torque and life, the range of speed and the factor that costs most.
Record describeCapacity(const Rating& rating);

/// Keyed as a candidate of `size`, but for its args.
Record describe(const SizedPair& pair);

Record describe(const Pair& pair);

/// The kind of fillet, its start radius, the semi-axes of an ellipse or a circle, and its clearance to the mate.
Record describeFillet(const Gear& gear, const FilletClearance& clearance);

/// The whole inspection, keyed as in the JSON.
Record describeInspection(const Evaluation& evaluation);

/// Keyed standard, grade, single_pitch, total_pitch and so on. A † marks the label of a figure that is to be confirmed.
Record describeAccuracy(const Inspection& inspection);

/// Keyed part, method, value, deviation, arc_deviation and verdict.
Table describe(const std::vector<Judgement>& judgements);

/// A row for each method in use, keyed method, count, rejected, not_measured, mean, least, most, range,
/// standard_deviation, cp and cpk; and the notes on batches that are too small for the last two.
Table summarise(const Evaluation& evaluation, const std::vector<Judgement>& judgements);
Diagnostics cautionsOn(const Evaluation& evaluation, const std::vector<Judgement>& judgements);

/// Keyed size, module, dp, circular_pitch, addendum, pressure_angle, shift, residual and plausible.
Table describe(const std::vector<Candidate>& candidates);

/// The finite elements' figures and then the standards', keyed as in the JSON. Radii are on the real gear.
std::vector<TitledRecord> describe(const StressReport& report);

/// Keyed fillet, label, start_radius, max_tensile_stress, change_percent and clears_mate.
Table describe(const std::vector<FilletCase>& cases);

} // namespace toothform
