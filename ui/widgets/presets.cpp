#include "ui/widgets/presets.hpp"

#include "ui/draw/theme.hpp"
#include "ui/model/text.hpp"

#include <toothform/inputs.hpp>
#include <toothform/units.hpp>

#include <QLineEdit>
#include <QMenu>
#include <QPainter>

#include <span>

namespace toothform::ui {
namespace {

struct Series {
    QString name; ///< of its submenu; empty for the top of the menu
    std::span<const double> values;
};

std::vector<Series> seriesFor(const std::string& key) {
    static constexpr std::array angles{14.5 * degree, 15 * degree,   17.5 * degree,
                                       20 * degree,   22.5 * degree, 25 * degree};
    static constexpr std::array oils{32.0, 46.0, 68.0, 100.0, 150.0, 220.0, 320.0, 460.0};
    if (key == "viscosity") {
        return {{{}, oils}};
    }
    if (key.ends_with("module")) {
        return {{{}, preferredModules}, {tr("ISO 54 series II"), secondChoiceModules}, {tr("Fine"), fineModules}};
    }
    if (key.ends_with("dp")) {
        return {{{}, coarsePitches}, {tr("Fine pitch"), finePitches}};
    }
    return key.ends_with("pressure-angle") ? std::vector<Series>{{{}, angles}} : std::vector<Series>();
}

/// The guide values of ISO 6336-1, by the shocks of both machines.
template <class Offer>
void addShocks(QMenu& menu, const Offer& offer) {
    const QStringList shocks{tr("uniform"), tr("light shocks"), tr("moderate shocks"), tr("heavy shocks")};
    constexpr std::array drivers{1.0, 1.1, 1.25, 1.5};
    for (std::size_t driver = 0; driver < drivers.size(); ++driver) {
        QMenu* in = menu.addMenu(tr("Driver: %1").arg(shocks[static_cast<int>(driver)]));
        for (int driven = 0; driven < shocks.size(); ++driven) {
            const double factor = drivers.at(driver) + 0.25 * driven;
            offer(in, tr("Driven machine: %1 (%2)").arg(shocks[driven]).arg(factor), factor);
        }
    }
}

QIcon chevronIcon() {
    QPixmap picture(48, 48);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    // This grey reads on both themes.
    painter.setPen(QPen(QColor(0x7E8896), 4.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(QPolygonF({{13, 19}, {24, 30}, {35, 19}}));
    painter.end();
    return picture;
}

} // namespace

void addPresetMenu(QLineEdit* field, const Parameter& input, const std::function<void(const Value&)>& chosen) {
    const std::vector<Series> offered = seriesFor(input.key);
    const bool ofShocks = input.key == "application-factor";
    if (offered.empty() && input.words.empty() && !ofShocks) {
        return;
    }
    auto* menu = new QMenu(field);
    const auto offer = [&](QMenu* in, const QString& text, const Value& value) {
        in->addAction(text, field, [chosen, value] { chosen(value); });
    };
    if (input.optional()) {
        offer(menu, tr("automatic"), {});
    }
    for (const std::string& word : input.words) {
        offer(menu, translated(word), word);
    }
    for (const Series& series : offered) {
        QMenu* in = series.name.isEmpty() ? menu : menu->addMenu(series.name);
        for (const double value : series.values) {
            offer(in, briefly({value, input.quantity}, Units::Metric), value);
        }
    }
    if (ofShocks) {
        addShocks(*menu, offer);
    }
    QAction* open = field->addAction(chevronIcon(), QLineEdit::LeadingPosition);
    open->setText(tr("Standard values"));
    open->setShortcut(Qt::ALT | Qt::Key_Down);
    open->setShortcutContext(Qt::WidgetShortcut);
    QObject::connect(open, &QAction::triggered, field,
                     [=] { menu->popup(field->mapToGlobal(field->rect().bottomLeft())); });
}

} // namespace toothform::ui
