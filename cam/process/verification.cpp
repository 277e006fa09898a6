#include "cam/process/verification.h"

#include "core/base/message.h"

namespace facetcam {

Verdict Verification::verdict() const {
    if (findings.empty()) {
        return Verdict::Clean;
    }
    const auto doubts = std::ranges::count(findings, Fault::Unproved, &Finding::kind);
    return doubts == std::ssize(findings) ? Verdict::Unproved : Verdict::Failed;
}

std::string Verification::summary() const {
    std::string sizes = say("gouge {}, leftover {}, tolerance {}", lengthText(gouge),
                            lengthText(leftover), lengthText(tolerance));
    for (const Figure& figure : figures) {
        sizes +=
            fmt::format(". {}: {}", translated(figure.label), lengthText(figure.value * nanometre));
    }

    switch (verdict()) {
    case Verdict::Clean:
        return say("Verified clean: {}", sizes);
    case Verdict::Failed:
        return say("Verification failed, findings: {}; {}", findings.size(), sizes);
    default:
        return say("Not proved, findings: {}. No fault was found, but not all could be checked.",
                   findings.size());
    }
}

void Verification::assume(const std::string& what) {
    if (std::ranges::count(assumptions, what) == 0) {
        assumptions.push_back(what);
    }
}

} // namespace facetcam
