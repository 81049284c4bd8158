#include "ui/model/text.hpp"

#include "ui/model/phrases.hpp"

#include <toothform/files.hpp>
#include <toothform/units.hpp>

#include <QCoreApplication>
#include <QRegularExpression>

namespace toothform::ui {

QString tr(const char* english) {
    return QCoreApplication::translate("Toothform", english);
}

QString translated(const std::string& english) {
    return translatedPhrase(QString::fromStdString(english));
}

QString sentence(const Message& message, Units units) {
    QStringList arguments;
    for (const auto& argument : message.arguments) {
        const auto* amount = std::get_if<Amount>(&argument);
        arguments << (amount ? briefly(*amount, units) : translated(std::get<std::string>(argument)));
    }
    return translatedPhrase(QString::fromStdString(message.pattern), arguments);
}

QString figureOf(Amount amount, Units units) {
    return QString::fromStdString(formatFixed(amount, units));
}

QString measureOf(Amount amount, Units units) {
    return QString::fromStdString(withUnit(formatFixed(amount, units), amount.quantity, units));
}

QString briefly(Amount amount, Units units) {
    return QString::fromStdString(withUnit(formatShort(amount, units), amount.quantity, units));
}

QString unitSymbol(Quantity quantity, Units units) {
    return QString::fromUtf8(unitOf(quantity, units).symbol);
}

QString titled(const QString& name, Quantity quantity, Units units) {
    const QString symbol = unitSymbol(quantity, units);
    return symbol.isEmpty() ? name : QString("%1 (%2)").arg(name, symbol);
}

QString htmlOf(const QString& marked) {
    static const QRegularExpression subscript(R"(_\{([^}]*)\})");
    static const QRegularExpression power(R"(\^\{([^}]*)\})");
    return marked.toHtmlEscaped().replace(subscript, R"(<sub>\1</sub>)").replace(power, R"(<sup>\1</sup>)");
}

QString plainOf(const QString& marked) {
    static const QRegularExpression mark(R"([_^]\{([^}]*)\})");
    return QString(marked).replace(mark, R"(\1)");
}

std::filesystem::path pathOf(const QString& fileName) {
    return pathFromUtf8(fileName.toStdString());
}

} // namespace toothform::ui
