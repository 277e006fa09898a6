#pragma once
#include "core/geometry/algebra.h"
#include "core/settings/parameter.h"

#include <memory>
#include <optional>
#include <string>

namespace facetcam {

/// A face of a STEP or IGES file as a height over X and Y, about the centre of its extent.
/// For one thread at a time, and its copies count as the same face.
class CadFace {
public:
    /// Faces count from 1; 0 takes whatever is uppermost. Errors are InputError, at `key`.
    CadFace(const std::string& path, int face, std::string key);

    /// The highest Z of the face there, in mm. Nothing where the face does not reach.
    std::optional<double> find(double x, double y) const;
    /// The same, but throws InputError where the face does not reach.
    double height(double x, double y) const;

private:
    struct Shape;
    std::shared_ptr<Shape> shape_;
    std::string key_;
};

/// The two keys that choose such a face, for any table of a job that takes one.
Parameter cadFileParameter(const TextKey& key);
Parameter cadFaceParameter(const IntegerKey& key);

} // namespace facetcam
