#include "ui/print/job.hpp"

#include "ui/pictures/fillets.hpp"
#include "ui/print/sheets.hpp"

#include <QApplication>

#include "ui/model/language.hpp"
#include <array>

namespace toothform::ui {

std::string printToPdf(const PrintJob& job) {
    // Fonts and charts need an application object, though nothing is shown.
    std::array<std::string, 3> words{"toothform", "-platform", "offscreen"};
    std::array arguments{words[0].data(), words[1].data(), words[2].data(), static_cast<char*>(nullptr)};
    int argumentCount = words.size();
    std::optional<QApplication> application;
    if (!QApplication::instance()) {
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
            if (type == QtFatalMsg) {
                std::fprintf(stderr, "%s\n", qPrintable(text));
            }
        });
        application.emplace(argumentCount, arguments.data());
        installTranslation("en");
    }
    const LanguageScope scope(QString::fromStdString(job.paper.language));
    if (job.cutter) {
        return cutterSheet(job.evaluation, job.diagnostics, job.paper).pdf().toStdString();
    }
    if (job.rating) {
        return ratingSheet(job.evaluation, job.diagnostics, job.paper).pdf().toStdString();
    }
    if (job.contactPositions) {
        return contactSheet(job.evaluation, job.diagnostics, *job.contactPositions, job.paper).pdf().toStdString();
    }
    if (job.stressReport) {
        StressStudy study = studyStress(job.evaluation, *job.stressReport);
        study.diagnostics.insert(study.diagnostics.begin(), job.diagnostics.begin(), job.diagnostics.end());
        return stressSheet(study, job.paper).pdf().toStdString();
    }
    return inspectionSheet(job.evaluation, job.diagnostics, job.paper).pdf().toStdString();
}

} // namespace toothform::ui
