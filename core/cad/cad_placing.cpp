#include "core/cad/cad_placing.h"

#include "core/base/message.h"
#include "core/cad/lens_finder.h"

namespace facetcam {
namespace {

struct UpDirection {
    std::string name;
    const char* label;
    Vec3 direction;
};

const std::vector<UpDirection>& upDirections() {
    static const std::vector<UpDirection> table{{"+z", phrase("The file's +Z"), Vec3::UnitZ()},
                                                {"-z", phrase("The file's -Z"), -Vec3::UnitZ()},
                                                {"+x", phrase("The file's +X"), Vec3::UnitX()},
                                                {"-x", phrase("The file's -X"), -Vec3::UnitX()},
                                                {"+y", phrase("The file's +Y"), Vec3::UnitY()},
                                                {"-y", phrase("The file's -Y"), -Vec3::UnitY()}};
    return table;
}

const UpDirection& nearestUp(const Vec3& direction) {
    return *std::ranges::max_element(
        upDirections(), {}, [&](const UpDirection& up) { return up.direction.dot(direction); });
}

/// A part that leans less than this was placed so on purpose, or by rounding. Ours.
bool liesAlongZ(const Vec3& direction) {
    return direction.head<2>().norm() < degrees(1).sin();
}

bool looksLikeLens(const CadFace* face) {
    return face != nullptr && !face->isFlat;
}

InputError unknownUp(const CadKeys& keys, const Vec3& axis) {
    return {keys.up, say("the lens does not lie along Z, and either side could be meant; choose {} "
                         "or {}, or pick the face",
                         nearestUp(axis).name, nearestUp(-axis).name)};
}

Vec3 upForFace(const CadPart& part, const CadFace& face, const CadKeys& keys,
               std::vector<Problem>& warnings) {
    Vec3 outlook = outlookOf(part, face);
    if (!liesAlongZ(outlook)) {
        if (!part.isSolid()) {
            throw unknownUp(keys, outlook);
        }
        return outlook;
    }

    if (outlook.z() < 0 && part.isSolid()) {
        warnings.push_back({keys.up, say("this face looks toward -Z, and from +Z it gives its "
                                         "mould; choose -z to cut the face itself")});
    }
    return Vec3::UnitZ();
}

Vec3 upForPart(const CadPart& part, const CadKeys& keys, std::vector<Problem>& warnings) {
    const std::optional<Vec3> rim = rimAxisOf(part);
    if (rim && !liesAlongZ(*rim)) {
        const bool ahead = looksLikeLens(middleFaceOf(part, *rim));
        const bool behind = looksLikeLens(middleFaceOf(part, -*rim));
        if (ahead && behind) {
            throw unknownUp(keys, *rim);
        }
        if (ahead || behind) {
            return ahead ? *rim : -*rim;
        }
        warnings.push_back({keys.up, say("the part's axis does not lie along Z, so this is its "
                                         "rim; choose the side that is cut")});
        return Vec3::UnitZ();
    }

    // What is flat or a cylinder from above may be the back or the edge of a lens.
    const CadFace* above = middleFaceOf(part, Vec3::UnitZ());
    if (looksLikeLens(above) && !above->isCylinder) {
        // A lens with no rim, or a bare face, shows from the side the face that it shows end on.
        if (const Vec3 outlook = outlookOf(part, *above);
            !liesAlongZ(outlook) && middleFaceOf(part, outlook) == above) {
            throw unknownUp(keys, outlook);
        }
        return Vec3::UnitZ();
    }
    for (const UpDirection& other : upDirections()) {
        const CadFace* face = middleFaceOf(part, other.direction);
        if (face != above && looksLikeLens(face) &&
            !(face->isCylinder && (rim || looksLikeLens(above)))) {
            warnings.push_back({keys.up, say("the part is cut from +Z, but it has a curved face "
                                             "toward {}; choose the side that is cut",
                                             other.name)});
            break;
        }
    }
    return Vec3::UnitZ();
}

/// The two axes of the file that lie across a direction, in the order X, Y, Z.
Eigen::Matrix<double, 3, 2> axesAcross(const Vec3& up) {
    int along = 0;
    up.cwiseAbs().maxCoeff(&along);
    Eigen::Matrix<double, 3, 2> axes;
    axes << Vec3::Unit(along == 0 ? 1 : 0), Vec3::Unit(along == 2 ? 1 : 2);
    return axes;
}

bool reachesRound(const CadFaces& faces, const Mat3& turn, const Vec2& centre, double radius) {
    const CadTop top(faces, {.turn = turn});
    for (int azimuth = 0; azimuth < 360; azimuth += 15) {
        const Vec2 way(degrees(azimuth).cos(), degrees(azimuth).sin());
        if (!top.find(centre + radius * way)) {
            return false;
        }
    }
    return true;
}

/// In the turned frame. `toFile` gives what the key `center` would say of such a place.
Vec2 defaultCentre(PlacedPart& placed, const Mat3& turn, const Eigen::Matrix2d& toFile,
                   const CadKeys& keys, double radius) {
    Vec2 middle = placed.part->extentOf(placed.faces, turn).center().head<2>();
    const std::optional<Vec2> lens =
        keys.findsLens ? lensCentreOf(*placed.part, placed.faces, turn) : std::nullopt;
    if (!lens) {
        return middle;
    }

    const double apart = (*lens - middle).norm();
    const Vec2 inFile = toFile * *lens;
    const std::string place = fmt::format("[{:.4f}, {:.4f}]", inFile.x() + 0.0, inFile.y() + 0.0);
    if (apart < micrometre) {
        return *lens;
    }
    if (reachesRound(placed.faces, turn, *lens, radius)) {
        placed.warnings.push_back(
            {keys.center, say("the lens's axis at {} is put on the spindle, {} from the middle of "
                              "the part; give a centre to choose for yourself",
                              place, lengthText(apart))});
        return *lens;
    }
    placed.warnings.push_back(
        {keys.center, say("the aperture does not fit round the lens's axis at {}, so the middle of "
                          "the part is put on the spindle; give a centre to choose for yourself",
                          place)});
    return middle;
}

} // namespace

Schema cadParameters(const CadKeys& keys) {
    using P = Parameter;
    std::vector<Choice> ups = choicesOf(upDirections());
    if (keys.findsLens) {
        ups.insert(ups.begin(), {"auto", phrase("Find the lens")});
    }
    const char* const centreHelp =
        keys.findsLens ? phrase("The point of the file that is put on the spindle, by its two "
                                "coordinates across the up direction. The lens's axis if left out.")
                       : phrase("The point of the file that is put over the work origin, by its "
                                "two coordinates across the up direction. The middle of its extent "
                                "if left out.");

    return {
        P::file(keys.file, phrase("File"), phrase("A STEP or IGES file.")),
        P::integer(keys.face, phrase("Face"), 0, 1e6,
                   phrase("The face's number in the file, from 1. With 0, whatever is uppermost."))
            .byDefault(0.0),
        P::choice(keys.up, phrase("Up"), ups,
                  phrase("The direction of the file that is turned to +Z, toward the tool.")),
        P::length(keys.center, phrase("Centre"), -1e5, 1e5, centreHelp).listOf(2),
        P::angle(keys.rotation, phrase("Rotation"), -360, 360,
                 phrase("Turns the part about Z, once it is up and centred."))
            .byDefault(0.0)};
}

std::string upNameOf(const Vec3& direction) {
    // In radians: the rounding of a file's directions.
    constexpr double sameWithin = 1e-5;
    const UpDirection& nearest = nearestUp(direction);
    return (nearest.direction - direction).norm() < sameWithin ? nearest.name : "auto";
}

PlacedPart placeCadPart(const Settings& job, const CadKeys& keys, double radius) {
    return underKey(keys.file, [&] {
        PlacedPart placed{.part = std::make_shared<const CadPart>(job.path(keys.file))};
        const CadPart& part = *placed.part;
        // A lens shows a missing face as a hole or a step, while on a blank it could be an
        // obstacle.
        if (!part.loss().empty() && !keys.findsLens) {
            throw InputError(part.loss());
        }
        if (!part.loss().empty()) {
            placed.warnings.push_back({keys.file, part.loss()});
        }

        const int number = job.integer(keys.face);
        if (number > std::ssize(part.faces())) {
            throw InputError(keys.face, say("the file has {} faces", part.faces().size()));
        }
        const CadFace* chosen = number > 0 ? &part.faces()[number - 1] : nullptr;
        if (chosen != nullptr && chosen->triangles.empty()) {
            throw InputError(keys.face, say("face {} is damaged; export the part again", number));
        }

        Vec3 up;
        if (const UpDirection* given = findNamed(upDirections(), job.text(keys.up))) {
            up = given->direction;
        } else if (chosen != nullptr) {
            up = upForFace(part, *chosen, keys, placed.warnings);
        } else {
            up = upForPart(part, keys, placed.warnings);
        }
        placed.upName = upNameOf(up);
        const Mat3 turn = turnUpward(up);
        placed.faces = chosen != nullptr ? wholeSurfaceOf(part, *chosen, turn) : part.faces();

        const Eigen::Matrix2d fromFile = (turn * axesAcross(up)).topRows<2>();
        const Vec2 centre = job.has(keys.center)
                                ? Vec2(fromFile * job.vec2(keys.center))
                                : defaultCentre(placed, turn, fromFile.inverse(), keys, radius);
        placed.centre = fromFile.inverse() * centre;
        placed.placement = Placement{.turn = rotation(Vec3::UnitZ(), job.angle(keys.rotation))} *
                           Placement{.turn = turn, .shift = -Vec3(centre.x(), centre.y(), 0)};
        return placed;
    });
}

CadTop fineTopOf(const PlacedPart& placed, double deflection,
                 const std::function<bool(const Eigen::AlignedBox2d&)>& meets) {
    const CadFaces near = facesOver(placed.faces, placed.placement, meets);
    return {near.empty() ? near : placed.part->withFineEdges(near, deflection), placed.placement};
}

std::string breakText(const CadTop::Break& found) {
    if (found.height == infinity) {
        return say("the face does not reach X {:.3f}, Y {:.3f} from its centre; make the stock "
                   "smaller, or choose another face or side",
                   found.place.x(), found.place.y());
    }
    return say("the part has a step of {} at X {:.3f}, Y {:.3f} from its centre, which cannot be "
               "modelled; keep it out of the aperture or the stock",
               lengthText(found.height), found.place.x(), found.place.y());
}

} // namespace facetcam
