#include "cam/processes/turning/check/servo_check.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "cam/processes/turning/servo/servo_response.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

double largestDifference(const PolarTable& a, const PolarTable& b) {
    double most = 0;
    // At the points of both, which need not be the same.
    for (const auto& [one, other] : {std::pair{&a, &b}, {&b, &a}}) {
        const auto rings = static_cast<int>(one->values.rows());
        const auto sectors = static_cast<int>(one->values.cols());
        for (int i = 0; i < rings; ++i) {
            for (int j = 0; j < sectors; ++j) {
                const double there = other->at(one->reach * i / (rings - 1), 360.0 * j / sectors);
                most = std::max(most, std::abs(one->values(i, j) - there));
            }
        }
    }
    return most;
}

/// The least and the most offset. The servo's zero counts, since its stroke must include that.
Vec2 reachAboutZero(const PolarTable& table) {
    return {std::min(0.0, table.values.minCoeff()), std::max(0.0, table.values.maxCoeff())};
}

} // namespace

ServoMotion::ServoMotion(const Lathe& lathe, const std::optional<ServoTables>& tables)
    : offsets(tables ? PolarTable::read(tables->wanted, lathe) : ServoSplit(lathe, {}).offsets) {
    const Settings& job = lathe.job.values;
    const double rpm = job.number(keys::process::rpm);
    const auto note = [&](Fault kind, double size, const std::string& subject) {
        findings.push_back({.kind = kind, .size = size, .subject = subject});
    };

    const double speed = topSpeedOf(offsets, rpm) / job.number(keys::servo::speed);
    if (speed > feedAllowance) {
        note(Fault::Speed, speed, say("the servo's speed"));
    }

    reach = reachAboutZero(offsets);
    const bool lags = job.text(keys::servo::response) != "ideal";
    if (tables && lags && !tables->precompensated) {
        note(Fault::Unproved, 0,
             say("the servo needs a pre-compensated table, and there is none beside the program; "
                 "export again"));
    } else if (tables && !lags && tables->precompensated) {
        note(Fault::Unproved, 0,
             say("a pre-compensated table lies beside the program, and the job gives no response "
                 "to check it by; remove it, or set servo.response"));
    } else if (lags) {
        const Response response = responseOf(job);
        PolarTable command;
        if (tables) {
            command = PolarTable::read(*tables->precompensated, lathe);
        } else {
            command =
                precompensate(offsets, response, rpm, job.number(keys::servo::gainLimit)).command;
        }

        // The tool goes where the servo takes it, which must agree with the plain table.
        FollowedTable motion = followed(command, response, rpm);
        const double apart = largestDifference(offsets, motion.reached);
        if (apart > job.number(keys::process::tolerance)) {
            note(Fault::Unproved, 0,
                 say("with its pre-compensated table the servo misses the plain one by {}; export "
                     "both again, or slow the spindle",
                     lengthText(apart)));
        }

        const Vec2 commanded = reachAboutZero(command);
        reach = {std::min(reach[0], commanded[0]), std::max(reach[1], commanded[1])};
        offsets = std::move(motion.reached);
        between = motion.between;
        isPrecompensated = true;
    }

    const double beyond = reach[1] - reach[0] - job.number(keys::servo::stroke);
    if (beyond > nanometre) {
        note(Fault::Travel, beyond, say("Z of the servo"));
    }
}

} // namespace facetcam
