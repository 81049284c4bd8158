// Print preview, with the title block to fill in, a printer and PDF.
#pragma once

#include "ui/model/document.hpp"
#include "ui/model/view_state.hpp"
#include "ui/print/job.hpp"

class QWidget;

namespace toothform::ui {

class Printout;

/// `make` is called again whenever the design, the paper or the units change.
void preview(QWidget* parent, Document& document, ViewState& view, const std::function<Printout(const Paper&)>& make);

void previewInspectionSheet(QWidget* parent, Document& document, ViewState& view);

} // namespace toothform::ui
