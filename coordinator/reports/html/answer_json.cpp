#include "coordinator/reports/html/answer_json.hpp"

#include "coordinator/reports/answer/answer.hpp"
#include "coordinator/reports/html/page_json.hpp"

namespace iop {
namespace {

class answer_writer {
  public:
    explicit answer_writer(const run_summary& run) {
        for (const auto* each : in_report_order(run)) places_.emplace(each, places_.size());
    }

    [[nodiscard]] std::string json_for(const pair_answer& pair) const {
        return json_object(
            {{"title", json_string(pair.title)},
             {"verdict", json_string(pair.verdict)},
             {"works", json_string(pair.works)},
             {"security", json_string(pair.security)},
             {"problems", json_array(pair.problems, [&](const problem& each) { return json_for(each, pair); })},
             {"workarounds",
              json_array(pair.workarounds, [&](const workaround_use& each) { return json_for(each, pair); })}});
    }

  private:
    [[nodiscard]] std::string places_of(const result_list& results) const {
        return json_array(results, [&](const result* each) { return std::to_string(places_.at(each)); });
    }

    static std::string snippets_json(const cure* remedy, const pair_answer& pair) {
        return json_array(
            remedy == nullptr ? std::vector<const snippet*>{} : pair.snippets_of(*remedy), [](const snippet* each) {
                return json_array(
                    {json_string(trim(each->library.implementation + " " + each->language)), json_string(each->text)});
            });
    }

    [[nodiscard]] std::string json_for(const problem& found, const pair_answer& pair) const {
        const auto cure_json = [&](const prescription& each) {
            return json_object({{"text", json_string(each.text())},
                                {"standing", json_string(name_of(each.standing))},
                                {"caveat", json_string(each.what->caveat)},
                                {"cured", json_array(each.cured, json_string)},
                                {"uncured", json_array(each.uncured, json_string)},
                                {"snippets", snippets_json(each.what, pair)}});
        };
        return json_object({{"issue", json_string(found.issue)},
                            {"isNew", json_bool(found.is_new)},
                            {"title", json_string(found.title)},
                            {"consequence", json_string(label_of(found.leads_to))},
                            {"circumstances", json_string(found.circumstances())},
                            {"advice", json_array(found.advice(), json_string)},
                            {"cures", json_array(found.cures, cure_json)},
                            {"results", places_of(found.results)}});
    }

    [[nodiscard]] std::string json_for(const workaround_use& use, const pair_answer& pair) const {
        return json_object({{"notice", json_string(use.notice)},
                            {"title", json_string(use.title())},
                            {"caveat", json_string(use.as_cure == nullptr ? "" : use.as_cure->caveat)},
                            {"snippets", snippets_json(use.as_cure, pair)},
                            {"results", places_of(use.passes)}});
    }

    std::map<const result*, std::size_t> places_;
};

}  // namespace

std::string answer_json(const run_summary& run) {
    const auto found = answer_of(run);
    const answer_writer writer(run);
    return json_object(
        {{"pairs", json_array(found.pairs, [&](const pair_answer& each) { return writer.json_for(each); })},
         {"untested", json_string(found.untested)},
         {"news", json_string(found.news)}});
}

}  // namespace iop
