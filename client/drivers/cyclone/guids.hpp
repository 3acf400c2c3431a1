#pragma once

#include <algorithm>
#include <map>
#include <mutex>

#include "client/drivers/cyclone/handle.hpp"

namespace iop::cyclone {

inline guid_bytes bytes_of(const dds_guid_t& guid) { return std::to_array(guid.v); }

inline std::optional<guid_bytes> guid_of(dds_entity_t own) {
    dds_guid_t guid{};
    return dds_get_guid(own, &guid) == DDS_RETCODE_OK ? std::optional(bytes_of(guid)) : std::nullopt;
}

/// The GUIDs of an entity's counterparts. Cyclone names each by a handle, which is that of its instance in a built-in
/// topic. Any thread may ask.
class counterpart_guids {
  public:
    counterpart_guids(dds_entity_t builtin_reader, const entity& plan)
        : builtin_reader_(builtin_reader), is_wanted_(!plan.traffic.metered) {}

    std::optional<guid_bytes> find(dds_instance_handle_t counterpart) {
        if (!is_wanted_ || counterpart == DDS_HANDLE_NIL) return std::nullopt;
        std::unique_lock lock(mutex_);
        if (const auto found = known_.find(counterpart); found != known_.end()) return found->second;
        lock.unlock();
        dds_builtintopic_endpoint_t instance{};
        if (dds_instance_get_key(builtin_reader_, counterpart, &instance) != DDS_RETCODE_OK) return std::nullopt;
        lock.lock();
        return known_[counterpart] = bytes_of(instance.key);
    }

  private:
    dds_entity_t builtin_reader_;
    bool is_wanted_;
    std::mutex mutex_;
    /// Cyclone forgets an endpoint that has gone, whose samples may still be taken.
    std::map<dds_instance_handle_t, guid_bytes> known_;
};

}  // namespace iop::cyclone
