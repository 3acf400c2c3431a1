#include "coordinator/commands/run_arguments.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <thread>

#include "circuits/model/settings/impairment.hpp"
#include "circuits/security/own_identity.hpp"
#include "control/amqp/broker_options.hpp"
#include "coordinator/commands/options.hpp"
#include "coordinator/live/local_lab.hpp"
#include "support/network/interfaces.hpp"
#include "support/process/further_drivers.hpp"

namespace iop {
namespace {

namespace po = boost::program_options;

constexpr auto run_usage = R"(Usage: iop run [options] [name=value ...]

Runs the selected cases on every ordered pair of clients and writes the reports.
timeout=SECONDS bounds one case beyond its scripted time (default 30); `iop list`
shows the suites' own parameters. Exits 0 when all is as expected, 1 for a failure
or an error, and 2 for bad arguments or a bad suite file.)";

constexpr auto run_examples = R"(  iop run --local
  iop run --local --types fleet.idl -I common --qos ros2:sensor_data
  iop run --local --types fleet.idl --network poor-wifi
  iop run --local --types fleet.idl --secure
  iop run --local --test 'Test_Ownership_*' --sender fastdds
  iop run -b broker.example --expect 4 --max-time 600 -o nightly
)";

domain_range parse_domains(const std::string& text) {
    const auto ends = split(text, '-');
    if (ends.empty() || ends.size() > 2) throw input_error("write a range like 215-231");
    const auto first = parse_integer(ends.front());
    const auto last = parse_integer(ends.back());
    if (first < 0 || first > last || last > highest_domain) {
        throw input_error(fmt::format("the range must go upwards and lie within 0-{}", highest_domain));
    }
    return {static_cast<int>(first), static_cast<int>(last)};
}

std::string parse_interface(const std::string& text) {
    try {
        address_of_interface(text);
    } catch (const std::invalid_argument& cause) {
        throw input_error(cause.what());
    }
    return text;
}

void add_further_drivers(const std::string& list, std::vector<std::string>& target) {
    std::vector<std::string> installed;
    for (const auto& [name, program] : further_drivers()) {
        if (is_valid_client_name(name)) installed.push_back(name);
    }
    if (installed.empty()) throw input_error("--with: no further library is installed; see scripts/install-library");
    for (const auto& name : list == "all" ? installed : split(list, ',')) {
        if (std::ranges::count(local_drivers(installed), name) == 0)
            throw input_error("--with: " + unknown_name("library", name, installed) +
                              "; scripts/install-library adds one");
        target.push_back(name);
    }
}

void add_profile(const std::string& text, run_options& options) {
    auto& profiles = options.profiles;
    const auto sign = text.find('=');
    if (sign == std::string::npos) throw input_error("--profile takes LIBRARY=FILE, such as cyclone=cyclonedds.xml");
    const auto library = text.substr(0, sign);
    const auto file = text.substr(sign + 1);
    if (const auto built = local_drivers(options.further_drivers); std::ranges::count(built, library) == 0)
        throw input_error("--profile: " + unknown_name("library", library, built));
    if (std::error_code ignored; !std::filesystem::is_regular_file(file, ignored))
        throw input_error("--profile: there is no file " + file);
    if (!profiles.emplace(library, file).second) throw input_error("--profile: " + library + " has two");
}

/// Cases spend most of their time waiting, so several share a core.
std::size_t default_jobs() {
    return std::clamp<std::size_t>(std::size_t{8} * std::thread::hardware_concurrency(), 8, 48);
}

/// Read together, as a profile may be for a further library.
struct library_lists {
    std::vector<std::string> with;
    std::vector<std::string> profiles;
};

void add_client_options(po::options_description& described, run_options& options, library_lists& lists) {
    auto& engine = options.engine;
    auto add = described.add_options();
    add("local", po::bool_switch(&options.local), "start a private broker and one client per built driver");
    add("with", po::value(&lists.with)->value_name("NAME,...|all"),
        "with --local: also these libraries, from scripts/install-library");
    add("profile", po::value(&lists.profiles)->value_name("LIBRARY=FILE"),
        "with --local: that library's own configuration; repeatable");
    add("vendor-defaults", po::bool_switch(&options.vendor_defaults),
        "with --local: the defaults of each library that has no --profile");
    add("sender", po::value(&engine.senders)->value_name("GLOB"), "only these clients send; repeatable");
    add("receiver", po::value(&engine.receivers)->value_name("GLOB"), "only these clients receive; repeatable");
    add_parsed_option(described, "expect", "N", "start as soon as N clients have enlisted",
                      [&](const auto& text) { engine.expected = parse_count(text, 1000); });
    add_parsed_option(described, "require", "NAME,...",
                      "start as soon as these have enlisted; an absent one is an error", [&](const auto& text) {
                          engine.required = split(text, ',');
                          for (const auto& name : engine.required) {
                              if (!is_valid_client_name(name))
                                  throw input_error("'" + name + "' cannot be a client's name");
                          }
                      });
    add_parsed_option(described, "wait", "SECONDS",
                      "the longest wait for enlistment (2, or the timeout with --expect or --require)",
                      [&](const auto& text) { engine.enlist_time = parse_seconds(text); });
    add("keep-clients", po::bool_switch(&engine.keep_clients), "release the clients instead of terminating them");
}

void add_common_options(po::options_description& described, run_options& options) {
    auto& engine = options.engine;
    auto add = described.add_options();
    add_parsed_option(described, "output,o", "DIR", "the results folder (results)",
                      [&](const auto& text) { options.results = text; });
    add("known-issues", po::value(&options.known_issue_files)->value_name("FILE"),
        "a list of your own, besides the built-in one; repeatable");
    add("quiet,q", po::bool_switch(&options.output.is_quiet), "print only warnings, failures and the answer");
    add_parsed_option(described, "jobs", "N", "cases at once (8 per core, at most 48)", [&](const auto& text) {
        engine.jobs = parse_count(text, 128);
        engine.weighs_cases = false;
    });
}

void add_run_options(po::options_description& described, run_options& options) {
    auto& engine = options.engine;
    auto add = described.add_options();
    add_parsed_option(
        described, "pairs", "all|libraries|hosts",
        "each client with each, each library with each once, or a few cases on each path between hosts (all)",
        [&](const auto& text) { engine.pairs = enum_named<pairs_kind>(text); });
    add("strict", po::bool_switch(&options.strict), "known issues and unsupported cases fail the run");
    add_fail_on_option(described, options.fail_on);
    add("dry-run", po::bool_switch(&options.is_dry_run), "show what would run, and about how long it would take");
    add("stock", po::bool_switch(&engine.stock),
        "as a new application: no tuning, no workaround, only the QoS that a case names");
    add("secure", po::bool_switch(&engine.secure),
        "under DDS Security, with the clients' own credentials or else with all encrypted");
    add_parsed_option(described, "cures", "N", "play up to N cases again with the cure of their known issue (100)",
                      [&](const auto& text) { options.output.cures = text == "0" ? 0 : parse_count(text, 100'000); });
    add_parsed_option(described, "rerun-failed", "DIR", "only what failed in the run with this results folder",
                      [&](const auto& text) { options.rerun_failed = text; });
    add_parsed_option(described, "repeat", "N", "run each case N times; one with mixed outcomes is flaky",
                      [&](const auto& text) { engine.repeat = parse_count(text, 1000); });
    add("capture", po::bool_switch(&engine.capture),
        "record every case, and keep the packets of those that do not pass");
    add("capture-all", po::bool_switch(&options.output.keeps_passes), "keep those of the passing cases too");
    add_parsed_option(
        described, "diagnoses", "N", "play up to N failures again, to see in their packets who is at fault (50)",
        [&](const auto& text) { options.output.diagnoses = text == "0" ? 0 : parse_count(text, 100'000); });
    add_parsed_option(described, "network", "SPEC",
                      "impair DDS: poor-wifi, mobile, satellite, or like loss=10%,delay=20ms", [&](const auto& text) {
                          if (trim(text).empty()) throw input_error("it names no network");
                          (void)parse_impairment(text);
                          engine.network = text;
                      });
    add("as-written", po::bool_switch(&engine.as_written),
        "one case at a time, with its literal domains, topics, periods and delays");
    add_parsed_option(described, "max-time", "SECONDS", "bound on the whole run; what did not run is an error",
                      [&](const auto& text) { options.max_time = parse_seconds(text); });
}

void add_lab_options(po::options_description& described, run_options& options) {
    auto& engine = options.engine;
    add_parsed_option(described, "discovery", "unicast|multicast", "how DDS participants find each other (unicast)",
                      [&](const auto& text) { engine.multicast = !is_first_of(text, "unicast", "multicast"); });
    add_parsed_option(described, "interface", "NAME|ADDRESS", "with --local: the interface for DDS (loopback)",
                      [&](const auto& text) { options.interface = parse_interface(text); });
    add_parsed_option(described, "domains", "FIRST-LAST", "the DDS domains to use (0-100 on loopback, 215-231 off it)",
                      [&](const auto& text) { engine.domains = parse_domains(text); });
    add_parsed_option(described, "clock-sync", "auto|broker",
                      "compare clocks over UDP where it gets through, or only through the broker (auto)",
                      [&](const auto& text) { engine.clock_over_udp = is_first_of(text, "auto", "broker"); });
    add_parsed_option(described, "client-timeout", "SECONDS", "give up a client that is silent this long (10)",
                      [&](const auto& text) { engine.client_timeout = parse_seconds(text); });
    add_parsed_option(described, "broker-timeout", "SECONDS", "end the run when the broker is away this long (60)",
                      [&](const auto& text) { options.broker_timeout = parse_seconds(text); });
}

/// A datagram, IP fragments and RTPS fragments, unless the user has chosen.
void select_path_cases(selection& wanted) {
    if (!wanted.suites.empty() || !wanted.tests.empty() || !wanted.own.types.empty()) return;
    wanted.suites = {"delivery"};
    wanted.tests = {"Lossless_OneReader", "Lossless_OneReader_Size_63K", "Lossless_OneReader_Size_257K"};
}

void settle_lab(const library_lists& lists, run_options& options) {
    if (!options.local && !lists.with.empty())
        throw input_error("--with goes with --local; in a lab, start iop-client --driver NAME");
    for (const auto& each : lists.with) add_further_drivers(each, options.further_drivers);
    for (const auto& each : lists.profiles) add_profile(each, options);

    const broker_settings unset;
    const auto& broker = options.broker;
    if (options.local && (broker.describe() != unset.describe() || !broker.virtual_host.empty() || broker.tls)) {
        throw input_error("--local starts its own broker, so it does not go with -b, -p, -v or --tls");
    }
    if (!options.local && !options.interface.empty()) {
        throw input_error("--interface goes with --local; in a lab, give it to startall on each host");
    }
    if (!options.local && options.has_own_configuration()) {
        throw input_error("--profile and --vendor-defaults go with --local; in a lab, give them to each client");
    }
}

}  // namespace

std::optional<run_options> parse_run_options(const std::vector<std::string>& arguments) {
    run_options options;
    options.engine.jobs = default_jobs();
    options.engine.weighs_cases = true;
    po::options_description described("Options", 110);
    add_broker_options(described, options.broker);
    add_selection_options(described, options.wanted);
    library_lists lists;
    add_client_options(described, options, lists);
    add_common_options(described, options);
    add_run_options(described, options);
    add_lab_options(described, options);
    po::options_description credentials("With --local, and in place of --secure", 110);
    add_keystore_options(credentials, options.keystore);
    described.add(credentials);
    const auto words = read_options(arguments, described, run_usage, run_examples);
    if (!words) return std::nullopt;
    settle_lab(lists, options);
    if (options.keystore.is_given()) {
        if (!options.local)
            throw input_error(
                "credentials go with --local; in a lab, give them to each client, and --secure to the run");
        (void)own_credentials(options.keystore, std::chrono::system_clock::now());
        options.engine.secure = true;
    }
    options.engine.parameters = take_parameters(*words, options.broker);
    apply_run_parameters(options);
    if (options.engine.as_written) options.engine.jobs = 1;
    if (options.engine.pairs == pairs_kind::hosts) select_path_cases(options.wanted);
    options.engine.capture = options.engine.capture || options.output.keeps_passes;
    return options;
}

std::optional<run_options> parse_search_options(const std::vector<std::string>& arguments,
                                                const command_syntax& syntax) {
    run_options options{.engine = {.jobs = default_jobs(), .weighs_cases = true}, .output = {.cures = 0}};
    po::options_description described("Options", 110);
    syntax.add_own_options(described);
    add_common_options(described, options);
    add_broker_options(described, options.broker);
    library_lists lists;
    add_client_options(described, options, lists);
    add_lab_options(described, options);
    const auto words = read_options(arguments, described, syntax.usage, syntax.examples);
    if (!words) return std::nullopt;
    settle_lab(lists, options);
    options.engine.parameters = take_parameters(*words, options.broker);
    for (const auto& name : keys_of(options.engine.parameters)) {
        if (name != "timeout") throw input_error(unknown_name("parameter", name, {"timeout", "username", "password"}));
    }
    apply_run_parameters(options);
    return options;
}

void apply_run_parameters(run_options& options) {
    auto& engine = options.engine;
    options.wanted.parameters = engine.parameters;
    if (const auto timeout = engine.parameters.find("timeout"); timeout != engine.parameters.end()) {
        try {
            engine.timeout = parse_seconds(timeout->second);
        } catch (const input_error& cause) {
            throw input_error(std::string("timeout: ") + cause.what());
        }
    }
}

std::string rerun_command(const run_options& options) {
    auto words = broker_arguments(options.broker);
    if (std::filesystem::exists(data_folder() / "interop")) {
        words.insert(words.begin(), {"iop", "run"});
    } else {
        words.insert(words.begin(), "interop/testall");
    }
    const auto add_if = [&](bool wanted, std::initializer_list<std::string> more) {
        if (wanted) words.insert(words.end(), more);
    };
    add_if(options.local, {"--local"});
    add_if(!options.further_drivers.empty(), {"--with", join(options.further_drivers, ",")});
    add_if(options.engine.pairs == pairs_kind::libraries, {"--pairs", "libraries"});
    add_if(options.engine.stock, {"--stock"});
    add_if(options.engine.secure, {"--secure"});
    std::ranges::move(options.keystore.arguments(), std::back_inserter(words));
    add_if(options.engine.as_written, {"--as-written"});
    add_if(!options.engine.network.empty(), {"--network", options.engine.network});
    add_if(options.engine.multicast, {"--discovery", "multicast"});
    add_if(!options.interface.empty(), {"--interface", options.interface});
    if (const auto& range = options.engine.domains)
        add_if(true, {"--domains", fmt::format("{}-{}", range->first, range->last)});
    for (const auto& file : options.known_issue_files) add_if(true, {"--known-issues", file});
    const auto& own = options.wanted.own;
    for (const auto& [option, values] : {std::pair("--types", &own.types),
                                         {"-I", &own.include_folders},
                                         {"--reader-types", &own.reader_types},
                                         {"--qos", &own.qos}}) {
        for (const auto& each : *values) add_if(true, {option, each});
    }
    for (const auto& [library, file] : options.profiles)
        add_if(true, {"--profile", fmt::format("{}={}", library, file)});
    add_if(options.vendor_defaults, {"--vendor-defaults"});
    std::ranges::transform(words, words.begin(), shell_word);
    return join(words, " ");
}

}  // namespace iop
