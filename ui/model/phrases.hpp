// The core has no Qt, and puts many of its English texts together from parts. A catalogue knows only the parts.
#pragma once

#include <QStringList>

namespace toothform::ui {

/// In the current language, with the arguments in the place of each {}. A part that no catalogue has stays English.
QString translatedPhrase(const QString& english, const QStringList& arguments = {});

} // namespace toothform::ui
