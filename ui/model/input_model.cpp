#include "ui/model/input_model.hpp"

#include "ui/model/language.hpp"
#include "ui/model/text.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/text.hpp>
#include <toothform/units.hpp>

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace toothform::ui {
namespace {

/// Without the noise in the last bits, which would otherwise show in the saved file.
double tidied(double value, double unit) {
    return QString::number(value / unit, 'g', 12).toDouble() * unit + 0.0;
}

QStringList wordsOf(const QString& text) {
    static const QRegularExpression between(R"([^\p{L}\p{N}]+)");
    return text.toLower().split(between, Qt::SkipEmptyParts);
}

/// Few keyboards have Greek letters.
QString spelt(QString symbol) {
    static const QStringList names = QString("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi "
                                             "omicron pi rho sigma sigma tau upsilon phi chi psi omega")
                                         .split(' ');
    for (int i = 0; i < names.size(); ++i) {
        symbol.replace(QChar(u'α' + i), names[i], Qt::CaseInsensitive);
    }
    return symbol;
}

} // namespace

InputModel::InputModel(Document& document, const ViewState& view, QObject* parent)
    : QAbstractListModel(parent), document_(document), view_(view) {
    std::generate_n(std::back_inserter(entries_), parameters().size(), [&] { return Typing{document.newGesture()}; });
    connect(&document, &Document::changed, this, &InputModel::refresh);
    connect(&view, &ViewState::unitsChanged, this, &InputModel::refresh);
    refresh();
}

void InputModel::refresh() {
    faults_ = withoutNotes(document_.diagnostics());
    // Any input can move the automatic value of any other.
    Q_EMIT dataChanged(index(0), index(static_cast<int>(entries_.size()) - 1));
}

int InputModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(entries_.size());
}

Qt::ItemFlags InputModel::flags(const QModelIndex& index) const {
    return QAbstractListModel::flags(index).setFlag(Qt::ItemIsEditable, index.isValid());
}

QVariant InputModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Parameter& input = inputAt(index.row());
    const Design& design = document_.design();
    switch (role) {
    case Qt::DisplayRole:
        return translated(input.label);
    case Qt::EditRole:
        return QString::fromStdString(input.format(input.binding.get(design), view_.units()));
    case NumberRole: {
        const auto figure = numberOf(input);
        return figure ? *figure : QVariant();
    }
    case AutomaticRole:
        return automaticText(input);
    case UnitRole:
        return unitSymbol(input.quantity, view_.units());
    case SeverityRole:
    case ProblemRole: {
        const auto worst = std::ranges::find(faults_, input.key, &Diagnostic::parameter);
        return worst == faults_.end()               ? QVariant()
               : role == SeverityRole               ? QVariant::fromValue(worst->severity)
               : worst->severity == Severity::Error ? sentence(worst->message, view_.units())
                                                    : QVariant();
    }
    case HalfTypedRole:
        return document_.hasFieldProblem(input.key);
    case ChangedRole:
        return isChanged(input);
    case AppliesRole:
        return input.applies(design) && isOfMemberOnShow(input);
    case OnShowRole:
        // The inputs that a kind of gear brings with it come out as soon as that kind is chosen.
        return isOfMemberOnShow(input)
                   ? isChanged(input) || (input.applies(design) && (!input.rare || !input.applies(fresh_)))
                   : isChanged(input) && !input.section.empty();
    default:
        return {};
    }
}

bool InputModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid()) {
        return false;
    }
    const Parameter& input = inputAt(index.row());
    Typing& entry = entries_[static_cast<std::size_t>(index.row())];
    const auto enter = [&](const auto& given) {
        if (given) {
            document_.edit({{input.key, *given}}, entry.gesture);
        }
        return static_cast<bool>(given);
    };
    switch (role) {
    case Qt::EditRole: {
        entry.before = entry.before.value_or(input.binding.get(document_.design()));
        const Result<Value> read = input.parse(value.toString().toStdString(), view_.units());
        if (!read) {
            document_.setFieldProblem(input.key, read.diagnostics.front());
        }
        return enter(read.value);
    }
    case NumberRole:
        return enter(std::optional(tidied(value.toDouble(), unitOf(input.quantity, Units::Metric).size)));
    case StepRole:
        return enter(stepped(input, value.toInt()));
    case ChoiceRole:
        document_.edit({{input.key, value.value<Value>()}});
        return true;
    case FinishRole:
        entry = {document_.newGesture(), document_.hasFieldProblem(input.key) ? entry.before : std::nullopt};
        Q_EMIT dataChanged(index, index);
        return true;
    case AbandonRole:
        enter(entry.before);
        document_.setFieldProblem(input.key, std::nullopt);
        return true;
    default:
        return false;
    }
}

bool InputModel::isChanged(const Parameter& input) const {
    return input.stated(document_.design()) && input.binding.get(document_.design()) != input.binding.get(fresh_);
}

bool InputModel::isOfMemberOnShow(const Parameter& input) const {
    // In some sections the mate's inputs take the place of the gear's.
    return document_.role() == Role::Gear ? input.section.empty() : parameter(twinOf(input.key)).section.empty();
}

std::optional<double> InputModel::numberOf(const Parameter& input) const {
    Value value = input.binding.get(document_.design());
    value = std::holds_alternative<double>(value) ? value : document_.inForce(input.key);
    return std::holds_alternative<double>(value) ? std::optional(std::get<double>(value)) : std::nullopt;
}

QString InputModel::automaticText(const Parameter& input) const {
    const Value automatic = document_.inForce(input.key);
    if (const auto* figure = std::get_if<double>(&automatic)) {
        return QString::fromStdString(formatShort({*figure, input.quantity}, view_.units()));
    }
    if (const auto* text = std::get_if<std::string>(&automatic)) {
        return QString::fromStdString(*text);
    }
    if (!input.parts.empty()) {
        return input.parts.size() == 2                  ? tr("low:high")
               : input.parts.front() == Quantity::Count ? tr("k:low:high")
                                                        : tr("pin:low:high");
    }
    return input.optional() && input.kind != Parameter::Kind::Text ? tr("none") : QString();
}

std::optional<double> InputModel::stepped(const Parameter& input, int steps) const {
    const double unit = unitOf(input.quantity, view_.units()).size;
    const double metricUnit = unitOf(input.quantity, Units::Metric).size;
    const double size =
        unit == metricUnit ? input.step : unit * std::pow(10, std::round(std::log10(input.step / unit)));
    // A bare number would take Q10 into another standard.
    if (size <= 0 || (!numberOf(input) && input.binding.get(document_.design()) != Value())) {
        return std::nullopt;
    }
    const double from = numberOf(input).value_or(0) / size;
    const double times = steps + (steps > 0 ? std::floor(from + 1e-6) : std::ceil(from - 1e-6));
    return std::clamp(tidied(times * size, unit), input.limits.least, input.limits.most);
}

InputFilter::InputFilter(InputModel& inputs, QObject* parent) : QSortFilterProxyModel(parent) {
    // No edit changes a name.
    setDynamicSortFilter(false);
    setSourceModel(&inputs);
}

void InputFilter::search(const QString& text) {
    text_ = text.trimmed();
    wanted_ = wordsOf(text);
    invalidateFilter();
}

bool InputFilter::matches(const QString& names) const {
    const QString words = ' ' + wordsOf(names).join(' ');
    // German joins its words, and Chinese has no spaces.
    const QString start = currentLanguage() == "en" ? " " : "";
    return std::ranges::all_of(wanted_, [&](const QString& word) { return words.contains(start + word); });
}

const Parameter* InputFilter::best() const {
    const Parameter* found = nullptr;
    for (int row = 0; row < rowCount(); ++row) {
        const Parameter& input = InputModel::inputAt(mapToSource(index(row, 0)).row());
        if (text_ == QString::fromStdString(input.key) || text_ == plainOf(QString::fromStdString(input.symbol))) {
            return &input;
        }
        found = found ? found : &input;
    }
    return found;
}

bool InputFilter::filterAcceptsRow(int row, const QModelIndex& /*parent*/) const {
    const Parameter& input = InputModel::inputAt(row);
    const QString symbol = QString::fromStdString(input.symbol);
    return matches(QStringList{translated(input.label), QString::fromStdString(input.key), symbol, plainOf(symbol),
                               spelt(symbol), spelt(plainOf(symbol))}
                       .join(' '));
}

} // namespace toothform::ui
