#include "cam/nc/dialects/pmac/pmac_circles.h"

#include "core/base/message.h"

namespace facetcam {

bool PmacCircles::acceptMode() {
    const bool turbo = source_.rules().grammar == Grammar::TurboPmac;
    const std::string_view word = source_.rest();
    if (!source_.accept("CIRCLE") && !(turbo && source_.accept("CIR"))) {
        return false;
    }

    // CIRCLE1 is G2, and CIRCLE2 is G3.
    const char kind = source_.take();
    if ((kind != '1' && kind != '2') || source_.atDigit()) {
        source_.failAtUnknown(word);
    }
    clockwise_ = kind == '1';
    return true;
}

void PmacCircles::readNormal() {
    const std::string_view words = source_.rest();
    Vec3 normal = Vec3::Zero();

    // A letter that comes again is a centre's. One that another letter follows starts a keyword.
    char least = 'I';
    while (source_.peek() >= least && source_.peek() <= 'K' && source_.peek(1) < 'A') {
        const char letter = source_.take();
        normal[letter - 'I'] = expressions_.operand();
        least = static_cast<char>(letter + 1);
    }

    // Only a normal along one axis is followed. K-1 gives the plane and the sense of G17.
    if ((normal.array() != 0).count() != 1) {
        source_.failAtUnknown("NORMAL" + std::string(words));
    }
    Eigen::Index axis = 0;
    normal.cwiseAbs().maxCoeff(&axis);
    plane_ = std::array{yzPlane, zxPlane, xyPlane}[axis];
    isMirrored_ = normal[axis] > 0;
}

bool PmacCircles::acceptSetting() {
    if (source_.accept("NORMAL") ||
        (source_.rules().grammar == Grammar::TurboPmac && source_.accept("NRM"))) {
        readNormal();
    } else if (source_.accept("ABS(R)")) {
        centresAreAbsolute_ = true;
    } else if (source_.accept("INC(R)")) {
        centresAreAbsolute_ = false;
    } else {
        return false;
    }
    return true;
}

void PmacCircles::readWord(char letter) {
    const std::string word = letter + std::string(source_.rest());
    std::optional<double>& held = letter == 'R' ? radius_ : centre_[letter - 'I'];
    if (held) {
        source_.fail(say("{} is given twice", letter));
    }

    held = expressions_.operand();
    // I5190=1 sets one of the control's own variables.
    if (source_.peek() == '=') {
        source_.failAtUnknown(word);
    }
}

void PmacCircles::forgetModes() {
    clockwise_.reset();
    plane_.reset();
    isMirrored_ = false;
    centresAreAbsolute_.reset();
}

bool PmacCircles::runsStraight() {
    if (const auto& segment = control_.machine().segmentSeconds) {
        return *segment == 0;
    }

    // The machine file does not say, so the result names the first line at which it matters.
    ReadResult& result = control_.result();
    if (result.circleLine <= 0) {
        result.circleLine = source_.programLine();
    }
    if (source_.lists()) {
        source_.assume(say("Segmentation is on (Isx13, Coord[x].SegMoveTime). With it off, circles "
                           "run straight."));
    }
    return control_.options().straightensCircles;
}

std::optional<ArcRequest> PmacCircles::takeArc() {
    if (!hasWords()) {
        return std::nullopt;
    }

    const auto centre = std::exchange(centre_, {});
    const auto radius = std::exchange(radius_, std::nullopt);
    if (!clockwise_) {
        source_.fail(say("I, J, K and R need CIRCLE1 or CIRCLE2"));
    }
    if (radius && (centre[0] || centre[1] || centre[2])) {
        source_.fail(say("the arc has both a radius and a centre"));
    }
    if (runsStraight()) {
        return std::nullopt;
    }

    if (!plane_) {
        source_.assume(say("Circles lie in the XY plane, as after NORMAL K-1."));
    }
    if (!centresAreAbsolute_ && !radius) {
        source_.assume(say("I, J and K run from an arc's start to its centre."));
    }

    ArcRequest arc{.plane = plane_.value_or(xyPlane),
                   .clockwise = *clockwise_ != isMirrored_,
                   .centreIsAbsolute = centresAreAbsolute_.value_or(false),
                   .radius = radius};
    const int across = 3 - arc.plane[0] - arc.plane[1];
    if (centre[across].value_or(0) != 0) {
        source_.fail(say("{} does not belong to the circle's plane; select the plane with NORMAL",
                         static_cast<char>('I' + across)));
    }
    arc.centre = {centre[arc.plane[0]].value_or(0), centre[arc.plane[1]].value_or(0)};
    return arc;
}

} // namespace facetcam
