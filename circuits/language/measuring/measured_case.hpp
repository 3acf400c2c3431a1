#pragma once

#include <functional>

#include "circuits/language/case_recipe.hpp"
#include "circuits/language/xml/attribute_reader.hpp"

// A case with a <benchmark> or a <load> gets its endpoints and its script from a few numbers.
namespace iop {

/// The benchmark's types with their sizes in bytes, smallest first.
const std::vector<std::pair<std::string, std::int64_t>>& benchmark_types();

/// Completes `target`. Throws `input_error`.
void read_measured_case(const element& definition, const string_map& parameters, const applied_parameters& applied,
                        const own_inputs* inputs, test_case& target);

void read_benchmark(const element& source, attribute_reader& attributes, const applied_parameters& applied,
                    const own_inputs* inputs, test_case& target);
void read_load(const element& source, attribute_reader& attributes, const applied_parameters& applied,
               test_case& target);

/// A duration in which a bare number counts `unit`s.
struct time_in {
    duration& value;
    const char* unit;
};
void read_text(std::string_view text, time_in& time);

/// Builds the script of a measured case, whose endpoints are complete.
class metering_script {
  public:
    /// Starts with the stages that create the entities and make sure that every reader hears every writer.
    explicit metering_script(test_case& target);

    /// A new stage.
    metering_script& then();
    /// Adds `order` to the stage, for each role that has a metered entity of that kind. Writers that answer do not
    /// count.
    metering_script& each(entity_kind kind, const step& order);
    /// The same for the roles whose readers' samples are the measured ones: those on `where`.
    metering_script& on(side where, const step& order);
    metering_script& begin_loop();
    metering_script& end_loop();
    /// Adds the stages that let the last samples arrive, and collect the totals.
    void finish();

  private:
    metering_script& add(const step& order, const std::function<bool(const endpoint&)>& is_performer);

    test_case& target_;
};

}  // namespace iop
