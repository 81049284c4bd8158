#pragma once

#include "ui/learn/lesson.hpp"

#include <QWidget>

namespace toothform::ui {

/// A step's title, text and equations. It is as tall as they need, and belongs in a scroll area.
class PassageView : public QWidget {
    Q_OBJECT
public:
    void setStep(const Step& step, Units units);

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override { return layOut(width, nullptr); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Returns the height, and paints if there is a painter.
    int layOut(int width, QPainter* painter) const;

    QString title_;
    std::vector<Passage> passages_;
    Units units_ = Units::Metric;
};

} // namespace toothform::ui
