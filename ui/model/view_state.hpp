// What the views share that is not part of the design: units, point K, pinned designs and the input under the cursor.
#pragma once

#include <toothform/gear.hpp>

#include <QObject>

namespace toothform::ui {

/// K keeps to what it was last given while the gear changes under it.
struct PointK {
    enum class Held { Height, Radius, PressureAngle };
    Held held = Held::Height;
    double value = 0.78; ///< for Height, the fraction of the way from root to tip

    static PointK atRadius(const Gear& gear, double radius);

    /// Only a pressure angle can put K off the tooth, where the involute formula still has an answer.
    double radiusOn(const Gear& gear) const;
};

struct PinnedGear {
    QString name;
    Gear gear;
};

class ViewState : public QObject {
    Q_OBJECT
public:
    static constexpr std::size_t mostPins = 4;

    Units units() const { return units_; }
    void setUnits(Units units);

    const PointK& pointK() const { return pointK_; }
    void setPointK(const PointK& point);

    const std::vector<PinnedGear>& pins() const { return pins_; }

    /// The oldest pin makes way once there are `mostPins`.
    void pin(const Gear& gear);
    void clearPins();

    /// The key of the input to explain on the tooth; empty for none.
    const std::string& explained() const { return explained_; }
    void explain(const std::string& key);

    /// What the tab on show has to say besides the design's own diagnostics.
    const Diagnostics& remarks() const { return remarks_; }
    void setRemarks(Diagnostics remarks);

Q_SIGNALS:
    void remarksChanged();
    void changed();
    void unitsChanged();
    void explainedChanged();

private:
    Units units_ = Units::Metric;
    PointK pointK_;
    std::vector<PinnedGear> pins_;
    std::string explained_;
    Diagnostics remarks_;
};

} // namespace toothform::ui
