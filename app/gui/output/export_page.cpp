#include "output/export_page.h"

#include "drawing/setup_sheet.h"
#include "export/solid_export.h"
#include "shell/dialogs.h"

#include <QFontDatabase>
#include <QFormLayout>
#include <QMessageBox>

namespace facetcam {

ExportPage::ExportPage(JobDocument& document) : document_(document) {
    setObjectName("exportPage");
    preview_->setObjectName("firstLines");
    preview_->setReadOnly(true);
    preview_->setLineWrapMode(QPlainTextEdit::NoWrap);
    preview_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    auto* right = new QWidget;
    auto* column = new QVBoxLayout(right);
    column->setContentsMargins(4, 0, 8, 4);
    column->addWidget(makeLabel(ui("The first lines"), "", Tone::Heading));
    column->addWidget(preview_);
    addWidget(scrolling(makeOptions()));
    addWidget(right);
    setChildrenCollapsible(false);
    setStretchFactor(1, 1);
    setSizes({480, 880});
    bar_->onChange = [this] { enableButtons(); };
    connect(&document, &JobDocument::stateChanged, this, &ExportPage::follow);
    connect(&document, &JobDocument::jobReplaced, this, [this] {
        machineDialect_.clear();
        fromOperation_->setCurrentIndex(0);
        fromRow_->setValue(0);
        fromCell_->setValue(0);
    });
}

QWidget* ExportPage::makeOptions() {
    const auto changed = [this](int) { optionsChanged(); };
    dialect_ = makeCombo({}, "dialect", changed);
    addDialects(*dialect_);
    split_ = makeCombo({ui("One file"), ui("By operation"), ui("By rows"), ui("By size")}, "split", [this](int index) {
        splitAmount_->setSuffix(index == static_cast<int>(Split::By::Size) ? " kB" : "");
        splitAmount_->setValue(index == static_cast<int>(Split::By::Size) ? 500 : 10);
        optionsChanged();
    });
    fromOperation_ = makeCombo({ui("any"), ui("Grooving"), ui("Roughing"), ui("Finishing")}, "fromOperation", changed);
    for (const auto& [box, name, least] : {std::tuple{program_, "program", 1},
                                           {splitAmount_, "splitAmount", 1},
                                           {fromRow_, "fromRow", 0},
                                           {fromCell_, "fromCell", 0}}) {
        box->setObjectName(name);
        box->setRange(least, 9'999'999);
        if (least == 0) {
            box->setSpecialValueText(ui("any"));
        }
        connect(box, &QSpinBox::valueChanged, this, changed);
    }
    compact_->setObjectName("compact");
    verify_->setObjectName("verifyFirst");
    verify_->setChecked(true);
    connect(compact_, &QCheckBox::toggled, this, changed);
    writeNc_ = makeButton(ui("Export the NC program…"), "exportNc", [this] { exportNc(); });
    override_ = makeButton(ui("Write the failing program anyway…"), "override", [this] {
        ExportRequest forced = *refused_;
        forced.force = true;
        if (QMessageBox::warning(
                this, "FacetCAM",
                ui("This program failed verification. Running it may destroy the tool or the part. Write it anyway?"),
                QMessageBox::Yes | QMessageBox::No, QMessageBox::No) == QMessageBox::Yes) {
            write(forced);
        }
    });
    writeSolid_ = makeButton(ui("Export the solid…"), "exportSolid", [this] { exportSolidFile(); });
    writeSheet_ = makeButton(ui("Setup sheet…"), "exportSheet", [this] { exportSheet(); });
    forArrays_ = {compact_, split_, fromOperation_, fromRow_, fromCell_};

    auto* options = new QWidget;
    auto* form = new QFormLayout(options);
    form->setContentsMargins(8, 0, 4, 4);
    form->addRow(makeLabel(ui("NC program"), "", Tone::Heading));
    form->addRow(ui("Dialect"), dialect_);
    form->addRow(ui("Program number"), program_);
    form->addRow(QString(), compact_);
    form->addRow(ui("Split"), makeRow({split_, splitAmount_}));
    form->addRow(makeLabel(ui("Restart an interrupted cut"), "", Tone::Heading));
    form->addRow(ui("From operation"), fromOperation_);
    form->addRow(ui("From row"), fromRow_);
    form->addRow(ui("From cell"), fromCell_);
    form->addRow(makeLabel(ui("Write"), "", Tone::Heading));
    form->addRow(verify_);
    form->addRow(writeNc_);
    form->addRow(makeRow({writeSheet_, writeSolid_}));
    form->addRow(bar_);
    form->addRow(override_);
    return options;
}

ExportRequest ExportPage::request() const {
    ExportRequest request{.options = {dialect_->currentData().toString().toStdString(), program_->value()},
                          .verify = verify_->isChecked()};
    if (!plan_->array) {
        return request;
    }
    request.options.compact = compact_->isChecked();
    request.split.by = static_cast<Split::By>(split_->currentIndex());
    request.split.amount = std::int64_t{splitAmount_->value()} * (request.split.by == Split::By::Size ? 1000 : 1);
    if (fromOperation_->currentIndex() > 0) {
        request.restart.operation = static_cast<Operation>(fromOperation_->currentIndex() - 1);
    }
    if (fromRow_->value() > 0) {
        request.restart.row = fromRow_->value();
    }
    if (fromCell_->value() > 0) {
        request.restart.cell = fromCell_->value();
    }
    return request;
}

void ExportPage::showEvent(QShowEvent* event) {
    QSplitter::showEvent(event);
    optionsChanged();
}

void ExportPage::follow() {
    if (const std::string& own = document_.job().machine.text("dialect"); own != std::exchange(machineDialect_, own)) {
        dialect_->setCurrentIndex(dialect_->findData(qt(own)));
    }
    if (std::exchange(plan_, document_.currentPlan()) != document_.currentPlan() && !bar_->busy()) {
        bar_->finish({}, Tone::Plain);
    }
    optionsChanged();
}

void ExportPage::enableButtons() {
    const bool ready = plan_ && !bar_->busy();
    for (QWidget* option : forArrays_) {
        option->setEnabled(!plan_ || plan_->array);
    }
    splitAmount_->setVisible(split_->currentIndex() >= static_cast<int>(Split::By::RowCount));
    writeNc_->setEnabled(ready);
    writeSheet_->setEnabled(ready);
    writeSolid_->setEnabled(!bar_->busy() && (plan_ || (document_.evaluation().hasPart() && !document_.pending() &&
                                                        !document_.hasTypingErrors())));
    override_->setVisible(ready && refused_);
}

void ExportPage::optionsChanged() {
    refused_.reset();
    enableButtons();
    previewing_.abandon();
    preview_->setPlainText(plan_ || document_.pending() ? QString() : ui("Correct the job first."));
    if (!plan_ || !isVisible()) {
        return;
    }
    constexpr int previewLines = 200;
    previewing_.start(
        [plan = plan_, asked = request()](const Progress&) {
            return postPreview(*plan, asked.options, restartSelection(*plan, asked.restart), previewLines);
        },
        [this](const std::string& text) { preview_->setPlainText(qt(text)); },
        [this](const std::vector<Problem>& problems) { preview_->setPlainText(InputError(problems).what()); });
}

void ExportPage::exportNc() {
    ExportRequest asked = request();
    const QString extension = qt(dialectNamed(asked.options.dialect).extension);
    asked.path = askSavePath(this, ui("NC program"), dialect_->currentText() + " (*." + extension + ")",
                             document_.baseName() + "." + extension);
    if (!asked.path.empty()) {
        write(asked);
    }
}

void ExportPage::write(const ExportRequest& request) {
    refused_.reset();
    bar_->start(
        request.verify ? ui("Posting and verifying…") : ui("Writing…"),
        [plan = plan_, request](const Progress& progress) { return exportProgram(*plan, request, progress); },
        [this, request, plan = plan_](const ExportResult& result) {
            if (result.files.empty() && plan == plan_) {
                refused_ = request;
            }
            showResult(result);
        });
}

void ExportPage::showResult(const ExportResult& result) {
    constexpr std::size_t mostListed = 8;
    QStringList lines;
    for (std::size_t i = 0; i < result.files.size(); ++i) {
        const auto& [path, counts] = result.files[i];
        if (i < mostListed || i + 1 == result.files.size()) {
            lines << (i > mostListed ? "… " : "") +
                         ui("Wrote {}: {} lines, {} bytes", path, counts.lines, counts.bytes);
        }
    }
    if (result.files.empty()) {
        lines << ui("Nothing was written. The Preview step shows each finding.");
    }
    if (result.verification) {
        lines << qt(result.verification->summary());
        const auto& findings = result.verification->findings;
        for (std::size_t i = 0; i < std::min(findings.size(), mostListed); ++i) {
            lines << qt(findings[i].place() + ": " + findings[i].message());
        }
    }
    if (!result.warnings.empty()) {
        lines << problemLines(result.warnings, document_.job().values);
    }
    bar_->finish(lines.join('\n'), result.verification && !result.verification->ok() ? Tone::Error
                                   : result.warnings.empty()                         ? Tone::Good
                                                                                     : Tone::Warning);
}

void ExportPage::exportSolidFile() {
    const std::string path =
        askSavePath(this, ui("The solid"), "STEP (*.step *.stp);;IGES (*.iges *.igs);;BREP (*.brep);;STL (*.stl)",
                    document_.baseName() + ".step");
    if (path.empty()) {
        return;
    }
    bar_->start(
        ui("Writing…"),
        [job = document_.job(), path](const Progress& progress) { return exportSolid(job, path, progress); },
        [this](const SolidReport& report) { bar_->finish(qt(report.text), report.valid ? Tone::Good : Tone::Error); });
}

void ExportPage::exportSheet() {
    const std::string path = askSavePath(this, ui("Setup sheet for the whole program"), "PDF (*.pdf);;HTML (*.html)",
                                         document_.baseName() + "-setup.pdf");
    if (path.empty()) {
        return;
    }
    bar_->start(
        ui("Posting and verifying…"),
        [plan = plan_, options = request().options, path](const Progress& progress) {
            return writeSetupSheet(*plan, options, {}, path, progress);
        },
        [this, path](const Verification& result) {
            bar_->finish(ui("Wrote {}", path) + "\n" + qt(result.summary()), result.ok() ? Tone::Good : Tone::Error);
        });
}

} // namespace facetcam
