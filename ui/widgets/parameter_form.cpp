#include "ui/widgets/parameter_form.hpp"

#include "ui/draw/marked_text.hpp"
#include "ui/draw/theme.hpp"
#include "ui/model/text.hpp"
#include "ui/widgets/parameter_mapper.hpp"
#include "ui/widgets/parameter_row.hpp"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QToolButton>

#include <algorithm>
#include <numeric>
#include <set>

namespace toothform::ui {
namespace {

class SectionHeader final : public QAbstractButton {
public:
    explicit SectionHeader(const QString& title) {
        setText(title);
        setCheckable(true);
        setFont(bold(font()));
        setFocusPolicy(Qt::TabFocus);
        setCursor(Qt::PointingHandCursor);
    }

    QSize sizeHint() const override { return {100, fontMetrics().height() + 12}; }

    /// A search unfolds a section without checking its header.
    void present(bool unfolded, bool changed) {
        const bool marked = changed && !unfolded;
        if (unfolded != unfolded_ || marked != marked_) {
            unfolded_ = unfolded;
            marked_ = marked;
            setToolTip(marked ? ui::tr("Holds a value that is not the default") : QString());
            setAccessibleDescription(toolTip());
            update();
        }
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = Theme::of(palette());
        QPainter painter(this);
        painter.fillRect(0, 1, width(), 1, theme.rule);
        painter.setPen(hasFocus() ? theme.accent : theme.ink);
        drawMarked(painter, rect().adjusted(16, 4, 0, 0), text());
        painter.setRenderHint(QPainter::Antialiasing);
        if (marked_) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(theme.accent);
            painter.drawEllipse(QPointF(25 + markedWidth(font(), text()), height() / 2.0 + 2), 3, 3);
        }
        painter.setPen(QPen(theme.muted, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.translate(5, height() / 2.0 + 2);
        painter.rotate(unfolded_ ? 90 : 0);
        painter.drawPolyline(QPolygonF({{-2, -4}, {2, 0}, {-2, 4}}));
    }

private:
    bool unfolded_ = false;
    bool marked_ = false;
};

QAbstractButton* moreButton(const QString& text) {
    auto* button = new QToolButton;
    button->setText(text + " ›");
    QFont light = scaled(button->font(), smallPrint);
    light.setWeight(QFont::Normal);
    button->setFont(light);
    button->setCheckable(true);
    button->setAutoRaise(true);
    button->setForegroundRole(QPalette::PlaceholderText);
    button->setCursor(Qt::PointingHandCursor);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

const std::string& sectionOf(const Parameter& input) {
    return input.section.empty() ? input.group : input.section;
}

/// Rows take their turn of the focus in the order in which they are made.
std::vector<const Parameter*> bySection() {
    std::vector<const Parameter*> inputs(parameters().size());
    std::iota(inputs.begin(), inputs.end(), parameters().data());
    std::ranges::stable_sort(inputs, {}, [](const Parameter* input) {
        return std::ranges::find(parameters(), sectionOf(*input), sectionOf);
    });
    return inputs;
}

QString sectionTitle(const std::string& group) {
    const std::map<std::string, QString> titles{{"gear", tr("Gear")},           {"cutter", tr("Cutter and root")},
                                                {"blank", tr("Blank")},         {"mate", tr("Mate")},
                                                {"load", tr("Load")},           {"relief", tr("Relief and crowning")},
                                                {"material", tr("Material")},   {"duty", tr("Duty")},
                                                {"tolerance", tr("Tolerance")}, {"instruments", tr("Instruments")},
                                                {"title", tr("Title block")}};
    return titles.at(group);
}

} // namespace

ParameterForm::ParameterForm(Document& document, ViewState& view, QWidget* parent)
    : QScrollArea(parent), mapper_(new ParameterMapper(document, view, this)),
      filter_(new InputFilter(mapper_->inputs(), this)), search_(new QLineEdit) {
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    setFocusPolicy(Qt::NoFocus);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(12, 0, 10, 6);
    column->setSpacing(0);
    setWidget(content);
    addSearch();

    for (const Parameter* next : bySection()) {
        const Parameter& input = *next;
        Section& section = sectionFor(sectionOf(input));
        QLayout* rows = section.body->layout();

        if (input.rare && !section.more) {
            section.more = moreButton(input.group == "gear"     ? tr("Helical, ring, rack")
                                      : input.group == "cutter" ? tr("Coast, stock")
                                      : input.group == "blank"  ? tr("Depth, tips, thickness")
                                                                : tr("More"));
            auto* beside = new QHBoxLayout(section.header);
            beside->setContentsMargins(0, 4, 0, 0);
            beside->addWidget(section.more, 0, Qt::AlignRight);
            connect(section.more, &QAbstractButton::toggled, this, &ParameterForm::refresh);
        }
        rows->addWidget(rows_.emplace_back(mapper_->addRow(input)));
    }
    column->addStretch();
    suggestSections({});

    connect(&mapper_->inputs(), &InputModel::dataChanged, this,
            [this](const QModelIndex& first, const QModelIndex& last) {
                // The end of an entry changes one row's text alone, and a click that ends it must find the rows where
                // they were.
                if (first != last) {
                    refresh();
                }
            });
    refresh();
}

void ParameterForm::addSearch() {
    search_->setObjectName("search");
    search_->setAccessibleName(tr("Find an input"));
    search_->setPlaceholderText(
        tr("Find an input (%1)").arg(QKeySequence(QKeySequence::Find).toString(QKeySequence::NativeText)));
    search_->setToolTip(
        tr("By name, symbol or option. Return goes to the input, and Escape brings back the whole form."));
    search_->setClearButtonEnabled(true);
    search_->setAcceptDrops(false);
    search_->setFrame(false);
    search_->setFixedHeight(fontMetrics().height() + 8);
    QPalette quiet;
    quiet.setColor(QPalette::Base, Qt::transparent);
    search_->setPalette(quiet);
    nothingFound_ = new QLabel(tr("No input has that name or symbol."));
    nothingFound_->setForegroundRole(QPalette::PlaceholderText);
    nothingFound_->setContentsMargins(2, 8, 0, 0);
    widget()->layout()->addWidget(search_);
    widget()->layout()->addWidget(nothingFound_);
    connect(search_, &QLineEdit::textChanged, this, [this](const QString& text) {
        filter_->search(text);
        refresh();
    });
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        if (const Parameter* best = filter_->best(); best && filter_->isSearching()) {
            focusOn(best->key);
        }
    });
}

void ParameterForm::startSearch() {
    ensureWidgetVisible(search_);
    search_->setFocus(Qt::ShortcutFocusReason);
    search_->selectAll();
}

void ParameterForm::keyPressEvent(QKeyEvent* event) {
    // In a field, Escape has a meaning of its own.
    if (event->key() == Qt::Key_Escape && search_->hasFocus()) {
        search_->clear();
    } else {
        QScrollArea::keyPressEvent(event);
    }
}

ParameterForm::Section& ParameterForm::sectionFor(const std::string& group) {
    if (const auto found = sections_.find(group); found != sections_.end()) {
        return found->second;
    }
    Section& section = sections_[group] = {new SectionHeader(sectionTitle(group)), new QWidget};
    auto* rows = new QVBoxLayout(section.body);
    rows->setContentsMargins(0, 0, 0, 6);
    rows->setSpacing(0);
    widget()->layout()->addWidget(section.header);
    widget()->layout()->addWidget(section.body);
    connect(section.header, &QAbstractButton::toggled, this, &ParameterForm::refresh);
    connect(section.header, &QAbstractButton::clicked, this, [&section] { section.chosenByUser = true; });
    return section;
}

void ParameterForm::reveal(const std::string& key) {
    if (const Parameter* input = findParameter(key)) {
        search_->clear();
        const Section& section = sections_.at(sectionOf(*input));
        section.header->setChecked(true);
        if (input->rare) {
            section.more->setChecked(true);
        }
        focusOn(key);
    }
}

void ParameterForm::focusOn(const std::string& key) {
    ParameterRow* row = *std::ranges::find_if(rows_, [&](const ParameterRow* one) { return one->input().key == key; });
    // Each level of nested layout asks the one above it to follow.
    for (int level = 0; level < 3; ++level) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
    ensureWidgetVisible(row);
    row->setFocus(Qt::ShortcutFocusReason);
}

void ParameterForm::suggestSections(const std::vector<std::string>& groups) {
    for (auto& [group, section] : sections_) {
        if (!section.chosenByUser) {
            section.header->setChecked(group == "gear" ? std::ranges::count(groups, "-gear") == 0
                                                       : std::ranges::count(groups, group) > 0);
        }
    }
}

QSize ParameterForm::sizeHint() const {
    return {fontMetrics().horizontalAdvance("Measured tip diameter 0000.0000 MPa") + 66, 400};
}

void ParameterForm::refresh() {
    const bool searching = filter_->isSearching();
    std::set<const QWidget*> found;
    std::set<const QWidget*> altered;

    for (ParameterRow* row : rows_) {
        const Section& section = sections_.at(sectionOf(row->input()));
        const QModelIndex index = mapper_->inputs().indexOf(row->input());
        const auto is = [&](int role) { return index.data(role).toBool(); };
        const bool asked = section.more && section.more->isChecked() && is(InputModel::AppliesRole);
        const bool shown = row->hasFocus() ||
                           (searching ? filter_->mapFromSource(index).isValid() : asked || is(InputModel::OnShowRole));
        row->setVisible(shown);
        if (shown) {
            found.insert(section.body);
        }
        if (is(InputModel::ChangedRole)) {
            altered.insert(section.body);
        }
    }
    for (const auto& [group, section] : sections_) {
        const bool unfolded = searching ? found.contains(section.body) : section.header->isChecked();
        static_cast<SectionHeader*>(section.header)->present(unfolded, altered.contains(section.body));
        // The sections of one analysis wait until a tab asks for them, or they hold a value.
        const bool waiting = (group == "relief" || group == "material" || group == "duty") && !section.chosenByUser &&
                             !altered.contains(section.body);
        section.header->setVisible(unfolded || !(searching || waiting));
        section.header->setEnabled(!searching);
        section.body->setVisible(unfolded);
        if (section.more) {
            section.more->setVisible(unfolded && !searching);
        }
    }
    nothingFound_->setVisible(searching && filter_->rowCount() == 0);
}

} // namespace toothform::ui
