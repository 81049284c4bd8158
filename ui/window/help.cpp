#include "ui/window/help.hpp"

#include "ui/model/text.hpp"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QDialog>
#include <QFile>
#include <QListWidget>
#include <QMessageBox>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>

namespace toothform::ui {
namespace {

QString bundledText(const QString& name) {
    QFile file(":/" + name);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

class ManualView final : public QTextBrowser {
public:
    /// The screenshots are wider than the text.
    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource) {
            return QTextBrowser::loadResource(type, name);
        }
        QImage image(":/docs/images/" + name.fileName());
        image =
            image.scaledToWidth(std::min(image.width(), qRound(700 * devicePixelRatio())), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatio());
        return image;
    }

protected:
    /// Qt gives the headings of Markdown no anchors.
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override {
        QTextBrowser::doSetSource(name, type);
        for (QTextBlock block = document()->begin(); name.hasFragment() && block.isValid(); block = block.next()) {
            const QString anchor = block.text().toLower().remove(QRegularExpression(R"([^\w -])")).replace(' ', '-');
            if (block.blockFormat().headingLevel() > 0 && anchor == name.fragment()) {
                verticalScrollBar()->setValue(qRound(document()->documentLayout()->blockBoundingRect(block).top()));
                return;
            }
        }
    }
};

QDialog* makeManual(QWidget* window) {
    auto* dialog = new QDialog(window);
    dialog->setObjectName("manual");
    dialog->setWindowTitle(tr("Toothform Manual"));
    auto* contents = new QListWidget;
    auto* view = new ManualView;
    contents->setAccessibleName(tr("Contents"));
    contents->setFixedWidth(210);
    contents->setSpacing(2);
    view->setAccessibleName(tr("Page"));
    view->document()->setDocumentMargin(14);
    // The README's table of pages is the table of contents.
    static const QRegularExpression row(R"(\| \[([^\]]+)\]\((docs/[^)]+)\))");
    for (const QRegularExpressionMatch& match : row.globalMatch(bundledText("README.md").section("\n## Manual", 1))) {
        (new QListWidgetItem(match.captured(1), contents))->setData(Qt::UserRole, QUrl("qrc:/" + match.captured(2)));
    }
    QObject::connect(contents, &QListWidget::currentItemChanged, view, [view](const QListWidgetItem* item) {
        if (item && item->data(Qt::UserRole).toUrl().fileName() != view->source().fileName()) {
            view->setSource(item->data(Qt::UserRole).toUrl());
        }
    });
    QObject::connect(view, &QTextBrowser::sourceChanged, contents, [contents](const QUrl& source) {
        for (int i = 0; i < contents->count(); ++i) {
            if (contents->item(i)->data(Qt::UserRole).toUrl().fileName() == source.fileName()) {
                contents->setCurrentRow(i);
            }
        }
    });
    auto* layout = new QHBoxLayout(dialog);
    layout->addWidget(contents);
    layout->addWidget(view);
    dialog->resize(1000, 660);
    return dialog;
}

} // namespace

void showManual(QWidget* window, const QString& page) {
    auto* dialog = window->findChild<QDialog*>("manual");
    dialog = dialog ? dialog : makeManual(window);
    dialog->findChild<QTextBrowser*>()->setSource(QUrl("qrc:/docs/" + page + ".md"));
    dialog->show();
    dialog->activateWindow();
}

void showAbout(QWidget* window) {
    const QString libraries =
        "Qt (LGPL-3.0), Qt Charts (GPL-3.0), QCustomPlot (GPL-3.0), CGAL (GPL-3.0), Eigen (MPL-2.0), "
        "NLopt (LGPL-2.1), Boost (BSL-1.0), dxflib (GPL-2.0-or-later), toml++ (MIT), nlohmann-json (MIT), "
        "CLI11 (BSD-3-Clause), fmt (MIT), Clipper (BSL-1.0), Open CASCADE (LGPL-2.1)";
    QMessageBox box(
        QMessageBox::NoIcon, tr("About Toothform"),
        "<h3>Toothform " TOOTHFORM_VERSION "</h3><p>" + tr("Design, understand and inspect involute gear teeth.") +
            "</p><p>" +
            tr("Free software under the GNU General Public License, version 3 or later. It comes with no warranty.") +
            "</p><p>" + tr("It is built on %1.").arg(libraries) + "</p>",
        QMessageBox::Close, window);
    box.setIconPixmap(QIcon(":/icons/toothform.svg").pixmap(64));
    box.setDetailedText(bundledText("LICENSE"));
    box.exec();
}

} // namespace toothform::ui
