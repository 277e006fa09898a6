#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/editing/settings_form.h"
#include "app/gui/views/view_3d.h"
#include "app/gui/widgets/task_bar.h"
#include "viz/process/study.h"

#include <QFormLayout>
#include <QSplitter>
#include <QStackedWidget>

namespace facetcam {

/// The Analysis step: how an array returns light, or what a turned surface asks of the tool and
/// of the machine.
class AnalysisPage : public QSplitter {
public:
    AnalysisPage(JobDocument& document, const std::string& lengthUnit);

    /// The study and its values, for the page that replaces this one.
    QVariantList choices() const { return valuesOfInputs(inputs()); }

    void restore(const QVariantList& choices);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeChoices(const std::string& lengthUnit);
    std::vector<QWidget*> inputs() const;
    /// Drops a result that no longer holds, and runs the study again if the page is in view.
    void follow();
    /// Lists the studies that suit the job, and shows the fields that the chosen one reads.
    void offerStudies();
    void offerSweptKeys(const Settings& job);
    void showFieldsFor(Study::Asks asks, const Settings& job);
    void run();
    void showResult(StudyResult result);
    void savePlot();

    JobDocument& document_;
    /// The job that the result, or the work in hand, is for.
    std::optional<JobState> studied_;
    std::optional<Chart> chart_;
    QComboBox* study_ = nullptr;
    QComboBox* traced_ = nullptr;
    QComboBox* sweptKey_ = nullptr;
    /// One direction, or for a study that asks for several, the two lists after these.
    QLineEdit* incidence_ = new QLineEdit("0");
    QLineEdit* azimuth_ = new QLineEdit("0");
    QLineEdit* incidences_ = new QLineEdit("0:40:2");
    QLineEdit* azimuths_ = new QLineEdit("0, 90");
    QLineEdit* sweptValues_ = new QLineEdit;
    QLabel* azimuthNote_ = makeLabel(ui("Incidence is measured from the work's +Z. At azimuth 0 "
                                        "the light comes from the side of "
                                        "+Y, and at 90 from that of +X."),
                                     "azimuthNote");
    QFormLayout* choices_ = nullptr;
    SettingsForm* form_ = nullptr;
    TaskBar* bar_ = new TaskBar("analysisStatus");
    QPushButton* save_ = nullptr;
    QStackedWidget* display_ = new QStackedWidget;
    Canvas* plot_ = new Canvas("plot", 260);
    View3d* view_ = new View3d("rayView");
    RowsLabel* figures_ = new RowsLabel("figures");
    QLabel* note_ = makeLabel({}, "note");
};

} // namespace facetcam
