#include "ui/launch.hpp"

#include "ui/model/language.hpp"
#include "ui/window/appearance.hpp"
#include "ui/window/main_window.hpp"

#include <QApplication>
#include <QTimer>

#include <array>
#include <cstdio>

namespace toothform::ui {
namespace {

/// Qt aborts when it cannot reach the display that the environment names.
void leaveWithoutDisplay(QtMsgType type, const QMessageLogContext& /*context*/, const QString& text) {
    if (type == QtFatalMsg) {
        std::fputs("toothform: the display cannot be reached, so the window cannot open.\n"
                   "The subcommands need no display: see toothform --help.\n",
                   stderr);
        std::_Exit(1);
    }
    std::fprintf(stderr, "%s\n", qPrintable(text));
}

} // namespace

int runWindow(const std::string& file) {
    std::string name = "toothform";
    std::array arguments{name.data(), static_cast<char*>(nullptr)};
    int argumentCount = 1;
    qInstallMessageHandler(leaveWithoutDisplay);
    const QApplication application(argumentCount, arguments.data());
    qInstallMessageHandler(nullptr);

    QApplication::setOrganizationName("Toothform");
    QApplication::setApplicationName("Toothform");
    QApplication::setApplicationVersion(TOOTHFORM_VERSION);
    QApplication::setWindowIcon(QIcon(":/icons/toothform.svg"));
    QApplication::setDesktopFileName("toothform");
    installTranslation(chosenLanguage());
    installStyle();

    MainWindow window;
    QTimer::singleShot(0, &window, [&] { window.resume(QString::fromStdString(file)); });
    return QApplication::exec();
}

} // namespace toothform::ui
