#include "report/results.hpp"
#include "ui/model/text.hpp"
#include "ui/pictures/cutter.hpp"
#include "ui/print/sheets.hpp"
#include <toothform/export.hpp>
#include <toothform/text.hpp>

namespace toothform::ui {

Printout cutterSheet(const Evaluation& evaluation, const Diagnostics& diagnostics, const Paper& paper) {
    Printout sheet(tr("Cutter drawing"), evaluation.design.title, paper);
    sheet.addHeading(tr("Gear data, at nominal thickness"));
    sheet.addList(gearData(evaluation, paper.units));
    const Result<Cutter> cutter = cutterOf(evaluation.gear);
    QStringList remarks;
    for (const Diagnostic& one :
         merged(merged(cutter.diagnostics, aboutCutterFor(evaluation)), withoutNotes(diagnostics))) {
        remarks << sentence(one.message, paper.units);
    }
    if (cutter) {
        sheet.addHeading(tr("Dimensions"));
        sheet.addList(listOf(describe(cutter, evaluation.gear), paper.units, 2));
        if (evaluation.gear.fillet != FilletKind::Trochoid) {
            remarks.prepend(tr(
                "The tip is a free curve, which these dimensions do not fix. Make it from the exported DXF or CSV."));
        }
        remarks.prepend(tr("The cutter stands as for nominal thickness. For a thinner tooth, feed it further in."));
    }
    sheet.addParagraph(remarks.join(' '));
    if (cutter) {
        sheet.add(std::max(sheet.room(), 400.0), blockOf(cutterFigure({evaluation.gear, *cutter, paper.units})));
    }
    return sheet;
}

} // namespace toothform::ui
