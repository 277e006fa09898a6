#include "tests/support/readers.h"

#include "cam/nc/listing.h"
#include "cam/nc/machine_file.h"
#include "core/tables/table_file.h"

namespace facetcam {

void readWithEveryReader(std::string_view bytes) {
    static const Machine machine = machineOf(loadMachine("ac-table", {"rotary.2.wrap=sign"}));
    const TextFile file = TextFile::fromText(std::string(bytes));
    const auto mayRefuse = [](const auto& read) {
        try {
            read();
        } catch (const InputError& error) {
            ensure(!error.problems().at(0).message.empty(), "a refusal gives no reason");
        } catch (const Cancelled&) {
            return;
        }
    };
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
