// Notices when another program changes or removes the open file.
#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

#include <optional>

namespace toothform::ui {

class FileWatch : public QObject {
    Q_OBJECT
public:
    FileWatch();

    /// Takes what the file holds now as known. An empty name watches nothing.
    void follow(const QString& fileName);

    const QString& fileName() const { return fileName_; }

    /// Reads the file, so it also holds where the system sends no notice, as on some network drives.
    bool hasChanged() const { return contents() != known_; }

Q_SIGNALS:
    void changed();

private:
    std::optional<QByteArray> contents() const;

    QString fileName_;
    std::optional<QByteArray> known_;
    QFileSystemWatcher watcher_;
    QTimer settling_;
};

} // namespace toothform::ui
