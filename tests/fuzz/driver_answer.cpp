#include "client/processes/driver_lines.hpp"
#include "support/json/json.hpp"
#include "tests/fuzz/targets.hpp"

namespace iop::fuzz {
namespace {

void require_round_trip(const auto& value, auto write, auto read) {
    const auto text = write(value);
    try {
        promise(write(read(text)) == text, "what was read is written and read back unchanged");
    } catch (const input_error& cause) {
        promise(false, cause.what());
    }
}

}  // namespace

/// The bytes are one line from a driver. Its hello and its reports travel on as the bodies of control messages.
void driver_answer_target(std::string_view bytes) {
    try {
        const auto type = driver_lines::type_of(bytes);
        if (type == "hello") {
            require_round_trip(driver_lines::read_hello(bytes), to_json_text<client_info>, from_json_text<client_info>);
        } else if (type == "report") {
            require_round_trip(read_report(bytes), report_text,
                               [](std::string_view text) { return read_report(text); });
        } else {
            promise(!driver_lines::read_reason(bytes).empty(), "a refusal has a reason");
        }
    } catch (const input_error&) {
        return;
    }
}

}  // namespace iop::fuzz
