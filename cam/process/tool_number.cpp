#include "cam/process/tool_number.h"

#include "cam/cutting/job_keys.h"
#include "cam/machine/machine_keys.h"

#include <QRegularExpression>

namespace facetcam {

std::optional<int> toolInStartLines(const Job& job) {
    static const QRegularExpression toolWord(R"((?<![A-Z])T(\d{1,4}))");
    const QString lines = QString::fromStdString(job.machine.text(keys::machine::startLines));
    const auto called = toolWord.match(lines.toUpper());
    if (!called.hasMatch()) {
        return std::nullopt;
    }

    // On a lathe, T0101 is station 1 with offset 1.
    const int word = called.captured(1).toInt();
    const int station = word / 100;
    const int offset = word % 100;
    return station > 0 && station == offset ? station : word;
}

int onlyToolNumber(const Job& job) {
    if (job.values.has(keys::setup::toolNumber)) {
        return job.values.integer(keys::setup::toolNumber);
    }
    return toolInStartLines(job).value_or(1);
}

} // namespace facetcam
