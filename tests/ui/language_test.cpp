// Chinese shows what was left untranslated: any English word stands out in it.
#include "ui/driver.hpp"
#include "ui/model/language.hpp"
#include "ui/model/text.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/window/file_commands.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/inputs.hpp>
#include <toothform/text.hpp>

#include <QtTest>
#include <QtWidgets>

namespace toothform::ui {
namespace {

/// Each line that holds a word which is no name or symbol, and not meant to be typed.
QString englishIn(QStringList texts) {
    static const QRegularExpression kept(
        QStringList{R"(<sub>\w*|<[^>]*>|_\{[^}]*\}|\b(xmin|mred|[HF]min|Asne|Asni|arc(cos|sin|tan))\b)",
                    R"(\b(Toothform|Ctrl|Shift|Home|Lewis|Hertz|Harris|Mises)\b)",
                    R"(\b(full|ideal|true|false|part|method|value)\b(?! [a-z])|\w+\.\w+=|[a-z\d.-]+(, [a-z\d.-]+){2,})"}
            .join('|'));
    static const QRegularExpression word(R"(\b([A-Za-z][a-z]{3,}|by|of|the|and|for|to|at|on|is|no|yes|not)\b)");
    texts = texts.join('\n').split('\n');
    texts.removeDuplicates();
    texts.removeIf([](QString line) { return !line.remove(kept).contains(word); });
    return texts.join('\n');
}

QStringList textsOf(const QWidget& window) {
    QStringList texts;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        texts << widget->toolTip() << widget->accessibleDescription();
        for (const char* property : {"text", "title", "placeholderText"}) {
            texts << (widget->inherits("QLineEdit") && property == QByteArray("text")
                          ? ""
                          : widget->property(property).toString());
        }
        for (const QAction* action : widget->actions()) {
            texts << (action->isCheckable() ? "" : action->text());
        }
        const auto* view = qobject_cast<const QAbstractItemView*>(widget);
        const auto* box = qobject_cast<const QComboBox*>(widget);
        const QAbstractItemModel* model = view ? view->model() : box ? box->model() : nullptr;
        for (int column = 0; model && column < model->columnCount(); ++column) {
            texts << model->headerData(column, Qt::Horizontal).toString();
            for (int row = 0; row < std::min(model->rowCount(), 300); ++row) {
                texts << model->index(row, column).data().toString();
            }
        }
    }
    return texts;
}

QString exampleNamed(const QString& name) {
    return SOURCE_DIR "/resources/examples/" + name + ".gear";
}

struct ChineseDesktop {
    ChineseDesktop() { installTranslation("zh_CN"); }
    ~ChineseDesktop() { installTranslation("en"); }
    ChineseDesktop(const ChineseDesktop&) = delete;
    ChineseDesktop& operator=(const ChineseDesktop&) = delete;
};

class InChinese : ChineseDesktop, public WindowTest {};

TEST_F(InChinese, NoPageHasAnEnglishWord) {
    QStringList texts;
    for (const char* example : {"reducer", "undercut-pinion", "ring"}) {
        window.files().open(exampleNamed(example));
        auto& tabs = find<QTabBar>();
        for (int tab = 0; tab < tabs.count(); ++tab) {
            openTab(tabs.tabText(tab));
            const QList<Segments*> bars =
                find<QTabWidget>().currentWidget()->findChildren<Segments*>(QString(), Qt::FindDirectChildrenOnly);
            for (QAbstractButton* page :
                 bars.empty() ? QList<QAbstractButton*>{nullptr} : bars.front()->findChildren<QAbstractButton*>()) {
                if (page) {
                    QTest::mouseClick(page, Qt::LeftButton);
                }
                settle();
                texts << textsOf(window);
            }
        }
    }
    EXPECT_EQ(englishIn(texts), "");
}

TEST_F(InChinese, AnInputIsFoundByAnyPartOfItsName) {
    press(QKeySequence::Find);
    qobject_cast<QLineEdit*>(window.focusWidget())->insert("旋角");
    EXPECT_TRUE(field("helix-angle").isVisible());
    EXPECT_THROW(field("teeth"), std::runtime_error);
}

TEST(Translation, NoMessageAboutAnInputAtItsLimitsHasAnEnglishWord) {
    const LanguageScope scope("zh_CN");
    QStringList texts;
    for (const Parameter& input : parameters()) {
        texts << translated(input.label) << translated(input.help);
        for (const char* text : {"-1e9", "-1", "0", "0.3", "3", "7", "40", "1e9", "true", "?"}) {
            const Result<Value> value = input.parse(text);
            Design design = firstExample();
            if (value) {
                input.binding.set(design, *value);
            }
            for (const Diagnostic& one : value ? evaluate(design).diagnostics : value.diagnostics) {
                texts << sentence(one.message, Units::Metric).remove(QRegularExpression("“.*?”"));
                texts << (one.remedy ? sentence(one.remedy->label, Units::Metric) : "");
            }
        }
    }
    EXPECT_EQ(englishIn(texts), "");
}

TEST(Translation, NoSheetHasAnEnglishWordAndEachSaysWhoTranslatedIt) {
    const QTemporaryDir folder;
    const QString name = folder.filePath("sheet.pdf");
    for (const QString command : {"sheet", "sheet --cutter", "rate", "contact", "compare"}) {
        for (const char* example : {"reducer", "helical", "ring"}) {
            ASSERT_EQ(runProgram(command.split(' ') +
                                 QStringList{exampleNamed(example), "--part", "-", "--language", "zh", "-o", name}),
                      0);
            EXPECT_EQ(englishIn({pdfText(name)}), "") << qPrintable(command) << ' ' << example;
            EXPECT_CONTAINS(pdfText(name).remove(' '), "由语言模型翻译");
        }
    }
}

using SheetLanguage = WindowTest;

TEST_F(SheetLanguage, IsChosenApartFromTheWindowsAndLeavesTheUsersTextAlone) {
    type("part", "Tip diameter");
    const QString name = folder.filePath("german.pdf");
    const auto inGerman = [](QDialog& dialog) {
        QTest::keyClick(dialog.findChild<QComboBox*>("sheet-language"), Qt::Key_Down);
        clickIn(dialog, "Save as &PDF…");
        dialog.reject();
    };
    answer({inGerman, chooseFile(name)});
    press(Qt::CTRL | Qt::Key_I);
    QSettings().clear();
    const QString sheet = pdfText(name);
    EXPECT_CONTAINS(sheet, "Zahnweite");
    EXPECT_EQ(sheet.count("Tip diameter"), 1);
    EXPECT_EQ(translated("Tip diameter"), "Tip diameter");
}

} // namespace
} // namespace toothform::ui
