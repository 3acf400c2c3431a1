#include "client/drivers/fastdds/types.hpp"

#include <shapesPubSubTypes.h>
#include <shapesTypeObject.h>

#include "client/drivers/fastdds/compat.hpp"

namespace iop::fastdds {
namespace {

template <class Generated>
type_binding bind_shape() {
    using shape_type = typename Generated::type;
    return {.make_support = [] { return dds::TypeSupport(new type_support<Generated>); },
            .key_member = "color",
            .store =
                [](const sample& value, void* data) {
                    auto& shape = *static_cast<shape_type*>(data);
                    shape.color() = std::string(value.key);
                    shape.shapesize(static_cast<std::int32_t>(value.number));
                },
            .load =
                [](const void* data) {
                    const auto& shape = *static_cast<const shape_type*>(data);
                    return sample{.key = shape.color().c_str(), .number = shape.shapesize()};
                }};
}

}  // namespace

const std::map<std::string, type_binding>& type_bindings() {
    static const std::map<std::string, type_binding> bindings{
        {"ShapeType", bind_shape<ShapeTypePubSubType>()},
    };
    return bindings;
}

void register_type_objects() { registershapesTypes(); }

}  // namespace iop::fastdds
