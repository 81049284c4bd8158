// Blocks that flow on to framed pages, each with a title block. One unit is 0.2 mm, on any paper and any device.
#pragma once

#include "ui/draw/figure.hpp"
#include "ui/draw/plot.hpp"
#include "ui/model/grid.hpp"
#include "ui/print/job.hpp"

#include <QPageSize>

class QPagedPaintDevice;

namespace toothform::ui {

class Printout {
public:
    using Block = std::function<void(QPainter&, const QRectF&)>;
    static constexpr double unitsPerMm = 5;
    static constexpr double rowHeight = 22;
    static constexpr double headingHeight = 34;

    /// On paper smaller than A4 and Letter a page is reduced to fit, unless it must keep its true size.
    enum class Kind { Plain, Signed, TrueSize };

    Printout(QString title, TitleBlock block, Paper paper, Kind kind = Kind::Plain);

    static QFont font();
    const QString& title() const { return title_; }
    QPageSize pageSize() const;
    double width() const { return body().width(); }

    /// What is left of the present page.
    double room() const { return body().bottom() - y_; }

    /// On the next page if it does not fit on this one.
    void add(double height, const Block& block);

    /// Side by side, in equal parts.
    void addRow(double height, const std::vector<Block>& blocks);

    /// `following` is how much of what comes next must fit below it.
    void addHeading(const QString& text, double following = 3 * rowHeight);
    void addParagraph(const QString& plain);
    double heightOf(const QString& plain) const;

    /// Its headings are repeated on each page that it reaches. `ruled` draws boxes to write in.
    void addTable(const Grid& grid, double height = rowHeight, bool ruled = false);

    /// Without its headings.
    void addList(Grid grid);

    /// False if the device fails or `progress` says to stop. Any thread may print, while the window's handles events.
    [[nodiscard]] bool print(QPagedPaintDevice& device, const Progress& progress = {}) const;

    /// Only a part, if `progress` says to stop.
    QByteArray pdf(const Progress& progress = {}) const;

private:
    double reduction() const;
    QRectF frame() const;
    QRectF titleBox() const;
    QRectF body() const;

    QString title_;
    TitleBlock block_;
    Paper paper_;
    Kind kind_;
    std::vector<std::vector<std::pair<QRectF, Block>>> pages_{1};
    double y_;
};

Printout::Block blockOf(Figure figure);
Printout::Block blockOf(Plot plot);

} // namespace toothform::ui
