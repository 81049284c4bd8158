#include "ui/window/appearance.hpp"

#include "ui/draw/theme.hpp"
#include "ui/widgets/flat_style.hpp"

#include <QApplication>
#include <QSettings>
#include <QToolTip>

namespace toothform::ui {

void installStyle() {
    // Qt 6.4 tells of the desktop's theme only through the palette that the program starts with.
    qApp->setProperty("desktopIsDark", &Theme::of(QApplication::palette()) == &Theme::dark());
    QApplication::setStyle(new FlatStyle);
    setAppearance(appearance());
}

Appearance appearance() {
    const QString name = QSettings().value("theme").toString();
    return name == "light" ? Appearance::Light : name == "dark" ? Appearance::Dark : Appearance::System;
}

void setAppearance(Appearance wanted) {
    const bool system = wanted == Appearance::System;
    const bool dark = system ? qApp->property("desktopIsDark").toBool() : wanted == Appearance::Dark;
    QSettings().setValue("theme", system ? "system" : dark ? "dark" : "light");
    const QPalette palette = (dark ? Theme::dark() : Theme::light()).palette();
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace toothform::ui
