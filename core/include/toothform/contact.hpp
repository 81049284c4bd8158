// A pair under load, through a mesh cycle: transmission error, load sharing, pressure and root stress.
// Each member is a plane model of its whole body, held on its bore, and a face is a stack of slices that do not support
// each other. There are no shafts, no bearings, no friction and no dynamics.
// A position is a length along the line of action, from the pitch point towards the gear's tip. Like the transmission
// error, it lies in the transverse section. A model may be used from several threads at once.
#pragma once

#include <toothform/meshing.hpp>
#include <toothform/relief.hpp>
#include <toothform/stress.hpp>

namespace toothform {

/// All that can change while the members' stiffness stays.
struct Loading {
    double force = 0; ///< along the flank's normal
    Relief gear;
    Relief mate;
    double misalignment = 0;
};

/// The evaluation has a pair.
Loading loadingOf(const Evaluation& evaluation);

struct Compliances;

/// Both members, meshed, factorised and solved for a unit load at each place of the flank. Copies share all that.
struct ContactModel {
    Pair pair;        ///< at its upper allowances, with the loaded flanks in contact
    double width = 0; ///< of the narrower face
    std::shared_ptr<const Compliances> compliances;
};

Result<ContactModel> contactModelOf(const Evaluation& evaluation, const Progress& progress = {});

/// How far along the line of action a tooth is ahead of its mean position. `across` the face runs from −1 to 1.
double leadAcross(const ContactModel& model, double across);

/// Whether one model serves both designs.
bool sameContactModel(const Design& first, const Design& second);

/// The position at which the gear's involute touches at this radius.
double positionAt(const Pair& pair, double radius);

/// One pair of teeth that may touch. The pressure and the stresses are the greatest across the face.
struct ToothContact {
    int tooth = 0;       ///< how many base pitches it is ahead
    double position = 0; ///< in the middle of the face
    double share = 0;    ///< of the force
    double pressure = 0; ///< by Hertz; 0 where only a corner touches, since that has no finite pressure
    double rootStress = 0;
    double mateRootStress = 0;
};

struct MeshState {
    double position = 0;          ///< of tooth 0
    double transmissionError = 0; ///< by which the mate lags
    double stiffness = 0;         ///< the force along the line of action, over the approach that it causes
    /// By how much a tip's corner would overlap as it comes into mesh or leaves it; negative if its relief keeps it
    /// clear.
    double cornerOverlap = 0;
    std::vector<ToothContact> teeth;

    /// With no load, if that tooth is out of reach.
    ToothContact of(int tooth) const;
};

Result<MeshState> meshStateAt(const ContactModel& model, const Loading& loading, double position);

/// The greatest pressure on each part of the flank.
struct ContactPattern {
    Interval positions;
    std::size_t slices = 0;
    std::vector<double> pressures; ///< row by row, from the gear's root; in a row, from the near end of the face
};

struct MeshCycle {
    std::vector<MeshState> states; ///< at even steps over one base pitch, from the pitch point
    double meanError = 0;
    double peakToPeak = 0;
    std::vector<double> harmonics; ///< the error's amplitudes at 1, 2, 3… times the frequency of the mesh
    double stiffness = 0;          ///< the mean
    double maxPressure = 0;
    double maxRootStress = 0;
    double maxMateRootStress = 0;
    double cornerOverlap = 0;
    ContactPattern pattern;

    /// One tooth on its way through the mesh, with the state at each step.
    std::vector<std::pair<const MeshState*, ToothContact>> alongPath() const;
};

inline constexpr int usualPositions = 48;
inline constexpr int mostPositions = 10'000;

/// An error, and no figures, if the contact does not settle at some position.
Result<MeshCycle> meshCycle(const ContactModel& model, const Loading& loading, int positions = usualPositions,
                            const Progress& progress = {});

/// The transmission error at the positions of a cycle, under one force.
struct ErrorCurve {
    double force = 0;
    std::vector<double> errors;
    double peakToPeak = 0;
};

/// The same at a quarter of the force, half of it, and so on to one and a half times.
Result<std::vector<ErrorCurve>> harrisMap(const ContactModel& model, const Loading& loading,
                                          int positions = usualPositions);

/// The slice in the middle of the face, to be drawn. The nodes are placed as by poseAt(), with the deflections, the lag
/// and the reliefs magnified.
struct LoadedSlice {
    struct Body {
        std::vector<Point> nodes;
        std::shared_ptr<const std::vector<std::array<int, 6>>> elements;
        std::vector<int> outline; ///< the nodes along the teeth
        std::vector<double> vonMises;
    };
    Body gear;
    Body mate;
    std::vector<std::pair<Point, double>> contacts; ///< each with its force for a unit of width
};

Result<LoadedSlice> loadedSliceAt(const ContactModel& model, const Loading& loading, double position,
                                  double magnification);

/// What the figures leave out, in one sentence.
Diagnostic limitsOfContact();

} // namespace toothform
