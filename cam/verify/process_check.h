#pragma once
#include "verify/verification.h"

namespace facetcam {

/// The part of verification that knows one kind of job's tool and stock.
class ProcessCheck {
public:
    /// Takes a finding about the present move, and gives it its line.
    using Report = std::function<void(Finding)>;

    virtual ~ProcessCheck() = default;
    /// Returns the cutter in use.
    virtual int follow(const NcMove& move, std::int64_t number, const Report& report) = 0;
    virtual void finish(Verification& result, FindingList& findings, const Progress& progress) = 0;
    /// In the work frame.
    virtual Vec3 toolPoint(const Axes& axes) const = 0;
    /// -1 where the job has no cells.
    virtual int cellAt(const Vec3& point) const = 0;
};

std::unique_ptr<ProcessCheck> makeArrayCheck(const Job& job, bool record);
std::unique_ptr<ProcessCheck> makeTurningCheck(const Job& job, const VerifyOptions& options);

} // namespace facetcam
