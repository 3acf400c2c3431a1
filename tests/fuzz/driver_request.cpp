#include <algorithm>

#include "client/drivers/runtime/driver_session.hpp"
#include "client/drivers/runtime/interpreter.hpp"
#include "client/processes/driver_lines.hpp"
#include "support/json/json.hpp"
#include "tests/client/drivers/fake_library.hpp"
#include "tests/fuzz/targets.hpp"

namespace iop::fuzz {
namespace {

/// A valid role may take a week.
role shortened(role plan) {
    validate(plan);
    for (auto& each : plan.entities) each.bytes = std::min<std::int64_t>(each.bytes, 1000);
    for (auto& round : plan.rounds) {
        for (auto& each : round) {
            std::visit(
                [](auto& action) {
                    if constexpr (requires { action.count; }) action.count = std::min<std::int64_t>(action.count, 5);
                    if constexpr (requires { action.period; })
                        action.period = std::min<decltype(action.period)>(action.period, 100us);
                    if constexpr (requires { action.time; }) action.time = std::min<duration>(action.time, 100us);
                },
                each.action);
        }
    }
    return plan;
}

}  // namespace

/// The bytes are the lines that a client sends to a driver.
void driver_request_target(std::string_view bytes) {
    fake_library library;
    auto driver = driver_for(library);
    driver.take_on = [take_on = driver.take_on](role plan, const std::stop_token& stop) {
        return take_on(shortened(std::move(plan)), stop);
    };
    driver_session session(std::move(driver));
    for (const auto& request : split(bytes, '\n')) {
        const auto answer = session.answer(request);
        const auto type = driver_lines::type_of(answer);
        promise(!type.empty() && answer.find('\n') == std::string::npos, "an answer is one line with a type");
        // Throws if the coordinator could not read it.
        if (type == "report") read_report(answer);
    }
}

}  // namespace iop::fuzz
