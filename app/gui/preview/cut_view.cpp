#include "app/gui/preview/cut_view.h"

#include "app/gui/preview/finding_marks.h"
#include "viz/process/trail.h"

#include <QMenu>

namespace facetcam {
namespace {

/// Besides the machine's parts, the ids of what can be hidden.
constexpr const char* pathId = "path";
constexpr const char* findingsId = "findings";

} // namespace

CutView::CutView(QWidget* besideCameras)
    : shot_(makeCombo({ui("Whole machine"), ui("Workpiece"), ui("Follow the tool")}, "shot",
                      [this](int index) { setShot(static_cast<Shot>(index)); })),
      mode_(makeCombo({ui("Pick"), ui("Measure")}, "mode", [this](int index) {
          measurement_ = {};
          details_->setRows({});
          view_->setNotice(index == 0 ? QString() : ui("Click two points. They snap to corners."),
                           false);
          pose();
      })) {
    shot_->setCurrentIndex(static_cast<int>(Shot::Tool));
    mode_->setToolTip(ui("What the left button does in the view"));
    QWidget* parts =
        makeMenuButton(ui("Show"), "showParts", [this](QMenu& menu) { fillPartsMenu(menu); });

    view_->onCameraMoved = [this] { cameraMoved(); };
    view_->onClick = [this](const QPointF& pixel) { click(pixel); };

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(makeRow({view_->makeViewButtons(), shot_, nullptr, besideCameras}));
    layout->addLayout(makeRow({parts, mode_, clip_}));
    layout->addWidget(view_, 1);
}

void CutView::setSession(std::shared_ptr<PreviewSession> session) {
    frames_.abandon();
    frame_.reset();
    wish_.held.reset();
    chosenFinding_ = -1;
    measurement_ = {};
    details_->setRows({});

    const bool hasMoves = session && session->timeline().size() > 0;
    session_ = hasMoves ? std::move(session) : nullptr;
    view_->setNotice(hasMoves ? QString() : ui("No verified program to show."), !hasMoves);
    view_->setNotes({});
    view_->setKey({});
    if (hasMoves) {
        session_->scene->addTo(view_->scene());
        wish_.moment = tellingMoment(session_->timeline(), *session_->playback);
        setShot(static_cast<Shot>(shot_->currentIndex()));
    }
}

void CutView::showMoment(const Timeline::Moment& moment, bool isPlaying) {
    isPlaying_ = isPlaying;
    wish_.moment = moment;
    wish_.held.reset();
    chosenFinding_ = -1;
    requestFrame();
}

void CutView::setSectionAlong(bool along) {
    wish_.sectionAlong = along;
    requestFrame();
}

void CutView::setColourByDeviation(bool byDeviation) {
    wish_.colourByDeviation = byDeviation;
    requestFrame();
}

Playback::Bearings CutView::bearingsAt(const Vec3& point) const {
    return session_->playback->bearingsAt(session_->workToCloseView(wish_.moment)(point));
}

void CutView::setShot(Shot shot) {
    shot_->setCurrentIndex(static_cast<int>(shot));
    if (!session_) {
        return;
    }

    const MachineModel& machine = session_->machine();
    view_->pivotHeight.reset();
    if (shot == Shot::Machine) {
        view_->setOblique(machineCamera(machine));
        view_->setExtent(machine.extent());
        view_->fit();
        return;
    }

    Camera oblique{.stance = machine.stance()};
    oblique.lookFrom(bearingsAt(session_->tipAt(wish_.moment)).oblique);
    view_->setOblique(oblique);
    view_->setExtent(session_->playback->stockBounds());
    if (shot == Shot::Tool) {
        view_->closeUp(view_->camera().focus, session_->playback->detailSize());
        return;
    }

    if (!machine.rig().isOnSpindle) {
        view_->pivotHeight = 0.0;
    }
    view_->fit();
}

void CutView::showFinding(int index) {
    if (!session_) {
        return;
    }

    const Finding& finding = session_->verification.findings[index];
    chosenFinding_ = index;
    hidden_.erase(findingsId);
    if (finding.kind > Fault::Collision) {
        setShot(Shot::Machine);
        return;
    }

    wish_.held = finding.point;
    const bool isOfMachine = finding.kind == Fault::Collision && finding.size == 0;
    if (isOfMachine) {
        setShot(Shot::Machine);
        const Axes axes = session_->timeline().axesAt(wish_.moment);
        view_->closeUp(session_->machine().workToBed(axes)(finding.point),
                       view_->camera().halfHeight / 5);
        return;
    }

    // From so low that the stock is cut open there, and near enough for the fault to have a size.
    setShot(Shot::Tool);
    const auto [outward, sideways, oblique] = bearingsAt(finding.point);
    // From the fault's side of the tool, so that the cut which made it lies behind the opening.
    const Vec3 offTip = finding.point - session_->tipAt(wish_.moment);
    const double side =
        (session_->workToCloseView(wish_.moment).turn * offTip).dot(sideways) < 0 ? -1 : 1;
    view_->camera().lookFrom(side * sideways + degrees(24).tan() * outward);

    const double usual = session_->playback->detailSize();
    const double halfHeight = finding.kind == Fault::Collision
                                  ? std::max(usual, 1.5 * offTip.norm())
                                  : std::clamp(10 * finding.size, usual / 4, usual);
    view_->closeUp(view_->camera().focus, halfHeight);
}

void CutView::fillPartsMenu(QMenu& menu) {
    const auto offer = [&](const std::string& id, const std::string& name, bool applies) {
        QAction* action = menu.addAction(menuText(name), [this, id](bool isShown) {
            if (isShown) {
                hidden_.erase(id);
            } else {
                hidden_.insert(id);
            }
            pose();
        });
        action->setCheckable(true);
        action->setChecked(applies && !hidden_.contains(id));
        action->setEnabled(applies);
    };

    if (session_) {
        for (const MachineModel::Part& part : session_->machine().parts()) {
            if (part.cutter <= 0) {
                offer(part.id, part.name,
                      part.kind != MachineModel::PartKind::Link || shotIs(Shot::Machine));
            }
        }
    }
    menu.addSeparator();
    offer(MachineScene::arrowsId, say("Axes and their travel"), shotIs(Shot::Machine));
    offer(pathId, say("Path"), true);
    offer(findingsId, say("Findings"), true);
}

void CutView::cameraMoved() {
    pose();
    // The detail, the clipped side and the opening in the stock all follow the camera.
    requestFrame();
}

void CutView::requestFrame() {
    frameWanted_ = frames_.busy();
    if (!session_ || frames_.busy()) {
        return;
    }

    const Camera& camera = view_->camera();
    FrameWish wish = wish_;
    // A picture at rest gets all its detail.
    wish.pixel = isPlaying_ ? view_->pixelSize() : 0;
    wish.clip = clip_->planeIn(session_->playback->stockBounds(), camera.toViewer());
    if (shotIs(Shot::Tool)) {
        wish.toViewer = camera.toViewer();
        // Seen from the side, the work stretches further into the picture than across it.
        const double halfDiagonal =
            std::hypot(view_->width(), view_->height()) / 2 * view_->pixelSize();
        wish.reach = halfDiagonal / std::max(0.3, std::abs(camera.elevation.sin()));
    } else if (shotIs(Shot::Workpiece) && !view_->fitted()) {
        wish.detail = view_->centreAtHeight(0);
    }

    frames_.start([session = session_, wish](const Progress&) { return session->frame(wish); },
                  [this](PreviewFrame frame) {
                      // The next frame is computed while this one is drawn.
                      if (frameWanted_) {
                          requestFrame();
                      }
                      showFrame(std::move(frame));
                  },
                  [this](const std::vector<Problem>& problems) {
                      view_->setNotice(InputError(problems).what(), true);
                  });
}

void CutView::showFrame(PreviewFrame frame) {
    frame_ = std::make_shared<const PreviewFrame>(std::move(frame));
    session_->scene->setStock(view_->scene(), frame_->drawn);

    if (shotIs(Shot::Tool)) {
        // The camera stays by the stock while the tool is drawn back, so the view is never empty.
        const Placement toView = session_->workToCloseView(frame_->moment);
        const Box near =
            grownBox(session_->playback->stockBounds(), view_->camera().halfHeight / 4);
        const Vec3 tip = toView(session_->tipAt(frame_->moment));
        view_->camera().focus =
            wish_.held ? toView(*wish_.held) : tip.cwiseMax(near.min()).cwiseMin(near.max());
    }

    pose();
    onFrame(*frame_);
}

bool CutView::showsFaultInSurface() const {
    return chosenFinding_ >= 0 && shotIs(Shot::Tool) &&
           session_->verification.findings[chosenFinding_].kind <= Fault::Leftover;
}

MachineShot CutView::machineShot() const {
    return {.axes = session_->timeline().axesAt(frame_->moment),
            .cutter = session_->timeline().cutterAt(frame_->moment.move),
            .isClose = !shotIs(Shot::Machine),
            .hidden = hidden_,
            .subject = frame_->subject,
            .cuts = frame_->cuts,
            .fadesDiamond = showsFaultInSurface()};
}

void CutView::pose() {
    if (!frame_) {
        return;
    }

    // Over a fault in the surface, the design's line tells more than the path would.
    const bool showsFault = showsFaultInSurface();
    const bool showsPath = !hidden_.contains(pathId) && !showsFault;
    Notes key = showsPath ? trailKey() : Notes();
    Notes onWork = showsPath ? frame_->trail : Notes();
    if (showsFault && !frame_->profile.empty()) {
        onWork = frame_->profile;
        key = {onWork.front()};
        key.front().text = say("Design");
    }

    std::ranges::copy(measurement_.notes(), std::back_inserter(onWork));
    if (!hidden_.contains(findingsId)) {
        std::ranges::copy(findingPins(session_->verification.findings, chosenFinding_),
                          std::back_inserter(onWork));
    }
    if (wish_.held && chosenFinding_ < 0) {
        onWork.push_back(
            {.style = Note::Style::Datum, .points = {*wish_.held}, .colour = colours::mark});
    }

    const MachineShot shot = machineShot();
    const Placement toView = session_->scene->workToView(shot);
    Notes notes;
    for (const Note& note : onWork) {
        notes.push_back(note.placed(toView));
    }
    std::ranges::copy(session_->scene->pose(view_->scene(), shot, view_->camera()),
                      std::back_inserter(notes));

    view_->setKey(std::move(key));
    view_->setNotes(std::move(notes));
}

void CutView::click(const QPointF& pixel) {
    if (!frame_) {
        return;
    }

    const auto hit =
        pickFace(*view_, pixel, frame_->stock, session_->scene->workToView(machineShot()));
    if (!hit) {
        return;
    }

    if (mode_->currentIndex() == 0) {
        wish_.held = hit->point;
        chosenFinding_ = -1;
        details_->setRows(describeFace(*hit));
        requestFrame();
        return;
    }
    details_->setRows(measurement_.add(*hit));
    pose();
}

} // namespace facetcam
