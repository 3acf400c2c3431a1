"""report.html in a browser, on the reports of real runs."""

import json
import re
from urllib.parse import urlencode

import pytest

from browser import Browser
from programs import program, run

pytestmark = pytest.mark.lab

KNOWN_CASE = "Presentation_Incompatible_Scope"
CASES = [KNOWN_CASE, "Test_Reliability_*", "Test_Color_*", "TimeBasedFilter"]
MARKUP = "</script><!--<img src=x onerror=alert(1)>\"'&amp;=#%?"


def local_run(folder, *arguments):
    for name in ("iop-broker", "iop-client", "iop-driver-fastdds", "iop-driver-cyclone"):
        program(name)
    run(program("iop"), "run", "--local", "-o", folder, *arguments, timeout=120)
    return folder / "report.html"


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    return local_run(tmp_path_factory.mktemp("run") / "results", *(f"--test={each}" for each in CASES))


@pytest.fixture
def browser(tmp_path_factory):
    """Every test also shows that the page logs nothing, and asks for nothing but itself."""
    opened = Browser(tmp_path_factory.mktemp("b"))
    try:
        yield opened
        assert opened.console() == []
        assert opened.requests() - {"data:,"} == {opened.driver.current_url.partition("#")[0]}
    finally:
        opened.driver.quit()


def records_of(report):
    return [json.loads(line) for line in report.with_name("run.jsonl").read_text().splitlines()]


def rewritten(records, folder, expect):
    """The report of a changed record."""
    folder.mkdir(exist_ok=True)
    (folder / "run.jsonl").write_text("".join(json.dumps(each) + "\n" for each in records))
    run(program("iop"), "report", folder, expect=expect)
    return folder / "report.html"


def result_among(records, name):
    wanted = {"type": "result", "name": name, "sender": "fastdds", "receiver": "cyclone"}
    return next(each for each in records if wanted.items() <= each.items())


def link_to(suite, case):
    return "result?" + urlencode({"suite": suite, "case": case, "sender": "fastdds", "receiver": "cyclone"})


def listed_cases(browser):
    return browser.texts("table.results tbody th a")


def test_the_matrix_leads_to_a_known_issue_and_its_timeline(browser, report):
    browser.open(report)
    clients = sorted((each for each in records_of(report) if each["type"] == "client"), key=lambda each: each["name"])
    labels = [f"{each['name']}\n{each['implementation']} {each['version']}" for each in clients]
    assert browser.texts(".matrix thead th")[1:] == browser.texts(".matrix tbody th") == labels

    browser.all(".matrix a[href*='sender=fastdds&receiver=cyclone']")[0].click()
    browser.shows("Results")
    browser.follow(KNOWN_CASE, f"{KNOWN_CASE} fastdds → cyclone")
    assert "DDS 2.2.3.6" in browser.text()
    assert "writer.unexpected-match" in browser.text(".callout")
    assert "neither overload of valid_matching" in browser.section("Known issue fastdds-ignores-presentation")
    assert "both report incompatible PRESENTATION" in browser.section("Expected")
    assert "matched 1 reader" in browser.section("Observed")
    assert browser.texts(".settings thead th")[:3] == [
        "Setting",
        "writer\nwriter on fastdds",
        "reader\nreader on cyclone",
    ]
    assert browser.texts(".conflict") == [
        "instance ⚠ PRESENTATION conflict: offered",
        "topic ⚠ PRESENTATION conflict: requested",
    ]
    assert "writer matched" in browser.texts(".timeline td:nth-child(2)")
    assert "reader incompatible PRESENTATION" in browser.texts(".timeline td:nth-child(3)")
    times = [float(each) for each in browser.texts(".timeline tbody th")]
    assert times == sorted(times)
    assert len(browser.all(".lanes .scrolls .marker")) == len(times) - len(browser.all(".timeline .packet"))
    assert "fastdds ±" in browser.section("Timeline")
    assert "heartbeatPeriod" in browser.section("Workarounds and vendor settings")
    assert browser.text(".command").endswith(f"--test {KNOWN_CASE} --sender fastdds --receiver cyclone")

    browser.driver.back()
    browser.shows("Results")
    assert browser.focused.text == KNOWN_CASE


def test_a_pass_is_reached_by_suite_case_and_pair(browser, report):
    browser.open(report)
    browser.follow("shapes", "Suite shapes")
    browser.follow("Test_Reliability_4", "Test_Reliability_4")
    browser.all(".matrix a[href$='sender=cyclone&receiver=cyclone']")[0].click()
    browser.shows("Test_Reliability_4 cyclone → cyclone")
    browser.driver.refresh()
    assert "Every check held" in browser.text(".callout")
    assert "Workaround: a @final twin" in browser.text()
    assert re.search(r"reader took \d{3,} samples: BLUE \d+\u2013\d+", browser.section("Timeline"))
    assert len(browser.all(".timeline tbody tr")) < 40


def test_filters_narrow_the_list_and_stay_in_the_link(browser, report):
    results = [each for each in records_of(report) if each["type"] == "result"]
    browser.open(report, "results")
    assert len(listed_cases(browser)) == len(results)

    browser.choose("outcome", "known-issue")
    assert sorted(listed_cases(browser)) == sorted(each["name"] for each in results if each["outcome"] == "known-issue")
    browser.all("input[name=q]")[0].send_keys("FILTERS nothing")
    assert listed_cases(browser) == ["TimeBasedFilter"] * 4
    browser.driver.refresh()
    assert listed_cases(browser) == ["TimeBasedFilter"] * 4
    browser.all("input[name=q]")[0].send_keys("absent")
    assert "No result matches" in browser.text()

    browser.open(report, link_to("shapes", "absent"))
    browser.shows("Not in this report")


def test_the_keyboard_is_enough(browser, report):
    browser.open(report)
    browser.tab_to("fastdds to cyclone")
    browser.press(browser.keys.ENTER)
    browser.shows("Results")
    assert browser.focused.tag_name == "h1"
    browser.press("/", "reliability_1")
    assert listed_cases(browser) == ["Test_Reliability_1"]
    browser.tab_to("Test_Reliability_1")
    browser.press(browser.keys.ENTER)
    browser.shows("Test_Reliability_1 fastdds → cyclone")


def test_the_feature_table_answers_for_both_directions(browser, report):
    browser.open(report, "features?a=fastdds&b=cyclone")
    answers = {each.text: each for each in browser.all(".features th[scope=row]")}

    def answers_for(feature):
        return [each.text for each in answers[feature].find_elements("xpath", "../td/*[1]")]

    assert answers_for("Incompatible RELIABILITY") == ["✓ Yes", "✓ Yes"]
    assert answers_for("TIME_BASED_FILTER") == ["◆ No", "◆ No"]
    assert "Do not rely on: TIME_BASED_FILTER" in browser.section("In short")
    answers["TIME_BASED_FILTER"].find_element("xpath", "../td[2]/a").click()
    browser.shows("Results")
    assert browser.texts("table.results td:nth-child(4)") == ["cyclone → fastdds"]


def test_it_follows_the_colour_scheme(browser, report):
    def brightness(name):
        colour = browser.all("body")[0].value_of_css_property(name)
        return int(colour.partition("(")[2].partition(",")[0])

    browser.open(report)
    browser.prefer("light")
    assert brightness("background-color") - brightness("color") > 180
    browser.prefer("dark")
    assert brightness("color") - brightness("background-color") > 180


def test_text_from_users_and_peers_stays_text(browser, report, results):
    text = json.dumps(records_of(report)).replace("Test_Reliability_1", json.dumps(MARKUP)[1:-1])
    records = json.loads(text)
    for client in (each for each in records if each["type"] == "client"):
        client["version"] += f" {MARKUP}"
        client["settings"] |= {"configuration": MARKUP, "__proto__": MARKUP}
    observed = result_among(records, MARKUP)["observed"]
    observed["logs"] = {MARKUP: f"{MARKUP}\n\x1b[31m\x00end"}
    observed["observations"].append({"entity": "reader", "event": "workaround", "text": MARKUP})
    records[-1:-1] = [{"type": "warning", "text": MARKUP}, {"type": "run_error", "name": MARKUP, "text": MARKUP}]
    browser.open(rewritten(records, results, expect=1))

    assert browser.texts(".callout li") == [MARKUP]
    assert f"with {MARKUP}" in browser.text(".matrix thead")
    browser.follow(MARKUP, f"{MARKUP} the run itself")
    assert MARKUP in browser.text(".callout")
    browser.follow("Results", "Results")
    browser.choose("suite", "shapes")
    browser.choose("sender", "fastdds")
    browser.choose("receiver", "cyclone")
    browser.follow(MARKUP, f"{MARKUP} fastdds → cyclone")
    assert browser.text(".log") == f"{MARKUP}\n\ufffd[31m\ufffdend"
    assert f"workaround: {MARKUP}" in browser.section("Timeline")
    assert f"__proto__ {MARKUP}" in browser.section("Workarounds")
    assert browser.all("img") == []


def test_a_flaky_result_is_marked_and_links_to_its_packets(browser, report, results):
    records = records_of(report)
    records[0]["repeat"] = 2
    passed = result_among(records, "Test_Reliability_1")
    crash = {"faults": [{"kind": "crashed", "role": "sender", "text": "killed by SIGSEGV"}]}
    capture = "captures/1-Test_Reliability_1.pcap"
    repeats = [each for each in records if each["type"] == "result" and each is not passed]
    records[-1:-1] = [*repeats, passed | {"observed": crash, "outcome": "fail", "captures": [capture]}]
    browser.open(rewritten(records, results, expect=1), "results?q=flaky")

    assert browser.texts("table.results .flaky") == ["↯ flaky"]
    browser.follow("Test_Reliability_1", "Test_Reliability_1 fastdds → cyclone")
    assert "Repetitions: 1 pass, 1 fail" in browser.text(".callout")
    assert browser.all("a[href$=pcap]")[0].get_attribute("href") == (results / capture).as_uri()


def test_a_long_list_comes_in_pages(browser, results):
    report = local_run(results, "--suite=matrix", "--test=Pair_match_*", "--sender=cyclone", "--receiver=cyclone")
    names = [each["name"] for each in records_of(report) if each["type"] == "result"]
    browser.open(report, "results")
    script = "return [...document.querySelectorAll('table.results tbody th a')].map((each) => each.textContent)"
    seen = browser.driver.execute_script(script)
    assert len(seen) == 100 < len(names)
    for _ in range((len(names) - 1) // 100):
        browser.driver.find_element("xpath", "//button[.='Next']").click()
        browser.driver.refresh()
        seen += browser.driver.execute_script(script)
    assert sorted(seen) == sorted(names)


def test_measurements_are_plotted(browser, results):
    brief = ["DATATYPE=a32,a1024", "duration=0.3", "warm_up=0.1", "REPORT_INTV=0.1", "SLEEP_MS=1"]
    cases = ["--suite=bench", "--suite=load", "--exclude=Latency*", "--sender=fastdds", "--receiver=cyclone"]
    browser.open(local_run(results, *cases, *brief))
    browser.follow("Load", "Load the whole lab")
    assert browser.texts("figcaption") == [
        "Load: throughput over time",
        "Load: latency percentiles, with the clock error shaded",
    ]
    assert "throughput" in browser.section("Observed")

    browser.follow("Benchmarks", "Benchmarks")
    assert "discovery in ms" in browser.section("Figures")
    plots = {each.text.split("\n")[0]: each for each in browser.all(".plot")}
    assert len(plots) == len(browser.all(".plot"))
    points = {title: len(plot.find_elements("css selector", ":scope > svg .marker")) for title, plot in plots.items()}
    assert points["Throughput: throughput against size, in bits"] == 2
    assert points["Throughput_a32: throughput over time"] > 0
    latencies = "Throughput_a32: latency percentiles, with the clock error shaded"
    assert points[latencies] == 9
    assert "clock error ±" in plots[latencies].text


def test_a_declined_pair_stays_among_the_benchmarks(browser, results):
    brief = ["duration=0.3", "warm_up=0.1", "BATCHING=on"]
    browser.open(local_run(results, "--suite=bench", "--test=Throughput", "--receiver=cyclone", *brief), "benchmarks")
    assert "fastdds → cyclone Fast DDS has no batching" in " ".join(browser.text("table.results").split())


def test_strict_failures_are_listed_and_rerun_strictly(browser, report, results):
    records = records_of(report)
    records[0]["strict"] = True
    browser.open(rewritten(records, results, expect=1))
    assert KNOWN_CASE in browser.section("Failures, with --strict")
    browser.follow(KNOWN_CASE, KNOWN_CASE)
    assert browser.text(".command").endswith(" --strict")


def test_workarounds_and_settings_are_listed_with_their_reasons(browser, report):
    browser.open(report, "workarounds")
    (twin,) = [each for each in browser.all("section") if each.text.startswith("Make the type @final")]
    count = int(re.search(r"(\d+) results passed with it", twin.text)[1])
    twin.find_element("css selector", "a").click()
    browser.shows("Results")
    assert len(listed_cases(browser)) == browser.texts("table.results .badge").count("with our workaround") == count
    browser.open(report, "results?q=writer.unexpected-match+valid_matching")
    assert set(listed_cases(browser)) == {KNOWN_CASE}
    browser.open(report, "clients")
    assert "heartbeatPeriod 50ms 3s every repair" in browser.section("fastdds")
