#include "ui/widgets/flat_style.hpp"

#include "ui/draw/theme.hpp"

#include <QPainter>
#include <QStyleOption>
#include <QWidget>

namespace toothform::ui {
namespace {

void roundedBox(QPainter& painter, const QRectF& box, const QBrush& fill, const QColor& border, double radius = 4) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(border.isValid() ? QPen(border) : QPen(Qt::NoPen));
    painter.setBrush(fill);
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

void drawTick(QPainter& painter, QPointF centre, const QColor& colour) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(QPolygonF({{-3.2, 0.2}, {-1, 2.6}, {3.4, -2.4}}).translated(centre));
    painter.restore();
}

bool has(const QStyleOption& option, QStyle::StateFlag state) {
    return option.state.testFlag(state);
}

void drawFlatButton(QPainter& painter, const QStyleOption& option, const Theme& theme) {
    const bool on = has(option, QStyle::State_On) || has(option, QStyle::State_Sunken);
    const bool hovered = has(option, QStyle::State_MouseOver) && has(option, QStyle::State_Enabled);
    const bool focused = has(option, QStyle::State_HasFocus) && has(option, QStyle::State_KeyboardFocusChange);
    const bool bare = has(option, QStyle::State_AutoRaise);
    if (!bare) {
        roundedBox(painter, option.rect, theme.paper, theme.rule);
    }
    const QColor border = focused ? theme.accent : on && !bare ? faded(theme.accent, 0.5) : QColor();
    roundedBox(painter, option.rect, faded(theme.accent, on ? 0.16 : hovered ? 0.07 : 0), border);
}

void drawFlatSlider(QPainter& painter, const QStyleOptionSlider& option, const QRectF& handle, const Theme& theme) {
    const QPointF knob = handle.center();
    const QColor colour = has(option, QStyle::State_Enabled) ? theme.accent : theme.rule;
    QRectF groove(option.rect.left() + 1, knob.y() - 2, option.rect.width() - 2, 4);
    roundedBox(painter, groove, theme.rule, {}, 1.5);
    groove.setRight(knob.x());
    roundedBox(painter, groove, colour, {}, 1.5);
    const QRectF disc(knob - QPointF(7, 7), QSizeF(14, 14));
    roundedBox(painter, disc, colour, {}, 7);
    if (!has(option, QStyle::State_HasFocus)) {
        roundedBox(painter, disc.adjusted(2, 2, -2, -2), theme.paper, {}, 5);
    }
}

} // namespace

FlatStyle::FlatStyle() : QProxyStyle("Fusion") {}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const Theme& theme = Theme::of(option->palette);
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    if (element == PE_PanelLineEdit && frame && frame->lineWidth > 0) {
        const QColor alert = widget ? widget->property(alertProperty).value<QColor>() : QColor();
        const QColor usual = has(*option, State_HasFocus) ? theme.accent : theme.rule;
        roundedBox(*painter, option->rect, has(*option, State_Enabled) ? theme.paper : theme.window,
                   alert.isValid() ? alert : usual);
    } else if (element == PE_IndicatorCheckBox) {
        const bool on = has(*option, State_On);
        roundedBox(*painter, option->rect, on ? theme.accent : theme.paper,
                   on || has(*option, State_HasFocus) ? theme.accent : theme.muted, 3);
        if (on) {
            drawTick(*painter, QRectF(option->rect).center(), theme.paper);
        }
    } else if (element == PE_PanelButtonCommand || element == PE_PanelButtonTool) {
        drawFlatButton(*painter, *option, theme);
    } else if (element != PE_FrameTabWidget && element != PE_FrameTabBarBase) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    const Theme& theme = Theme::of(option->palette);
    const QRect box = option->rect;
    if (element == CE_TabBarTabShape) {
        if (has(*option, State_Selected) || has(*option, State_MouseOver)) {
            painter->fillRect(box.left() + 6, box.bottom() - 2, box.width() - 12, 2,
                              has(*option, State_Selected) ? theme.accent : theme.rule);
        }
    } else if (const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
               tab && element == CE_TabBarTabLabel) {
        QStyleOptionTab label = *tab;
        label.palette.setColor(QPalette::WindowText, has(*option, State_Selected) ? theme.accent : theme.ink);
        QProxyStyle::drawControl(element, &label, painter, widget);
    } else if (const auto* tool = qstyleoption_cast<const QStyleOptionToolButton*>(option);
               tool && widget && element == CE_ToolButtonLabel) {
        QStyleOptionToolButton label = *tool;
        label.palette.setColor(QPalette::ButtonText, option->palette.color(widget->foregroundRole()));
        QProxyStyle::drawControl(element, &label, painter, widget);
    } else if (element == CE_HeaderEmptyArea) {
        painter->fillRect(box, theme.paper);
    } else if (element != CE_Splitter) {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                   const QWidget* widget) const {
    const Theme& theme = Theme::of(option->palette);
    const auto* slider = qstyleoption_cast<const QStyleOptionSlider*>(option);
    if (slider && control == CC_Slider && slider->orientation == Qt::Horizontal) {
        drawFlatSlider(*painter, *slider, subControlRect(control, option, SC_SliderHandle, widget), theme);
    } else if (slider && control == CC_ScrollBar) {
        const QWidget* area = widget && widget->parentWidget() ? widget->parentWidget()->parentWidget() : nullptr;
        painter->fillRect(option->rect, area && area->inherits("QScrollArea") ? theme.window : theme.paper);
        roundedBox(*painter, subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(2, 2, -2, -2),
                   faded(theme.muted, has(*option, State_MouseOver) ? 0.7 : 0.4), {}, 3);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_ScrollBarExtent:
        return 11;
    case PM_SplitterWidth:
        return 8;
    case PM_TabBarTabHSpace:
        return 28;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* data) const {
    switch (hint) {
    case SH_Slider_AbsoluteSetButtons:
        return Qt::LeftButton;
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText:
        return 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, data);
    }
}

} // namespace toothform::ui
