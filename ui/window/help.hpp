// The manual and the About box.
#pragma once

class QString;
class QWidget;

namespace toothform::ui {

/// `page` is a file under docs/, without its ending.
void showManual(QWidget* window, const QString& page);

void showAbout(QWidget* window);

} // namespace toothform::ui
