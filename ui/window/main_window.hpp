// Puts the form, the tabs and the diagnostics round one document.
#pragma once

#include "ui/model/document.hpp"
#include "ui/model/view_state.hpp"
#include "ui/window/recovery.hpp"

#include <QMainWindow>
#include <toothform/export.hpp>

class QTabWidget;

namespace toothform::ui {

class FileCommands;
class ParameterForm;
class Workspace;

class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    ViewState& view() { return view_; }
    FileCommands& files() { return *files_; }

    /// Takes up where the last run left off: the window's place, the units and any unsaved work. Then opens the file,
    /// if one is named: in a window of its own, if this one now holds recovered work.
    void resume(const QString& fileName);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void addWorkspace(const QString& name, const char* manualPage, Workspace* workspace);
    Workspace& workspace() const;
    void suggestSections();
    QWidget* makeSwitches();
    void reveal(const std::string& key);
    void newFromDrawing();
    void newFromDuty();
    void exportOutline(Scope scope);
    void addMenus();
    void addViewMenu();
    void addLanguageMenu(QMenu& menu);
    void addHelpMenu();
    void showTitle();

    Document document_;
    ViewState view_;
    FileCommands* files_;
    Recovery recovery_;
    ParameterForm* form_;
    QTabWidget* tabs_;
};

} // namespace toothform::ui
