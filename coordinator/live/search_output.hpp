#pragma once

#include "circuits/types/reading/type_library.hpp"
#include "coordinator/live/run_output.hpp"

namespace iop {

/// The output of a search. Its record and reports have only the cases that it is told to `keep`, and a limited number
/// of anything else, so they do not grow with its length.
class search_output : public run_output {
  public:
    /// `kept` starts empty, and must outlive it. `own` names the files of the user's types.
    search_output(const std::filesystem::path& folder, const run_header& header, std::vector<case_recipe>& kept,
                  const output_policy& policy, type_sources own);

    /// Also writes the file of its suite anew, so that it is there however the search ends.
    void keep(const test_case& subject, trial finished);

    follow_up add_trial(const trial& /*finished*/) override { return {}; }
    /// A finding's last plays record their packets, for the diagnosis and for a reproducer.
    [[nodiscard]] bool foresees_failure(const test_case& subject, const std::string& sender,
                                        const std::string& receiver) const override;
    void set_total(std::size_t /*trials*/) override {}
    void add_clock(const std::string& client, const clock_estimate& measured) override;
    void add_warning(const std::string& text) override;
    void add_run_error(const std::string& name, const std::string& text) override;
    void log(const std::string& client, const std::string& text) override;

  private:
    void write_suite(const std::string& name);
    bool has_room_for(const std::string& what);

    std::vector<case_recipe>& kept_;
    type_sources own_;
    type_library own_types_;
    std::map<std::string, std::size_t> counts_;
};

}  // namespace iop
