#include "app/gui/reading/program_page.h"

#include "app/gui/widgets/dialogs.h"
#include "cam/nc/machine_file.h"
#include "viz/meshes/program_path.h"

#include <QFormLayout>

namespace facetcam {
namespace {

QLabel* makeLegend() {
    const auto entry = [](const Rgb& colour, const QString& text) {
        return QString("<span style='color:%1'>━━</span> %2")
            .arg(QColor(colour[0], colour[1], colour[2]).name(), text.toHtmlEscaped());
    };
    return new QLabel(entry(colours::stroke, ui("Feed")) + " &nbsp; " +
                      entry(colours::rapid, ui("Rapid")));
}

/// A flat path, such as a lathe's, is hard to read from an angle, so it is seen square on.
void faceThePath(View3d& view, const Box& bounds) {
    const Camera oblique;
    if (bounds.sizes().y() == 0) {
        view.look(degrees(-90), degrees(0));
    } else if (bounds.sizes().z() == 0) {
        view.look(degrees(-90), degrees(90));
    } else {
        view.look(oblique.azimuth, oblique.elevation);
    }
}

} // namespace

ProgramPage::ProgramPage(JobDocument& document, const std::function<void()>& askToOpen)
    : document_(document) {
    setObjectName("programPage");
    addWidget(makeFileColumn(askToOpen));
    addWidget(makeViewColumn());
    addWidget(makeReadoutColumn());
    setChildrenCollapsible(false);
    setStretchFactor(1, 1);
    setSizes({380, 660, 320});

    connect(&document, &JobDocument::stateChanged, this, [this] {
        if (machine_->currentIndex() == JobsMachine) {
            read();
        }
    });
    read();
}

QWidget* ProgramPage::makeFileColumn(const std::function<void()>& askToOpen) {
    dialect_ = makeCombo({ui("Automatic")}, "programDialect", [this](int) { read(); });
    addDialects(*dialect_);
    machine_ = makeCombo({ui("None"), ui("The open job's"), ui("From a file…")}, "programMachine",
                         [this](int index) { chooseMachine(index); });
    for (const std::string& preset : machinePresets()) {
        machine_->addItem(qt(preset));
    }
    machine_->setToolTip(ui("The machine gives the offsets, the homes and the axes' limits."));

    listing_->onChoose = [this](long line) {
        if (transport_->isEnabled()) {
            const std::int64_t move =
                program_->timeline->moveOfLine(0, line, transport_->moment().move);
            transport_->goTo({.move = move, .share = 1});
        }
    };

    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(8, 4, 4, 4);
    layout->addWidget(makeButton(ui("Open an NC file…"), "openProgram", askToOpen));
    auto* form = new QFormLayout;
    form->addRow(ui("Dialect"), dialect_);
    form->addRow(ui("Machine"), machine_);
    layout->addLayout(form);
    layout->addWidget(source_);
    layout->addWidget(bar_);
    layout->addWidget(listing_, 1);
    return column;
}

QWidget* ProgramPage::makeViewColumn() {
    transport_->onMoved = [this] {
        listing_->dropChoice();
        showMoment();
    };
    transport_->largeStep = [this](std::int64_t from, int direction) {
        return nextChangeOfKind(from, direction);
    };

    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(4);
    layout->addLayout(makeRow({view_->makeViewButtons(), nullptr, makeLegend()}));
    layout->addWidget(view_, 1);
    layout->addWidget(transport_);
    return column;
}

QWidget* ProgramPage::makeReadoutColumn() {
    onWork_->setObjectName("onWork");
    onWork_->setChecked(true);
    onWork_->setToolTip(
        ui("With no machine, A, B and C are taken to turn the work about X, Y and Z."));
    connect(onWork_, &QCheckBox::toggled, this, &ProgramPage::drawPath);

    notes_->setObjectName("programNotes");
    notes_->setWordWrap(true);
    notes_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    notes_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    notes_->setAlternatingRowColors(true);
    notes_->setSelectionMode(QAbstractItemView::NoSelection);

    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(4, 4, 8, 4);
    layout->addWidget(summary_);
    layout->addWidget(onWork_);
    layout->addWidget(readout_);
    layout->addWidget(makeLabel(ui("Warnings and assumptions"), "", Tone::Heading));
    layout->addWidget(notes_, 1);
    return column;
}

std::vector<QWidget*> ProgramPage::inputs() const {
    return {dialect_, machine_, onWork_};
}

ProgramPage::Choices ProgramPage::choices() const {
    return {.path = path_,
            .machineFile = machineFile_,
            .overrides = overrides_,
            .inputs = valuesOfInputs(inputs())};
}

void ProgramPage::restore(const Choices& choices) {
    setValuesOfInputs(inputs(), choices.inputs);
    machineFile_ = choices.machineFile;
    path_ = choices.path;
    overrides_ = choices.overrides;
    read();
}

void ProgramPage::open(std::string path, std::vector<std::string> overrides) {
    path_ = std::move(path);
    overrides_ = std::move(overrides);
    dialect_->setCurrentIndex(0);
    read();
}

void ProgramPage::showEvent(QShowEvent* event) {
    QSplitter::showEvent(event);
    if (isStale_) {
        read();
    }
}

void ProgramPage::chooseMachine(int index) {
    if (index == MachineFile) {
        machineFile_ = askOpenPath(this, ui("Machine"), ui("Machines") + " (*.toml)");
        machine_->setCurrentIndex(machineFile_.empty() ? NoMachine : MachineFile);
    }
    read();
}

void ProgramPage::read() {
    adopt(nullptr);
    const int choice = machine_->currentIndex();
    const bool fromFile = choice == MachineFile;
    showText(source_, qt(fromFile ? path_ + "\n" + machineFile_ : path_));
    const QString hint =
        path_.empty() ? ui("Open any NC file to see its path and its time. No job is needed.")
                      : QString();
    bar_->finish(hint, Tone::Plain);

    isStale_ = !isVisible();
    if (path_.empty() || isStale_) {
        return;
    }

    files_.watch(fromFile ? std::vector{path_, machineFile_} : std::vector{path_});
    const std::string named =
        choice >= FirstPreset ? machinePresets()[choice - FirstPreset] : machineFile_;
    const ListingRequest asked{.dialect = dialect_->currentData().toString().toStdString(),
                               .overrides = overrides_};

    bar_->start(
        ui("Reading…"),
        [path = path_, asked, choice, named,
         jobsMachine = document_.job().machine](const Progress& progress) {
            ListingRequest request = asked;
            if (choice != NoMachine) {
                const Settings machine =
                    choice == JobsMachine ? jobsMachine : loadMachine(named, request.overrides);
                request.machine = machineOf(machine);
            }
            return std::make_shared<const ReadProgram>(path, request, progress);
        },
        [this](std::shared_ptr<const ReadProgram> program) { adopt(std::move(program)); });
}

void ProgramPage::showNotes(const Listing& listing) {
    for (const Problem& warning : listing.warnings) {
        const std::string place = warning.line > 0 ? say("line {}", warning.line) + ": " : "";
        notes_->addItem(ui("Warning") + ": " + qt(place + warning.message));
    }
    for (const std::string& assumption : listing.assumptions) {
        notes_->addItem(qt(assumption));
    }
}

void ProgramPage::adopt(std::shared_ptr<const ReadProgram> program) {
    discard(std::exchange(program_, std::move(program)));
    transport_->setTimeline(program_ ? program_->timeline : nullptr);
    listing_->showLine(program_ ? program_->text : nullptr, 0);

    notes_->clear();
    readout_->setRows({});
    summary_->setRows(program_ ? program_->listing.rows() : Rows());
    onWork_->setVisible(program_ && program_->turnsRotary);
    drawPath();
    if (!program_) {
        return;
    }

    const Listing& listing = program_->listing;
    files_.add(listing.calledFiles);
    showNotes(listing);
    if (listing.errors.empty()) {
        bar_->finish(ui("The program is read, not verified. To verify it, load it in the Preview "
                        "step of its job."),
                     Tone::Plain);
        transport_->goTo({});
        return;
    }

    // What was read up to the error is still shown, from its end.
    const Problem& stop = listing.errors[0];
    bar_->finish(ui("The reading stopped at line {}, so the path and the time end there: {}",
                    stop.line, stop.message),
                 Tone::Error);
    transport_->goTo({.move = program_->timeline->size() - 1, .share = 1});
    listing_->showLine(program_->text, stop.line);
}

void ProgramPage::drawPath() {
    drawing_.abandon();
    view_->scene().setMesh("path", {}, true);
    view_->scene().setMesh("tool", {}, true);
    const bool hasMoves = transport_->isEnabled();
    view_->setNotice(hasMoves ? QString() : ui("No moves to show."), !hasMoves);
    view_->redraw();
    if (!hasMoves) {
        return;
    }

    drawing_.start(
        [program = program_, onWork = onWork_->isChecked()](const Progress& progress) {
            return programPath(*program->timeline, program->hasStart, *program->machine, onWork,
                               progress);
        },
        [this](const ProgramPath& path) {
            // The splitter has a Box of its own, which hides ours.
            const auto bounds = path.bounds.isEmpty() ? facetcam::Box(Vec3::Zero()) : path.bounds;
            constexpr double marksPerDiagonal = 40;
            markSize_ = std::max(bounds.sizes().norm() / marksPerDiagonal, micrometre);

            view_->scene().setMesh("path", path.mesh, true);
            const QString notice = path.thinning > 1
                                       ? ui("One in {} of the moves is drawn.", path.thinning)
                                       : QString();
            view_->setNotice(notice, false);

            view_->setExtent(grownBox(bounds, markSize_));
            faceThePath(*view_, bounds);
            view_->fit();

            // The listing keeps its line, which may be that of an error and of no move.
            const long line = listing_->currentLine();
            showMoment();
            listing_->showLine(program_->text, line);
        },
        [this](const std::vector<Problem>& problems) {
            view_->setNotice(InputError(problems).what(), true);
        });
}

void ProgramPage::showMoment() {
    const Timeline& timeline = *program_->timeline;
    const Timeline::Moment& moment = transport_->moment();

    // On a move whose start is not known, the tool can be placed only at the end.
    Mesh tool;
    if (program_->hasStart[moment.move] || moment.share >= 1) {
        const Vec3 point =
            pathPoint(*program_->machine, timeline.axesAt(moment), onWork_->isChecked());
        addCross(tool, point, markSize_);
    }

    view_->scene().setMesh("tool", tool, true);
    view_->redraw();
    listing_->showLine(program_->text, timeline[moment.move].line);
    readout_->setRows(program_->readoutAt(moment));
}

std::int64_t ProgramPage::nextChangeOfKind(std::int64_t from, int direction) const {
    const Timeline& timeline = *program_->timeline;
    const auto isAlike = [&](std::int64_t move) {
        constexpr double wholeTurn = 360;
        const double turned = (timeline[move].to - timeline[from].to).tail<2>().lpNorm<1>();
        const bool sameKind = (timeline[move].feed < 0) == (timeline[from].feed < 0);
        return sameKind && turned < wholeTurn;
    };

    std::int64_t move = from + direction;
    while (move >= 0 && move < timeline.size() && isAlike(move)) {
        move += direction;
    }
    return move;
}

} // namespace facetcam
