"""Headless Chromium, for the tests of report.html."""

import importlib.util
import json
import os
import shutil

from programs import need, wait_until

FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--window-size=1280,900",
]


class Browser:
    def __init__(self, folder):
        """`folder` is fresh, and its path short: Chromium makes a socket in it, and their paths are limited."""
        chromium, chromedriver = shutil.which("chromium"), shutil.which("chromedriver")
        need(chromium and chromedriver, "chromium and chromedriver")
        need(importlib.util.find_spec("selenium"), "python3-selenium")
        # Not at the top, because a run without the lab tests also loads this file.
        from selenium import webdriver
        from selenium.webdriver.chrome.service import Service

        options = webdriver.ChromeOptions()
        options.binary_location = chromium
        for flag in [*FLAGS, f"--user-data-dir={folder}/profile", *(["--no-sandbox"] if os.geteuid() == 0 else [])]:
            options.add_argument(flag)
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        service = Service(chromedriver, env=os.environ | {"TMPDIR": str(folder)})
        self.driver = webdriver.Chrome(service=service, options=options)
        self.keys = webdriver.Keys
        # What the browser's own start page did is not the report's.
        self.driver.get("about:blank")
        self.requests()
        self.console()

    def open(self, report, fragment=""):
        self.driver.get(f"{report.as_uri()}#{fragment}")

    def all(self, selector):
        return self.driver.find_elements("css selector", selector)

    def texts(self, selector):
        return [each.text for each in self.all(selector)]

    def text(self, selector="main"):
        return self.driver.find_element("css selector", selector).text

    def section(self, heading):
        return self.driver.find_element("xpath", f"//section[starts-with(h2, '{heading}')]").text

    def shows(self, heading):
        script = "return document.querySelector('h1').textContent"
        wait_until(lambda: heading in self.driver.execute_script(script), f"the heading '{heading}'")

    def follow(self, link_text, heading):
        self.driver.find_element("link text", link_text).click()
        self.shows(heading)

    def choose(self, name, value):
        self.driver.find_element("css selector", f"select[name={name}] option[value='{value}']").click()

    @property
    def focused(self):
        return self.driver.switch_to.active_element

    def press(self, *keys):
        from selenium.webdriver import ActionChains

        ActionChains(self.driver).send_keys(*keys).perform()

    def tab_to(self, text):
        for _ in range(40):
            self.press(self.keys.TAB)
            if text in self.focused.get_attribute("textContent"):
                return
        raise AssertionError(f"Tab does not reach '{text}'")

    def prefer(self, scheme):
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})

    def evaluate(self, expression):
        return self.driver.execute_script(f"return {expression}")

    def narrow_to(self, width, height):
        metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    def quit(self):
        self.driver.quit()

    def console(self):
        """The messages since the last call, which include what the Content-Security-Policy blocked."""
        return [each["message"] for each in self.driver.get_log("browser")]

    def requests(self):
        """The URLs that the page asked for since the last call."""
        events = [json.loads(each["message"])["message"] for each in self.driver.get_log("performance")]
        return {each["params"]["request"]["url"] for each in events if each["method"] == "Network.requestWillBeSent"}
