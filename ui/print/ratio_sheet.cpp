#include "ui/model/text.hpp"
#include "ui/pictures/ratios.hpp"
#include "ui/print/sheets.hpp"

namespace toothform::ui {

Printout ratioSheet(const Evaluation& evaluation, const Paper& paper) {
    const Grid table = ratioGrid(evaluation.gear);
    const auto plot = [&](int ratio) { return blockOf(ratioPlot(evaluation, ratio, Theme::light())); };
    Printout sheet(tr("Conversion ratios"), evaluation.design.title, paper);
    sheet.addHeading(tr("Deviations of one measurement in terms of another"));
    sheet.addParagraph(
        tr("M is the reading over pins, Wk the span, and Sx the constant chord with the depth left at its "
           "nominal value. Curves and table are for unshifted external spur gears with the ideal pin. The "
           "marked point is this gear with its own shift and pin."));
    sheet.addTable(table, 20);
    const double height = sheet.room();
    sheet.addRow(0.6 * height, {plot(0), plot(1)});
    sheet.addRow(0.4 * height, {plot(2)});
    return sheet;
}

} // namespace toothform::ui
