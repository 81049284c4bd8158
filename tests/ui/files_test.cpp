#include "ui/driver.hpp"
#include "ui/model/text.hpp"

#include <toothform/design_file.hpp>

#include <QLineEdit>
#include <QMessageBox>
#include <QSettings>

namespace toothform::ui {

using Files = WindowTest;

TEST_F(Files, SavesAndOpensAgain) {
    type("teeth", "31");
    EXPECT_TRUE(window.isWindowModified());
    answer({chooseFile(folder.filePath("idler"))});
    press(QKeySequence::Save);
    EXPECT_FALSE(window.isWindowModified());
    EXPECT_CONTAINS(window.windowTitle(), "idler");
    const QString name = folder.filePath("idler.gear");
    EXPECT_EQ(loadDesign(pathOf(name))->gear.teeth, 31);
    EXPECT_EQ(QSettings().value("recent").toStringList().value(0), name);

    press(QKeySequence::New);
    EXPECT_EQ(field("teeth").text(), "20");
    answer({chooseFile(name)});
    press(QKeySequence::Open);
    EXPECT_EQ(field("teeth").text(), "31");
}

TEST_F(Files, ClosingAsksFirst) {
    type("teeth", "31");
    answer({pressButton(QMessageBox::Cancel)});
    EXPECT_FALSE(window.close());
    answer({pressButton(QMessageBox::Discard)});
    EXPECT_TRUE(window.close());
}

TEST_F(Files, ADamagedOrNewerFileLeavesTheDesignAlone) {
    type("teeth", "31");
    for (const auto& [bytes, cause] :
         {std::pair("format = 1\n[gear]\nteeth = = 4\n", "ine 3"), {"format = 99\n", "newer"}}) {
        answer({chooseFile(writeTemporary("bad.gear", bytes)), pressButton(QMessageBox::Ok)});
        press(QKeySequence::Open);
        EXPECT_CONTAINS(lastMessage, cause);
        EXPECT_EQ(design().gear.teeth, 31);
        EXPECT_TRUE(window.isWindowModified());
    }
}

TEST_F(Files, AnUnknownKeyIsReported) {
    answer({chooseFile(
        writeTemporary("odd.gear", "format = 1\n[gear]\nmodule = 2\npressure_angle = 20\nteeth = 40\ncolour = 3\n"))});
    press(QKeySequence::Open);
    EXPECT_EQ(design().gear.teeth, 40);
    EXPECT_CONTAINS(diagnostics(), "colour");
}

TEST_F(Files, HalfTypedTextIsNotSavedOver) {
    type("shift", "0.2+");
    answer({chooseFile(folder.filePath("half.gear")), pressButton(QMessageBox::Ok)});
    press(QKeySequence::Save);
    EXPECT_CONTAINS(lastMessage, "Profile shift");
    EXPECT_FALSE(QFile::exists(folder.filePath("half.gear")));
}

} // namespace toothform::ui
