#include "cam/process/program.h"

#include "core/base/message.h"

namespace facetcam {

Statistics Program::statisticsOn(const Machine& controlled, const Progress& progress) const {
    StatisticsSink sink(controlled);
    emit(sink, controlled, {}, progress);
    return sink.result();
}

void Program::checkAllows(Reshaping reshaping) const {
    if (const char* objection = objectionTo(reshaping)) {
        throw InputError(translated(objection));
    }
}

const Toolpath& Program::toolpath() const {
    throw std::logic_error("this program has no passes");
}

} // namespace facetcam
