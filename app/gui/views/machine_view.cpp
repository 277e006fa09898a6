#include "app/gui/views/machine_view.h"

#include "cam/job/processes.h"

namespace facetcam {
namespace {

/// The rotaries at zero, where the origin is defined, and the tool a little way off the stock.
Axes restingAxes(const MachineModel& model) {
    const Box stock = model.rig().stock.placed(model.rig().mounting).bounds();
    Vec3 tip = stock.center();
    // The holder lies on the side to which the tool retracts.
    Eigen::Index away = 0;
    model.rig().tools[0].holder.bounds().center().maxCoeff(&away);
    tip[away] = stock.max()[away] + 0.6 * stock.sizes().maxCoeff();

    for (int axis = 0; axis < 3; ++axis) {
        const Vec2& travel = model.machine().axes[axis].travel;
        tip[axis] = std::clamp(tip[axis], travel[0], travel[1]);
    }
    return axesOf(tip, Turns::Zero());
}

} // namespace

MachineView::Shown::Shown(const Job& job)
    : model(machineOf(job.machine),
            withPlaces(job, [&] { return processOf(job.values).rig(job); })) {}

MachineView::MachineView(JobDocument& document)
    : document_(document), subject_(makeCombo({ui("Whole machine"), ui("Workpiece")},
                                              "setupSubject", [this](int) { frameSubject(); })) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(4);
    layout->addLayout(makeRow({view_->makeViewButtons(), subject_, nullptr}));
    layout->addWidget(view_, 1);

    view_->onCameraMoved = [this] { pose(); };
    connect(&document, &JobDocument::stateChanged, this, &MachineView::follow);
}

void MachineView::follow() {
    if (!isVisible() || (state_ && document_.isAt(*state_))) {
        return;
    }

    state_.reset();
    if (document_.hasTypingErrors()) {
        building_.abandon();
        view_->setNotice(ui("Stale: this picture is of the last valid values."), true);
        return;
    }

    state_ = document_.state();
    building_.start([job = state_->job](const Progress&) { return std::make_shared<Shown>(job); },
                    [this](std::shared_ptr<Shown> shown) { adopt(std::move(shown)); },
                    [this](const std::vector<Problem>& problems) {
                        view_->setNotice(InputError(problems).what(), true);
                    });
}

void MachineView::adopt(std::shared_ptr<Shown> shown) {
    const bool turnsOver = !shown_ || shown_->model.stance() != shown->model.stance();
    discard(std::exchange(shown_, std::move(shown)));
    shown_->scene.addTo(view_->scene());
    view_->setNotice({}, false);

    if (turnsOver) {
        view_->setOblique(machineCamera(shown_->model));
    }
    if (turnsOver || view_->fitted()) {
        frameSubject();
    }
    pose();
}

void MachineView::frameSubject() {
    if (!shown_) {
        return;
    }

    const MachineModel& model = shown_->model;
    const Axes axes = restingAxes(model);
    const Placement work = model.workToBed(axes);
    Box near = model.rig().table.placed(work).bounds();
    near.extend(model.rig().stock.placed(work).bounds());
    near.extend(model.rig().tools[0].holder.placed(model.toolToBed(axes, 0)).bounds());

    view_->setExtent(subject_->currentIndex() == 0 ? model.extent() : cornersOf(near));
    view_->fit();
}

void MachineView::pose() {
    if (!shown_) {
        return;
    }

    const MachineModel& model = shown_->model;
    const MachineShot shot{.axes = restingAxes(model)};
    Notes notes = shown_->scene.pose(view_->scene(), shot, view_->camera());

    // The machine frame travels with the slides that carry the work.
    const Placement carried = model.chain().placement(model.chain().end(true), shot.axes);
    for (const Note& note : originNotes(model.rig())) {
        notes.push_back(note.placed(carried));
    }
    view_->setNotes(std::move(notes));
}

} // namespace facetcam
