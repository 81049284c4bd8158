#include "ui/model/phrases.hpp"

#include "ui/model/language.hpp"

#include <QCoreApplication>
#include <QFile>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <optional>

namespace toothform::ui {
namespace {

/// Also finds a label that the core has put into lower case.
std::optional<QString> lookedUp(const QString& english) {
    for (const QString& form : {english, english.left(1).toUpper() + english.mid(1)}) {
        QString local = QCoreApplication::translate("Toothform", form.toUtf8().constData());
        if (local != form) {
            return local;
        }
    }
    return std::nullopt;
}

/// A translation may number its slots, from {1}, to change their order.
QString filledIn(const QString& pattern, const QStringList& arguments) {
    static const QRegularExpression slot(R"((?<![_^])\{(\d?)\})");
    QString text;
    qsizetype from = 0;
    qsizetype next = 0;
    for (const QRegularExpressionMatch& one : slot.globalMatch(pattern)) {
        text += pattern.mid(from, one.capturedStart() - from);
        text += arguments.value(one.captured(1).isEmpty() ? next++ : one.captured(1).toInt() - 1, one.captured());
        from = one.capturedEnd();
    }
    return text + pattern.mid(from);
}

struct KnownPattern {
    QString english;
    QString longestPart;
    QRegularExpression matcher;

    qsizetype ownLetters() const { return english.size() - 2 * english.count("{}"); }
};

/// Every text of the catalogue that has a slot, those with most words of their own first.
const std::vector<KnownPattern>& knownPatterns() {
    static const std::vector<KnownPattern> patterns = [] {
        std::vector<KnownPattern> all;
        QFile file(":/translations/patterns.xml");
        QXmlStreamReader reader(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
        reader.readNextStartElement();
        while (reader.readNextStartElement()) {
            const QString english = reader.readElementText();
            QStringList parts = english.split("{}");
            const QString longest = *std::ranges::max_element(parts, {}, &QString::size);
            for (QString& part : parts) {
                part = QRegularExpression::escape(part);
            }
            // A slot never reaches into the next sentence.
            const QString whole = QRegularExpression::anchoredPattern(parts.join(R"(((?:(?!\. ).)*?))"));
            all.push_back({english, longest, QRegularExpression(whole)});
        }
        std::ranges::stable_sort(all, std::greater(), &KnownPattern::ownLetters);
        return all;
    }();
    return patterns;
}

/// For a text whose slots the core has filled already.
std::optional<QString> matchedToPattern(const QString& english, qsizetype leastLetters = 0) {
    for (const KnownPattern& pattern : knownPatterns()) {
        if (pattern.ownLetters() < leastLetters) {
            break;
        }
        const QRegularExpressionMatch match =
            english.contains(pattern.longestPart) ? pattern.matcher.match(english) : QRegularExpressionMatch();
        if (match.hasMatch()) {
            QStringList arguments = match.capturedTexts().mid(1);
            for (QString& argument : arguments) {
                argument = translatedPhrase(argument);
            }
            return filledIn(lookedUp(pattern.english).value_or(pattern.english), arguments);
        }
    }
    return std::nullopt;
}

QString followedBy(const QString& first, const QString& second) {
    const bool spaced = first.isEmpty() || !QStringView(u"。：，；").contains(first.back());
    return first + (spaced ? " " : "") + second;
}

/// The longest beginning that `known` can translate and that ends at one of `stops`, then the rest.
template <class Known>
std::optional<QString> inParts(const QString& english, const QStringList& arguments, QStringView stops, Known known) {
    for (qsizetype end = english.lastIndexOf(' '); end > 0; end = english.lastIndexOf(' ', end - 1)) {
        if (!stops.contains(english[end - 1])) {
            continue;
        }
        const QString part = english.left(end);
        std::optional<QString> local = known(part);
        if (const auto bare = local ? std::nullopt : known(part.chopped(1))) {
            local = *bare + part.back();
        }
        if (local) {
            const qsizetype used = part.count("{}");
            return followedBy(filledIn(*local, arguments.mid(0, used)),
                              translatedPhrase(english.mid(end + 1), arguments.mid(used)));
        }
    }
    return std::nullopt;
}

} // namespace

QString translatedPhrase(const QString& english, const QStringList& arguments) {
    static const QRegularExpression word(R"(\p{Ll}{2})");
    // What the user has typed, or a list of the words that they may type.
    static const QRegularExpression verbatim(R"(^“.*”$|^[a-z\d._-]+(, [a-z\d._-]+){2,}$)");
    if (currentLanguage() == "en" || english.contains(verbatim) || !english.contains(word)) {
        return arguments.empty() ? english : filledIn(english, arguments);
    }
    if (const auto whole = lookedUp(english)) {
        return filledIn(*whole, arguments);
    }
    static const QRegularExpression padded(R"(^([ ,]*)(.+?)(,? *| [*†])$)");
    if (const auto parts = padded.match(english); parts.hasMatch() && parts.captured(2) != english) {
        return parts.captured(1) + translatedPhrase(parts.captured(2), arguments) + parts.captured(3);
    }
    // A long pattern is surer than a known beginning, and a short one less sure.
    std::optional<QString> local = arguments.empty() ? matchedToPattern(english, 30) : std::nullopt;
    local = local ? local : inParts(english, arguments, u".:,;", lookedUp);
    if (!local && arguments.empty()) {
        local = matchedToPattern(english);
        local = local ? local
                      : inParts(english, arguments, u".:", [](const QString& part) { return matchedToPattern(part); });
    }
    static const QRegularExpression stop("[.:,;] ");
    if (const qsizetype end = english.indexOf(stop) + 2; !local && end > 1) {
        const qsizetype used = english.left(end).count("{}");
        local = filledIn(english.left(end), arguments.mid(0, used)) +
                translatedPhrase(english.mid(end), arguments.mid(used));
    }
    return local ? *local : filledIn(english, arguments);
}

} // namespace toothform::ui
