#include "ui/model/language.hpp"

#include "ui/model/text.hpp"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QSettings>
#include <QStandardPaths>
#include <QTranslator>

#include <map>
#include <mutex>

namespace toothform::ui {
namespace {

constexpr QLatin1String english("en");

QString& windowLanguage() {
    static QString language = english;
    return language;
}

QString& threadLanguage() {
    thread_local QString language;
    return language;
}

/// The user's own come first, so that they can correct one that is built in.
QStringList translationFolders() {
    QStringList folders = QStandardPaths::standardLocations(QStandardPaths::GenericDataLocation);
    for (QString& folder : folders) {
        folder += "/toothform/translations";
    }
    return folders << ":/translations";
}

/// Answers from the catalogue of the asking thread's language. The core's texts belong to no class, so the whole
/// program has one context.
class Catalogues final : public QTranslator {
public:
    using QTranslator::QTranslator;

    bool isEmpty() const override { return false; }

    QString translate(const char* /*context*/, const char* text, const char* sense, int number) const override {
        const QString language = currentLanguage();
        if (language == english) {
            return {};
        }
        const std::scoped_lock lock(mutex_);
        const auto [place, added] = loaded_.try_emplace(language);
        if (added) {
            for (const QString& folder : translationFolders()) {
                if (place->second.load("toothform_" + language, folder)) {
                    break;
                }
            }
        }
        return place->second.translate("Toothform", text, sense, number);
    }

private:
    mutable std::mutex mutex_;
    mutable std::map<QString, QTranslator> loaded_;
};

QString desktopLanguage() {
    const QStringList known = languages();
    for (const QString& wanted : QLocale().uiLanguages()) {
        const QLocale locale(wanted);
        const QString simplified = locale.script() == QLocale::SimplifiedHanScript ? "zh_CN" : "";
        for (const QString& name : {locale.name(), simplified, locale.name().section('_', 0, 0)}) {
            if (known.contains(name)) {
                return name;
            }
        }
    }
    return english;
}

} // namespace

QStringList languages() {
    QStringList found;
    for (const QString& folder : translationFolders()) {
        for (const QString& file : QDir(folder).entryList({"toothform_*.qm"})) {
            found << file.section('_', 1).chopped(3);
        }
    }
    found.sort();
    found.prepend(english);
    found.removeDuplicates();
    return found;
}

QString translationCredit() {
    const QString credit = tr("Not translated");
    return credit == "Not translated" ? QString() : credit;
}

QString languageName(const QString& language) {
    if (language == english) {
        return "English";
    }
    const LanguageScope scope(language);
    const QString name = QLocale(language).nativeLanguageName();
    const QString credit = translationCredit();
    return (name.isEmpty() ? language : name) + (credit.isEmpty() ? "" : " (" + credit + ')');
}

QString chosenLanguage() {
    return QSettings().value("language").toString();
}

void chooseLanguage(const QString& language) {
    QSettings().setValue("language", language);
}

void installTranslation(const QString& language) {
    windowLanguage() = languages().contains(language) ? language : desktopLanguage();
    qDeleteAll(qApp->findChildren<QTranslator*>());
    QCoreApplication::installTranslator(new Catalogues(qApp));
    // The last is asked first: in Qt's own dialogs, a word such as Line may mean something else.
    auto* dialogs = new QTranslator(qApp);
    if (dialogs->load("qtbase_" + windowLanguage(), QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(dialogs);
    }
}

QString currentLanguage() {
    return threadLanguage().isEmpty() ? windowLanguage() : threadLanguage();
}

LanguageScope::LanguageScope(const QString& language) : outer_(threadLanguage()) {
    if (!language.isEmpty()) {
        threadLanguage() = language;
    }
}

LanguageScope::~LanguageScope() {
    threadLanguage() = outer_;
}

} // namespace toothform::ui
