#include "circuits/language/own/own_inputs.hpp"

namespace iop {
namespace {

/// Both middleware layers of ROS 2 keep `depth` samples for late readers, which Cyclone takes from DURABILITY_SERVICE.
qos_profile preset(int depth, reliability_kind reliability, durability_kind durability = durability_kind::volatile_,
                   duration lifespan = infinite) {
    qos_settings reader{.reliability = reliability, .durability = durability, .depth = depth, .lifespan = lifespan};
    auto writer = reader;
    if (durability == durability_kind::transient_local) writer.service_depth = depth;
    return {writer, reader, false};
}

}  // namespace

// From rmw/qos_profiles.h, rcl/logging_rosout.h, rcl_action/default_qos.h, rclcpp/qos.hpp and tf2_ros/qos.hpp.
const std::map<std::string, qos_profile>& qos_presets() {
    using enum reliability_kind;
    constexpr auto latched = durability_kind::transient_local;
    static const std::map<std::string, qos_profile> presets{
        {"ros2:default", preset(10, reliable)},
        {"ros2:sensor_data", preset(5, best_effort)},
        {"ros2:services", preset(10, reliable)},
        {"ros2:parameters", preset(1000, reliable)},
        {"ros2:parameter_events", preset(1000, reliable)},
        {"ros2:rosout", preset(1000, reliable, latched, 10s)},
        {"ros2:clock", preset(1, best_effort)},
        {"ros2:action_status", preset(1, reliable, latched)},
        {"ros2:tf_static", {preset(1, reliable, latched).writer, preset(100, reliable, latched).reader, false}}};
    return presets;
}

}  // namespace iop
