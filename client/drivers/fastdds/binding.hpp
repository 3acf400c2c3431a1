// The C++ mapping of Fast DDS-Gen, as the macros that `print_binding` writes in. It is copied into each plugin, as
// C++17.
#ifndef IOP_FASTDDS_BINDING_HPP
#define IOP_FASTDDS_BINDING_HPP

#include <fastdds/dds/topic/TopicDataType.hpp>
#include <mutex>
#include <type_traits>
#include <vector>

#if IOP_FASTDDS_MAJOR >= 3
#include <fastcdr/xcdr/external.hpp>
#include <fastcdr/xcdr/optional.hpp>
#endif

namespace iop_binding {

/// The generated type support has one key buffer for all of a participant's entities, which a role uses from several
/// threads.
template <class Generated>
class support final : public Generated {
  public:
    explicit support(bool is_described) : is_described_(is_described) {}

#if IOP_FASTDDS_MAJOR >= 3
    // Content filters look a type up in the registry by its name. Discovery describes it if it has identifiers here.
    void register_type_object_representation() override {
        Generated::register_type_object_representation();
        if (!is_described_) this->type_identifiers_ = {};
    }

    using Generated::compute_key;

    bool compute_key(const void* const data, eprosima::fastdds::rtps::InstanceHandle_t& handle,
                     bool force_md5) override {
        const std::scoped_lock lock(mutex_);
        return Generated::compute_key(data, handle, force_md5);
    }
#else
    bool getKey(void* data, eprosima::fastrtps::rtps::InstanceHandle_t* handle, bool force_md5) override {
        const std::scoped_lock lock(mutex_);
        return Generated::getKey(data, handle, force_md5);
    }
#endif

  private:
    bool is_described_;
    std::mutex mutex_;
};

/// An optional or external member. With Fast CDR 1 either is a plain one.
template <class Value>
struct indirect {
    static bool has(const Value& /*place*/) { return true; }
    static void engage(Value& /*place*/) {}
    static Value& held(Value& place) { return place; }
};

#if __has_include(<fastcdr/xcdr/optional.hpp>)
template <class Value>
struct indirect<eprosima::fastcdr::optional<Value>> {
    static bool has(const eprosima::fastcdr::optional<Value>& place) {
        return place.has_value() && indirect<Value>::has(*place);
    }
    static void engage(eprosima::fastcdr::optional<Value>& place) {
        place = Value();
        indirect<Value>::engage(*place);
    }
    static auto& held(eprosima::fastcdr::optional<Value>& place) { return indirect<Value>::held(*place); }
};

template <class Value>
struct indirect<eprosima::fastcdr::external<Value>> {
    static bool has(const eprosima::fastcdr::external<Value>& place) { return static_cast<bool>(place); }
    static void engage(eprosima::fastcdr::external<Value>& place) {
        place = eprosima::fastcdr::external<Value>(new Value());
    }
    static Value& held(eprosima::fastcdr::external<Value>& place) { return *place; }
};
#endif

template <class Map>
std::vector<std::pair<typename Map::key_type, typename Map::mapped_type>> entries_of(const Map& map) {
    return {map.begin(), map.end()};
}

}  // namespace iop_binding

// NOLINTBEGIN(bugprone-macro-parentheses)
#define IOP_NAME(in_c, in_cpp) in_cpp
#define IOP_SUPPORT(function, in_c, Generated)                             \
    static const void* function(int iop_is_described) {                    \
        return static_cast<::eprosima::fastdds::dds::TopicDataType*>(      \
            new ::iop_binding::support<Generated>(iop_is_described != 0)); \
    }

#define IOP_BASE(owner, base) static_cast<base*>(owner)
#define IOP_MEMBER(owner, name) (owner)->name()
#define IOP_DISCRIMINATOR(choice) (choice)->_d()
#define IOP_SELECT(choice, name, label) \
    ((choice)->name(::std::decay_t<decltype((choice)->name())>{}), (choice)->_d((__typeof__((choice)->_d()))(label)))
#define IOP_BRANCH(choice, name) (choice)->name()

#if IOP_FASTDDS_MAJOR >= 3
#define IOP_BITS(owner, name) (owner)->name
#define IOP_SET_BITS(owner, name, value) ((owner)->name = (value))
#else
#define IOP_BITS(owner, name) (owner)->name()
#define IOP_SET_BITS(owner, name, value) (owner)->name(value)
#endif

#define IOP_LENGTH(list) (list).size()
#define IOP_AT(list, index) (list)[index]
#define IOP_RESIZE(list, length) (list).resize(length)
#define IOP_ENTRIES(entries, map) auto entries = ::iop_binding::entries_of(map)
#define IOP_SET_ENTRIES(map, entries) (map).insert(entries.begin(), entries.end())

#define IOP_TEXT(place) (place).c_str()
#define IOP_SET_TEXT(place, text) ((place) = (text))
#define IOP_SET_BOUNDED_TEXT IOP_SET_TEXT
#define IOP_SET_WIDE_TEXT IOP_SET_TEXT
#define IOP_SET_BOUNDED_WIDE_TEXT IOP_SET_TEXT

#define IOP_HAS(place) ::iop_binding::indirect<__typeof__(place)>::has(place)
#define IOP_ENGAGE(place) ::iop_binding::indirect<__typeof__(place)>::engage(place)
#define IOP_HELD(place) ::iop_binding::indirect<__typeof__(place)>::held(place)
#define IOP_ENGAGE_TEXT IOP_ENGAGE
#define IOP_HELD_TEXT IOP_HELD
// NOLINTEND(bugprone-macro-parentheses)

#endif
