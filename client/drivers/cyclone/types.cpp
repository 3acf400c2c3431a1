#include "client/drivers/cyclone/types.hpp"

#include <shapes.h>
#include <shapes_twin.h>

namespace iop::cyclone {
namespace {

template <class Shape>
struct_binding bind_shape(const dds_topic_descriptor_t& descriptor) {
    return {.descriptor = &descriptor,
            .store =
                [](const sample& value, void* data) {
                    auto& shape = *static_cast<Shape*>(data);
                    shape.color[value.key.copy(shape.color, sizeof shape.color - 1)] = '\0';
                    shape.shapesize = static_cast<std::int32_t>(value.number);
                },
            .load =
                [](const void* data) {
                    const auto& shape = *static_cast<const Shape*>(data);
                    return sample{.key = shape.color, .number = shape.shapesize};
                }};
}

}  // namespace

const std::map<std::string, type_binding>& type_bindings() {
    static const std::map<std::string, type_binding> bindings{
        {"ShapeType", {bind_shape<ShapeType>(ShapeType_desc), bind_shape<twin_ShapeType>(twin_ShapeType_desc)}},
    };
    return bindings;
}

}  // namespace iop::cyclone
