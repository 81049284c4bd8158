// Asking where to save, saving there, and saying what went wrong.
#pragma once

#include <toothform/diagnostic.hpp>

#include <QStringList>

class QWidget;

namespace toothform::ui {

/// Empty if cancelled. A name typed without an extension gets that of the chosen filter.
QString askSaveName(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters);
QString askOpenName(QWidget* parent, const QString& title, const QStringList& filters);

/// Writes atomically, and tells the user if it cannot.
bool saveBytes(QWidget* parent, const QString& fileName, std::string_view bytes);

void showProblems(QWidget* parent, const QString& headline, const Diagnostics& problems, Units units = Units::Metric);

} // namespace toothform::ui
