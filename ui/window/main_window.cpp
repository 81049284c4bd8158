#include "ui/window/main_window.hpp"

#include "ui/model/language.hpp"
#include "ui/print/print_dialog.hpp"
#include "ui/widgets/diagnostics_strip.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/parameter_form.hpp"
#include "ui/widgets/waiting.hpp"
#include "ui/window/appearance.hpp"
#include "ui/window/drawing_page.hpp"
#include "ui/window/export_dialog.hpp"
#include "ui/window/file_commands.hpp"
#include "ui/window/help.hpp"
#include "ui/workspaces/contact_page.hpp"
#include "ui/workspaces/cutter_workspace.hpp"
#include "ui/workspaces/explore/pages.hpp"
#include "ui/workspaces/inspect/pages.hpp"
#include "ui/workspaces/learn_workspace.hpp"
#include "ui/workspaces/mesh_workspace.hpp"
#include "ui/workspaces/paged_workspace.hpp"
#include "ui/workspaces/rating/pages.hpp"
#include "ui/workspaces/stress/pages.hpp"
#include "ui/workspaces/tooth_workspace.hpp"

#include <toothform/inputs.hpp>
#include <toothform/meshing.hpp>

#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>

#include <QKeyEvent>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>

namespace toothform::ui {

MainWindow::MainWindow()
    : files_(new FileCommands(document_, this)), recovery_(document_, files_->watch()),
      form_(new ParameterForm(document_, view_)), tabs_(new QTabWidget) {
    document_.reset(firstExample());
    tabs_->setDocumentMode(true);
    connect(tabs_, &QTabWidget::currentChanged, this, &MainWindow::suggestSections);
    connect(&document_, &Document::roleChanged, this, &MainWindow::suggestSections);
    addWorkspace(tr("Tooth"), "design", new ToothWorkspace(document_, view_));
    addWorkspace(tr("Cutter"), "design",
                 makeCutterWorkspace(document_, view_, [this] { exportOutline(Scope::Cutter); }));
    addWorkspace(tr("Mesh"), "design",
                 new PagedWorkspace(document_, view_,
                                    {{tr("Geometry"), new MeshWorkspace(document_, view_)},
                                     {tr("Under load"), makeContactPage(document_, view_)}}));
    addWorkspace(tr("Inspect"), "inspect", makeInspectWorkspace(document_, view_));
    addWorkspace(tr("Root stress"), "strength", makeStressWorkspace(document_, view_));
    addWorkspace(tr("Rating"), "rating",
                 new PagedWorkspace(document_, view_,
                                    {{tr("Safeties"), makeSafetyPage(document_, view_)},
                                     {tr("Sizing"), makeSizingPage(document_, view_)}}));
    addWorkspace(tr("Explore"), "design", makeExploreWorkspace(document_, view_));
    addWorkspace(tr("Learn"), "start", new LearnWorkspace(document_, view_));

    auto* strip = new DiagnosticsStrip(document_, view_);
    connect(strip, &DiagnosticsStrip::inputWanted, this, &MainWindow::reveal);
    tabs_->setCornerWidget(makeSwitches());

    auto* centre = new QWidget;
    auto* results = new QVBoxLayout;
    results->setSpacing(6);
    results->addWidget(tabs_, 1);
    results->addWidget(strip, 100); // it is served first, up to the height that it wants
    auto* whole = new QHBoxLayout(centre);
    whole->setContentsMargins(0, 4, 10, 4);
    whole->setSpacing(2);
    whole->addWidget(form_);
    whole->addLayout(results, 1);
    setCentralWidget(centre);
    centre->setFocus();

    addMenus();
    connect(&document_, &Document::fileChanged, this, &MainWindow::showTitle);
    showTitle();
    resize(1340, 700);
    setAcceptDrops(true);
    for (QLineEdit* field : findChildren<QLineEdit*>()) {
        field->installEventFilter(this);
    }
    tabs_->tabBar()->setAccessibleName(tr("Workspaces"));
    connect(&recovery_, &Recovery::failed, this, [this](const Diagnostic& problem) {
        showProblems(this, tr("Unsaved changes cannot be kept for recovery, so save often."), {problem});
    });
}

void MainWindow::resume(const QString& fileName) {
    const QSettings settings;
    restoreGeometry(settings.value("window").toByteArray());
    view_.setUnits(settings.value("inches").toBool() ? Units::Inch : Units::Metric);
    show();
    const bool recovered = recovery_.offer(this);
    if (fileName.isEmpty()) {
        return;
    }
    if (!recovered) {
        files_->open(fileName);
    } else if (QFileInfo(fileName) != QFileInfo(document_.fileName()) || files_->watch().hasChanged(this)) {
        auto* second = new MainWindow;
        second->setAttribute(Qt::WA_DeleteOnClose);
        second->view_.setUnits(view_.units());
        second->setGeometry(geometry().translated(32, 32));
        second->show();
        if (!second->files_->open(fileName)) {
            second->close();
        }
    }
}

MainWindow::~MainWindow() {
    // The views refer to the document, which as a member would otherwise go before them.
    document_.disconnect();
    view_.disconnect();
    tabs_->disconnect(this);
    delete takeCentralWidget();
}

QWidget* MainWindow::makeSwitches() {
    auto* member = new Segments(tr("Member"), {tr("Gear"), tr("Mate")});
    member->setToolTip(tr("The member of the pair that every tab, sheet and export is about (Ctrl+M)"));
    connect(member, &Segments::chosen, this, [this](int index) { document_.setRole(static_cast<Role>(index)); });
    connect(&document_, &Document::roleChanged, this,
            [this, member] { member->setCurrent(static_cast<int>(document_.role())); });

    auto* units = new Segments(tr("Units"), {tr("mm"), tr("inch")});
    connect(units, &Segments::chosen, this, [this](int index) { view_.setUnits(static_cast<Units>(index)); });
    connect(&view_, &ViewState::unitsChanged, this,
            [this, units] { units->setCurrent(static_cast<int>(view_.units())); });

    auto* switches = new QWidget;
    auto* row = new QHBoxLayout(switches);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(18);
    row->addWidget(member);
    row->addWidget(units);
    const auto follow = [this, member] { member->setVisible(hasMate(document_.design())); };
    connect(&document_, &Document::changed, this, follow);
    follow();
    return switches;
}

void MainWindow::reveal(const std::string& key) {
    // The form shows some inputs only for their own member.
    if (const Parameter* input = findParameter(key); input && !input->section.empty()) {
        document_.setRole(Role::Mate);
    } else if (input && !parameter(twinOf(key)).section.empty()) {
        document_.setRole(Role::Gear);
    }
    form_->reveal(key);
}

void MainWindow::addWorkspace(const QString& name, const char* manualPage, Workspace* workspace) {
    workspace->setObjectName(manualPage);
    tabs_->addTab(workspace, name);
    connect(workspace, &Workspace::sectionsChanged, this, &MainWindow::suggestSections);
    connect(workspace, &Workspace::inputWanted, this, &MainWindow::reveal);
}

void MainWindow::suggestSections() {
    std::vector<std::string> sections = workspace().sections();
    if (document_.role() == Role::Mate) {
        // The mate's cutter and blank are among its own inputs.
        std::ranges::replace_if(
            sections, [](const std::string& one) { return one == "cutter" || one == "blank"; }, "mate");
    }
    form_->suggestSections(sections);
}

Workspace& MainWindow::workspace() const {
    return *static_cast<Workspace*>(tabs_->currentWidget());
}

void MainWindow::newFromDrawing() {
    auto* page = findChild<DrawingPage*>();
    page = page != nullptr ? page : new DrawingPage(this, view_.units());
    if (page->exec() == QDialog::Accepted && files_->mayDiscard()) {
        // As an edit, so that closing the window asks for it to be saved.
        document_.reset(Design());
        document_.replace(page->design(), tr("New from a drawing"));
        view_.setUnits(page->units());
        tabs_->setCurrentWidget(tabs_->findChild<Workspace*>("inspect"));
    }
}

void MainWindow::newFromDuty() {
    if (!files_->mayDiscard()) {
        return;
    }
    // A fit, a grade and a material are filled in, so that the pair that is found can be made.
    document_.reset(firstExample());
    auto* rating = tabs_->findChild<Workspace*>("rating");
    tabs_->setCurrentWidget(rating);
    rating->findChild<Segments*>({}, Qt::FindDirectChildrenOnly)->setCurrent(1);
    reveal("power");
}

void MainWindow::exportOutline(Scope scope) {
    exportWithPreview(this, document_, view_, files_->title() + (document_.role() == Role::Mate ? tr("-mate") : ""),
                      scope);
}

void MainWindow::addMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    files_->addTo(*file);
    auto* fromDrawing = new QAction(tr("New from a &Drawing…"), this);
    fromDrawing->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
    connect(fromDrawing, &QAction::triggered, this, &MainWindow::newFromDrawing);
    auto* fromDuty = new QAction(tr("New from a D&uty"), this);
    connect(fromDuty, &QAction::triggered, this, &MainWindow::newFromDuty);
    file->insertActions(file->actions().at(1), {fromDrawing, fromDuty});
    file->addAction(tr("&Export…"), Qt::CTRL | Qt::Key_E, this, [this] { exportOutline(Scope::Gear); });
    file->addAction(tr("&Inspection Sheet…"), Qt::CTRL | Qt::Key_I, this,
                    [this] { previewInspectionSheet(this, document_, view_); });
    file->addAction(tr("&Print…"), QKeySequence::Print, this, [this] { workspace().print(); });
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QApplication::closeAllWindows);

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = document_.history().createUndoAction(this, tr("&Undo"));
    QAction* redo = document_.history().createRedoAction(this, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    edit->addActions({undo, redo});
    edit->addSeparator();
    edit->addAction(tr("Copy &Data Block"), Qt::CTRL | Qt::SHIFT | Qt::Key_D, this,
                    [this] { copyDataBlock(this, document_, view_.units()); });
    edit->addAction(tr("&Find an Input"), QKeySequence::Find, form_, &ParameterForm::startSearch);
    addViewMenu();
    addHelpMenu();
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("&Manual"), Qt::Key_F1, this, [this] { showManual(this, workspace().objectName()); });
    menu->addAction(tr("&About Toothform"), this, [this] { showAbout(this); });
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
    menu->addAction(tr("Switch Between Gear and &Mate"), Qt::CTRL | Qt::Key_M, this, [this] {
        if (hasMate(document_.design())) {
            document_.setRole(document_.role() == Role::Gear ? Role::Mate : Role::Gear);
        } else {
            reveal("mate-teeth");
        }
    });
    QMenu* themes = menu->addMenu(tr("&Theme"));
    auto* group = new QActionGroup(themes);
    for (const auto& [name, choice] : {std::pair(tr("As the &Desktop"), Appearance::System),
                                       {tr("&Light"), Appearance::Light},
                                       {tr("D&ark"), Appearance::Dark}}) {
        QAction* action = group->addAction(themes->addAction(name, this, [wanted = choice] { setAppearance(wanted); }));
        action->setCheckable(true);
        action->setChecked(choice == appearance());
    }
    addLanguageMenu(*menu->addMenu(tr("&Language")));
}

void MainWindow::addLanguageMenu(QMenu& menu) {
    auto* group = new QActionGroup(&menu);
    for (const QString& language : QStringList(QString()) + languages()) {
        const auto choose = [this, language] {
            chooseLanguage(language);
            const LanguageScope scope(language);
            QMessageBox::information(this, "Toothform", tr("The language changes when Toothform is next started."));
        };
        QAction* action = group->addAction(
            menu.addAction(language.isEmpty() ? tr("As the &Desktop") : languageName(language), this, choose));
        action->setCheckable(true);
        action->setChecked(language == chosenLanguage());
    }
}

void MainWindow::showTitle() {
    setWindowTitle(files_->title().replace("[*]", "[*][*]") + "[*] – Toothform");
    setWindowModified(document_.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->mayDiscard());
    QSettings settings;
    settings.setValue("window", saveGeometry());
    settings.setValue("inches", view_.units() == Units::Inch);
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    // On X11 a line edit would take the window's Ctrl+U to empty itself, and its Ctrl+E to move the cursor.
    const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    if (key && key->modifiers() == Qt::ControlModifier && (key->key() == Qt::Key_U || key->key() == Qt::Key_E)) {
        event->ignore();
        return true;
    }
    return QMainWindow::eventFilter(watched, event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QList<QUrl> urls = event->mimeData()->urls();
    if (urls.size() == 1 && urls.front().isLocalFile() && !isWaiting()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    // A question asked inside the drop would hold up the program that the file came from.
    QTimer::singleShot(0, this,
                       [this, name = event->mimeData()->urls().value(0).toLocalFile()] { files_->open(name); });
}

} // namespace toothform::ui
