// The languages of the window and of the sheets. A language is named as a locale is: "en", "de" or "zh_CN".
#pragma once

#include <QStringList>

namespace toothform::ui {

/// English, then the translations that are built in or that the user has installed.
QStringList languages();

/// In that language, with a word on how it was translated.
QString languageName(const QString& language);

/// What the translation in use says of its own origin; empty in English.
QString translationCredit();

/// The user's choice for the window, or an empty name for the desktop's. It takes effect at the next start.
QString chosenLanguage();
void chooseLanguage(const QString& language);

/// Once, on the window's thread and before any text is made. Without a translation, the language is English.
void installTranslation(const QString& language);

/// The window's, unless this thread is inside a LanguageScope.
QString currentLanguage();

/// While it lives, every text that its thread makes is in this language. An empty name changes nothing.
class LanguageScope {
public:
    explicit LanguageScope(const QString& language);
    ~LanguageScope();
    LanguageScope(const LanguageScope&) = delete;
    LanguageScope& operator=(const LanguageScope&) = delete;

private:
    QString outer_;
};

} // namespace toothform::ui
