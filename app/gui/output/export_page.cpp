#include "app/gui/output/export_page.h"

#include "app/gui/widgets/dialogs.h"
#include "cam/job/export/forecast.h"
#include "cam/machine/machine_keys.h"

#include <QFontDatabase>
#include <QFormLayout>
#include <QMessageBox>

namespace facetcam {

ExportPage::ExportPage(JobDocument& document, ExportRunner& runner)
    : document_(document), runner_(runner) {
    setObjectName("exportPage");
    preview_->setObjectName("firstLines");
    preview_->setReadOnly(true);
    preview_->setLineWrapMode(QPlainTextEdit::NoWrap);
    preview_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));

    auto* right = new QWidget;
    auto* column = new QVBoxLayout(right);
    column->setContentsMargins(4, 0, 8, 4);
    column->addWidget(makeLabel(ui("On the control"), "", Tone::Heading));
    forecast_->setFixedWidth(480);
    column->addWidget(forecast_);
    column->addWidget(cautions_);
    column->addWidget(makeLabel(ui("The first lines"), "", Tone::Heading));
    column->addWidget(preview_, 1);

    addWidget(scrolling(makeOptions()));
    addWidget(right);
    setChildrenCollapsible(false);
    setStretchFactor(1, 1);
    setSizes({480, 880});

    runner_.onChange = [this] { enableButtons(); };
    connect(&document, &JobDocument::stateChanged, this, &ExportPage::follow);
    // A restart belongs to the job that was interrupted.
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

    // In the order of Split::By.
    const QStringList splits{ui("One file"), ui("By operation"), ui("By rows"), ui("By size"),
                             ui("As needed to fit the control")};
    split_ = makeCombo(splits, "split", [this](int index) {
        constexpr int firstKilobytes = 500;
        constexpr int firstRows = 10;
        const bool bySize = index == static_cast<int>(Split::By::Size);
        splitAmount_->setValue(bySize ? firstKilobytes : firstRows);
        optionsChanged();
    });
    split_->setCurrentIndex(static_cast<int>(Split::By::Fit));

    form_ = makeCombo(
        {ui("Compact if needed to fit"), ui("Flat, one move a line"), ui("Compact, with loops")},
        "form", changed);
    // After "any", in the order of Operation.
    fromOperation_ = makeCombo({ui("any"), ui("Grooving"), ui("Roughing"), ui("Finishing")},
                               "fromOperation", changed);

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

    verify_->setObjectName("verifyFirst");
    verify_->setChecked(true);
    writeNc_ = makeButton(ui("Export the NC program…"), "exportNc", [this] { exportNc(); });
    override_ =
        makeButton(ui("Write the program anyway…"), "override", [this] { exportFailingNc(); });
    writeSolid_ = makeButton(ui("Export the solid…"), "exportSolid", [this] { exportSolidFile(); });
    writeSheet_ = makeButton(ui("Setup sheet…"), "exportSheet", [this] { exportSheet(); });
    reshapingOptions_ = {form_, split_, fromOperation_, fromRow_, fromCell_};
    return layOutOptions();
}

QWidget* ExportPage::layOutOptions() {
    auto* options = new QWidget;
    auto* form = new QFormLayout(options);
    form->setContentsMargins(8, 0, 4, 4);

    form->addRow(makeLabel(ui("NC program"), "", Tone::Heading));
    form->addRow(ui("Dialect"), dialect_);
    form->addRow(ui("Program number"), program_);
    form->addRow(ui("Form"), form_);
    form->addRow(ui("Split"), makeRow({split_, splitAmount_}));

    form->addRow(makeLabel(ui("Restart an interrupted cut"), "", Tone::Heading));
    form->addRow(ui("From operation"), fromOperation_);
    form->addRow(ui("From row"), fromRow_);
    form->addRow(ui("From cell"), fromCell_);

    form->addRow(makeLabel(ui("Write"), "", Tone::Heading));
    form->addRow(verify_);
    form->addRow(writeNc_);
    form->addRow(makeRow({writeSheet_, writeSolid_}));
    form->addRow(&runner_);
    form->addRow(override_);
    return options;
}

std::vector<QWidget*> ExportPage::inputs() const {
    return {dialect_,       program_, form_,     split_, splitAmount_,
            fromOperation_, fromRow_, fromCell_, verify_};
}

void ExportPage::restore(const QVariantList& choices) {
    // First, since it starts from the machine's dialect.
    follow();
    setValuesOfInputs(inputs(), choices);
    optionsChanged();
}

ExportRequest ExportPage::request() const {
    const PostOptions options{.dialect = dialect_->currentData().toString().toStdString(),
                              .program = program_->value()};
    ExportRequest request{.options = options, .verify = verify_->isChecked()};
    if (!plan_->program->allows(Reshaping::Split)) {
        return request;
    }

    request.options.compact = form_->currentIndex() == static_cast<int>(Form::Compact);
    request.compactToFit = form_->currentIndex() == static_cast<int>(Form::Automatic);
    request.split.by = static_cast<Split::By>(split_->currentIndex());
    request.split.amount = splitAmount_->value();
    if (request.split.by == Split::By::Size) {
        constexpr std::int64_t bytesPerKilobyte = 1000;
        request.split.amount *= bytesPerKilobyte;
    }

    // In each of these, 0 stands for "any".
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
    const std::string& own = document_.job().machine.text(keys::machine::dialect);
    if (own != machineDialect_) {
        machineDialect_ = own;
        dialect_->setCurrentIndex(dialect_->findData(qt(own)));
    }

    plan_ = document_.currentPlan();
    optionsChanged();
}

void ExportPage::enableButtons() {
    const bool ready = plan_ && !runner_.busy();
    for (QWidget* option : reshapingOptions_) {
        option->setEnabled(!plan_ || plan_->program->allows(Reshaping::Split));
    }

    const auto by = static_cast<Split::By>(split_->currentIndex());
    splitAmount_->setVisible(by == Split::By::RowCount || by == Split::By::Size);
    splitAmount_->setSuffix(by == Split::By::Size ? " kB" : "");

    writeNc_->setEnabled(ready);
    writeSheet_->setEnabled(ready);

    // A design that cannot be cut still has a solid.
    const bool hasDesign =
        document_.evaluation().hasPart() && !document_.pending() && !document_.hasTypingErrors();
    writeSolid_->setEnabled(!runner_.busy() && (plan_ || hasDesign));
    override_->setVisible(ready && runner_.refusedLike(request()));
}

void ExportPage::showForecast() {
    forecasting_.abandon();
    forecast_->setRows({});
    showText(cautions_, {});
    if (!plan_ || !isVisible()) {
        return;
    }

    forecasting_.start(
        [plan = plan_, asked = request()](const Progress& progress) {
            return forecastOf(*plan, asked, progress);
        },
        [this](const Forecast& forecast) {
            forecast_->setRows(forecast.rows);
            showText(cautions_, problemLines(forecast.warnings, document_.job().values),
                     Tone::Warning);
        },
        [this](const std::vector<Problem>& problems) {
            showText(cautions_, problemLines(problems, document_.job().values), Tone::Error);
        });
}

void ExportPage::optionsChanged() {
    enableButtons();
    showForecast();
    previewing_.abandon();
    const bool isWrong = !plan_ && !document_.pending();
    preview_->setPlainText(isWrong ? ui("Correct the job first.") : QString());
    if (!plan_ || !isVisible()) {
        return;
    }

    constexpr int previewLines = 200;
    previewing_.start(
        [plan = plan_, asked = request()](const Progress& progress) {
            return postPreview(*plan, optionsOf(*plan, asked, progress),
                               restartSelection(*plan, asked.restart), previewLines);
        },
        [this](const std::string& text) { preview_->setPlainText(qt(text)); },
        [this](const std::vector<Problem>& problems) {
            preview_->setPlainText(InputError(problems).what());
        });
}

bool ExportPage::stillPlannedAs(const JobState& job) {
    document_.checkFiles();
    if (plan_ && document_.isAt(job)) {
        return true;
    }
    runner_.finish(ui("A file has just changed, so nothing was written. Export again."),
                   Tone::Warning);
    return false;
}

void ExportPage::exportNc() {
    const JobState job = document_.state();
    ExportRequest asked = request();
    const QString extension = qt(dialectNamed(asked.options.dialect).extension);
    const QString filter = dialect_->currentText() + " (*." + extension + ")";
    asked.path =
        askSavePath(this, ui("NC program"), filter, document_.baseName() + "." + extension);
    if (!asked.path.empty() && stillPlannedAs(job)) {
        runner_.writeProgram(plan_, asked);
    }
}

void ExportPage::exportFailingNc() {
    const JobState job = document_.state();
    ExportRequest forced = *runner_.refusedLike(request());
    forced.force = true;

    const QString question = ui("This program is not verified clean. Running it may destroy the "
                                "tool or the part. Write it anyway?");
    const auto answer = QMessageBox::warning(this, "FacetCAM", question,
                                             QMessageBox::Yes | QMessageBox::No, QMessageBox::No);
    if (answer == QMessageBox::Yes && stillPlannedAs(job)) {
        runner_.writeProgram(plan_, forced);
    }
}

void ExportPage::exportSolidFile() {
    const std::string path =
        askSavePath(this, ui("The solid"),
                    "STEP (*.step *.stp);;IGES (*.iges *.igs);;BREP (*.brep);;STL (*.stl)",
                    document_.baseName() + ".step");
    if (!path.empty()) {
        document_.checkFiles();
        runner_.writeSolid(path);
    }
}

void ExportPage::exportSheet() {
    const JobState job = document_.state();
    const std::string path = askSavePath(this, ui("Setup sheet"), "PDF (*.pdf);;HTML (*.html)",
                                         document_.baseName() + "-setup.pdf");
    if (!path.empty() && stillPlannedAs(job)) {
        runner_.writeSheet(plan_, request(), path);
    }
}

} // namespace facetcam
