"""The answer and one defect's page, in Chromium and Firefox: on a phone's screen, in the dark, and by keyboard."""

import pytest

from browser import Browser
from firefox import Firefox
from programs import program, run, wait_until

pytestmark = pytest.mark.lab

TAB, ENTER = "\ue004", "\ue007"
CASES = ["Dispose_LongKey", "Lifespan_ExpiresInReader", "History_WriterDepth", "TimeBasedFilter", "Test_Domain_0"]
CUT_OFF = """[...document.querySelectorAll('html, .scrolls, pre')].filter((each) => each.scrollWidth > each.clientWidth)
             .map((each) => each.textContent.slice(0, 80))"""


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("run") / "results"
    run(program("iop"), "run", "--local", "-o", folder, *(f"--test={each}" for each in CASES), timeout=120)
    return folder / "report.html"


@pytest.fixture(params=["chromium", "firefox"])
def phone(request, tmp_path_factory):
    opened = (Browser if request.param == "chromium" else Firefox)(tmp_path_factory.mktemp("b"))
    if request.param == "chromium":
        opened.prefer("dark")
    opened.narrow_to(390, 844)
    yield opened
    opened.quit()


def texts(page, selector):
    return page.evaluate(f"[...document.querySelectorAll({selector!r})].map((each) => each.textContent)")


def follow_by_keyboard(page, text, heading):
    for _ in range(40):
        page.press(TAB)
        if page.evaluate("document.activeElement.textContent") == text:
            page.press(ENTER)
            return wait_until(lambda: heading in texts(page, "h1")[0], f"the heading '{heading}'")
    raise AssertionError(f"Tab does not reach '{text}'")


def test_the_answer_leads_to_a_defect_its_cure_and_its_packets(phone, report):
    phone.open(report)
    assert phone.evaluate("innerWidth") == 390
    assert phone.evaluate("getComputedStyle(document.body).backgroundColor") == "rgb(18, 22, 27)"
    first_screen = phone.evaluate("""[...document.querySelectorAll('.problems li')]
        .filter((each) => each.getBoundingClientRect().bottom <= innerHeight).map((each) => each.textContent)""")
    assert [each[:10] for each in first_screen[:3]] == ["wrong data", "wrong data", "lost dataA"]
    assert all("fault: " in each and "cure, " in each for each in first_screen[:3])
    assert phone.evaluate(CUT_OFF) == []

    title = "Disposing an instance disposes another one"
    follow_by_keyboard(phone, title, title)
    assert texts(phone, ".callout h2") == ["Cure, verified in this run: set Internal/GenerateKeyhash in Cyclone"]
    assert "<GenerateKeyhash>true</GenerateKeyhash>" in texts(phone, ".callout pre")[0]
    assert "--test Dispose_LongKey --sender cyclone --receiver fastdds -o" in texts(phone, "dd pre")[0]
    assert phone.evaluate(CUT_OFF) == []

    follow_by_keyboard(phone, "Dispose_LongKey", "Dispose_LongKey cyclone → fastdds")
    broken = texts(phone, ".broken")
    assert [each.split(" for ")[0] for each in broken] == ["reader reports disposed", "reader never reports disposed"]
    story = [each for each in texts(phone, ".timeline tbody tr") if "dispose" in each]
    assert len(story) == 3
    assert any("writer called dispose A_KEY" in each for each in story)
    assert any("from the sender: frame" in each and "dispose A_KEY" in each for each in story)
    assert "reader disposed BYSTANDER" in story[-1]
    assert any("called dispose" in each for each in texts(phone, ".columns dd"))
    assert phone.evaluate(CUT_OFF) == []

    for view in ("results", "features", "workarounds", "clients", "suite?suite=qos"):
        phone.open(report, view)
        wait_until(lambda: "Dispose_LongKey" not in texts(phone, "h1")[0], view)
        assert phone.evaluate(CUT_OFF) == [], view
