// Play and scrub, for a motion that repeats.
#pragma once

#include <QWidget>

class QSlider;
class QToolButton;
class QVariantAnimation;

namespace toothform::ui {

class Player : public QWidget {
    Q_OBJECT
public:
    Player(const QString& name, int milliseconds, double start);

    /// From 0 to 1.
    double phase() const;

    /// Also pauses.
    void setPhase(double phase);

Q_SIGNALS:
    void moved();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void play(bool on);

    QToolButton* button_;
    QSlider* slider_;
    QVariantAnimation* animation_;
};

} // namespace toothform::ui
