#include "circuits/model/client_info.hpp"
#include "support/json/json_fields.hpp"

namespace iop {

template std::string to_json_text(const role&);
template role from_json_text(std::string_view);
template std::string to_json_text(const client_info&);
template client_info from_json_text(std::string_view);
template std::string to_json_text(const case_needs&);
template case_needs from_json_text(std::string_view);

}  // namespace iop
