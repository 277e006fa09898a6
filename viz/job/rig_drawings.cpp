#include "viz/job/rig_drawings.h"

#include "core/base/message.h"
#include "viz/drawing/sketch.h"
#include "viz/meshes/machine_model.h"
#include "viz/meshes/stand_ins.h"

namespace facetcam {
namespace {

/// One of the window's standard views.
struct Elevation {
    std::string title;
    Angle azimuth;
    Angle height;
};

Elevation frontElevation() {
    return {.title = say("From the front"), .azimuth = degrees(-90), .height = degrees(0)};
}

Elevation sideElevation() {
    return {.title = say("From the right"), .azimuth = degrees(0), .height = degrees(0)};
}

Elevation topElevation() {
    return {.title = say("From above"), .azimuth = degrees(-90), .height = degrees(90)};
}

/// Convex solids in the machine frame, with what is said about them.
struct Assembly {
    Mat3 stance;
    std::vector<std::pair<Polyhedron, Rgb>> solids;
    Notes notes;
    Box extent;
};

void drawSolids(QPainter& painter, const QRectF& area, const Camera& camera, Assembly assembly) {
    // From the back to the front. They do not cut each other, so that hides what it should.
    std::ranges::stable_sort(assembly.solids, {}, [&](const auto& entry) {
        return reach(entry.first.vertices(), camera.toViewer());
    });

    for (const auto& [solid, colour] : assembly.solids) {
        // The flats that stand for a round side get no lines between them.
        constexpr std::size_t mostFlatFaces = 12;
        const bool isRound = solid.faces().size() > mostFlatFaces;
        for (const Polyhedron::Face& face : solid.faces()) {
            const double facing = face.plane.normal.dot(camera.toViewer());
            if (facing <= onPlane) {
                continue;
            }

            QPolygonF corners;
            for (const Vec3& corner : solid.polygon(face)) {
                corners << pixelIn(area, camera, corner);
            }
            const QColor shade = colourOf(colour).lighter(static_cast<int>(95 + 25 * facing));
            painter.setPen(QPen(isRound ? shade : QColor(Qt::black), 0.6));
            painter.setBrush(shade);
            painter.drawPolygon(corners);
        }

        std::vector<Vec2> seen;
        for (const Vec3& corner : solid.vertices()) {
            seen.push_back(camera.placeOf(corner));
        }
        QPolygonF outline;
        for (const Vec2& place : outlineRound(seen)) {
            outline << pixelIn(area, camera, camera.pointAt(place));
        }
        painter.setPen(QPen(Qt::black, 0.6));
        painter.setBrush(Qt::NoBrush);
        painter.drawPolygon(outline);
    }
}

/// The two machine axes that lie across the view, in its upper right corner.
Notes axesInCorner(const Camera& camera, double aspect) {
    Notes arrows;
    const Vec3 corner = camera.pointAt({aspect - 0.56, 0.46});
    for (int axis = 0; axis < 3; ++axis) {
        if (std::abs(camera.toViewer()[axis]) < 0.5) {
            arrows.push_back(
                {.style = Note::Style::Arrow,
                 .points = {corner, corner + 0.22 * camera.halfHeight * Vec3::Unit(axis)},
                 .colour = colours::cuttingEdge,
                 .text = std::string(1, "XYZ"[axis])});
        }
    }
    return arrows;
}

Drawing drawingOf(const Assembly& assembly, const Elevation& from) {
    return [assembly, from](QPainter& painter, const QRectF& area, const Ink& ink) {
        const double aspect = area.width() / area.height();
        Camera camera{.stance = assembly.stance, .azimuth = from.azimuth, .elevation = from.height};
        camera.fit(cornersOf(assembly.extent), aspect);
        // Room for the title and the labels.
        camera.halfHeight *= 1.25;

        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setClipRect(area);
        drawSolids(painter, area, camera, assembly);

        Notes notes = assembly.notes;
        std::ranges::copy(axesInCorner(camera, aspect), std::back_inserter(notes));
        paintNotes(painter, area, ink, camera, notes);

        const QString title = QString::fromStdString(from.title);
        const QRectF words = painter.boundingRect(area.adjusted(4, 2, 0, 0), Qt::AlignLeft, title);
        painter.fillRect(words.adjusted(-4, -2, 4, 1), ink.paper);
        painter.setPen(ink.line);
        painter.drawText(words, Qt::AlignLeft, title);
        painter.setPen(ink.faint);
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(area.adjusted(0.5, 0.5, -0.5, -0.5));
        painter.restore();
    };
}

} // namespace

std::array<Drawing, 2> mountedStockDrawings(const Rig& rig) {
    Assembly assembly{.stance = stanceOf(rig), .notes = originNotes(rig)};
    assembly.solids.emplace_back(rig.table.placed(rig.mounting), colours::steel);
    for (const Polyhedron& piece : rig.fixture) {
        assembly.solids.emplace_back(piece.placed(rig.mounting), colours::fixture);
        assembly.extent.extend(assembly.solids.back().first.bounds());
    }
    assembly.solids.emplace_back(rig.stock.placed(rig.mounting), colours::cut);
    assembly.extent.extend(assembly.solids.back().first.bounds());

    // The machine's zero is taken in unless it is so far off that the stock would be a speck.
    const double size = assembly.extent.sizes().maxCoeff();
    if (assembly.extent.exteriorDistance(Vec3::Zero()) < size) {
        assembly.extent.extend(Vec3::Zero());
    }

    // A tilted fixture is seen along the axis of its tilt.
    const Vec3 lean = rig.mounting.turn.col(2).cwiseAbs();
    return {drawingOf(assembly, lean.y() > lean.x() ? sideElevation() : frontElevation()),
            drawingOf(assembly, rig.isOnSpindle ? sideElevation() : topElevation())};
}

std::array<Drawing, 2> mountedToolDrawings(const Rig& rig, int cutter, const Machine& machine) {
    const Rig::Tool& tool = rig.tools[cutter];
    const Placement place{.turn = machine.toolMount};
    Assembly assembly{.stance = stanceOf(rig),
                      .solids = {{tool.shank.placed(place), colours::steel},
                                 {tool.diamond.placed(place), colours::diamond}},
                      .extent = tool.diamond.placed(place).bounds()};
    assembly.extent = grownBox(assembly.extent, 0.15 * assembly.extent.sizes().maxCoeff());

    for (const auto& [from, to] : tool.edges) {
        assembly.notes.push_back({.style = Note::Style::Line,
                                  .points = {place(from), place(to)},
                                  .colour = colours::cuttingEdge});
    }
    assembly.notes.push_back({.style = Note::Style::Datum,
                              .points = {Vec3::Zero()},
                              .colour = colours::mark,
                              .text = say("Touch off")});

    return {drawingOf(assembly, frontElevation()),
            drawingOf(assembly, rig.isOnSpindle ? topElevation() : sideElevation())};
}

} // namespace facetcam
