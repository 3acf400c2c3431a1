#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

/// Each target gives any bytes to one of our parsers, and what was accepted to the code behind it. A refusal of the
/// documented kind is swallowed, so whatever a target throws is a fault. None opens a socket or starts a process.
namespace iop::fuzz {

void control_message_target(std::string_view bytes);
void driver_answer_target(std::string_view bytes);
void driver_request_target(std::string_view bytes);
void idl_target(std::string_view bytes);
void ros_interface_target(std::string_view bytes);
void record_target(std::string_view bytes);
void rtps_target(std::string_view bytes);
void shape_output_target(std::string_view bytes);
void suite_target(std::string_view bytes);

inline void promise(bool holds, const char* what) {
    if (!holds) throw std::logic_error(std::string("broken promise: ") + what);
}

}  // namespace iop::fuzz
