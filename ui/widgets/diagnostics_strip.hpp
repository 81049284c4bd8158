// What is wrong with the design. A click leads to the input at fault, and a button applies the remedy.
#pragma once

#include "ui/model/document.hpp"
#include "ui/model/view_state.hpp"

#include <QScrollArea>

class QToolButton;

namespace toothform::ui {

class DiagnosticsStrip : public QScrollArea {
    Q_OBJECT
public:
    DiagnosticsStrip(Document& document, ViewState& view, QWidget* parent = nullptr);

Q_SIGNALS:
    void inputWanted(const std::string& key);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Line;
    void fitLines();
    void tryRemedies(Diagnostics& diagnostics);
    void refresh();

    Document& document_;
    ViewState& view_;
    std::vector<Line*> lines_;
    QToolButton* all_;     ///< counts the lines while some are out of sight, and unfolds them
    Diagnostics ofDesign_; ///< kept, since naming the gear evaluates the design again
    Design triedOn_;
    Diagnostics tried_;
};

} // namespace toothform::ui
