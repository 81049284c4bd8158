#include "ui/window/recovery.hpp"

#include "io/files.hpp"
#include "ui/model/text.hpp"
#include "ui/widgets/dialogs.hpp"

#include <toothform/design_file.hpp>

#include <QDateTime>
#include <QDir>
#include <QMessageBox>
#include <QPushButton>
#include <QStandardPaths>
#include <QUrl>
#include <QUuid>

namespace toothform::ui {
namespace {

/// A copy is an ordinary design file, whose first line is this comment with the name of the user's own file.
const QByteArray originMark = "# Unsaved changes to: ";

QDir recoveryFolder() {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    folder.mkpath(".");
    return folder;
}

QString originOf(const QString& copy) {
    QFile file(copy);
    const QByteArray line = file.open(QIODevice::ReadOnly) ? file.readLine().trimmed() : QByteArray();
    return line.startsWith(originMark) ? QUrl::fromPercentEncoding(line.mid(originMark.size())) : QString();
}

} // namespace

Recovery::Recovery(Document& document)
    : document_(document), copy_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".gear")),
      lock_(copy_ + ".lock") {
    lock_.tryLock();
    delay_.setSingleShot(true);
    delay_.setInterval(1000);
    connect(&delay_, &QTimer::timeout, this, &Recovery::keep);
    const auto schedule = [this] {
        if (!delay_.isActive()) {
            delay_.start();
        }
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document, &Document::fileChanged, this, schedule);
}

Recovery::~Recovery() {
    QFile::remove(copy_);
}

bool Recovery::keep() {
    if (!document_.isModified()) {
        QFile::remove(copy_);
        return true;
    }
    const QByteArray origin = originMark + QUrl::toPercentEncoding(document_.fileName(), "/") + '\n';
    const auto problem = writeFile(pathOf(copy_), origin.toStdString() + formatDesign(document_.design()));
    if (!std::exchange(failing_, problem.has_value()) && problem) {
        Q_EMIT failed(*problem);
    }
    return !problem;
}

bool Recovery::offer(QWidget* window) {
    for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.gear"}, QDir::Files, QDir::Time)) {
        // The lock of a process that is gone gives way; that of a live one must not, however old it is.
        QLockFile owner(copy.filePath() + ".lock");
        owner.setStaleLockTime(0);
        if (copy.filePath() == copy_ || !owner.tryLock()) {
            continue;
        }
        const QString origin = originOf(copy.filePath());
        QMessageBox box(QMessageBox::Question, "Toothform",
                        tr("Toothform did not close properly. Recover the unsaved changes to “%1”, last made on %2?")
                            .arg(origin.isEmpty() ? tr("Untitled") : QFileInfo(origin).fileName(),
                                 QLocale().toString(copy.lastModified(), QLocale::ShortFormat)),
                        QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel, window);
        box.setTextFormat(Qt::PlainText);
        box.button(QMessageBox::Open)->setText(tr("&Recover"));
        box.button(QMessageBox::Cancel)->setText(tr("Ask &Next Time"));
        box.setDefaultButton(QMessageBox::Open);
        const int answer = box.exec();
        if (answer == QMessageBox::Discard) {
            QFile::remove(copy.filePath());
        } else if (answer == QMessageBox::Open) {
            const Result<Design> design = loadDesign(pathOf(copy.filePath()));
            if (!design) {
                showProblems(window, tr("The changes could not be recovered."), design.diagnostics);
                continue;
            }
            document_.reset(*design, origin, design.diagnostics);
            document_.history().resetClean();
            if (keep()) {
                QFile::remove(copy.filePath());
            }
            return true;
        }
    }
    return false;
}

} // namespace toothform::ui
