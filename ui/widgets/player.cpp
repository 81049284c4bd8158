#include "ui/widgets/player.hpp"

#include "ui/widgets/panel.hpp"

#include <QBoxLayout>
#include <QSlider>
#include <QToolButton>
#include <QVariantAnimation>

namespace toothform::ui {

Player::Player(const QString& name, int milliseconds, double start)
    : button_(makeButton(tr("Play"), name, [this] { play(animation_->state() != QAbstractAnimation::Running); })),
      slider_(new QSlider(Qt::Horizontal)), animation_(new QVariantAnimation(this)) {
    button_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Pause")) + 24);
    slider_->setAccessibleName(name);
    slider_->setRange(0, 1000);
    slider_->setSingleStep(10);
    slider_->setPageStep(100);
    slider_->setValue(qRound(start * slider_->maximum()));
    animation_->setStartValue(0);
    animation_->setEndValue(slider_->maximum());
    animation_->setDuration(milliseconds);
    animation_->setLoopCount(-1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 2, 8, 2);
    row->addWidget(button_);
    row->addWidget(slider_, 1);

    connect(animation_, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& value) { slider_->setValue(value.toInt()); });
    connect(slider_, &QSlider::valueChanged, this, &Player::moved);
    connect(slider_, &QSlider::actionTriggered, this, [this] { play(false); });
}

double Player::phase() const {
    return static_cast<double>(slider_->value()) / slider_->maximum();
}

void Player::setPhase(double phase) {
    play(false);
    slider_->setValue(qRound(phase * slider_->maximum()));
}

void Player::play(bool on) {
    button_->setText(on ? tr("Pause") : tr("Play"));
    if (on) {
        const int time = qRound(phase() * animation_->duration());
        animation_->start();
        animation_->setCurrentTime(time);
    } else {
        animation_->stop();
    }
}

void Player::hideEvent(QHideEvent* /*event*/) {
    play(false);
}

} // namespace toothform::ui
