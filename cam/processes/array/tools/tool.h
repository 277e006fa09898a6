#pragma once
#include "cam/cutting/tool_settings.h"
#include "core/geometry/polyhedron.h"
#include "core/settings/settings.h"

namespace facetcam {

/// Tags of a diamond's faces. Only a rake face, over which the chip slides, may push into material.
/// A flank must stand clear of the cut, and the back is where the shank begins.
enum DiamondFace { BackFace = -1, RakeFace = 0, FlankFace = 1 };

/// One value of `tool.kind`.
struct ToolKind {
    std::string name;
    const char* label;
    Schema parameters;
    /// In the tool's frame: the machine's, with the reference point at the origin.
    Polyhedron (*diamond)(const Settings& job);
    /// How the operator sets it up.
    const char* alignment;
};

const std::vector<ToolKind>& toolKinds();
ToolKind chiselTool();
ToolKind cornerTool();
ToolKind veeTool();

/// The keys of `tool` and `finish_tool`.
Schema toolParameters();

/// Keys that several kinds of tool have.
Parameter edgeLengthParameter();
Parameter wedgeParameter(double byDefault);
Parameter clearanceParameter();

/// Room for a diamond whose edges are `length` long, to be cut down by its faces.
Polyhedron diamondBlank(double length);

/// A tool as it is mounted, in the tool's frame.
struct Cutter {
    /// `backward` is for a strategy that cuts with the faces that are otherwise the flanks. Throws
    /// InputError if the angles leave no diamond.
    Cutter(const Settings& job, bool backward);

    Polyhedron diamond;
    Polyhedron shank;
    Polyhedron holder;
    /// Where its reference point really is, from where the machine takes it to be.
    Vec3 offset;
};

} // namespace facetcam
