#pragma once

#include "ui/model/background.hpp"

#include <QElapsedTimer>
#include <QWidget>

class QLabel;
class QProgressBar;
class QToolButton;

namespace toothform::ui {

/// Floats over its parent once background work has taken long enough to notice, with its progress and Cancel.
class BusyBar : public QWidget {
    Q_OBJECT
public:
    BusyBar(Background& background, QString doing, QWidget* parent);

Q_SIGNALS:
    void restartWanted();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    Background& background_;
    QString doing_;
    QElapsedTimer busy_;
    QLabel* text_;
    QProgressBar* bar_;
    QToolButton* button_;
};

} // namespace toothform::ui
