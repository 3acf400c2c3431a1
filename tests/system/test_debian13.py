"""The project on Debian 13, with Fast DDS 3 and a newer compiler."""

import os

import pytest

from namespaces import Namespace
from programs import ROOT, need, run

DEBIAN13 = ROOT / "scripts" / "debian13"
BUILD = "root=$PWD; . scripts/common.sh; install_packages build test; build test"
DEFAULT_RUN = "tests/system/test_suites.py::test_the_default_run_has_the_pinned_outcomes"


@pytest.mark.lab
@pytest.mark.full
def test_the_default_suites_have_the_pinned_outcomes_on_debian_13():
    need(os.geteuid() == 0, "root")
    run(DEBIAN13, "sh", "-ec", BUILD, timeout=3600)
    output = Namespace().run(DEBIAN13, "/usr/bin/python3", "-B", "-m", "pytest", DEFAULT_RUN, timeout=600).stdout
    assert "1 passed" in output
