#include "cam/processes/turning/servo/servo_response.h"

#include "cam/processes/turning/part/turning_keys.h"
#include "core/base/message.h"
#include "core/tables/table_file.h"

#include <unsupported/Eigen/FFT>

namespace facetcam {
namespace {

/// Interpolates gain and phase in the job's table. Throws InputError.
Response measuredResponse(const Settings& job) {
    NumberTable rows = loadTable(job.path(keys::servo::file),
                                 {{{"frequency", "f", "freq"}, Dimension::Frequency},
                                  {{"gain", "magnitude", "amplitude"}, Dimension::None},
                                  {{"phase"}, Dimension::Angle}});
    std::sort(rows.begin(), rows.end());

    // Below the first measurement the gain holds, and the phase runs to 0.
    if (rows[0][0] > 0) {
        rows.insert(rows.begin(), {0, rows[0][1], 0});
    }

    for (std::size_t i = 0; i < rows.size(); ++i) {
        const bool isRepeated = i > 0 && rows[i][0] == rows[i - 1][0];
        if (rows[i][1] <= 0 || rows[i][0] < 0 || isRepeated) {
            throw InputError(keys::servo::file, say("at {} Hz: each frequency must come once, with "
                                                    "a gain above 0 as a ratio, not in dB",
                                                    rows[i][0]));
        }
        // An analyser folds the phase into one turn.
        if (i > 0) {
            rows[i][2] = rows[i - 1][2] + shortestTurn(rows[i - 1][2], rows[i][2]);
        }
    }

    return [rows](double hertz) {
        const auto above = std::partition_point(rows.begin() + 1, rows.end(),
                                                [&](const auto& row) { return row[0] < hertz; });
        // Nothing is known above the last measurement, so the servo is taken not to follow there.
        if (above == rows.end()) {
            return std::complex<double>();
        }

        const auto& below = *(above - 1);
        const double share = (hertz - below[0]) / ((*above)[0] - below[0]);
        const double gain = std::lerp(below[1], (*above)[1], share);
        const Angle phase = degrees(std::lerp(below[2], (*above)[2], share));
        return std::polar(gain, phase.radians());
    };
}

/// Multiplies each harmonic of a periodic signal by a factor of its number.
std::vector<double> filtered(Eigen::FFT<double>& fft, const std::vector<double>& signal,
                             const std::vector<std::complex<double>>& factors) {
    std::vector<std::complex<double>> spectrum;
    fft.fwd(spectrum, signal);

    // The upper half holds the negative frequencies, which mirror the others in a real signal.
    for (std::size_t k = 0; k < spectrum.size(); ++k) {
        spectrum[k] *=
            2 * k <= spectrum.size() ? factors[k] : std::conj(factors[spectrum.size() - k]);
    }

    std::vector<double> result;
    fft.inv(result, spectrum);
    return result;
}

/// The servo is followed between the table's points too, where the command runs straight.
constexpr int fineSamplesASector = 4;

/// A ring at those finer samples.
std::vector<double> fine(const std::vector<double>& ring) {
    std::vector<double> samples;
    for (std::size_t j = 0; j < ring.size(); ++j) {
        for (int k = 0; k < fineSamplesASector; ++k) {
            samples.push_back(std::lerp(ring[j], ring[(j + 1) % ring.size()],
                                        static_cast<double>(k) / fineSamplesASector));
        }
    }
    return samples;
}

/// The response at each harmonic of the spindle's speed that a fine ring holds.
std::vector<std::complex<double>> gainsOf(const Response& response, double rpm, int sectors) {
    std::vector<std::complex<double>> gains;
    for (int harmonic = 0; 2 * harmonic <= fineSamplesASector * sectors; ++harmonic) {
        gains.push_back(response(harmonic * rpm / 60));
    }
    return gains;
}

/// The factor that undoes a gain. A harmonic that the servo does not follow at all is left alone.
std::complex<double> limitedInverse(const std::complex<double>& gain, double gainLimit) {
    if (gain == 0.0) {
        return 1;
    }
    return std::polar(std::min(1 / std::abs(gain), gainLimit), -std::arg(gain));
}

} // namespace

Response responseOf(const Settings& job) {
    if (job.text(keys::servo::response) == "measured") {
        return measuredResponse(job);
    }

    // A second-order system behind a dead time.
    const double natural = job.number(keys::servo::frequency);
    const double damping = job.number(keys::servo::damping);
    const double delay = job.number(keys::servo::delay);
    return [natural, damping, delay](double hertz) {
        const double ratio = hertz / natural;
        const std::complex<double> delayed = std::polar(1.0, -2 * std::numbers::pi * hertz * delay);
        return delayed / std::complex(1 - ratio * ratio, 2 * damping * ratio);
    };
}

FollowedTable followed(const PolarTable& command, const Response& response, double rpm) {
    const auto sectors = static_cast<int>(command.values.cols());
    const auto gains = gainsOf(response, rpm, sectors);
    Eigen::FFT<double> fft;

    FollowedTable result{.reached = command};
    for (int ring = 0; ring < command.values.rows(); ++ring) {
        std::vector<double> points(command.values.row(ring).begin(),
                                   command.values.row(ring).end());
        const std::vector<double> motion = filtered(fft, fine(points), gains);
        for (int j = 0; j < sectors; ++j) {
            points[j] = motion[fineSamplesASector * j];
            result.reached.values(ring, j) = points[j];
        }

        const std::vector<double> straight = fine(points);
        for (std::size_t k = 0; k < motion.size(); ++k) {
            result.between = std::max(result.between, std::abs(motion[k] - straight[k]));
        }
    }
    return result;
}

Precompensation precompensate(const PolarTable& wanted, const Response& response, double rpm,
                              double gainLimit) {
    const auto gains = gainsOf(response, rpm, static_cast<int>(wanted.values.cols()));
    std::vector<std::complex<double>> inverses;
    inverses.reserve(gains.size());
    for (const std::complex<double>& gain : gains) {
        inverses.push_back(limitedInverse(gain, gainLimit));
    }

    Eigen::FFT<double> fft;
    Precompensation result{.command = wanted};
    for (int ring = 0; ring < wanted.values.rows(); ++ring) {
        const std::vector<double> target(wanted.values.row(ring).begin(),
                                         wanted.values.row(ring).end());
        const std::vector<double> command = filtered(fft, target, inverses);
        std::copy(command.begin(), command.end(), result.command.values.row(ring).begin());

        const auto errorsOf = [&, ideal = fine(target)](const std::vector<double>& table) {
            std::vector<double> errors = filtered(fft, fine(table), gains);
            std::transform(errors.begin(), errors.end(), ideal.begin(), errors.begin(),
                           std::minus());
            return errors;
        };
        const auto largest = [](const std::vector<double>& errors) {
            return Eigen::Map<const Eigen::VectorXd>(errors.data(), std::ssize(errors))
                .cwiseAbs()
                .maxCoeff();
        };

        const std::vector<double> before = errorsOf(target);
        const std::vector<double> after = errorsOf(command);
        result.errorAfter = std::max(result.errorAfter, largest(after));
        if (largest(before) >= result.errorBefore) {
            result.errorBefore = largest(before);
            result.before = before;
            result.after = after;
        }
    }
    return result;
}

} // namespace facetcam
