"""scripts/check-layers, on a made-up tree."""

import pytest

from programs import ROOT, run


def check(tmp_path, file, included, **options):
    for folder in ("support", "circuits", "control", "client", "coordinator", file.rpartition("/")[0]):
        (tmp_path / folder).mkdir(parents=True, exist_ok=True)
    (tmp_path / file).write_text(f"#include {included}\n")
    return run(ROOT / "scripts" / "check-layers", tmp_path, **options).stdout


def test_a_folder_may_use_those_before_it(tmp_path):
    assert check(tmp_path, "circuits/judging/checks/a.cpp", '"circuits/model/role.hpp"') == ""


@pytest.mark.parametrize(
    ("file", "included", "complaint"),
    [
        ("coordinator/record/a.cpp", '"coordinator/reports/html/b.hpp"', "may not use coordinator/reports"),
        ("circuits/model/a.hpp", '"../judging/judge.hpp"', "is not a path from the root"),
        ("circuits/model/a.hpp", "<proton/message.hpp>", "Proton is only for"),
        ("client/a.cpp", "<dds/dds.h>", "only for its driver"),
        ("client/drivers/cyclone/a.cpp", '"client/drivers/fastdds/b.hpp"', "only its own driver"),
        ("circuits/a.cpp", "<string>", "no place in the layout"),
    ],
)
def test_an_include_against_the_order_is_named(tmp_path, file, included, complaint):
    said = check(tmp_path, file, included, expect=1)
    assert said.startswith(f"{file}:1: ")
    assert complaint in said
