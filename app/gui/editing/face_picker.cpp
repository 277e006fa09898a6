#include "app/gui/editing/face_picker.h"

#include "app/gui/views/view_3d.h"
#include "cam/job/source_files.h"

#include <QDialog>
#include <QDialogButtonBox>

namespace facetcam {
namespace {

/// A CAD part as it is drawn, in its file's frame.
struct DrawnPart {
    std::shared_ptr<const CadPart> part;
    Mesh whole;
    /// In the order of the part's faces.
    std::vector<Mesh> faces;
};

/// Curved faces get a colour of their own, since a shallow lens is hard to tell from a flat.
void addCadFace(Mesh& mesh, const CadFace& face, bool showsBack, Rgb colour) {
    for (const auto& triangle : face.triangles) {
        Polygon corners;
        for (const int node : triangle) {
            corners.push_back(face.nodes[node].point);
        }
        const Vec3 normal = face.areaNormal(triangle).normalized();
        mesh.addFace(corners, normal, colour);
        if (showsBack) {
            std::ranges::reverse(corners);
            mesh.addFace(corners, -normal, colour);
        }
    }
}

DrawnPart drawCadPart(const std::string& path, int chosen) {
    DrawnPart drawn{.part = std::make_shared<const CadPart>(path)};
    for (const CadFace& face : drawn.part->faces()) {
        Rgb colour = face.isFlat || face.isCylinder ? colours::stock : colours::cut;
        colour = face.number == chosen ? colours::cap : colour;
        addCadFace(drawn.whole, face, !drawn.part->isSolid(), colour);
        addCadFace(drawn.faces.emplace_back(), face, !drawn.part->isSolid(), colour);
        for (const auto& [from, to] : borderOf({&face, 1})) {
            drawn.whole.lines.push_back({.from = from, .to = to, .colour = colours::design});
        }
    }
    return drawn;
}

class FaceDialog : public QDialog {
public:
    FaceDialog(const Job& job, QWidget* parent) : QDialog(parent), picked(job) {
        setWindowTitle(ui("Pick the face"));
        resize(760, 580);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

        auto* layout = new QVBoxLayout(this);
        layout->addLayout(makeRow({view_->makeViewButtons(), nullptr}));
        layout->addWidget(view_, 1);
        layout->addWidget(buttons);

        view_->onClick = [this](const QPointF& pixel) { click(pixel); };
        view_->setNotice(ui("Reading the part…"), true);
        task_.start(
            [values = job.values](const Progress&) {
                const CadKeys& keys = *cadKeysOf(values);
                return std::make_shared<const DrawnPart>(
                    drawCadPart(values.path(keys.file), values.integer(keys.face)));
            },
            [this](std::shared_ptr<const DrawnPart> drawn) { showPart(std::move(drawn)); },
            [this](const std::vector<Problem>& problems) { showProblems(problems); });
    }

    Job picked;

private:
    void showPart(std::shared_ptr<const DrawnPart> drawn) {
        drawn_ = std::move(drawn);
        view_->scene().setMesh("part", drawn_->whole);
        view_->setExtent(boundsOf(drawn_->whole.points));
        view_->setNotice(ui("Click the face to cut. Drag to turn the part."), false);
        view_->fit();
    }

    void showProblems(const std::vector<Problem>& problems) {
        view_->setNotice(InputError(problems).what(), drawn_ == nullptr);
    }

    void click(const QPointF& pixel) {
        const Vec3 toViewer = view_->camera().toViewer();
        int number = 0;
        double nearest = -infinity;
        for (int i = 0; drawn_ && i < std::ssize(drawn_->faces); ++i) {
            const auto hit = drawn_->faces[i].hit(view_->pointAt(pixel), -toViewer);
            if (hit && hit->point.dot(toViewer) > nearest) {
                nearest = hit->point.dot(toViewer);
                number = i + 1;
            }
        }
        if (number == 0) {
            return;
        }

        task_.start([job = picked, part = drawn_->part,
                     number](const Progress&) { return withPickedFace(job, *part, number); },
                    [this](Job job) {
                        picked = std::move(job);
                        accept();
                    },
                    [this](const std::vector<Problem>& problems) { showProblems(problems); });
    }

    View3d* view_ = new View3d("faceView");
    std::shared_ptr<const DrawnPart> drawn_;
    BackgroundTask task_;
};

} // namespace

QWidget* facePicker(JobDocument& document, const std::string& table) {
    auto* holder = new QWidget;
    QPushButton* button = makeButton(ui("Pick the face…"), "pickFace", [&document, holder] {
        FaceDialog dialog(document.job(), holder->window());
        if (dialog.exec() == QDialog::Accepted) {
            document.change(dialog.picked, ui("Pick the face"));
        }
    });
    QHBoxLayout* row = makeRow({button, nullptr});
    row->setContentsMargins({});
    holder->setLayout(row);

    const auto showIfItApplies = [&document, holder, table] {
        const CadKeys* keys = cadKeysOf(document.job().values);
        holder->setVisible(keys != nullptr && tableOf(keys->face) == table);
    };
    QObject::connect(&document, &JobDocument::stateChanged, holder, showIfItApplies);
    return holder;
}

} // namespace facetcam
