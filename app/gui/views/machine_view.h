#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/views/view_3d.h"
#include "viz/scenes/machine_scene.h"

namespace facetcam {

/// The job's machine with the stock on it and the origins marked, following each edit.
class MachineView : public QWidget {
public:
    explicit MachineView(JobDocument& document);

protected:
    void showEvent(QShowEvent*) override { follow(); }

private:
    struct Shown {
        explicit Shown(const Job& job);

        MachineModel model;
        MachineScene scene{model};
    };

    void follow();
    void adopt(std::shared_ptr<Shown> shown);
    void frameSubject();
    void pose();

    JobDocument& document_;
    View3d* view_ = new View3d("setupView");
    QComboBox* subject_;
    /// The job that the picture, or the work in hand, is of.
    std::optional<JobState> state_;
    std::shared_ptr<Shown> shown_;
    BackgroundTask building_;
};

} // namespace facetcam
