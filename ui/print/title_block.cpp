#include "ui/print/title_block.hpp"

#include "ui/draw/marked_text.hpp"
#include "ui/draw/theme.hpp"
#include "ui/model/text.hpp"

#include "ui/model/language.hpp"
#include <QFontMetricsF>
#include <QPainter>

namespace toothform::ui {
namespace {

constexpr double titleRowHeight = 48;

struct TitleCell {
    QString caption;
    QString text;
    double share;
    double size = 1.1;
};

void drawTitleCell(QPainter& painter, const QRectF& box, const TitleCell& cell, const QFont& usual) {
    painter.setPen(stroke(Qt::black, 1));
    painter.drawRect(box);
    painter.setFont(scaled(usual, 0.74));
    painter.drawText(box.topLeft() + QPointF(6, 14), cell.caption);

    // Long text shrinks a little, then wraps and shrinks further, before any of it is lost.
    const QRectF room = box.adjusted(6, 16, -6, -2);
    const QString text = cell.text.simplified();
    constexpr int flags = Qt::AlignVCenter | Qt::TextWordWrap;
    QFont font = scaled(cell.size > 1.1 ? bold(usual) : usual, cell.size);
    for (QFont smaller = font; 4 * smaller.pixelSize() >= 3 * font.pixelSize();
         smaller.setPixelSize(smaller.pixelSize() - 1)) {
        if (QFontMetricsF(smaller).horizontalAdvance(text) < room.width()) {
            font = smaller;
            break;
        }
    }
    const auto fits = [&] {
        const QSizeF needed = QFontMetricsF(font).boundingRect(room, flags, text).size();
        return needed.width() <= room.width() && needed.height() <= room.height();
    };
    while (!fits() && font.pixelSize() > 8) {
        font.setPixelSize(font.pixelSize() - 1);
    }
    painter.setFont(font);
    painter.drawText(room, flags, fits() ? text : QFontMetricsF(font).elidedText(text, Qt::ElideRight, room.width()));
}

} // namespace

double titleBlockHeight(bool signatures) {
    return titleRowHeight * (signatures ? 3 : 2);
}

void drawTitleBlock(QPainter& painter, const QRectF& box, const PageTitle& title) {
    const auto typed = [](const std::string& text) { return QString::fromStdString(text); };
    const QString credit = translationCredit();
    const TitleBlock& block = title.block;
    std::vector<std::vector<TitleCell>> rows{
        {{tr("Part"), typed(block.part), 0.36, 1.35},
         {tr("Drawing number"), typed(block.drawingNumber), 0.24, 1.35},
         {tr("Revision"), typed(block.revision), 0.16},
         {tr("Material"), typed(block.material), 0.24}},
        {{"Toothform " TOOTHFORM_VERSION + (credit.isEmpty() ? "" : " · " + credit), title.document, 0.36, 1.35},
         {tr("Inspector"), typed(block.inspector), 0.24},
         {tr("Date"), typed(block.date), 0.16},
         {tr("Dimensions in"), title.units == Units::Metric ? tr("mm") : tr("inches"), 0.12},
         {tr("Sheet"), tr("%1 of %2").arg(title.page).arg(title.pages), 0.12}}};
    if (title.signatures) {
        rows.insert(rows.begin(), {{tr("Inspected (signature, date)"), {}, 0.36},
                                   {tr("Approved (signature, date)"), {}, 0.4},
                                   {tr("Accepted / rejected"), {}, 0.24}});
    }
    painter.save();
    const QFont usual = painter.font();
    double top = box.top();
    for (const auto& row : rows) {
        double left = box.left();
        for (const TitleCell& cell : row) {
            drawTitleCell(painter, {left, top, cell.share * box.width(), titleRowHeight}, cell, usual);
            left += cell.share * box.width();
        }
        top += titleRowHeight;
    }
    painter.setPen(stroke(Qt::black, 2.5));
    painter.drawLine(box.topLeft(), box.topRight());
    painter.restore();
}

} // namespace toothform::ui
