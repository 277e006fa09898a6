#pragma once
#include "editing/job_document.h"
#include "export/export.h"
#include "shell/task_bar.h"

#include <QCheckBox>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QSplitter>

namespace facetcam {

/// The Export step: the NC program, the solid and the setup sheet.
class ExportPage : public QSplitter {
public:
    explicit ExportPage(JobDocument& document);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeOptions();
    ExportRequest request() const;
    void follow();
    void optionsChanged();
    void enableButtons();
    void exportNc();
    void write(const ExportRequest& request);
    void showResult(const ExportResult& result);
    void exportSolidFile();
    void exportSheet();

    JobDocument& document_;
    std::shared_ptr<const Plan> plan_;
    std::string machineDialect_;
    /// What verification kept back, until an option or the job changes.
    std::optional<ExportRequest> refused_;
    QComboBox* dialect_ = nullptr;
    QSpinBox* program_ = new QSpinBox;
    QCheckBox* compact_ = new QCheckBox(ui("Compact, with subprograms and loops"));
    QComboBox* split_ = nullptr;
    QSpinBox* splitAmount_ = new QSpinBox;
    QComboBox* fromOperation_ = nullptr;
    QSpinBox* fromRow_ = new QSpinBox;
    QSpinBox* fromCell_ = new QSpinBox;
    QCheckBox* verify_ = new QCheckBox(ui("Verify before writing"));
    std::vector<QWidget*> forArrays_;
    QPushButton* writeNc_ = nullptr;
    QPushButton* override_ = nullptr;
    QPushButton* writeSolid_ = nullptr;
    QPushButton* writeSheet_ = nullptr;
    TaskBar* bar_ = new TaskBar("exportStatus");
    QPlainTextEdit* preview_ = new QPlainTextEdit;
    BackgroundTask previewing_;
};

} // namespace facetcam
