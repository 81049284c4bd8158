#include "ui/print/printout.hpp"

#include "ui/draw/grid_drawing.hpp"
#include "ui/draw/marked_text.hpp"
#include "ui/print/title_block.hpp"
#include "ui/widgets/dense_plot.hpp"
#include "ui/widgets/line_chart.hpp"

#include <QBuffer>
#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainter>
#include <QPdfWriter>
#include <QPicture>
#include <QThread>

#include "ui/model/language.hpp"
#include <future>
#include <numeric>
#include <stdexcept>

namespace toothform::ui {
namespace {

/// Calls draw(box, column) along a row. A table wider than the page is squeezed sideways rather than cut off.
template <class Draw>
void alongRow(QPainter& painter, const QRectF& row, const std::vector<double>& widths, const Draw& draw) {
    painter.save();
    painter.translate(row.topLeft());
    painter.scale(std::min(1.0, row.width() / std::accumulate(widths.begin(), widths.end(), 0.0)), 1);
    QRectF box(0, 0, 0, row.height());
    for (std::size_t column = 0; column < widths.size(); ++column) {
        box.setRect(box.right(), 0, widths[column], row.height());
        draw(box, column);
    }
    painter.restore();
}

Printout::Block rowBlock(const std::vector<Cell>& cells, const std::vector<double>& widths, bool ruled) {
    return [=](QPainter& painter, const QRectF& row) {
        const Theme& theme = Theme::paperInk();
        const QPen rule = stroke(ruled ? theme.muted : theme.rule, 0.7);
        alongRow(painter, row, widths, [&](const QRectF& box, std::size_t column) {
            drawCell(painter, box, cells[column], theme);
            if (ruled) {
                painter.setPen(rule);
                painter.drawRect(box);
            }
        });
        painter.setPen(rule);
        painter.drawLine(row.bottomLeft(), row.bottomRight());
    };
}

/// For a block that a widget draws, which only the window's thread may touch. That thread records it, and the one that
/// prints plays it back; text stays text.
Printout::Block onWindowThread(Printout::Block block) {
    return [block = std::move(block)](QPainter& painter, const QRectF& box) {
        if (QThread::currentThread() == QCoreApplication::instance()->thread()) {
            block(painter, box);
            return;
        }
        QPicture picture;
        std::packaged_task<void()> record([&, font = painter.font(), language = currentLanguage()] {
            const LanguageScope scope(language);
            QPainter recorder(&picture);
            recorder.setFont(font);
            block(recorder, box);
        });
        QMetaObject::invokeMethod(QCoreApplication::instance(), [&] { record(); }, Qt::BlockingQueuedConnection);
        // An exception comes back to this thread.
        record.get_future().get();
        // A picture scales itself from the screen's resolution to the device's, which the page has done already.
        painter.save();
        painter.scale(1.0 * picture.logicalDpiX() / painter.device()->logicalDpiX(),
                      1.0 * picture.logicalDpiY() / painter.device()->logicalDpiY());
        picture.play(&painter);
        painter.restore();
    };
}

} // namespace

Printout::Printout(QString title, TitleBlock block, Paper paper, Kind kind)
    : title_(std::move(title)), block_(std::move(block)), paper_(std::move(paper)), kind_(kind), y_(body().top()) {}

QFont Printout::font() {
    QFont font({"Liberation Sans", "Arial", "Helvetica"});
    font.setPixelSize(15);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QPageSize Printout::pageSize() const {
    return paper_.size ? QPageSize(QSizeF(paper_.size->x, paper_.size->y), QPageSize::Millimeter)
                       : QPageSize(paper_.letter ? QPageSize::Letter : QPageSize::A4);
}

double Printout::reduction() const {
    constexpr QSizeF least(209, 279);
    const QSizeF size = pageSize().size(QPageSize::Millimeter);
    return kind_ == Kind::TrueSize ? 1 : std::min({1.0, size.width() / least.width(), size.height() / least.height()});
}

QRectF Printout::frame() const {
    // The left margin leaves room for punched holes.
    return QRectF({}, unitsPerMm / reduction() * pageSize().size(QPageSize::Millimeter)).adjusted(80, 50, -50, -50);
}

QRectF Printout::titleBox() const {
    return frame().adjusted(0, frame().height() - titleBlockHeight(kind_ == Kind::Signed), 0, 0);
}

QRectF Printout::body() const {
    return frame().adjusted(16, 4, -16, -titleBox().height() - 10);
}

void Printout::add(double height, const Block& block) {
    if (height > room() + 0.01 && !pages_.back().empty()) {
        pages_.emplace_back();
        y_ = body().top() + 8;
    }
    pages_.back().emplace_back(QRectF(body().left(), y_, width(), height), block);
    y_ += height;
}

void Printout::addRow(double height, const std::vector<Block>& blocks) {
    add(height, [blocks](QPainter& painter, const QRectF& row) {
        constexpr double gap = 14;
        QRectF box = row.adjusted(0, 12, 0, 0);
        box.setWidth((row.width() + gap) / static_cast<double>(blocks.size()) - gap);
        for (const Block& block : blocks) {
            block(painter, box);
            box.translate(box.width() + gap, 0);
        }
    });
}

void Printout::addHeading(const QString& text, double following) {
    if (room() < headingHeight + following) {
        y_ = body().bottom();
    }
    add(headingHeight, [text](QPainter& painter, const QRectF& box) {
        painter.setFont(bold(scaled(font(), 1.07)));
        painter.setPen(stroke(Qt::black, 1.2));
        drawMarked(painter, box.adjusted(0, 11, 0, -1), text);
        painter.drawLine(box.bottomLeft(), box.bottomRight());
    });
}

double Printout::heightOf(const QString& plain) const {
    return QFontMetricsF(font()).boundingRect({0, 0, width() - 14, 0}, Qt::TextWordWrap, plain).height() + 6;
}

void Printout::addParagraph(const QString& plain) {
    add(heightOf(plain), [plain](QPainter& painter, const QRectF& box) {
        painter.setPen(Qt::black);
        painter.drawText(box.adjusted(6, 5, -6, 0), Qt::TextWordWrap | Qt::TextDontClip, plain);
    });
}

void Printout::addTable(const Grid& grid, double height, bool ruled) {
    const std::vector<double> widths = columnWidths(grid, font(), width());
    const double head = 19.0 * headingLines(grid) + 3;
    const Block headings = [widths, headings = grid.headings](QPainter& painter, const QRectF& row) {
        alongRow(painter, row, widths, [&](const QRectF& box, std::size_t column) {
            drawHeading(painter, box.adjusted(0, 2, 0, 0), headings[column], Theme::paperInk());
        });
        painter.setPen(stroke(Qt::black, 0.7));
        painter.drawLine(row.bottomLeft(), row.bottomRight());
    };
    for (const auto& cells : grid.rows) {
        if (const bool first = &cells == grid.rows.data(); first || room() < height) {
            y_ = room() < head + height ? body().bottom() : y_;
            add(head, headings);
        }
        add(height, rowBlock(cells, widths, ruled));
    }
}

void Printout::addList(Grid grid) {
    for (Heading& heading : grid.headings) {
        heading.label.clear();
    }
    const std::vector<double> widths = columnWidths(grid, font(), width());
    for (const auto& cells : grid.rows) {
        add(rowHeight, rowBlock(cells, widths, false));
    }
}

bool Printout::print(QPagedPaintDevice& device, const Progress& progress) const {
    const LanguageScope scope(QString::fromStdString(paper_.language));
    QPainter painter;
    if (!painter.begin(&device)) {
        return false;
    }
    const double scale = reduction() * device.logicalDpiX() / 25.4 / unitsPerMm;
    painter.scale(scale, scale);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font());
    for (std::size_t page = 0; page < pages_.size(); ++page) {
        if ((progress && !progress(static_cast<double>(page) / static_cast<double>(pages_.size()))) ||
            (page > 0 && !device.newPage())) {
            return false;
        }
        for (const auto& [box, block] : pages_[page]) {
            painter.save();
            block(painter, box);
            painter.restore();
        }
        drawTitleBlock(painter, titleBox(),
                       {title_, block_, paper_.units, page + 1, pages_.size(), kind_ == Kind::Signed});
        painter.setPen(QPen(Qt::black, 2.5, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.drawRect(frame());
    }
    return painter.end();
}

QByteArray Printout::pdf(const Progress& progress) const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title_);
    writer.setCreator("Toothform " TOOTHFORM_VERSION);
    writer.setPageSize(pageSize());
    writer.setPageMargins({});
    if (!print(writer, progress) && (!progress || progress(1))) {
        throw std::runtime_error("the PDF could not be drawn");
    }
    return buffer.data();
}

Printout::Block blockOf(Figure figure) {
    return [figure = std::move(figure)](QPainter& painter, const QRectF& box) {
        painter.save();
        painter.setFont(scaled(Printout::font(), 0.86));
        figure.paint(painter, box, Theme::light());
        painter.setPen(stroke(Theme::light().rule));
        painter.drawRect(box);
        painter.restore();
    };
}

Printout::Block blockOf(Plot plot) {
    return onWindowThread([plot = std::move(plot)](QPainter& painter, const QRectF& box) {
        if (LineChart::canShow(plot)) {
            LineChart().print(painter, box, plot);
        } else {
            DensePlot().print(painter, box, plot);
        }
    });
}

} // namespace toothform::ui
