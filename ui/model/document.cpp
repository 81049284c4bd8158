#include "ui/model/document.hpp"

#include "model/messages.hpp"
#include "model/parameter.hpp"
#include "ui/model/text.hpp"

#include <algorithm>

namespace toothform::ui {

class Document::Command final : public QUndoCommand {
public:
    Command(Document& document, Design after, const QString& description, Gesture gesture)
        : QUndoCommand(description), document_(document), before_(document.design()), after_(std::move(after)),
          gesture_(gesture) {}

    int id() const override { return gesture_ == Gesture::None ? -1 : static_cast<int>(gesture_); }
    void undo() override { document_.adopt(before_); }
    void redo() override { document_.adopt(after_); }

    bool mergeWith(const QUndoCommand* other) override {
        after_ = static_cast<const Command*>(other)->after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    Document& document_;
    Design before_;
    Design after_;
    Gesture gesture_;
};

Document::Document(QObject* parent) : QObject(parent) {
    adopt(Design());
    connect(&history_, &QUndoStack::cleanChanged, this, &Document::fileChanged);
}

Diagnostics Document::diagnostics() const {
    Diagnostics all;
    for (const auto& [key, problem] : fieldProblems_) {
        all.push_back(problem);
    }
    append(all, remarks_);
    append(all, found_);
    std::ranges::stable_sort(all, std::greater(), &Diagnostic::severity);
    return all;
}

void Document::edit(const std::vector<Change>& changes, Gesture gesture) {
    bool mended = false;
    for (const Change& one : changes) {
        mended = fieldProblems_.erase(one.parameter) > 0 || mended;
    }
    const Design next = toothform::changed(design_, changes);
    if (next != design_) {
        replace(next, translated(parameter(changes.front().parameter).label), gesture);
    } else if (mended) {
        Q_EMIT changed();
    }
}

void Document::replace(const Design& design, const QString& description, Gesture gesture) {
    if (design != design_) {
        history_.push(new Command(*this, design, description, gesture));
    }
}

void Document::setFieldProblem(const std::string& key, const std::optional<Diagnostic>& problem) {
    if (problem) {
        fieldProblems_.insert_or_assign(key, *problem);
    } else if (fieldProblems_.erase(key) == 0) {
        return;
    }
    Q_EMIT changed();
}

void Document::reset(const Design& design, const QString& fileName, Diagnostics remarks) {
    fileName_ = fileName;
    remarks_ = std::move(remarks);
    fieldProblems_.clear();
    history_.clear();
    adopt(design);
    Q_EMIT fileChanged();
}

void Document::markSaved(const QString& fileName) {
    fileName_ = fileName;
    remarks_.clear();
    history_.setClean();
    Q_EMIT changed();
    Q_EMIT fileChanged();
}

void Document::adopt(const Design& design) {
    // A value that arrives by another way, such as undo, takes the place of half-typed text.
    std::erase_if(fieldProblems_, [&](const auto& problem) {
        const Binding& binding = parameter(problem.first).binding;
        return binding.get(design) != binding.get(design_);
    });
    design_ = design;
    Result<Evaluation> result = evaluate(design_);
    possible_ = result.value.has_value();
    if (possible_) {
        shown_ = std::move(*result.value);
    }
    found_ = std::move(result.diagnostics);
    Q_EMIT changed();
}

} // namespace toothform::ui
