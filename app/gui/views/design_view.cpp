#include "views/design_view.h"

#include "drawing/part_picture.h"
#include "post/cell_lines.h"
#include "scenes/part_meshes.h"
#include "scenes/turned_meshes.h"
#include "shell/dialogs.h"
#include "toolpath/runs.h"
#include "views/inspection.h"

#include <QListView>

namespace facetcam {

DesignView::DesignView(JobDocument& document)
    : document_(document), modes_(makeCombo({ui("Pick"), ui("Measure"), ui("Switch cells"), ui("Turn a region")},
                                            "mode", [this](int index) { setMode(index); })),
      clipAxis_(makeCombo({ui("No clipping"), ui("Clip along X"), ui("Clip along Y"), ui("Clip along Z")}, "clipAxis",
                          [this](int) { applyClip(); })) {
    modes_->setToolTip(ui("What the left button does in the view"));
    clipPlace_->setRange(0, 1000);
    clipPlace_->setValue(500);
    clipPlace_->setEnabled(false);
    connect(clipPlace_, &QSlider::valueChanged, this, &DesignView::applyClip);
    QToolButton* closeUp = makeIconButton("close-up", ui("Zoom to the chosen cell"), [this] {
        if (shown_.lathe) {
            view_->closeUp(chosen_.value_or(shown_.lathe->part.toWork(0, 0, shown_.lathe->part.blank, {})),
                           2 * std::min(1.0, shown_.lathe->part.detail()));
        }
        if (!shown_.design || !chosen_) {
            return;
        }
        view_->closeUp(shown_.design->cells[shown_.design->nearestCell(*chosen_)].anchor,
                       1.2 * shown_.design->lattice.pitch.maxCoeff());
    });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(4);
    layout->addLayout(makeRow({closeUp, view_->makeViewButtons(), modes_, clipAxis_, clipPlace_}));
    layout->addWidget(view_, 1);
    view_->pivotHeight = 0;
    view_->onClick = [this](const QPointF& pixel) { click(pixel); };
    planning_.setSingleShot(true);
    connect(&planning_, &QTimer::timeout, this, &DesignView::showNotice);
    settle_.setSingleShot(true);
    view_->onCameraMoved = [this] {
        if (window_) {
            settle_.start(150);
        }
    };
    connect(&settle_, &QTimer::timeout, this, &DesignView::remesh);
    connect(&document, &JobDocument::stateChanged, this, &DesignView::follow);
    connect(&document, &JobDocument::jobReplaced, this, [this] {
        extent_.setEmpty();
        chosen_.reset();
    });
}

void DesignView::showNotice() {
    const Evaluation& now = document_.evaluation();
    const bool stale = document_.hasTypingErrors() || (!document_.pending() && !now.hasPart());
    const std::array hints{window_      ? ui("Facets are drawn round the middle of the view; pan to see others.")
                           : now.design ? ui("The chosen cell shows its toolpath. Click another to choose it.")
                                        : QString(),
                           ui("Click two points. They snap to corners."),
                           ui("Click a cell, or drag over several, to switch them off or on."),
                           ui("Drag over the cells to turn.")};
    view_->setNotice(stale ? ui("Stale: this picture is of the last valid values.")
                     : document_.pending() && planning_.remainingTime() < 0 ? ui("Planning…")
                                                                            : hints[modes_->currentIndex()],
                     stale || !now.hasPart());
}

void DesignView::follow() {
    const Evaluation& now = document_.evaluation();
    const std::array keys{"name", "name", "layout.off", "layout.turns"};
    for (int i = 0; i < modes_->count(); ++i) {
        static_cast<QListView*>(modes_->view())->setRowHidden(i, document_.job().values.parameter(keys[i]) == nullptr);
    }
    if (document_.job().values.parameter(keys[modes_->currentIndex()]) == nullptr) {
        setMode(0);
    }
    // A quick plan passes without a word.
    if (document_.pending()) {
        planning_.start(300);
    }
    showNotice();
    if (document_.pending() || (!now.hasPart()) || (now.design == shown_.design && now.lathe == shown_.lathe)) {
        return;
    }
    discard(std::make_shared<Evaluation>(std::exchange(shown_, now)));
    if (!chosen_ && shown_.design) {
        chosen_ = meanOf(shown_.design->area);
    }
    remesh();
    showCell({});
}

void DesignView::remesh() {
    const Vec3 centre =
        extent_.isEmpty() || view_->fitted() ? chosen_.value_or(Vec3::Zero()) : view_->centreAtHeight(0);
    window_ = shown_.design ? windowAround(*shown_.design, centre, mostCellsDrawn) : std::nullopt;
    meshing_.start(
        [shown = shown_, window = window_](const Progress& progress) {
            return std::make_shared<const Mesh>(shown.design ? designMesh(*shown.design, window, progress)
                                                             : turnedDesignMesh(shown.lathe->part));
        },
        [this](std::shared_ptr<const Mesh> mesh) {
            mesh_ = std::move(mesh);
            view_->scene().setMesh("part", *mesh_);
            const bool first = extent_.isEmpty();
            const Box before =
                std::exchange(extent_, shown_.design ? shown_.design->stock.bounds() : boundsOf(mesh_->points));
            view_->setExtent(extent_);
            if (first || (view_->fitted() && !before.isApprox(extent_))) {
                view_->fit();
            }
            settle_.stop();
            showNotice();
            drawMarks();
        },
        [this](const std::vector<Problem>& problems) { view_->setNotice(InputError(problems).what(), true); });
}

void DesignView::drawMarks(Mesh marks) {
    if (const auto& design = shown_.design; design && chosen_) {
        const int cell = design->nearestCell(*chosen_);
        const Angle turn = design->cellsStand ? Angle() : design->shapes[design->cavities[cell].shape].turn;
        addCellOutline(marks, *design, design->cells[cell], turn, colours::mark);
        if (modes_->currentIndex() == static_cast<int>(Mode::Switch)) {
            for (const Cell& site : design->cellsOff) {
                addCellOutline(marks, *design, site, document_.job().values.angle("layout.rotation"), colours::stock);
            }
        }
        view_->scene().setMesh(
            "path", shown_.plan ? pathMesh(pathOfCell(shown_.plan->array->toolpath, *design, cell)) : Mesh(), true);
    }
    if (shown_.lathe) {
        view_->scene().setMesh("path", shown_.plan && !shown_.lathe->part.roller ? spiralMesh(*shown_.lathe) : Mesh(),
                               true);
    }
    view_->scene().setMesh("marks", marks, true);
    view_->redraw();
}

void DesignView::showCell(const Rows& more) {
    lineSearch_.abandon();
    const int cell = shown_.design ? shown_.design->nearestCell(*chosen_) : -1;
    Rows rows = cell >= 0 ? describeCell(*shown_.design, cell) : Rows();
    append(rows, more);
    details_->setRows(rows);
    // Finding the lines takes a whole post, so it waits for a pick.
    if (more.empty() || cell < 0 || !shown_.plan) {
        return;
    }
    lineSearch_.start(
        [plan = shown_.plan, cell](const Progress& progress) { return linesOfCell(*plan, {}, cell, progress); },
        [this, rows](const auto& stretches) {
            constexpr std::size_t mostListed = 5;
            std::string text;
            for (std::size_t i = 0; i < stretches.size(); ++i) {
                if (i < mostListed || i + 1 == stretches.size()) {
                    text += fmt::format("{}{}–{}",
                                        i == 0           ? ""
                                        : i > mostListed ? " … "
                                                         : ", ",
                                        stretches[i].first, stretches[i].second);
                }
            }
            Rows all = rows;
            all.emplace_back(say("NC lines ({})", shown_.plan->machine.settings.text("dialect")), text);
            details_->setRows(all);
        },
        [](const std::vector<Problem>&) {});
}

void DesignView::setMode(int index) {
    modes_->setCurrentIndex(index);
    measuredFrom_.reset();
    view_->onDrag = nullptr;
    if (index >= static_cast<int>(Mode::Switch)) {
        view_->look(degrees(-90), degrees(90));
        view_->onDrag = [this](const QPointF& from, const QPointF& to, bool released) { drag(from, to, released); };
    }
    showNotice();
    drawMarks();
}

void DesignView::click(const QPointF& pixel) {
    auto hit = mesh_->hit(view_->pointAt(pixel), -view_->camera().toViewer(), clip_);
    if (!hit) {
        return;
    }
    if (modes_->currentIndex() == static_cast<int>(Mode::Pick)) {
        chosen_ = hit->point;
        showCell(describeFace(*hit));
        drawMarks();
        return;
    }
    constexpr double snapPixels = 8;
    if ((view_->pixelOf(hit->corner) - pixel).manhattanLength() < snapPixels) {
        hit->point = hit->corner;
    }
    lineSearch_.abandon();
    details_->setRows(measuredFrom_ ? describeMeasurement(*measuredFrom_, *hit) : describeFace(*hit));
    Mesh marks;
    addCross(marks, hit->point, 6 * view_->pixelSize());
    if (measuredFrom_) {
        marks.lines.push_back({measuredFrom_->point, hit->point, colours::mark});
    }
    measuredFrom_ = measuredFrom_ ? std::nullopt : hit;
    drawMarks(marks);
}

void DesignView::drag(const QPointF& from, const QPointF& to, bool released) {
    const Vec3 a = view_->onHeight(view_->pointAt(from), 0);
    const Vec3 b = view_->onHeight(view_->pointAt(to), 0);
    Mesh marks;
    if (!released) {
        marks.addLoop({a, {a.x(), b.y(), 0}, b, {b.x(), a.y(), 0}}, colours::mark);
    }
    drawMarks(marks);
    if (!released || !shown_.design) {
        return;
    }
    const Sites sites = sitesUnder(*shown_.design, a, b);
    if (sites.empty()) {
        return;
    }
    if (modes_->currentIndex() == static_cast<int>(Mode::Switch)) {
        document_.setValue("layout.off", offListAfterSwitching(document_.job().values, sites));
    } else {
        turnRegion(sites);
    }
}

void DesignView::turnRegion(const Sites& sites) {
    if (const std::optional<double> angle = askDegrees(this, ui("Turn a region"), 90)) {
        document_.setValue("layout.turns",
                           turnListAfterTurning(document_.job().values, *shown_.design, sites, degrees(*angle)));
    }
}

void DesignView::applyClip() {
    const int axis = clipAxis_->currentIndex() - 1;
    clipPlace_->setEnabled(axis >= 0);
    clip_.reset();
    if (axis >= 0 && !extent_.isEmpty()) {
        // The side that the oblique view looks from is taken away.
        const Vec3 point = extent_.min() + extent_.sizes() * (clipPlace_->value() / 1000.0);
        clip_ = Plane::through(point, Vec3::Unit(axis) * (axis == 1 ? -1 : 1));
    }
    view_->scene().setClip(clip_);
    view_->redraw();
}

} // namespace facetcam
