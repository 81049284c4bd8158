// Puts the form, the tabs and the diagnostics round one document.
#pragma once

#include "ui/model/document.hpp"
#include "ui/model/view_state.hpp"

#include <QMainWindow>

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

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void addWorkspace(const QString& name, Workspace* workspace);
    Workspace& workspace() const;
    void addMenus();
    void addViewMenu();
    void showTitle();

    Document document_;
    ViewState view_;
    FileCommands* files_;
    ParameterForm* form_;
    QTabWidget* tabs_;
};

} // namespace toothform::ui
