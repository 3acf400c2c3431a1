#pragma once

#include "circuits/language/xml/element.hpp"
#include "circuits/model/test_case.hpp"

/// A flaw makes a well-formed case worthless: it could not fail, no library could pass it, or one of its settings has
/// no effect. Each function adds those that it finds to the case's `flaws`.
namespace iop {

class own_inputs;

/// Whether an attribute of a `<writer>` or `<reader>` means something on that transport.
bool suits_transport(const std::string& attribute, transport_kind transport);

/// For the attributes of a `<topic>`.
void find_transport_flaws(const element& source, test_case& target);

/// `source` is the element that `model` was read from.
void find_setting_flaws(const element& source, const endpoint& model, const own_inputs* inputs, test_case& target);

/// Both need the case's whole script.
void find_promise_flaws(test_case& target);
void find_evidence_flaws(test_case& target);

/// Why `subject`'s kind, transport or QoS rule out `event`. Empty if they do not.
std::string why_never_observed(const endpoint& subject, event_kind event, transport_kind transport);

/// For a participant that is yet to be added.
void find_identity_flaws(const element& source, const participant& declared, test_case& target);

/// Those of the steps and expectations about security and transports.
void find_protection_flaws(test_case& target);

}  // namespace iop
