#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/output/export_runner.h"

#include <QCheckBox>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QSplitter>

namespace facetcam {

/// The Export step: the NC program, the solid and the setup sheet.
class ExportPage : public QSplitter {
public:
    /// Shows the runner, which must leave the page before the page goes.
    ExportPage(JobDocument& document, ExportRunner& runner);

    /// The options, for the page that replaces this one.
    QVariantList choices() const { return valuesOfInputs(inputs()); }

    void restore(const QVariantList& choices);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// In the order of the items of `form_`.
    enum class Form { Automatic, Flat, Compact };

    QWidget* makeOptions();
    QWidget* layOutOptions();
    std::vector<QWidget*> inputs() const;
    /// What the options ask for, with no path yet. There must be a plan.
    ExportRequest request() const;
    void follow();
    void optionsChanged();
    /// Works out in the background what the control will make of the program.
    void showForecast();
    void enableButtons();
    void exportNc();
    /// Writes the program that verification kept back, if the user insists.
    void exportFailingNc();
    void exportSolidFile();
    void exportSheet();
    /// A file that the job names may change while a dialog is open.
    /// If one has, this says so and returns false.
    bool stillPlannedAs(const JobState& job);

    JobDocument& document_;
    ExportRunner& runner_;
    /// Null unless it is for exactly what the forms show.
    std::shared_ptr<const Plan> plan_;
    /// The machine's dialect as last seen. The user's choice stands until that changes.
    std::string machineDialect_;
    QComboBox* dialect_ = nullptr;
    QSpinBox* program_ = new QSpinBox;
    QComboBox* form_ = nullptr;
    QComboBox* split_ = nullptr;
    QSpinBox* splitAmount_ = new QSpinBox;
    QComboBox* fromOperation_ = nullptr;
    QSpinBox* fromRow_ = new QSpinBox;
    QSpinBox* fromCell_ = new QSpinBox;
    QCheckBox* verify_ = new QCheckBox(ui("Verify before writing"));
    /// Disabled for a program that cannot be split.
    std::vector<QWidget*> reshapingOptions_;
    QPushButton* writeNc_ = nullptr;
    QPushButton* override_ = nullptr;
    QPushButton* writeSolid_ = nullptr;
    QPushButton* writeSheet_ = nullptr;
    QPlainTextEdit* preview_ = new QPlainTextEdit;
    RowsLabel* forecast_ = new RowsLabel("forecast");
    QLabel* cautions_ = makeLabel({}, "cautions");
    BackgroundTask previewing_;
    BackgroundTask forecasting_;
};

} // namespace facetcam
