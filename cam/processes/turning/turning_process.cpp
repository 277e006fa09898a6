#include "cam/processes/turning/turning_process.h"

#include "cam/processes/turning/check/turning_check.h"
#include "cam/processes/turning/part/lathe.h"
#include "cam/processes/turning/part/lathe_rig.h"
#include "cam/processes/turning/part/turning_keys.h"
#include "cam/processes/turning/plan/turning_plan.h"
#include "cam/processes/turning/servo/servo_table.h"
#include "cam/processes/turning/turning_parameters.h"
#include "core/surfaces/surface_keys.h"

namespace facetcam {
namespace {

/// Slides cannot follow small lenses at a mirror's speed. Ours.
constexpr double fastestLensArrayRpm = 30;

class TurningProcess : public Process {
public:
    const ProcessTraits& traits() const override { return traits_; }

    Schema parameters() const override {
        Schema schema = turnedPartParameters();
        append(schema, turningParameters());
        return schema;
    }

    Schema setupParameters() const override { return chuckParameters(); }

    /// A disc and a roller share next to no values, so a change between them starts afresh.
    std::string exampleFor(const Settings& job, const std::string& key,
                           const std::optional<Value>& value) const override {
        const bool wasRoller = isRoller(job);
        const bool surfaceChangesShape =
            key == keys::surface::kind && (wasRoller || value == Value("roller-lenses"));
        if (key != keys::stock::shape && !surfaceChangesShape) {
            return {};
        }
        return wasRoller ? traits_.firstExample : "roller-lenses";
    }

    void assign(Job& job, const std::string& key,
                const std::optional<Value>& value) const override {
        Settings& values = job.values;
        // Surfaces share keys, but not what they mean.
        if (key == keys::surface::kind && !isRoller(values)) {
            for (const Key& own : std::initializer_list<Key>{
                     keys::surface::radius, keys::surface::conic, keys::surface::terms,
                     keys::surface::file, keys::surface::center, keys::surface::normRadius}) {
                values.erase(own);
            }
        }
        // The same numbers would be other terms.
        if (key == keys::surface::ordering) {
            values.erase(keys::surface::terms);
        }
        if (key == keys::surface::kind && value == Value("lens-array")) {
            values.set(keys::process::rpm,
                       std::min(values.number(keys::process::rpm), fastestLensArrayRpm));
        }

        values.assign(key, value);
    }

    bool choiceFits(const Settings& job, const std::string&,
                    const std::string& choice) const override {
        return choice != "fast-tool-servo" || !isRoller(job);
    }

    bool machineFits(const Settings&, const Machine& machine) const override {
        return machine.isLathe();
    }

    std::shared_ptr<const Workpiece> workpiece(const Job& job) const override {
        return std::make_shared<const Lathe>(job);
    }

    PartModel model(const Settings& job, const Progress&) const override {
        return turnedPartOf(job)->model();
    }

    Rig rig(const Job& job) const override { return rigOf(Lathe(job)); }

    void plan(Plan& plan, const Progress& progress) const override { planTurning(plan, progress); }

    std::unique_ptr<ProcessCheck> check(const Job& job,
                                        const VerifyOptions& options) const override {
        return makeTurningCheck(job, options);
    }

    bool hasServoTables(const Settings& job) const override { return usesServo(job); }

private:
    using Place = OwnTable::Place;

    ProcessTraits traits_{
        .name = "turning",
        .label = phrase("Diamond turning"),
        .firstExample = "toric-slow-slide",
        .analysisPage = "turning.md#plots",
        .tables = {{.name = "surface", .title = phrase("Surface"), .place = Place::BeforeStock},
                   {.name = "servo",
                    .title = phrase("Fast tool servo"),
                    .place = Place::AfterTools}},
        .impliedKeys = {{.byPrefix = "surface.", .assignment = "kind=turning"}}};
};

} // namespace

const Process& turningProcess() {
    static const TurningProcess process;
    return process;
}

} // namespace facetcam
