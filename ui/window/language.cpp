#include "ui/window/language.hpp"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QStandardPaths>
#include <QTranslator>

namespace toothform::ui {
namespace {

/// The core's texts belong to no class, so the whole program has one context.
class OneContext final : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* /*context*/, const char* text, const char* sense, int number) const override {
        return QTranslator::translate("Toothform", text, sense, number);
    }
};

} // namespace

void installTranslation() {
    auto* own = new OneContext(qApp);
    for (const QString& folder : QStandardPaths::standardLocations(QStandardPaths::GenericDataLocation)) {
        if (own->load(QLocale(), "toothform", "_", folder + "/toothform/translations")) {
            auto* dialogs = new QTranslator(qApp);
            if (dialogs->load(QLocale(), "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
                QCoreApplication::installTranslator(dialogs);
            }
            QCoreApplication::installTranslator(own);
            return;
        }
    }
}

} // namespace toothform::ui
