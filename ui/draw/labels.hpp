// Labels that never overlap: each takes the first of its places that is free, or is left out.
#pragma once

#include <QColor>
#include <QFont>
#include <QPolygonF>
#include <QRectF>

#include <optional>
#include <vector>

class QPainter;

namespace toothform::ui {

/// A label's box touches `anchor` and lies towards `side`, whose parts are −1 to 1; (0, 0) centres it.
struct Place {
    QPointF anchor;
    QPointF side;
    std::optional<QPointF> leader = std::nullopt; ///< a line from the anchor leads here
};

/// Places all round a point, starting in the given direction and moving further out, with a leader when far.
std::vector<Place> placesAround(QPointF point, QPointF direction, double gap = 6);

class Labels {
public:
    Labels(const QRectF& bounds, const QFont& font, const QColor& paper);

    /// Earlier labels have first choice.
    void add(const QString& marked, const QColor& colour, const std::vector<Place>& places);

    /// Keeps later labels off something that is already drawn.
    void reserve(const QRectF& box) { taken_.push_back(box); }

    /// Later labels keep off this line if they have another place.
    void avoid(const QPolygonF& line);

    QSizeF sizeOf(const QString& marked) const;
    void paint(QPainter& painter) const;

private:
    struct Label {
        QString marked;
        QColor colour;
        QRectF box;
        Place place;
    };

    QRectF bounds_;
    QFont font_;
    QColor paper_;
    std::vector<QRectF> taken_;
    std::vector<QPointF> avoided_;
    std::vector<Label> labels_;
};

} // namespace toothform::ui
