#include "app/gui/preview/preview_page.h"

#include "cam/job/export/file_names.h"
#include "core/base/text.h"
#include "viz/drawing/local_numbers.h"
#include "viz/meshes/deviation_colours.h"
#include "viz/process/trail.h"

#include <QFileDialog>

namespace facetcam {
namespace {

Tone toneOfVerification(const Verification& result) {
    if (!result.ok()) {
        return Tone::Error;
    }
    return result.warnings.empty() ? Tone::Good : Tone::Warning;
}

} // namespace

PreviewPage::PreviewPage(JobDocument& document, TaskBar& stockBar)
    : document_(document), stockBar_(stockBar) {
    setObjectName("previewPage");
    addWidget(makeProgramColumn());
    addWidget(makeViewColumn());
    addWidget(scrolling(makeReadoutColumn()));
    setChildrenCollapsible(false);
    setStretchFactor(1, 1);
    setSizes({380, 680, 300});

    connect(&document, &JobDocument::stateChanged, this, &PreviewPage::follow);
    connect(&document, &JobDocument::jobReplaced, this, [this] { load({}); });
    stockBar_.onChange = [this] { enableSaving(); };
    adopt(nullptr);
}

QWidget* PreviewPage::makeProgramColumn() {
    dialect_ = makeCombo({ui("Automatic")}, "previewDialect", [this](int) { load(paths_); });
    addDialects(*dialect_);
    dialect_->setToolTip(ui("Dialect"));

    QPushButton* open = makeButton(ui("Load NC…"), "loadProgram", [this] {
        QStringList files =
            QFileDialog::getOpenFileNames(this, ui("An NC program, or all the parts of one"));
        // The parts of a program run in the order of their names.
        files.sort();
        std::vector<std::string> paths;
        for (const QString& file : files) {
            paths.push_back(file.toStdString());
        }
        if (!paths.empty()) {
            load(paths);
        }
    });

    for (const auto& [list, name] :
         {std::pair{findings_, "findings"}, {assumptions_, "assumptions"}}) {
        list->setObjectName(name);
        list->setWordWrap(true);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
        list->setAlternatingRowColors(true);
        notes_->addTab(list, {});
    }

    notes_->addTab(operations_, ui("Operations"));
    operations_->onChoose = [this](std::int64_t move) {
        transport_->goTo({.move = move, .share = 1});
    };
    operations_->onReady = [this] {
        if (transport_->isEnabled()) {
            readout_->setRows(session_->readoutAt(transport_->moment(), operations_->operations()));
        }
    };

    notes_->setObjectName("notes");
    assumptions_->setSelectionMode(QAbstractItemView::NoSelection);
    connect(findings_, &QListWidget::currentRowChanged, this, &PreviewPage::showFinding);
    // A click on the finding that is already current goes back to it.
    connect(findings_, &QListWidget::clicked, this,
            [this](const QModelIndex& index) { showFinding(index.row()); });

    listing_->onChoose = [this](long line) {
        const auto file =
            std::ranges::find(session_->texts, listing_->text()) - session_->texts.begin();
        const std::int64_t move = session_->timeline().moveOfLine(static_cast<int>(file), line,
                                                                  transport_->moment().move);
        transport_->goTo({.move = move, .share = 1});
    };

    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(8, 4, 4, 4);
    layout->addLayout(makeRow(
        {open, makeButton(ui("This job's"), "ownProgram", [this] { load({}); }), dialect_}));
    layout->addWidget(source_);
    layout->addWidget(bar_);
    layout->addWidget(notes_, 3);
    layout->addWidget(search_);
    layout->addWidget(listing_, 4);
    return column;
}

QWidget* PreviewPage::makeViewColumn() {
    save_ =
        makeMenuButton(ui("Save"), "savePreview", [this](QMenu& menu) { saver_->fillMenu(menu); });
    cut_ = new CutView(save_);
    saver_.emplace(document_, *cut_, *transport_, stockBar_);
    cut_->onFrame = [this](const PreviewFrame& frame) { showBesideView(frame); };

    transport_->onMoved = [this] {
        listing_->dropChoice();
        cut_->showMoment(transport_->moment(), transport_->isPlaying());
    };
    transport_->largeStep = [this](std::int64_t from, int direction) {
        return session_->playback->largeStep(from, direction);
    };
    transport_->slider().onMark = [this](int number) {
        notes_->setCurrentWidget(findings_);
        findings_->setCurrentRow(number - 1);
        showFinding(number - 1);
    };

    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(cut_, 1);
    layout->addWidget(transport_);
    return column;
}

QWidget* PreviewPage::makeReadoutColumn() {
    deviation_->setObjectName("deviation");
    connect(deviation_, &QCheckBox::toggled, this, [this](bool on) {
        legend_->setVisible(on);
        cut_->setColourByDeviation(on);
    });

    sectionWay_ = makeCombo({ui("Section along"), ui("Section across")}, "sectionWay", [](int) {});
    connect(sectionWay_, &QComboBox::currentIndexChanged, this,
            [this](int index) { cut_->setSectionAlong(index == 0); });
    section_->setToolTip(
        ui("The section follows the tool. Click the stock to put it through another place."));

    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(4, 4, 8, 4);
    for (QWidget* widget : std::initializer_list<QWidget*>{
             readout_, section_, sectionWay_, deviation_, legend_, cut_->details(), &stockBar_}) {
        layout->addWidget(widget);
    }
    layout->addStretch();
    legend_->hide();
    return column;
}

std::vector<QWidget*> PreviewPage::inputs() const {
    return {dialect_, cut_->shotChooser(), sectionWay_, deviation_};
}

void PreviewPage::restore(const Choices& choices) {
    setValuesOfInputs(inputs(), choices.inputs);
    load(choices.paths);
}

void PreviewPage::enableSaving() {
    save_->setEnabled(transport_->isEnabled() && !stockBar_.busy());
}

void PreviewPage::showEvent(QShowEvent* event) {
    QSplitter::showEvent(event);
    // Else the search box might take the keys that play and step.
    view().setFocus();
    follow();
}

void PreviewPage::load(std::vector<std::string> paths) {
    paths_ = std::move(paths);
    verified_.reset();
    follow();
}

void PreviewPage::follow() {
    if (verified_ && document_.isAt(*verified_) && !verifiedFiles_.changed()) {
        return;
    }
    verified_.reset();
    adopt(nullptr);

    // A program from elsewhere is judged even against a job that we would refuse to cut.
    const bool ready =
        paths_.empty() ? document_.currentPlan() != nullptr : !document_.hasTypingErrors();
    bar_->finish(ready || document_.pending() ? QString() : ui("Correct the job first."),
                 Tone::Error);
    if (ready && isVisible()) {
        verifyAgain();
    }
}

void PreviewPage::verifyAgain() {
    verified_ = document_.state();
    verifiedFiles_.watch(withServoTablePaths(paths_));
    if (paths_.empty()) {
        showText(source_, ui("The program as posted from this job"));
    } else {
        // By name alone, so that the parts of a long program leave room for the listing.
        std::vector<std::string> names;
        std::ranges::transform(paths_, std::back_inserter(names), fileNameOf);
        showText(source_, qt(commaList(names)));
    }
    const QString whole = qt(fmt::format("{}", fmt::join(paths_, "\n")));
    source_->setToolTip(whole.isEmpty() ? whole : "<pre>" + whole.toHtmlEscaped() + "</pre>");

    bar_->start(
        ui("Verifying…"),
        [job = verified_->job, plan = document_.currentPlan(), paths = paths_,
         dialect = dialect_->currentData().toString().toStdString()](const Progress& progress) {
            return std::make_shared<PreviewSession>(job, plan.get(), paths, dialect, progress);
        },
        [this](std::shared_ptr<PreviewSession> session) { adopt(std::move(session)); });
}

void PreviewPage::adopt(std::shared_ptr<PreviewSession> session) {
    transport_->setTimeline(session ? session->verification.timeline : nullptr);
    listing_->showLine(nullptr, 0);
    listing_->setMarks({});
    {
        // Else each row that goes would make the next one current, and lead to it.
        const QSignalBlocker quiet(findings_);
        findings_->clear();
    }
    assumptions_->clear();
    search_->setTexts(session && transport_->isEnabled() ? session->texts : ListingSearch::Texts());
    operations_->setSession(session);
    cut_->setSession(session);
    saver_->setSession(transport_->isEnabled() ? session : nullptr);
    discard(std::exchange(session_, std::move(session)));

    enableSaving();
    notes_->setVisible(session_ != nullptr);
    readout_->setRows({});
    section_->setDrawing({});
    if (!session_) {
        return;
    }

    verifiedFiles_.add(session_->files);
    showVerdict(session_->verification);
    if (!transport_->isEnabled()) {
        return;
    }

    // It opens on the worst that was found, or else on a cut under way.
    markFindings();
    if (session_->verification.ok()) {
        transport_->goTo(tellingMoment(session_->timeline(), *session_->playback));
    } else {
        findings_->setCurrentRow(0);
    }
}

void PreviewPage::showVerdict(const Verification& result) {
    QString verdict = qt(result.summary());
    if (!result.warnings.empty()) {
        verdict +=
            "\n" + ui("Warning") + ": " + problemLines(result.warnings, document_.job().values);
    }
    bar_->finish(verdict, toneOfVerification(result));

    for (int i = 0; i < std::ssize(result.findings); ++i) {
        const Finding& finding = result.findings[i];
        const QString text = qt(finding.place()) + ": " + withLocalNumbers(finding.message());
        findings_->addItem(new QListWidgetItem(markOf(result.findings, i).icon(), text));
    }
    for (const std::string& assumption : result.assumptions) {
        assumptions_->addItem(withLocalNumbers(assumption));
    }

    // With nothing found, what is left to read is what the verdict assumes.
    constexpr int findingsTab = 0;
    constexpr int assumptionsTab = 1;
    notes_->setTabText(findingsTab, ui("Findings: {}", result.findings.size()));
    notes_->setTabText(assumptionsTab, ui("Assumptions: {}", result.assumptions.size()));
    notes_->setCurrentIndex(result.ok() ? assumptionsTab : findingsTab);

    legend_->setDrawing(deviationLegend(result.tolerance));
}

void PreviewPage::markFindings() {
    const Timeline& timeline = session_->timeline();
    const std::vector<Finding>& findings = session_->verification.findings;

    TimeSlider::Marks onSlider;
    NcListing::Marks inListing;
    for (int i = 0; i < std::ssize(findings); ++i) {
        const Timeline::Moment moment = session_->momentOf(findings[i]);
        const double share =
            timeline.duration() > 0 ? timeline.timeOf(moment) / timeline.duration() : 0;
        onSlider.emplace_back(share, markOf(findings, i));
        inListing.try_emplace(
            {session_->texts[timeline.fileOf(moment.move)].get(), findings[i].line},
            markOf(findings, i));
    }
    transport_->slider().setMarks(std::move(onSlider));
    listing_->setMarks(std::move(inListing));
}

void PreviewPage::showFinding(int index) {
    if (index < 0 || !transport_->isEnabled()) {
        return;
    }

    const Finding& finding = session_->verification.findings[index];
    transport_->goTo(session_->momentOf(finding));
    // Fault lists those of the surface first.
    deviation_->setChecked(finding.kind <= Fault::Leftover);
    cut_->showFinding(index);
}

void PreviewPage::showBesideView(const PreviewFrame& frame) {
    constexpr int panelMilliseconds = 150;
    if (transport_->isPlaying() && sincePanels_.isValid() &&
        !sincePanels_.hasExpired(panelMilliseconds)) {
        return;
    }
    sincePanels_.start();

    const Timeline& timeline = session_->timeline();
    const std::int64_t move = frame.moment.move;
    section_->setDrawing(drawingOf(frame.section));
    readout_->setRows(session_->readoutAt(frame.moment, operations_->operations()));
    if (cut_->isUpToDate() || transport_->isPlaying()) {
        listing_->showLine(session_->texts[timeline.fileOf(move)], timeline[move].line);
    }
    saver_->frameShown();
}

} // namespace facetcam
