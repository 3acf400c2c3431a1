"""The project on Debian 13, with Fast DDS 3 and a newer compiler."""

import os

import pytest

import golden
from namespaces import Namespace
from programs import ROOT, need, run

DEBIAN13 = ROOT / "scripts" / "debian13"
BUILD = "root=$PWD; . scripts/common.sh; install_packages build test; build test"
GOLDEN_TESTS = ["tests/system/test_suites.py", "-m", "golden"]


@pytest.mark.lab
@pytest.mark.full
@pytest.mark.golden
def test_the_suites_are_golden_on_debian_13():
    need(os.geteuid() == 0, "root")
    run(DEBIAN13, "sh", "-ec", BUILD, timeout=3600)
    command = ["/usr/bin/python3", "-B", "-m", "pytest", *GOLDEN_TESTS, *["--update-golden"] * golden.updating]
    assert "4 passed" in Namespace().run(DEBIAN13, *command, timeout=1800).stdout


@pytest.mark.lab
@pytest.mark.full
def test_cures_and_reproducers_hold_on_debian_13():
    need(os.geteuid() == 0, "root")
    run(DEBIAN13, "sh", "-ec", BUILD, timeout=3600)
    tests = ["tests/system/test_answer.py", "tests/system/test_reproducers.py", "-k", "not users_type"]
    Namespace().run(DEBIAN13, "/usr/bin/python3", "-B", "-m", "pytest", *tests, timeout=3600)
