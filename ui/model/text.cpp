#include "ui/model/text.hpp"

#include "io/files.hpp"
#include "model/units.hpp"

#include <QCoreApplication>
#include <QRegularExpression>

namespace toothform::ui {

QString tr(const char* english) {
    return QCoreApplication::translate("Toothform", english);
}

QString translated(const std::string& english) {
    return tr(english.c_str());
}

QString sentence(const Message& message, Units units) {
    return QString::fromStdString(Message{translated(message.pattern).toStdString(), message.arguments}.text(units));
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
