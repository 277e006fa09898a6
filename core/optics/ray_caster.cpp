#include "core/optics/ray_caster.h"

#include "core/base/problem.h"

#if EMBREE_MAJOR >= 4
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif

namespace facetcam {

struct RayCaster::Embree {
    std::unique_ptr<RTCDeviceTy, decltype(&rtcReleaseDevice)> device{rtcNewDevice(nullptr),
                                                                     rtcReleaseDevice};
    std::unique_ptr<RTCSceneTy, decltype(&rtcReleaseScene)> scene{rtcNewScene(device.get()),
                                                                  rtcReleaseScene};
};

RayCaster::RayCaster(const std::vector<Patch>& patches) : embree_(std::make_unique<Embree>()) {
    Box box;
    std::size_t corners = 0;
    for (const Patch& patch : patches) {
        box.extend(boundsOf(patch.polygon));
        corners += patch.polygon.size();
    }
    centre_ = box.center();
    // About one step of a float at the scene's far edge.
    standOff_ = box.sizes().maxCoeff() * std::numeric_limits<float>::epsilon();

    // A convex patch of n corners is a fan of n - 2 triangles.
    RTCGeometry mesh = rtcNewGeometry(embree_->device.get(), RTC_GEOMETRY_TYPE_TRIANGLE);
    auto* points = static_cast<float*>(rtcSetNewGeometryBuffer(
        mesh, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, 3 * sizeof(float), corners));
    auto* triangles = static_cast<unsigned*>(
        rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3,
                                3 * sizeof(unsigned), corners - 2 * patches.size()));
    ensure(points != nullptr && triangles != nullptr, "Embree has no room for the surface");

    unsigned first = 0;
    for (std::size_t patch = 0; patch < patches.size(); ++patch) {
        const Polygon& polygon = patches[patch].polygon;
        for (const Vec3& corner : polygon) {
            for (int axis = 0; axis < 3; ++axis) {
                *points++ = static_cast<float>(corner[axis] - centre_[axis]);
            }
        }
        for (unsigned i = 2; i < polygon.size(); ++i) {
            for (const unsigned corner : {first, first + i - 1, first + i}) {
                *triangles++ = corner;
            }
            patchOfTriangle_.push_back(static_cast<int>(patch));
        }
        first += static_cast<unsigned>(polygon.size());
    }

    rtcCommitGeometry(mesh);
    rtcAttachGeometry(embree_->scene.get(), mesh);
    rtcReleaseGeometry(mesh);
    // The robust mode keeps rays from slipping between triangles that share an edge.
    rtcSetSceneFlags(embree_->scene.get(), RTC_SCENE_FLAG_ROBUST);
    rtcCommitScene(embree_->scene.get());
    ensure(rtcGetDeviceError(embree_->device.get()) == RTC_ERROR_NONE,
           "Embree could not build the scene");
}

RayCaster::~RayCaster() = default;

int RayCaster::cast(const Vec3& from, const Vec3& direction, double reach) const {
    const Eigen::Vector3f origin = (from - centre_).cast<float>();
    const Eigen::Vector3f way = direction.cast<float>();
    RTCRayHit query{.ray = {.org_x = origin.x(),
                            .org_y = origin.y(),
                            .org_z = origin.z(),
                            .dir_x = way.x(),
                            .dir_y = way.y(),
                            .dir_z = way.z(),
                            .tfar = static_cast<float>(reach),
                            .mask = ~0U}};
    query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
#if EMBREE_MAJOR >= 4
    rtcIntersect1(embree_->scene.get(), &query);
#else
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    rtcIntersect1(embree_->scene.get(), &context, &query);
#endif

    if (query.hit.geomID == RTC_INVALID_GEOMETRY_ID) {
        return -1;
    }
    return patchOfTriangle_[query.hit.primID];
}

} // namespace facetcam
