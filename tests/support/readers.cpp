#include "tests/support/readers.h"

#include "cam/nc/listing.h"
#include "cam/nc/machine_file.h"
#include "core/artwork/dxf_drawing.h"
#include "core/artwork/ink_mask.h"
#include "core/artwork/picture.h"
#include "core/surfaces/cloud_file.h"
#include "core/surfaces/zemax_prescription.h"
#include "core/tables/table_file.h"

namespace facetcam {

namespace {

template <class Read>
void mayRefuse(const Read& read) {
    try {
        read();
    } catch (const InputError& error) {
        ensure(!error.problems().at(0).message.empty(), "a refusal gives no reason");
    } catch (const Cancelled&) {
        return;
    }
}

} // namespace

void readAsDesignFile(std::string_view bytes) {
    const TextFile file = TextFile::fromText(std::string(bytes), "a.dat");
    mayRefuse([&] {
        const DxfDrawing drawing = readDxf(file);
        ensure(drawing.region.bounds().sizes().allFinite(), "a drawing has no size");
        drawing.region.contains(drawing.region.bounds().center());
    });
    for (const CloudOptions& options : {CloudOptions(), CloudOptions{.spacing = Vec2(1, 1)}}) {
        mayRefuse([&] {
            for (const Vec3& point : readCloud(file, options).points) {
                ensure(point.allFinite(), "a point is not finite");
            }
        });
    }
    mayRefuse([&] {
        const ZemaxFile lens = ZemaxFile::read(file);
        for (const int number : lens.opticalSurfaces()) {
            mayRefuse([&] { prescriptionOf(lens.surfaces[number], lens.unit).sag(0.3, 0.4); });
        }
    });
    mayRefuse([&] {
        const QByteArray raw = QByteArray::fromStdString(std::string(bytes));
        const Picture picture = seemsToBeSvg(raw) ? renderSvg(raw, 64) : decodeBitmap(raw);
        InkMask(picture.pixels, Background::Automatic, 0.2).isInk(0, 0);
    });
}

void readWithEveryReader(std::string_view bytes) {
    readAsDesignFile(bytes);
    static const Machine machine = machineOf(loadMachine("ac-table", {"rotary.2.wrap=sign"}));
    const TextFile file = TextFile::fromText(std::string(bytes));
    const MoveListener listener = [](const NcMove& move) {
        ensure(move.move.to.allFinite() && std::isfinite(move.move.rate), "a move is not finite");
    };
    // A long loop is cancelled at its first report, as a user could.
    const Progress impatient([](double) { return false; });
    mayRefuse([&] { detectDialect(file, machine); });
    for (const Dialect& dialect : dialects()) {
        mayRefuse(
            [&] { readProgram(file, machine, {.dialect = dialect.name}, listener, impatient); });
        mayRefuse([&] {
            const auto list = [](const ListedMove& move) {
                ensure(std::isfinite(move.seconds) && move.seconds >= 0, "a move has no time");
            };
            listProgram(file, {.dialect = dialect.name}, list, impatient);
        });
    }
    for (const Dimension dimension : {Dimension::Length, Dimension::Angle}) {
        mayRefuse([&] {
            ensure(std::isfinite(parseQuantity(bytes, dimension)), "a quantity is not finite");
        });
    }
    mayRefuse([&] {
        for (const auto& row :
             readTable(file, {{{"x"}, Dimension::Length}, {{"y"}, Dimension::Angle}})) {
            ensure(row.size() == 2 && std::isfinite(row[0] + row[1]), "a row is not whole");
        }
    });
}

} // namespace facetcam
