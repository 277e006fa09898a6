#include "app/gui/preview/preview_page.h"

#include "app/gui/widgets/dialogs.h"
#include "cam/job/export/file_names.h"
#include "cam/job/job_files.h"
#include "core/solid/stl.h"
#include "viz/meshes/deviation_colours.h"
#include "viz/scenes/machine_scene.h"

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

    notes_->setObjectName("notes");
    assumptions_->setSelectionMode(QAbstractItemView::NoSelection);
    connect(findings_, &QListWidget::currentRowChanged, this, &PreviewPage::showFinding);
    // A click on the finding that is already current goes back to it.
    connect(findings_, &QListWidget::clicked, this,
            [this](const QModelIndex& index) { showFinding(index.row()); });

    listing_->onChoose = [this](long line) {
        const Timeline& timeline = session_->timeline();
        const std::int64_t now = transport_->moment().move;
        const std::int64_t move = timeline.moveOfLine(timeline.fileOf(now), line, now);
        transport_->goTo({.move = move, .share = 1});
    };

    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(8, 4, 4, 4);
    layout->addLayout(makeRow(
        {open, makeButton(ui("This job's"), "ownProgram", [this] { load({}); }), dialect_}));
    layout->addWidget(source_);
    layout->addWidget(bar_);
    layout->addWidget(notes_, 1);
    layout->addWidget(listing_, 2);
    return column;
}

QWidget* PreviewPage::makeViewColumn() {
    shot_ = makeCombo({ui("Whole machine"), ui("Workpiece"), ui("Follow the tool")}, "shot",
                      [this](int index) { setShot(index); });
    shot_->setCurrentIndex(static_cast<int>(Shot::Workpiece));

    transport_->onMoved = [this] {
        held_.reset();
        requestFrame();
    };
    transport_->largeStep = [this](std::int64_t from, int direction) {
        return session_->playback->largeStep(from, direction);
    };

    // In this shot the detail of a large part follows the camera.
    view_->onCameraMoved = [this] {
        if (shotIs(Shot::Workpiece)) {
            requestFrame();
        }
    };
    view_->onClick = [this](const QPointF& pixel) { pickStock(pixel); };

    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(4);
    layout->addLayout(makeRow({view_->makeViewButtons(), shot_, nullptr}));
    layout->addWidget(view_, 1);
    layout->addWidget(transport_);
    return column;
}

QWidget* PreviewPage::makeReadoutColumn() {
    deviation_->setObjectName("deviation");
    connect(deviation_, &QCheckBox::toggled, this, [this](bool on) {
        legend_->setVisible(on);
        requestFrame();
    });

    sectionWay_ = makeCombo({ui("Section along"), ui("Section across")}, "sectionWay",
                            [this](int) { requestFrame(); });
    section_->setToolTip(
        ui("The section follows the tool. Click the stock to put it through another place."));
    saveStock_ =
        makeButton(ui("Save the cut stock as STL…"), "saveStock", [this] { exportStock(); });

    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(4, 4, 8, 4);
    for (QWidget* widget : std::initializer_list<QWidget*>{
             readout_, section_, sectionWay_, deviation_, legend_, saveStock_, &stockBar_}) {
        layout->addWidget(widget);
    }
    layout->addStretch();
    legend_->hide();
    return column;
}

std::vector<QWidget*> PreviewPage::inputs() const {
    return {dialect_, shot_, sectionWay_, deviation_};
}

void PreviewPage::restore(const Choices& choices) {
    setValuesOfInputs(inputs(), choices.inputs);
    load(choices.paths);
}

void PreviewPage::enableSaving() {
    saveStock_->setEnabled(transport_->isEnabled() && !stockBar_.busy());
}

void PreviewPage::showEvent(QShowEvent* event) {
    QSplitter::showEvent(event);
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
        showText(source_, qt(fmt::format("{}", fmt::join(paths_, "\n"))));
    }

    bar_->start(
        ui("Verifying…"),
        [job = verified_->job, plan = document_.currentPlan(), paths = paths_,
         dialect = dialect_->currentData().toString().toStdString()](const Progress& progress) {
            return std::make_shared<PreviewSession>(job, plan.get(), paths, dialect, progress);
        },
        [this](std::shared_ptr<PreviewSession> session) { adopt(std::move(session)); });
}

void PreviewPage::adopt(std::shared_ptr<PreviewSession> session) {
    frames_.abandon();
    transport_->setTimeline(session ? session->verification.timeline : nullptr);
    listing_->showLine(nullptr, 0);
    stock_.reset();
    findings_->clear();
    assumptions_->clear();
    discard(std::exchange(session_, std::move(session)));

    enableSaving();
    notes_->setVisible(session_ != nullptr);
    const bool hasMoves = transport_->isEnabled();
    view_->setNotice(hasMoves ? QString() : ui("No verified program to show."), !hasMoves);
    if (!session_) {
        readout_->setRows({});
        section_->setDrawing({});
        return;
    }

    verifiedFiles_.add(session_->files);
    showVerdict(session_->verification);
    addMachine(view_->scene(), session_->playback->machine());
    transport_->goTo({});
    setShot(shot_->currentIndex());
}

void PreviewPage::showVerdict(const Verification& result) {
    QString verdict = qt(result.summary());
    if (!result.warnings.empty()) {
        verdict += "\n" + problemLines(result.warnings, document_.job().values);
    }
    bar_->finish(verdict, toneOfVerification(result));

    for (const Finding& finding : result.findings) {
        findings_->addItem(qt(finding.place() + ": " + finding.message()));
    }
    for (const std::string& assumption : result.assumptions) {
        assumptions_->addItem(qt(assumption));
    }

    // With nothing found, what is left to read is what the verdict assumes.
    constexpr int findingsTab = 0;
    constexpr int assumptionsTab = 1;
    notes_->setTabText(findingsTab, ui("Findings: {}", result.findings.size()));
    notes_->setTabText(assumptionsTab, ui("Assumptions: {}", result.assumptions.size()));
    notes_->setCurrentIndex(result.ok() ? assumptionsTab : findingsTab);

    legend_->setDrawing(deviationLegend(result.tolerance));
}

void PreviewPage::setShot(int index) {
    shot_->setCurrentIndex(index);
    if (!session_) {
        return;
    }

    const Playback& playback = *session_->playback;
    const auto shot = static_cast<Shot>(index);
    view_->pivotHeight.reset();
    if (shot == Shot::Workpiece) {
        view_->pivotHeight = 0.0;
    }

    view_->setExtent(shot == Shot::Machine ? playback.machine().bounds() : playback.stockBounds());
    if (shot == Shot::Tool) {
        view_->closeUp(view_->camera().focus, playback.detailSize());
    } else {
        view_->fit();
    }

    requestFrame();
}

void PreviewPage::pickStock(const QPointF& pixel) {
    if (!stock_) {
        return;
    }

    // The stock's mesh is in the work frame, as is every shot but that of the whole machine.
    Placement toWork;
    if (shotIs(Shot::Machine)) {
        const Axes axes = session_->timeline().axesAt(transport_->moment());
        toWork = session_->playback->machine().workToMachine(axes).inverse();
    }

    const Vec3 through = toWork(view_->pointAt(pixel));
    const Vec3 sight = -toWork.turn * view_->camera().toViewer();
    if (const auto hit = stock_->hit(through, sight)) {
        held_ = hit->point;
    }
    requestFrame();
}

void PreviewPage::showFinding(int index) {
    if (index < 0 || !session_) {
        return;
    }

    // A finding that no move is to blame for shows at the program's end.
    const Finding& finding = session_->verification.findings[index];
    const std::int64_t move = finding.move >= 0 ? finding.move : session_->timeline().size() - 1;
    transport_->goTo({.move = move, .share = 1});

    // A doubt belongs to a line, not to a place on the stock.
    held_ = finding.kind == Fault::Unproved ? std::nullopt : std::optional(finding.point);

    // Fault lists those of the surface first, then the others at the tool, then the machine's.
    const bool isOfSurface = finding.kind <= Fault::Leftover;
    const bool isAtTool = finding.kind <= Fault::Overload;
    deviation_->setChecked(isOfSurface);
    setShot(static_cast<int>(isAtTool ? Shot::Tool : Shot::Machine));
}

void PreviewPage::requestFrame() {
    frameWanted_ = frames_.busy();
    if (!transport_->isEnabled() || frames_.busy()) {
        return;
    }

    const Timeline::Moment moment = transport_->moment();
    const Vec3 tip = session_->tipAt(moment);
    Vec3 subject = tip;
    if (held_) {
        // A gouge is deepest on a corner of the diamond, where a section would only graze it.
        constexpr double towardTip = 0.1 * micrometre;
        subject = *held_ + towardTip * (tip - *held_).normalized();
    }

    const bool userAims = shotIs(Shot::Workpiece) && !view_->fitted();
    const Playback::Request request{.moment = moment,
                                    .detail = userAims ? view_->centreAtHeight(0) : subject,
                                    .section = subject,
                                    .sectionAlong = sectionWay_->currentIndex() == 0,
                                    .colourByDeviation = deviation_->isChecked()};

    frames_.start(
        [session = session_, request](const Progress&) {
            const std::scoped_lock lock(session->mutex);
            return session->playback->frame(request);
        },
        [this, moment](Playback::Frame frame) {
            // The next frame is computed while this one is drawn.
            if (frameWanted_) {
                requestFrame();
            }
            showFrame(moment, std::move(frame));
        },
        [this](const std::vector<Problem>& problems) {
            view_->setNotice(InputError(problems).what(), true);
        });
}

void PreviewPage::showFrame(const Timeline::Moment& moment, Playback::Frame frame) {
    const Timeline& timeline = session_->timeline();
    const MachineModel& machine = session_->playback->machine();
    const Axes axes = timeline.axesAt(moment);

    stock_ = std::make_shared<const Mesh>(std::move(frame.stock));
    Mesh marks;
    if (held_) {
        constexpr double armsPerDetail = 12;
        addCross(marks, *held_, session_->playback->detailSize() / armsPerDetail);
    }
    view_->scene().setMesh("stock", *stock_);
    view_->scene().setMesh("marks", marks, true);

    const MachineShot shot{.axes = axes,
                           .cutter = timeline.cutterAt(moment.move),
                           .withWork = !shotIs(Shot::Machine),
                           .seeThrough = held_.has_value()};
    poseMachine(view_->scene(), machine, shot, {"stock", "marks"});
    if (shotIs(Shot::Tool)) {
        view_->camera().focus = held_.value_or(session_->tipAt(moment));
    }
    view_->redraw();

    section_->setDrawing(drawingOf(std::move(frame.section)));
    listing_->showLine(session_->texts[timeline.fileOf(moment.move)], timeline[moment.move].line);
    readout_->setRows(session_->readoutAt(moment));
}

void PreviewPage::exportStock() {
    // A file may change while the dialog is open, and the session is then replaced.
    const std::weak_ptr<PreviewSession> shown = session_;
    std::string path = askSavePath(this, ui("The stock as it stands now"), "STL (*.stl)",
                                   document_.baseName() + "-cut.stl");
    if (path.empty()) {
        return;
    }

    if (!session_ || session_ != shown.lock()) {
        stockBar_.finish(ui("A file has just changed, so nothing was written. Export again."),
                         Tone::Warning);
        return;
    }
    if (!attempt(this, [&] { checkNotAnInput(document_.job(), path, session_->files); })) {
        return;
    }

    stockBar_.start(
        ui("Writing…"),
        [session = session_, moment = transport_->moment(), path](const Progress& progress) {
            // The share of the progress bar that is given to finding the surface.
            constexpr double surfaceShare = 0.6;
            const std::scoped_lock lock(session->mutex);
            writeStl(session->playback->surfaceAt(moment, progress.part(0, surfaceShare)), path,
                     progress.part(surfaceShare, 1));
            return path;
        },
        // The bar and not the page, which may be gone by then.
        [&bar = stockBar_](const std::string& written) {
            bar.finish(ui("Wrote {}", written), Tone::Good);
        });
}

} // namespace facetcam
