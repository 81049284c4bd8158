#pragma once

#include <QProxyStyle>

namespace toothform::ui {

/// Fusion without its gradients, in the colours of the theme. A style sheet would do the same but repaints slowly.
class FlatStyle : public QProxyStyle {
public:
    FlatStyle();

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override;
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override;
};

/// The property of a line edit that holds the colour of its border while something is wrong with it.
inline constexpr const char* alertProperty = "alert";

} // namespace toothform::ui
