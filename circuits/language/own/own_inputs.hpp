#pragma once

#include "circuits/language/xml/element.hpp"
#include "circuits/model/role.hpp"
#include "circuits/types/reading/type_library.hpp"

namespace iop {

/// A user's QoS, for each end.
struct qos_profile {
    qos_settings writer;
    qos_settings reader;
    /// A preset does not, and leaves it to what the type needs.
    bool settles_representation = true;

    [[nodiscard]] const qos_settings& of(entity_kind kind) const {
        return kind == entity_kind::writer ? writer : reader;
    }
};

/// The files of users' types and QoS that the cases of one suite refer to.
class own_inputs {
  public:
    own_inputs() = default;
    /// Relative paths start from `folder`.
    own_inputs(type_library types, std::filesystem::path folder);

    [[nodiscard]] const type_library& types() const { return types_; }
    /// Also takes `pkg/msg/Name`. Unset unless a file declares it. Throws `input_error` with the mistake that it
    /// depends on.
    [[nodiscard]] std::optional<own_type> find_type(const std::string& spelt) const;
    /// A preset, `library_default`, `FILE` or `FILE#PROFILE`. Throws `input_error`.
    const qos_profile& qos_named(const std::string& name);

    /// What has been passed over in the QoS files that were read.
    [[nodiscard]] const std::vector<std::string>& qos_warnings() const { return warnings_; }

  private:
    type_library types_;
    std::filesystem::path folder_;
    std::map<std::string, qos_profile> profiles_;
    std::vector<std::string> warnings_;
};

/// By name, such as `ros2:sensor_data`.
const std::map<std::string, qos_profile>& qos_presets();

/// A profile of an OMG DDS-XML or Fast DDS file. With no `name`, the default or only one. A policy that it does not
/// mention is left to the library, and what is not understood goes to `warnings`. Throws `input_error`.
qos_profile read_qos_profile(const element& root, const std::string& name, std::vector<std::string>& warnings);

}  // namespace iop
