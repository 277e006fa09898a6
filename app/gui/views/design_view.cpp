#include "app/gui/views/design_view.h"

#include "app/gui/widgets/dialogs.h"
#include "cam/job/post/cell_lines.h"
#include "cam/machine/machine_keys.h"
#include "core/design/design_keys.h"
#include "viz/meshes/mesh_cut.h"

#include <QListView>

namespace facetcam {
namespace {

/// Stretches of NC lines: the first few, and the last.
template <class Stretches>
std::string lineStretchesText(const Stretches& stretches) {
    constexpr std::size_t firstFew = 5;
    std::string text;
    for (std::size_t i = 0; i < stretches.size(); ++i) {
        if (i >= firstFew && i + 1 != stretches.size()) {
            continue;
        }

        const char* separator = "";
        if (i > 0) {
            separator = i > firstFew ? " … " : ", ";
        }
        text += fmt::format("{}{}–{}", separator, stretches[i].first, stretches[i].second);
    }
    return text;
}

} // namespace

DesignView::DesignView(JobDocument& document)
    : document_(document),
      modes_(makeCombo({ui("Pick"), ui("Measure"), ui("Switch cells"), ui("Turn a region")}, "mode",
                       [this](int index) { setMode(index); })) {
    modes_->setToolTip(ui("What the left button does in the view"));

    QToolButton* closeUp = makeIconButton("close-up", ui("Zoom to the chosen cell"), [this] {
        if (shown_.part) {
            const CloseUp place = shown_.part->closeUp(chosen_);
            view_->closeUp(place.focus, place.halfHeight);
        }
    });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(4);
    layout->addLayout(makeRow({closeUp, view_->makeViewButtons(), modes_, clip_}));
    layout->addWidget(view_, 1);

    view_->pivotHeight = 0;
    view_->onClick = [this](const QPointF& pixel) { click(pixel); };
    planning_.setSingleShot(true);
    connect(&planning_, &QTimer::timeout, this, &DesignView::showNotice);

    // A part that is drawn only round the middle is meshed again once the camera rests.
    settle_.setSingleShot(true);
    view_->onCameraMoved = [this] {
        const auto plane = clip_->planeIn(extent_, view_->camera().toViewer());
        if (plane && plane_ && plane->normal != plane_->normal) {
            applyClip();
        }
        if (window_) {
            constexpr int restMilliseconds = 150;
            settle_.start(restMilliseconds);
        }
    };
    connect(&settle_, &QTimer::timeout, this, &DesignView::remesh);

    connect(&document, &JobDocument::stateChanged, this, &DesignView::follow);
    connect(&document, &JobDocument::jobReplaced, this, [this] {
        extent_.setEmpty();
        chosen_.reset();
    });
}

QString DesignView::hint() const {
    const auto mode = static_cast<Mode>(modes_->currentIndex());
    if (mode == Mode::Measure) {
        return ui("Click two points. They snap to corners.");
    }
    if (mode == Mode::Switch) {
        return ui("Click a cell, or drag over several, to switch them off or on.");
    }
    if (mode == Mode::Turn) {
        return ui("Drag over the cells to turn.");
    }

    if (window_) {
        return ui("Facets are drawn round the middle of the view; pan to see others.");
    }
    const Evaluation& now = document_.evaluation();
    if (now.part && now.part->firstChoice()) {
        return ui("The chosen cell shows its toolpath. Click another to choose it.");
    }
    return {};
}

void DesignView::showNotice() {
    const bool hasPart = document_.evaluation().hasPart();
    const bool stale = document_.hasTypingErrors() || (!document_.pending() && !hasPart);
    if (stale) {
        view_->setNotice(ui("Stale: this picture is of the last valid values."), true);
        return;
    }

    const bool planIsSlow = document_.pending() && planning_.remainingTime() < 0;
    view_->setNotice(planIsSlow ? ui("Planning…") : hint(), !hasPart);
}

bool DesignView::offers(Mode mode) const {
    const Settings& job = document_.job().values;
    if (mode == Mode::Switch) {
        return job.parameter(keys::layout::off) != nullptr;
    }
    return mode != Mode::Turn || job.parameter(keys::layout::turns) != nullptr;
}

void DesignView::follow() {
    const Evaluation& now = document_.evaluation();
    auto* const list = static_cast<QListView*>(modes_->view());
    for (int i = 0; i < modes_->count(); ++i) {
        list->setRowHidden(i, !offers(static_cast<Mode>(i)));
    }
    if (!offers(static_cast<Mode>(modes_->currentIndex()))) {
        setMode(static_cast<int>(Mode::Pick));
    }

    // A quick plan passes without a word.
    if (document_.pending()) {
        constexpr int quickMilliseconds = 300;
        planning_.start(quickMilliseconds);
    }
    showNotice();
    if (document_.pending() || !now.hasPart() || now.part == shown_.part) {
        return;
    }

    discard(std::make_shared<Evaluation>(std::exchange(shown_, now)));
    if (!chosen_) {
        chosen_ = shown_.part->firstChoice();
    }
    remesh();
    showCell({});
}

void DesignView::remesh() {
    // The detail goes where the user has aimed the camera, and else round the chosen cell.
    const bool userAims = !extent_.isEmpty() && !view_->fitted();
    const Vec3 centre = userAims ? view_->centreAtHeight(0) : chosen_.value_or(Vec3::Zero());
    window_ = shown_.part->windowAt(centre);

    meshing_.start(
        [part = shown_.part, window = window_](const Progress& progress) {
            return std::make_shared<const Mesh>(part->mesh(window, progress));
        },
        [this](std::shared_ptr<const Mesh> mesh) {
            mesh_ = std::move(mesh);
            const bool first = extent_.isEmpty();
            const Box before = std::exchange(extent_, shown_.part->extent(*mesh_));
            view_->setExtent(extent_);
            if (first || (view_->fitted() && !before.isApprox(extent_))) {
                view_->fit();
            }

            applyClip();

            // Fitting counts as a move of the camera, and must not ask for another mesh.
            settle_.stop();
            showNotice();
            drawMarks();
        },
        [this](const std::vector<Problem>& problems) {
            view_->setNotice(InputError(problems).what(), true);
        });
}

std::optional<int> DesignView::chosenCell() const {
    if (!shown_.part || !chosen_) {
        return std::nullopt;
    }
    return shown_.part->cellAt(*chosen_);
}

void DesignView::drawMarks(Mesh marks) {
    if (const std::optional<int> cell = chosenCell()) {
        shown_.part->outline(*cell, marks);
        if (modes_->currentIndex() == static_cast<int>(Mode::Switch)) {
            shown_.part->outlineCellsOff(document_.job().values, marks);
        }
    }

    if (shown_.part) {
        view_->scene().setMesh("path", shown_.part->path(chosen_), true);
    }
    view_->scene().setMesh("marks", marks, true);
    view_->setNotes(measurement_.notes());
}

void DesignView::showCell(const Rows& more) {
    lineSearch_.abandon();
    const std::optional<int> cell = chosenCell();
    Rows rows = cell ? shown_.part->describe(*cell) : Rows();
    append(rows, more);
    details_->setRows(rows);

    // Finding the lines takes a whole post, so it waits for a pick.
    if (more.empty() || !cell || !shown_.plan) {
        return;
    }

    lineSearch_.start(
        [plan = shown_.plan, cell](const Progress& progress) {
            return linesOfCell(*plan, {}, *cell, progress);
        },
        [this, rows](const auto& stretches) {
            const std::string& dialect = shown_.plan->machine.settings.text(keys::machine::dialect);
            Rows all = rows;
            all.emplace_back(say("NC lines ({})", dialect), lineStretchesText(stretches));
            details_->setRows(all);
        },
        [](const std::vector<Problem>&) {});
}

void DesignView::setMode(int index) {
    modes_->setCurrentIndex(index);
    measurement_ = {};
    view_->onDrag = nullptr;

    // The modes that drag over cells look straight down, so that the rectangle dragged is true.
    if (index >= static_cast<int>(Mode::Switch)) {
        view_->look(degrees(-90), degrees(90));
        view_->onDrag = [this](const QPointF& from, const QPointF& to, bool released) {
            drag(from, to, released);
        };
    }

    showNotice();
    drawMarks();
}

void DesignView::click(const QPointF& pixel) {
    const auto hit = pickFace(*view_, pixel, *drawn_);
    if (!hit) {
        return;
    }

    if (modes_->currentIndex() == static_cast<int>(Mode::Pick)) {
        chosen_ = hit->point;
        showCell(describeFace(*hit));
        drawMarks();
        return;
    }

    lineSearch_.abandon();
    details_->setRows(measurement_.add(*hit));
    drawMarks();
}

void DesignView::drag(const QPointF& from, const QPointF& to, bool released) {
    const Vec3 a = view_->onHeight(view_->pointAt(from), 0);
    const Vec3 b = view_->onHeight(view_->pointAt(to), 0);
    Mesh marks;
    if (!released) {
        marks.addLoop({a, {a.x(), b.y(), 0}, b, {b.x(), a.y(), 0}}, colours::mark);
    }
    drawMarks(marks);

    const Footprint area{a, b};
    if (!released || !shown_.part || !shown_.part->hasCellsUnder(area)) {
        return;
    }

    if (modes_->currentIndex() == static_cast<int>(Mode::Turn)) {
        turnRegion(area);
    } else if (const auto edit = shown_.part->switchCells(document_.job().values, area)) {
        document_.setValue(edit->key, edit->value);
    }
}

void DesignView::turnRegion(const Footprint& area) {
    // Held here, since the job may be planned again while the question is open.
    const std::shared_ptr<const PartView> part = shown_.part;
    const std::optional<double> angle = askDegrees(this, ui("Turn a region"), 90);
    if (!angle) {
        return;
    }
    if (const auto edit = part->turnCells(document_.job().values, area, degrees(*angle))) {
        document_.setValue(edit->key, edit->value);
    }
}

void DesignView::applyClip() {
    plane_ = clip_->planeIn(extent_, view_->camera().toViewer());
    using Drawn = std::pair<std::shared_ptr<const Mesh>, SceneMesh>;
    clipping_.start(
        [whole = mesh_, plane = plane_](const Progress&) {
            const auto mesh = plane ? std::make_shared<const Mesh>(cutOpen(*whole, *plane)) : whole;
            return Drawn(mesh, *mesh);
        },
        [this](const Drawn& drawn) {
            drawn_ = drawn.first;
            view_->scene().setMesh("part", drawn.second);
            view_->redraw();
        },
        [this](const std::vector<Problem>& problems) {
            view_->setNotice(InputError(problems).what(), true);
        });
}

} // namespace facetcam
