#include "cam/processes/turning/servo/servo_table.h"

#include "cam/cutting/job_keys.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "core/base/message.h"
#include "core/base/parallel.h"
#include "core/tables/table_file.h"

namespace facetcam {

double PolarTable::at(double u, double turn) const {
    const auto sectors = values.cols();
    const double ring = std::clamp(u / reach, 0.0, 1.0) * static_cast<double>(values.rows() - 1);
    const double sector = (turn / 360 - std::floor(turn / 360)) * static_cast<double>(sectors);

    const auto i = std::min(static_cast<Eigen::Index>(ring), values.rows() - 2);
    const auto j = static_cast<Eigen::Index>(sector);
    const auto round = [&](Eigen::Index row) {
        return std::lerp(values(row, j % sectors), values(row, (j + 1) % sectors),
                         sector - static_cast<double>(j));
    };
    return std::lerp(round(i), round(i + 1), ring - static_cast<double>(i));
}

std::string PolarTable::csv(const Lathe& lathe) const {
    std::string text = "x_mm,c_deg,offset_mm\n";
    for (int i = 0; i < values.rows(); ++i) {
        for (int j = 0; j < values.cols(); ++j) {
            const double c = 360.0 * j / static_cast<double>(values.cols());
            const double u = reach * i / static_cast<double>(values.rows() - 1);
            // Rounding first, and adding zero, keeps a tiny negative offset from printing as -0.
            const double offset = std::round(at(u, lathe.sense * c) * 1e7) / 1e7 + 0.0;
            fmt::format_to(std::back_inserter(text), "{:.7f},{:.6f},{:.7f}\n", lathe.origin.x() + u,
                           c, offset);
        }
    }
    return text;
}

PolarTable PolarTable::read(const TextFile& file, const Lathe& lathe) {
    // Above the finest table that a job can ask for.
    constexpr long mostLines = 30'000'000;
    const NumberTable rows = readTable(
        file,
        {{{"x"}, Dimension::Length}, {{"c"}, Dimension::Angle}, {{"offset"}, Dimension::Length}},
        mostLines);

    // The first ring tells how many sectors each has.
    const auto secondRing = std::find_if(rows.begin(), rows.end(),
                                         [&](const auto& row) { return row[0] != rows[0][0]; });
    const auto sectors = secondRing - rows.begin();
    const auto rings = std::ssize(rows) / sectors;
    PolarTable table{.values = Eigen::MatrixXd(rings, sectors),
                     .reach = rows.back()[0] - lathe.origin.x()};

    // Ten of the last digit that csv() writes.
    constexpr double xTolerance = 1e-6;
    constexpr double cTolerance = 1e-5;
    bool regular = rings >= 2 && rings * sectors == std::ssize(rows) && table.reach > 0;
    for (std::ptrdiff_t k = 0; regular && k < std::ssize(rows); ++k) {
        const auto ring = k / sectors;
        const auto sector = k % sectors;
        const double u = table.reach * static_cast<double>(ring) / static_cast<double>(rings - 1);
        const double c = 360 * static_cast<double>(sector) / static_cast<double>(sectors);
        regular = std::abs(rows[k][0] - lathe.origin.x() - u) < xTolerance &&
                  std::abs(rows[k][1] - c) < cTolerance;

        // The file counts in the machine's C, which may run against the turn.
        const auto column = lathe.sense > 0 ? sector : (sectors - sector) % sectors;
        table.values(ring, column) = rows[k][2];
    }

    if (!regular) {
        throw InputError::inFile(file.name(),
                                 say("a servo table must run in equal steps round each ring, and "
                                     "ring by ring outward from the axis"));
    }
    return table;
}

ServoSplit::ServoSplit(const Lathe& lathe, const Progress& progress) {
    const int rings = lathe.job.values.integer(keys::servo::rings);
    const int sectors = lathe.job.values.integer(keys::servo::sectors);
    PolarTable whole{.values = Eigen::MatrixXd(rings + 1, sectors), .reach = lathe.part.pass[0]};

    // A `shift` of 0 visits the table's points, and one of a half the middles of its cells.
    const auto overGrid = [&](int count, double shift, const auto& visit) {
        forEachInParallel(count, [&](int i) {
            progress.report(shift + 0.5 * i / count);
            for (int j = 0; j < sectors; ++j) {
                visit(i, j, whole.reach * (i + shift) / rings, 360 * (j + shift) / sectors);
            }
        });
    };
    overGrid(rings + 1, 0, [&](int i, int j, double u, double turn) {
        whole.values(i, j) = lathe.touch(u, turn).w;
    });

    Eigen::VectorXd errors = Eigen::VectorXd::Zero(rings);
    overGrid(rings, 0.5, [&](int i, int, double u, double turn) {
        // Along and round are taken apart too, since their errors may cancel in a cell's middle.
        for (const auto& [x, c] : {std::pair{u, turn},
                                   {u, turn - 180.0 / sectors},
                                   {u + whole.reach / rings / 2, turn}}) {
            errors[i] = std::max(errors[i], std::abs(whole.at(x, c) - lathe.touch(x, c).w));
        }
    });
    interpolationError = errors.maxCoeff();

    const Eigen::MatrixXd midRange =
        (whole.values.rowwise().maxCoeff() + whole.values.rowwise().minCoeff()) / 2;
    profile = {.values = midRange, .reach = whole.reach};
    offsets = {.values = whole.values.colwise() - profile.values.col(0), .reach = whole.reach};
}

double strokeOf(const PolarTable& table) {
    return table.values.maxCoeff() - table.values.minCoeff();
}

double topSpeedOf(const PolarTable& table, double rpm) {
    const auto sectors = table.values.cols();
    double most = 0;
    for (int j = 0; j < sectors; ++j) {
        const double largestStep =
            (table.values.col((j + 1) % sectors) - table.values.col(j)).cwiseAbs().maxCoeff();
        most = std::max(most, largestStep);
    }
    return most * static_cast<double>(sectors) * rpm;
}

bool usesServo(const Settings& job) {
    return job.text(keys::process::strategy) == "fast-tool-servo";
}

} // namespace facetcam
