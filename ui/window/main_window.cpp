#include "ui/window/main_window.hpp"

#include "io/point_cloud.hpp"
#include "ui/print/print_dialog.hpp"
#include "ui/widgets/diagnostics_strip.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/parameter_form.hpp"
#include "ui/window/appearance.hpp"
#include "ui/window/file_commands.hpp"
#include "ui/workspaces/explore/pages.hpp"
#include "ui/workspaces/inspect/pages.hpp"
#include "ui/workspaces/learn_workspace.hpp"
#include "ui/workspaces/mesh_workspace.hpp"
#include "ui/workspaces/stress/pages.hpp"
#include "ui/workspaces/tooth_workspace.hpp"

#include <QActionGroup>
#include <QCloseEvent>
#include <QGridLayout>
#include <QMenuBar>
#include <QTabWidget>

namespace toothform::ui {

MainWindow::MainWindow()
    : files_(new FileCommands(document_, this)), form_(new ParameterForm(document_, view_)), tabs_(new QTabWidget) {
    document_.reset(firstExample());
    tabs_->setDocumentMode(true);
    connect(tabs_, &QTabWidget::currentChanged, this, [this] { form_->suggestSections(workspace().sections()); });
    addWorkspace(tr("Tooth"), new ToothWorkspace(document_, view_));
    addWorkspace(tr("Mesh"), new MeshWorkspace(document_, view_));
    addWorkspace(tr("Inspect"), makeInspectWorkspace(document_, view_));
    addWorkspace(tr("Root stress"), makeStressWorkspace(document_, view_));
    addWorkspace(tr("Explore"), makeExploreWorkspace(document_, view_));
    addWorkspace(tr("Learn"), new LearnWorkspace(document_, view_));

    auto* strip = new DiagnosticsStrip(document_, view_);
    connect(strip, &DiagnosticsStrip::inputWanted, form_, &ParameterForm::reveal);
    auto* units = new Segments(tr("Units"), {tr("mm"), tr("inch")});
    connect(units, &Segments::chosen, this, [this](int index) { view_.setUnits(static_cast<Units>(index)); });
    connect(&view_, &ViewState::unitsChanged, this,
            [this, units] { units->setCurrent(static_cast<int>(view_.units())); });
    tabs_->setCornerWidget(units);

    auto* centre = new QWidget;
    auto* grid = new QGridLayout(centre);
    grid->setContentsMargins(0, 4, 10, 4);
    grid->setHorizontalSpacing(2);
    grid->setVerticalSpacing(6);
    grid->addWidget(form_, 0, 0, 2, 1);
    grid->addWidget(tabs_, 0, 1);
    grid->addWidget(strip, 1, 1);
    setCentralWidget(centre);
    centre->setFocus();

    addMenus();
    connect(&document_, &Document::fileChanged, this, &MainWindow::showTitle);
    showTitle();
    resize(1340, 720);
}

MainWindow::~MainWindow() {
    // The views refer to the document, which as a member would otherwise go before them.
    document_.disconnect();
    view_.disconnect();
    tabs_->disconnect(this);
    delete takeCentralWidget();
}

void MainWindow::addWorkspace(const QString& name, Workspace* workspace) {
    tabs_->addTab(workspace, name);
    connect(workspace, &Workspace::sectionsChanged, this,
            [this, workspace] { form_->suggestSections(workspace->sections()); });
    connect(workspace, &Workspace::inputWanted, form_, &ParameterForm::reveal);
}

Workspace& MainWindow::workspace() const {
    return *static_cast<Workspace*>(tabs_->currentWidget());
}

void MainWindow::addMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    files_->addTo(*file);
    QAction* exporting = file->addAction(tr("&Export Points…"), Qt::CTRL | Qt::Key_E, this, [this] {
        const QString name = askSaveName(this, tr("Export Points"), files_->title() + ".csv", {tr("CSV (*.csv)")});
        if (!name.isEmpty()) {
            const auto outline = exportedOutline(document_.shown().gear, {});
            outline ? void(saveBytes(this, name, pointsAsCsv(*outline)))
                    : showProblems(this, tr("Nothing was exported."), outline.diagnostics, view_.units());
        }
    });
    connect(&document_, &Document::changed, exporting,
            [this, exporting] { exporting->setEnabled(document_.isCurrent()); });
    file->addAction(tr("&Inspection Sheet…"), Qt::CTRL | Qt::Key_I, this,
                    [this] { previewInspectionSheet(this, document_, view_); });
    file->addAction(tr("&Print…"), QKeySequence::Print, this, [this] { workspace().print(); });
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = document_.history().createUndoAction(this, tr("&Undo"));
    QAction* redo = document_.history().createRedoAction(this, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    edit->addActions({undo, redo});
    addViewMenu();
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    for (int i = 0; i < tabs_->count(); ++i) {
        menu->addAction(tabs_->tabText(i), Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + i), this,
                        [this, i] { tabs_->setCurrentIndex(i); });
    }
    menu->addSeparator();
    menu->addAction(tr("Switch Between mm and &Inch"), Qt::CTRL | Qt::Key_U, this,
                    [this] { view_.setUnits(view_.units() == Units::Metric ? Units::Inch : Units::Metric); });
    QMenu* themes = menu->addMenu(tr("&Theme"));
    auto* group = new QActionGroup(themes);
    for (const auto& [name, choice] : {std::pair(tr("As the &Desktop"), Appearance::System),
                                       {tr("&Light"), Appearance::Light},
                                       {tr("D&ark"), Appearance::Dark}}) {
        QAction* action = group->addAction(themes->addAction(name, this, [wanted = choice] { setAppearance(wanted); }));
        action->setCheckable(true);
        action->setChecked(choice == appearance());
    }
}

void MainWindow::showTitle() {
    setWindowTitle(files_->title().replace("[*]", "[*][*]") + "[*] – Toothform");
    setWindowModified(document_.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->mayDiscard());
}

} // namespace toothform::ui
