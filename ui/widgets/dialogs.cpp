#include "ui/widgets/dialogs.hpp"

#include "io/files.hpp"
#include "ui/model/text.hpp"

#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace toothform::ui {
namespace {

QString chosenIn(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    const QString name = dialog.selectedFiles().value(0);
    QSettings().setValue("folder", QFileInfo(name).absolutePath());
    return name;
}

} // namespace

QString askSaveName(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters) {
    QFileDialog dialog(parent, title, QSettings().value("folder").toString());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto followFilter = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1, 1).section(')', 0, 0).trimmed());
    };
    followFilter(filters.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, followFilter);
    dialog.selectFile(suggestion);
    return chosenIn(dialog);
}

QString askOpenName(QWidget* parent, const QString& title, const QStringList& filters) {
    QFileDialog dialog(parent, title, QSettings().value("folder").toString());
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.setNameFilters(filters + QStringList(tr("All files (*)")));
    return chosenIn(dialog);
}

bool saveBytes(QWidget* parent, const QString& fileName, std::string_view bytes) {
    const auto problem = writeFile(pathOf(fileName), bytes);
    if (problem) {
        showProblems(parent, tr("The file was not saved."), {*problem});
    }
    return !problem;
}

void showProblems(QWidget* parent, const QString& headline, const Diagnostics& problems, Units units) {
    constexpr std::size_t mostShown = 8;
    QStringList lines{headline};
    for (std::size_t i = 0; i < std::min(problems.size(), mostShown); ++i) {
        lines << sentence(problems[i].message, units);
    }
    if (problems.size() > mostShown) {
        lines << tr("And %1 more.").arg(problems.size() - mostShown);
    }
    QMessageBox box(QMessageBox::Warning, "Toothform", lines.join("\n\n"), QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace toothform::ui
