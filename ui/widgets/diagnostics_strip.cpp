#include "ui/widgets/diagnostics_strip.hpp"

#include "ui/draw/marked_text.hpp"
#include "ui/draw/theme.hpp"
#include "ui/model/text.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/inputs.hpp>
#include <toothform/text.hpp>

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QStyle>
#include <QToolButton>

#include <algorithm>

namespace toothform::ui {

namespace {

/// While the mate is on show, a message about the gear must say so. Seen from the mate, those begin with "Mate:".
Diagnostics withGearNamed(const Document& document) {
    Diagnostics all = document.diagnostics();
    if (document.role() == Role::Mate && !all.empty()) {
        const Diagnostics swapped = document.shownDiagnostics();
        for (Diagnostic& one : all) {
            const std::string text = (say("Mate:") + one.message).text();
            if (std::ranges::any_of(swapped, [&](const Diagnostic& other) { return other.message.text() == text; })) {
                one.message = say("Gear:") + one.message;
            }
        }
    }
    return all;
}

} // namespace

class DiagnosticsStrip::Line final : public QWidget {
public:
    explicit Line(DiagnosticsStrip& strip)
        : strip_(strip), text_(new QLabel), show_(new QToolButton), apply_(new QToolButton) {
        text_->setTextFormat(Qt::PlainText);
        text_->setWordWrap(true);
        show_->setText(tr("Show"));
        show_->setToolTip(tr("Go to the input at fault"));
        show_->setAutoRaise(true);
        apply_->setText(tr("Apply"));
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(28, 1, 2, 1);
        row->addStrut(fontMetrics().height() + 7);
        row->addWidget(text_, 1);
        row->addWidget(show_);
        row->addWidget(apply_);
        connect(show_, &QToolButton::clicked, this, [this] { lead(); });
        connect(apply_, &QToolButton::clicked, this, [this] {
            const std::vector<Change> changes = diagnostic_->remedy->changes;
            strip_.document_.edit(changes);
        });
    }

    /// With no diagnostic, the line says that all is well.
    void present(const std::optional<Diagnostic>& diagnostic, Units units) {
        diagnostic_ = diagnostic;
        const bool leads = diagnostic && findParameter(diagnostic->parameter) != nullptr;
        text_->setText(diagnostic ? sentence(diagnostic->message, units) : tr("No warnings."));
        show_->setVisible(leads);
        apply_->setVisible(diagnostic && diagnostic->remedy);
        if (diagnostic && diagnostic->remedy) {
            apply_->setText(sentence(diagnostic->remedy->label, units));
        }
        setCursor(leads ? Qt::PointingHandCursor : Qt::ArrowCursor);
        update();
    }

protected:
    void mousePressEvent(QMouseEvent* /*event*/) override { lead(); }

    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = Theme::of(palette());
        const QColor colour = diagnostic_ ? theme.colour(diagnostic_->severity) : theme.green;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(faded(colour, diagnostic_ ? 0.1 : 0));
        painter.drawRoundedRect(rect(), 4, 4);
        painter.translate(14, height() / 2.0);
        painter.setBrush(colour);
        if (diagnostic_ && diagnostic_->severity == Severity::Warning) {
            painter.drawPolygon(QPolygonF({{0, -8.5}, {8.5, 7}, {-8.5, 7}}));
        } else {
            painter.drawEllipse(QPointF(), 7.5, 7.5);
        }
        painter.setPen(QPen(theme.paper, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        if (!diagnostic_) {
            painter.drawPolyline(QPolygonF({{-3.2, 0.2}, {-1, 2.6}, {3.4, -2.4}}));
        } else if (diagnostic_->severity == Severity::Error) {
            painter.drawLines(QList<QLineF>{{-2.6, -2.6, 2.6, 2.6}, {-2.6, 2.6, 2.6, -2.6}});
        } else {
            // An exclamation mark, or upside down an i.
            painter.scale(1, diagnostic_->severity == Severity::Note ? -1 : 1);
            painter.drawLines(QList<QLineF>{{0, -3, 0, 1}, {0, 4.2, 0, 4.3}});
        }
    }

private:
    void lead() {
        if (diagnostic_) {
            Q_EMIT strip_.inputWanted(diagnostic_->parameter);
        }
    }

    DiagnosticsStrip& strip_;
    QLabel* text_;
    QToolButton* show_;
    QToolButton* apply_;
    std::optional<Diagnostic> diagnostic_;
};

DiagnosticsStrip::DiagnosticsStrip(Document& document, ViewState& view, QWidget* parent)
    : QScrollArea(parent), document_(document), view_(view), all_(new QToolButton(this)),
      ofDesign_(withGearNamed(document)) {
    setAccessibleName(tr("Diagnostics"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    all_->setCheckable(true);
    all_->setFocusPolicy(Qt::TabFocus);
    all_->setToolTip(tr("Make room for every message"));
    connect(all_, &QToolButton::toggled, this, &DiagnosticsStrip::fitLines);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addStretch();
    setWidget(content);
    connect(&document, &Document::changed, this, [this] {
        ofDesign_ = withGearNamed(document_);
        refresh();
    });
    connect(&view, &ViewState::remarksChanged, this, &DiagnosticsStrip::refresh);
    connect(&view, &ViewState::unitsChanged, this, &DiagnosticsStrip::refresh);
    refresh();
}

void DiagnosticsStrip::tryRemedies(Diagnostics& diagnostics) {
    // One edit refreshes the strip several times, and a trial evaluates the design again.
    const auto text = [](const Diagnostic& one) { return one.message.text(); };
    if (triedOn_ != document_.design() || !std::ranges::equal(diagnostics, tried_, {}, text, text)) {
        triedOn_ = document_.design();
        tried_ = diagnostics;
        keepTriedRemedies(triedOn_, tried_, document_.role());
    }
    diagnostics = tried_;
}

void DiagnosticsStrip::refresh() {
    constexpr std::size_t mostLines = 50;
    Diagnostics all = merged(document_.isCurrent() ? view_.remarks() : Diagnostics(), ofDesign_);
    std::ranges::stable_sort(all, std::greater(), &Diagnostic::severity);
    all.resize(std::min(all.size(), mostLines));
    tryRemedies(all);
    const std::size_t needed = std::clamp<std::size_t>(all.size(), 1, mostLines);
    auto* column = static_cast<QVBoxLayout*>(widget()->layout());
    while (lines_.size() < needed) {
        column->insertWidget(column->count() - 1, lines_.emplace_back(new Line(*this)));
    }
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        if (i < needed) {
            lines_[i]->present(all.empty() ? std::nullopt : std::optional(all[i]), view_.units());
        }
        lines_[i]->setVisible(i < needed);
    }
    all_->setText(tr("All %1").arg(needed));
    fitLines();
}

void DiagnosticsStrip::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    fitLines();
}

void DiagnosticsStrip::fitLines() {
    // Folded, it holds a message of one line and one of two. A height that followed the content would make the pictures
    // jump in the middle of a drag.
    const int folded = 3 * fontMetrics().height() + 15;
    const int beside = all_->sizeHint().width() + 4;
    const int scrollBar = style()->pixelMetric(QStyle::PM_ScrollBarExtent);
    const bool overflows = widget()->heightForWidth(width()) > folded;
    all_->setVisible(overflows);
    all_->setGeometry(0, 0, beside - 4, all_->sizeHint().height());
    setViewportMargins(all_->isHidden() ? 0 : beside, 0, 0, 0);
    // Unfolded, it takes only what the rest of the window can spare.
    setMinimumHeight(folded);
    setMaximumHeight(all_->isChecked()
                         ? std::clamp(widget()->heightForWidth(width() - beside - scrollBar), folded, 6 * folded)
                         : folded);
}

} // namespace toothform::ui
