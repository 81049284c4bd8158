#include "ui/window/file_watch.hpp"

#include <QApplication>
#include <QFileInfo>

namespace toothform::ui {

FileWatch::FileWatch() {
    // Editors write in several steps, and many replace the file, which only its folder shows.
    settling_.setSingleShot(true);
    settling_.setInterval(250);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &settling_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, &settling_, qOverload<>(&QTimer::start));
    connect(&settling_, &QTimer::timeout, this, [this] {
        if (QApplication::activeModalWidget()) {
            settling_.start();
        } else if (hasChanged()) {
            Q_EMIT changed();
        } else {
            follow(fileName_);
        }
    });
}

void FileWatch::follow(const QString& fileName) {
    fileName_ = fileName;
    known_ = contents();
    for (const QString& path : watcher_.files() + watcher_.directories()) {
        watcher_.removePath(path);
    }
    if (!fileName_.isEmpty()) {
        watcher_.addPaths({fileName_, QFileInfo(fileName_).absolutePath()});
    }
}

std::optional<QByteArray> FileWatch::contents() const {
    constexpr qint64 beyondAnyDesign = 2 << 20;
    QFile file(fileName_);
    const bool readable = QFileInfo(fileName_).isFile() && file.open(QIODevice::ReadOnly);
    return readable ? std::optional(file.read(beyondAnyDesign)) : std::nullopt;
}

} // namespace toothform::ui
