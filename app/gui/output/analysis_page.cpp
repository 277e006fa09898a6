#include "app/gui/output/analysis_page.h"

#include "app/gui/editing/job_form_link.h"
#include "app/gui/widgets/dialogs.h"
#include "cam/job/job_files.h"
#include "core/design/design_keys.h"
#include "core/optics/optics_keys.h"
#include "core/settings/shown_value.h"
#include "viz/job/process_views.h"

namespace facetcam {
namespace {

/// The parameter's value, or the first of a list; 0 if it has none.
double firstNumberOf(const Settings& job, const Parameter& parameter) {
    const Value* value = job.find(parameter.key);
    if (value == nullptr) {
        return 0;
    }
    return parameter.size > 1 ? std::get<Numbers>(*value)[0] : std::get<double>(*value);
}

/// Ours: a tenth of the value, or from zero a step that suits the parameter's kind.
double suggestedSweepStep(const Parameter& parameter, double now) {
    constexpr double twoArcminutes = 2.0 / 60;
    constexpr double twentyMicrometres = 0.02;
    constexpr double otherStep = 10;

    if (now != 0) {
        return std::abs(now) / 10;
    }
    if (parameter.unit == "arcmin") {
        return twoArcminutes;
    }
    return parameter.dimension == Dimension::Length ? twentyMicrometres : otherStep;
}

/// Seven values about the present one, or upward from zero, as from : to : step.
QString sweepAround(const Settings& job, const Parameter& parameter) {
    const double now = firstNumberOf(job, parameter);
    const double step = suggestedSweepStep(parameter, now);
    const double first = now != 0 ? now - 3 * step : 0;

    const auto shown = [&](double number) {
        return shownNumber(parameter, number, parameter.shownUnit()) + " " +
               std::string(parameter.shownUnit());
    };
    return qt(shown(first) + " : " + shown(first + 6 * step) + " : " + shown(step));
}

} // namespace

AnalysisPage::AnalysisPage(JobDocument& document, const std::string& lengthUnit)
    : document_(document) {
    setObjectName("analysisPage");
    display_->addWidget(plot_);
    display_->addWidget(view_);
    save_ = makeButton(ui("Save the plot…"), "savePlot", [this] { savePlot(); });

    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    for (QWidget* widget : std::initializer_list<QWidget*>{bar_, figures_, note_, save_}) {
        column->addWidget(widget);
    }
    column->addStretch();

    addWidget(scrolling(makeChoices(lengthUnit)));
    addWidget(display_);
    addWidget(scrolling(side));
    setChildrenCollapsible(false);
    setStretchFactor(1, 1);
    setSizes({380, 660, 320});

    connect(&document, &JobDocument::jobChanged, this, [this] {
        form_->refresh(document_.mistypedKeys());
        offerStudies();
    });
    connect(&document, &JobDocument::stateChanged, this, &AnalysisPage::follow);
}

QWidget* AnalysisPage::makeChoices(const std::string& lengthUnit) {
    study_ = makeCombo({}, "study", [this](int) {
        offerStudies();
        run();
    });
    // In the order of Traced.
    traced_ = makeCombo({ui("The array as designed"), ui("An endless array"),
                         ui("The array as its program cuts it")},
                        "traced", [this](int) { run(); });
    sweptKey_ = makeCombo({}, "sweptKey", [this](int) {
        sweptValues_->clear();
        offerStudies();
        run();
    });

    auto* left = new QWidget;
    auto* layout = new QVBoxLayout(left);
    layout->setContentsMargins({});
    choices_ = new QFormLayout;
    layout->addLayout(choices_);
    choices_->setContentsMargins(8, 8, 8, 0);
    choices_->addRow(ui("Study"), study_);
    choices_->addRow(ui("Of"), traced_);
    choices_->addRow(ui("Parameter"), sweptKey_);

    for (const auto& [label, edit, name] : {std::tuple{ui("Values"), sweptValues_, "sweptValues"},
                                            {ui("Incidence, degrees"), incidence_, "incidence"},
                                            {ui("Azimuth, degrees"), azimuth_, "azimuth"},
                                            {ui("Incidence, degrees"), incidences_, "incidences"},
                                            {ui("Azimuth, degrees"), azimuths_, "azimuths"}}) {
        edit->setObjectName(name);
        if (edit != incidence_ && edit != azimuth_) {
            edit->setToolTip(ui("A list such as 0, 30, 60, or from:to:step"));
        }
        // The signal also comes when the focus only passes through.
        connect(edit, &QLineEdit::editingFinished, this, [this, field = edit] {
            if (field->isModified()) {
                run();
            }
            field->setModified(false);
        });
        choices_->addRow(label, edit);
    }

    choices_->addRow(azimuthNote_);
    choices_->addRow(QString(), makeButton(ui("Run again"), "runStudy", [this] { run(); }));
    form_ = new SettingsForm(jobFormLink(document_, lengthUnit), {{ui("Optics"), "optics"}});
    layout->addWidget(form_, 1);
    return left;
}

std::vector<QWidget*> AnalysisPage::inputs() const {
    return {study_, traced_, sweptKey_, sweptValues_, incidence_, azimuth_, incidences_, azimuths_};
}

void AnalysisPage::restore(const QVariantList& choices) {
    // Once to fill the lists, and again to show the fields of the chosen study.
    offerStudies();
    setValuesOfInputs(inputs(), choices);
    offerStudies();
}

void AnalysisPage::offerStudies() {
    const Settings& job = document_.job().values;
    const std::vector<Study> studies = viewOf(job).studies(job);

    const QString chosen = study_->currentText();
    study_->clear();
    for (const Study& study : studies) {
        study_->addItem(qt(translated(study.label)));
    }
    study_->setCurrentIndex(std::max(0, study_->findText(chosen)));

    offerSweptKeys(job);
    showFieldsFor(studies.empty() ? Study::Asks::Nothing : studies[study_->currentIndex()].asks,
                  job);
}

void AnalysisPage::offerSweptKeys(const Settings& job) {
    const QVariant key = sweptKey_->currentData();
    sweptKey_->clear();
    for (const Parameter& parameter : job.schema()) {
        const bool worthSweeping =
            tableOf(parameter.key) == "structure" || parameter.key == keys::layout::overlap ||
            parameter.key == keys::layout::gap || parameter.key == keys::optics::index;
        if (worthSweeping && parameter.type == ValueType::Number && job.applies(parameter)) {
            sweptKey_->addItem(qt(translated(parameter.label)), qt(parameter.key));
        }
    }
    sweptKey_->setCurrentIndex(std::max(0, sweptKey_->findData(key)));

    // Values that the user typed stay for as long as their key does.
    const bool needsValues = sweptKey_->currentData() != key || sweptValues_->text().isEmpty();
    if (sweptKey_->count() > 0 && needsValues) {
        const std::string chosen = sweptKey_->currentData().toString().toStdString();
        sweptValues_->setText(sweepAround(job, *job.parameter(chosen)));
    }
}

void AnalysisPage::showFieldsFor(Study::Asks asks, const Settings& job) {
    choices_->setRowVisible(traced_, job.parameter(keys::optics::mode) != nullptr);
    for (QWidget* field : std::initializer_list<QWidget*>{sweptKey_, sweptValues_}) {
        choices_->setRowVisible(field, asks == Study::Asks::Sweep);
    }
    for (QWidget* field : {incidence_, azimuth_}) {
        choices_->setRowVisible(field,
                                asks == Study::Asks::Direction || asks == Study::Asks::Sweep);
    }
    choices_->setRowVisible(azimuthNote_, asks != Study::Asks::Nothing);
    for (QWidget* field : {incidences_, azimuths_}) {
        choices_->setRowVisible(field, asks == Study::Asks::Directions);
    }
}

void AnalysisPage::showEvent(QShowEvent* event) {
    QSplitter::showEvent(event);
    follow();
}

void AnalysisPage::follow() {
    form_->showProblems(document_.problems());
    if (studied_ && document_.isAt(*studied_)) {
        return;
    }

    studied_.reset();
    showResult({});
    bar_->finish({}, Tone::Plain);
    if (isVisible() && !document_.pending()) {
        run();
    }
}

void AnalysisPage::run() {
    showResult({});
    if (document_.hasTypingErrors()) {
        bar_->finish(ui("Correct the job first."), Tone::Error);
        return;
    }

    studied_ = document_.state();
    const Settings& job = studied_->job.values;
    const std::vector<Study> studies = viewOf(job).studies(job);
    if (studies.empty()) {
        bar_->finish(ui("This kind of job has no studies."), Tone::Plain);
        return;
    }

    const Study& study = studies[study_->currentIndex()];
    const bool several = study.asks == Study::Asks::Directions;
    const QLineEdit* incidence = several ? incidences_ : incidence_;
    const QLineEdit* azimuth = several ? azimuths_ : azimuth_;
    const StudyInput input{.job = studied_->job,
                           .plan = document_.currentPlan(),
                           .traced = static_cast<Traced>(traced_->currentIndex()),
                           .incidence = incidence->text().toStdString(),
                           .azimuth = azimuth->text().toStdString(),
                           .sweptKey = sweptKey_->currentData().toString().toStdString(),
                           .sweptValues = sweptValues_->text().toStdString()};

    bar_->start(
        ui("Computing…"),
        [study, input](const Progress& progress) { return study.run(input, progress); },
        [this](StudyResult result) { showResult(std::move(result)); });
}

void AnalysisPage::showResult(StudyResult result) {
    chart_ = std::move(result.chart);
    figures_->setRows(result.rows);
    showText(note_, qt(result.note));
    save_->setEnabled(chart_.has_value());

    plot_->setDrawing([this](QPainter& painter, const QRectF& area, const Ink& ink) {
        if (chart_) {
            chart_->paint(painter, area, ink);
        }
    });

    const auto& [surface, rays] = result.meshes;
    if (surface.faces.empty()) {
        display_->setCurrentWidget(plot_);
        return;
    }

    display_->setCurrentWidget(view_);
    view_->scene().setMesh("surface", surface);
    view_->scene().setMesh("rays", rays, true);
    view_->setExtent(boundsOf(surface.points));
    view_->fit();
}

void AnalysisPage::savePlot() {
    // A copy, since the study may run again while the dialog is open.
    const Chart chart = *chart_;
    const std::string path = askSavePath(this, ui("Save the plot"), "PNG (*.png);;CSV (*.csv)",
                                         document_.baseName() + "-plot.png");
    if (path.empty()) {
        return;
    }

    const bool written = attempt(this, [&] {
        checkNotAnInput(document_.job(), path);
        chart.save(path);
    });
    if (written) {
        bar_->finish(ui("Wrote {}", path), Tone::Good);
    }
}

} // namespace facetcam
