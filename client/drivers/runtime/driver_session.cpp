#include "client/drivers/runtime/driver_session.hpp"

#include "support/json/json_fields.hpp"

namespace iop {
namespace {

IOP_ENUM(request_kind, role, start, status, end)

struct request_head {
    std::optional<request_kind> type;
    std::optional<std::size_t> round;

    IOP_MEMBERS(request_head, type, round)
};

std::string answer_with_reason(const char* type, std::string_view reason) {
    return dump_json({{"type", type}, {"reason", reason}});
}

}  // namespace

driver_session::driver_session(driver_definition driver, std::stop_token stop)
    : driver_(std::move(driver)), stop_(std::move(stop)) {}

std::string driver_session::hello() const {
    auto hello = parse_json(to_json_text(driver_.about));
    hello.update({{"type", "hello"},
                  {"protocol", driver_protocol_version},
                  {"lacks", driver_.about.lacks},
                  {"settings", driver_.about.settings}});
    return dump_json(hello);
}

std::string driver_session::answer(std::string_view request) {
    try {
        return dispatch(request);
    } catch (const role_declined& lack) {
        role_.reset();
        return answer_with_reason("declined", lack.what());
    } catch (const std::exception& error) {
        return answer_with_reason("error", error.what());
    }
}

std::string driver_session::dispatch(std::string_view request) {
    const auto message = parse_json(request);
    const auto head = from_json_value<request_head>(message);
    if (!head.type) throw input_error("a request needs a 'type'");
    switch (*head.type) {
        case request_kind::role:
            if (!message.contains("role")) throw input_error("a role request needs a 'role'");
            return assign(from_json_value<role>(message.at("role")));
        case request_kind::start:
            if (!head.round) throw input_error("a start request needs a 'round'");
            return report_text(playing().play_round(*head.round));
        case request_kind::status: return report_text(playing().status());
        case request_kind::end: break;
    }
    return end_role();
}

std::string driver_session::end_role() {
    const bool is_reusable = role_ && role_->leaves_no_trace();
    role_.reset();
    driver_.flush_log();
    return is_reusable ? R"({"type":"ended","reusable":true})" : R"({"type":"ended"})";
}

std::string driver_session::assign(role plan) {
    if (role_) throw input_error("the previous role has not ended");
    for (const auto& each : plan.entities) {
        if (const auto lack = first_lack(driver_.about, needs_of(each))) throw role_declined(*lack);
    }
    // To play it without its credentials would send in the clear what was meant to be secret.
    if (const auto lack = first_lack(driver_.about, {feature::security("on")}); lack && plan.is_secure())
        throw role_declined(*lack);
    role_ = driver_.take_on(std::move(plan), stop_);
    return R"({"type":"accepted"})";
}

role_performer& driver_session::playing() {
    if (!role_) throw input_error("no role has been accepted");
    return *role_;
}

}  // namespace iop
