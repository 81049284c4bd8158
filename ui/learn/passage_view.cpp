#include "ui/learn/passage_view.hpp"

#include "ui/draw/marked_text.hpp"
#include "ui/learn/passages.hpp"
#include "ui/model/text.hpp"

#include <QPainter>

namespace toothform::ui {

void PassageView::setStep(const Step& step, Units units) {
    title_ = step.title;
    passages_ = step.passages;
    units_ = units;
    QStringList spoken{title_};
    for (const Passage& passage : passages_) {
        const auto* equation = std::get_if<Equation>(&passage);
        spoken << (equation ? plainOf(equation->name) + " = " + resultOf(*equation, units)
                            : std::get<QString>(passage));
    }
    setAccessibleDescription(spoken.join('\n'));
    setMinimumHeight(heightForWidth(width()));
    update();
}

int PassageView::layOut(int width, QPainter* painter) const {
    const Theme& theme = Theme::of(palette());
    QRectF box(10, 4, width - 20, 0);
    const auto add = [&](const Passage& passage, const QFont& font) {
        const SetPassage set = setPassage(passage, box.width(), font, units_, theme);
        box.setRect(box.left(), box.bottom(), box.width(), set.height);
        if (painter) {
            set.draw(*painter, box);
        }
    };
    add(title_, bold(scaled(font(), 1.25)));
    for (const Passage& passage : passages_) {
        add(passage, scaled(font(), 1.08));
    }
    return qRound(box.bottom());
}

void PassageView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Theme::of(palette()).paper);
    painter.setRenderHint(QPainter::Antialiasing);
    setMinimumHeight(layOut(width(), &painter));
}

} // namespace toothform::ui
