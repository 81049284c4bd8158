#include "ui/window/file_commands.hpp"

#include "ui/model/text.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/waiting.hpp"

#include <toothform/design_file.hpp>

#include <QDir>
#include <QFileInfo>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

#include <algorithm>

namespace toothform::ui {
namespace {

QByteArray exampleText(const QString& name) {
    QFile file(":/examples/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QStringList designFilters() {
    return {tr("Gear designs (*.gear)")};
}

struct Loaded {
    QByteArray digest;
    Result<Design> design;
};

std::optional<Loaded> loadFrom(QWidget* window, const QString& fileName) {
    std::optional<Loaded> loaded;
    // The digest comes first, so that a change between the two is noticed later.
    waitFor(window, tr("Opening"),
            [&] { loaded = Loaded{FileWatch::digestOf(fileName), loadDesign(pathOf(fileName))}; });
    return loaded;
}

} // namespace

Design firstExample() {
    return *parseDesign(exampleText("reducer.gear").toStdString());
}

FileCommands::FileCommands(Document& document, QWidget* window)
    : QObject(window), document_(document), window_(window) {
    connect(&watch_, &FileWatch::changed, this, &FileCommands::askToReload);
    connect(&document, &Document::fileChanged, this, [this] {
        if (watch_.fileName() != document_.fileName()) {
            watch_.follow(document_.fileName(), {});
        }
    });
}

void FileCommands::addTo(QMenu& menu) {
    menu.addAction(tr("&New"), QKeySequence::New, this, [this] {
        if (mayDiscard()) {
            document_.reset(Design());
        }
    });
    menu.addAction(tr("&Open…"), QKeySequence::Open, this, [this] {
        if (const QString name = askOpenName(window_, tr("Open Design"), designFilters()); !name.isEmpty()) {
            open(name);
        }
    });
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecent(*recent); });
    listExamples(*menu.addMenu(tr("Open E&xample")));
    menu.addSeparator();
    menu.addAction(tr("&Save"), QKeySequence::Save, this, &FileCommands::save);
    menu.addAction(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, &FileCommands::saveAs);
}

bool FileCommands::open(const QString& fileName) {
    const auto loaded = loadFrom(window_, fileName);
    if (!loaded) {
        return false;
    }
    const Result<Design>& design = loaded->design;
    if (!design) {
        showProblems(window_, tr("The design was not opened."), design.diagnostics);
        return false;
    }
    const bool wasModified = document_.isModified();
    if (!mayDiscard()) {
        return false;
    }
    if (wasModified && !document_.isModified()) {
        // That save may have gone to this very file.
        return open(fileName);
    }
    document_.reset(*design, QFileInfo(fileName).absoluteFilePath(), design.diagnostics);
    watch_.follow(document_.fileName(), loaded->digest);
    remember(document_.fileName());
    return true;
}

bool FileCommands::save() {
    return document_.fileName().isEmpty() ? saveAs() : saveTo(document_.fileName());
}

bool FileCommands::saveAs() {
    const QString suggestion = document_.fileName().isEmpty() ? title() + ".gear" : document_.fileName();
    const QString name = askSaveName(window_, tr("Save Design"), suggestion, designFilters());
    return !name.isEmpty() && saveTo(name);
}

bool FileCommands::saveTo(const QString& fileName) {
    // Saving now would quietly store the value from before the half-typed text.
    Diagnostics unread = document_.diagnostics();
    std::erase_if(unread, [this](const Diagnostic& one) { return !document_.hasFieldProblem(one.parameter); });
    if (!unread.empty()) {
        showProblems(window_, tr("The design was not saved. Correct the field, or press Escape in it."), unread);
        return false;
    }
    if (!mayOverwrite(fileName)) {
        return false;
    }
    const Design saved = document_.design();
    std::optional<Diagnostic> problem;
    QByteArray digest;
    const auto write = [&] {
        problem = saveDesign(saved, pathOf(fileName));
        digest = FileWatch::digestOf(fileName);
    };
    if (!waitFor(window_, tr("Saving"), write)) {
        return false;
    }
    if (problem) {
        if (problem->code == "cannot-write") {
            return offerAnotherName(window_, tr("The design was not saved."), *problem) && saveAs();
        }
        showProblems(window_, tr("The design was not saved."), {*problem});
        return false;
    }
    document_.markSaved(fileName);
    if (document_.design() != saved) {
        document_.history().resetClean();
    }
    watch_.follow(fileName, digest);
    remember(fileName);
    return !document_.isModified();
}

bool FileCommands::mayDiscard() {
    if (!document_.isModified()) {
        return true;
    }
    const int answer = askPlainly(window_, QMessageBox::Question, tr("Save the changes to “%1”?").arg(title()),
                                  QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::mayOverwrite(const QString& fileName) {
    if (QFileInfo(fileName) != QFileInfo(watch_.fileName()) || !watch_.hasChanged(window_) ||
        !QFileInfo::exists(fileName)) {
        return true;
    }
    const int answer = askPlainly(window_, QMessageBox::Warning,
                                  tr("Another program has changed “%1”. Save over those changes?").arg(title()),
                                  QMessageBox::Save | QMessageBox::Cancel);
    return answer == QMessageBox::Save;
}

void FileCommands::askToReload(const QByteArray& digest) {
    const QString fileName = document_.fileName();
    watch_.follow(fileName, digest);
    // Whatever the answer, the file no longer holds what the window shows.
    document_.history().resetClean();
    if (!QFileInfo::exists(fileName)) {
        return;
    }
    const int answer = askPlainly(
        window_, QMessageBox::Question,
        tr("Another program has changed “%1”. Load the new version? Undo brings this one back.").arg(title()),
        QMessageBox::Yes | QMessageBox::No);
    const auto loaded = answer == QMessageBox::Yes ? loadFrom(window_, fileName) : std::nullopt;
    if (!loaded) {
        return;
    }
    const Result<Design>& design = loaded->design;
    if (design) {
        watch_.follow(fileName, loaded->digest);
        document_.replace(*design, tr("Reload"));
        document_.markSaved(fileName);
    }
    if (!design.diagnostics.empty()) {
        showProblems(window_, design ? tr("The design was loaded.") : tr("The design was not opened."),
                     design.diagnostics);
    }
}

void FileCommands::listExamples(QMenu& menu) {
    for (const QString& name : QDir(":/examples").entryList()) {
        // The first line of an example is a comment that names it.
        const QByteArray text = exampleText(name);
        menu.addAction(tr(text.mid(2, text.indexOf('\n') - 2)), this, [this, text] {
            if (mayDiscard()) {
                document_.reset(*parseDesign(text.toStdString()));
            }
        });
    }
}

QString FileCommands::title() const {
    return document_.fileName().isEmpty() ? tr("Untitled") : QFileInfo(document_.fileName()).completeBaseName();
}

void FileCommands::remember(const QString& fileName) {
    QStringList names = QSettings().value("recent").toStringList();
    names.removeAll(fileName);
    names.prepend(fileName);
    QSettings().setValue("recent", names.mid(0, 10));
}

void FileCommands::listRecent(QMenu& menu) {
    menu.clear();
    for (const QString& name : QSettings().value("recent").toStringList()) {
        menu.addAction(QDir::toNativeSeparators(name).replace('&', "&&"), this, [this, name] { open(name); });
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("No recent files"))->setEnabled(false);
    }
}

} // namespace toothform::ui
