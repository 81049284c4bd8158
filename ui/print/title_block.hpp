#pragma once

#include <toothform/design.hpp>
#include <toothform/diagnostic.hpp>

#include <QRectF>
#include <QString>

class QPainter;

namespace toothform::ui {

struct PageTitle {
    QString document;
    TitleBlock block;
    Units units;
    std::size_t page;
    std::size_t pages;
    bool signatures;
};

double titleBlockHeight(bool signatures);
void drawTitleBlock(QPainter& painter, const QRectF& box, const PageTitle& title);

} // namespace toothform::ui
