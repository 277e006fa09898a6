#include "viz/processes/turning/part_look.h"

#include "cam/processes/turning/part/roller_part.h"

namespace facetcam {
namespace {

class DiscLook : public PartLook {
public:
    explicit DiscLook(const TurnedPart& part) : part_(part) {}

    std::pair<std::string, std::string> mapLabels() const override { return {"X, mm", "Y, mm"}; }

    Vec2 onMap(double u, Angle azimuth) const override {
        return Vec2(azimuth.cos(), azimuth.sin()) * std::max(0.0, u);
    }

    double heightZero() const override { return 0; }

    Vec2 spanShown(int) const override { return part_.span; }

    double degreesShown(int) const override { return 360; }

    int rowsShown(int rows, int) const override { return rows; }

    int rowsASpot(int rows) const override { return std::max(1, rows / sectors); }

    double uOf(const Vec3& point) const override { return point.head<2>().norm(); }

    Playback::Bearings bearingsAt(const Vec3&) const override {
        return {
            .outward = Vec3::UnitZ(), .sideways = Vec3::UnitY(), .oblique = {-0.76, 0.34, 0.55}};
    }

    Eigen::Vector2i meshCounts() const override { return {sectors, 100}; }

    std::vector<Vec2> outlineBefore() const override { return {}; }

    std::vector<Vec2> outlineAfter() const override {
        const double back = part_.blankBounds.min().z();
        return {{part_.halfBlank, back}, {0, back}};
    }

private:
    /// Enough for a disc to look round.
    static constexpr int sectors = 240;

    const TurnedPart& part_;
};

class RollerLook : public PartLook {
public:
    explicit RollerLook(const RollerPart& part) : part_(part), lenses_(part.lenses()) {}

    std::pair<std::string, std::string> mapLabels() const override {
        return {say("Round the roller, mm"), "Z, mm"};
    }

    Vec2 onMap(double u, Angle azimuth) const override {
        return {azimuth.radians() * lenses_.rollerRadius, u};
    }

    double heightZero() const override { return part_.blank; }

    Vec2 spanShown(int lenslets) const override {
        return {part_.span[0],
                std::min(part_.span[1], part_.span[0] + lenslets * lenses_.ringPitch)};
    }

    double degreesShown(int lenslets) const override { return lenslets * lenses_.step().degrees(); }

    int rowsShown(int rows, int lenslets) const override {
        return lenslets * rows / lenses_.perRing;
    }

    int rowsASpot(int) const override { return 1; }

    double uOf(const Vec3& point) const override { return point.z(); }

    Playback::Bearings bearingsAt(const Vec3& point) const override {
        const Vec3 fromAxis(point.x(), point.y(), 0);
        const Vec3 outward = fromAxis.isZero() ? Vec3::UnitX() : fromAxis.normalized();
        return {.outward = outward,
                .sideways = Vec3::UnitZ(),
                .oblique = outward + Vec3(-0.3, 0.3, 0.55)};
    }

    Eigen::Vector2i meshCounts() const override {
        constexpr int perLenslet = 12;
        // Capped, so that a roller of many lenslets still draws quickly.
        return {std::min(perLenslet * lenses_.perRing, 2400),
                std::min(perLenslet * lenses_.rings + 1, 60)};
    }

    std::vector<Vec2> outlineBefore() const override {
        return {{-part_.halfBlank, 0}, {-part_.halfBlank, part_.blank}};
    }

    std::vector<Vec2> outlineAfter() const override {
        return {{part_.halfBlank, 0}, {part_.halfBlank, 0}};
    }

private:
    const TurnedPart& part_;
    const RollerLenses& lenses_;
};

} // namespace

std::unique_ptr<PartLook> lookOf(const TurnedPart& part) {
    if (const auto* roller = dynamic_cast<const RollerPart*>(&part)) {
        return std::make_unique<RollerLook>(*roller);
    }
    return std::make_unique<DiscLook>(part);
}

} // namespace facetcam
