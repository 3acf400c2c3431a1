#include "circuits/wire/rtps.hpp"

namespace iop::rtps {
namespace {

constexpr std::size_t header_size = 20;
constexpr std::size_t prefix_size = 12;
constexpr unsigned little_endian_flag = 1;

std::int64_t read_sequence(cursor& body) {
    const std::uint64_t high = body.read<std::uint32_t>();
    return static_cast<std::int64_t>(high << 32U | body.read<std::uint32_t>());
}

/// The bitmap of a SequenceNumberSet.
std::vector<std::int64_t> read_set(cursor& body, std::int64_t base) {
    constexpr std::uint32_t most_bits = 256;
    std::vector<std::int64_t> members;
    const auto bits = std::min(body.read<std::uint32_t>(), most_bits);
    std::uint32_t word = 0;
    for (std::uint32_t bit = 0; bit < bits; ++bit) {
        if (bit % 32 == 0) word = body.read<std::uint32_t>();
        if ((word >> (31 - bit % 32) & 1U) != 0)
            members.push_back(static_cast<std::int64_t>(static_cast<std::uint64_t>(base) + bit));
    }
    return members;
}

void read_inline_qos(cursor& body, submessage& target) {
    constexpr std::uint16_t key_hash = 0x70;
    constexpr std::uint16_t status_info = 0x71;
    for (auto& [id, value] : read_parameters(body)) {
        if (id == key_hash) target.key_hash = value.take(16);
        if (id == status_info) target.status = cursor(value.rest(), false).read<std::uint32_t>();
    }
}

/// Keeps what the INFO submessages have said so far.
class receiver {
  public:
    explicit receiver(std::string_view source) : source_(source) {}

    submessage read(kind id, unsigned flags, cursor& body) {
        submessage found{.id = id};
        switch (id) {
            case kind::info_ts: timestamp_ = (flags & 2U) != 0 ? std::nullopt : std::optional(read_time(body)); break;
            case kind::info_dst: destination_ = body.take(prefix_size); break;
            case kind::info_src:
                body.take(8);
                source_ = body.take(prefix_size);
                break;
            case kind::data:
            case kind::data_frag: read_data(flags, body, found); break;
            case kind::heartbeat:
                read_head(source_, body, found);
                found.last = read_sequence(body);
                break;
            case kind::gap:
            case kind::heartbeat_frag: read_head(source_, body, found); break;
            case kind::acknack:
                read_head(destination_, body, found);
                found.asked = read_set(body, found.sequence);
                break;
            case kind::nack_frag:
                read_head(destination_, body, found);
                found.asked = {found.sequence};
                break;
            default: break;
        }
        return found;
    }

  private:
    static void read_head(std::string_view writer_prefix, cursor& body, submessage& target) {
        body.take(4);
        std::ranges::copy(writer_prefix, target.writer.begin());
        std::ranges::copy(body.take(4), target.writer.begin() + prefix_size);
        target.sequence = read_sequence(body);
    }

    void read_data(unsigned flags, cursor& body, submessage& target) const {
        body.take(2);
        const auto head_size = body.read<std::uint16_t>();
        cursor head(body.take(head_size), body.is_little_endian());
        read_head(source_, head, target);
        const bool is_fragment = target.id == kind::data_frag;
        if (is_fragment) {
            target.first_fragment = head.read<std::uint32_t>();
            target.fragments = head.read<std::uint16_t>();
            target.fragment_size = head.read<std::uint16_t>();
            target.sample_size = head.read<std::uint32_t>();
        }
        if (head.is_short()) body.take(body.left() + 1);
        if ((flags & 2U) != 0) read_inline_qos(body, target);
        target.timestamp = timestamp_;
        target.is_key = (flags & (is_fragment ? 4U : 8U)) != 0;
        if (is_fragment || target.is_key || (flags & 4U) != 0) target.payload = body.rest();
        if (is_fragment)
            target.payload = target.payload.substr(0, std::size_t{target.fragments} * target.fragment_size);
    }

    std::string_view source_;
    std::string_view destination_;
    std::optional<std::chrono::nanoseconds> timestamp_;
};

}  // namespace

bool guid::is_of_discovery() const {
    const auto key = (*this)[12] << 16U | (*this)[13] << 8U | (*this)[14];
    return back() == 0xc2 && (key == 0x100 || key == 3 || key == 4);
}

bool guid::announces_participants() const { return is_of_discovery() && (*this)[13] == 1; }

bool is_message(std::string_view bytes) { return bytes.size() >= header_size && bytes.starts_with("RTPS"); }

std::vector<submessage> decode(std::string_view message) {
    std::vector<submessage> found;
    if (!is_message(message)) return found;
    receiver state(message.substr(header_size - prefix_size, prefix_size));
    for (cursor rest(message.substr(header_size), true); rest.left() >= 4;) {
        const auto id = rest.read<kind>();
        const unsigned flags = rest.read<std::uint8_t>();
        const bool is_little_endian = (flags & little_endian_flag) != 0;
        const auto length = cursor(rest.take(2), is_little_endian).read<std::uint16_t>();
        const bool may_be_empty = id == kind::info_ts || id == kind{1};
        cursor body(length == 0 && !may_be_empty ? rest.rest() : rest.take(length), is_little_endian);
        auto next = state.read(id, flags, body);
        if (rest.is_short() || body.is_short()) break;
        found.push_back(std::move(next));
    }
    return found;
}

std::vector<parameter> read_parameters(cursor& source) {
    constexpr std::uint16_t sentinel = 1;
    std::vector<parameter> found;
    for (;;) {
        const auto id = source.read<std::uint16_t>();
        const auto length = source.read<std::uint16_t>();
        if (id == sentinel) return found;
        const cursor value(source.take(length), source.is_little_endian());
        if (source.is_short()) return found;
        found.push_back({id, value});
    }
}

std::chrono::nanoseconds read_time(cursor& source) {
    const std::chrono::seconds whole(source.read<std::uint32_t>());
    const std::uint64_t fraction = source.read<std::uint32_t>();
    if (whole.count() == INT32_MAX) return std::chrono::nanoseconds::max();
    return whole + std::chrono::nanoseconds((fraction * 1'000'000'000 + (1U << 31U)) >> 32U);
}

}  // namespace iop::rtps
