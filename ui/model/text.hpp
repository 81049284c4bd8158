// The core's words and numbers as the window shows them. "Marked" text writes subscripts as a_{b} and powers as a^{b}.
#pragma once

#include <toothform/diagnostic.hpp>

#include <QString>

#include <filesystem>

namespace toothform::ui {

/// For text outside any QObject.
QString tr(const char* english);

/// A label or help text from the core's descriptions.
QString translated(const std::string& english);

QString sentence(const Message& message, Units units);

/// The figure alone, with the decimals of a column.
QString figureOf(Amount amount, Units units);

/// The same, with its unit.
QString measureOf(Amount amount, Units units);

/// With its unit and without trailing zeros.
QString briefly(Amount amount, Units units);

QString unitSymbol(Quantity quantity, Units units);

/// "Radius (mm)", for an axis.
QString titled(const QString& name, Quantity quantity, Units units);

QString htmlOf(const QString& marked);
QString plainOf(const QString& marked);

std::filesystem::path pathOf(const QString& fileName);

} // namespace toothform::ui
