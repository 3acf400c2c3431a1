"""The manual is up to date, its links lead somewhere, and its commands work."""

import os
import re
import shutil
from pathlib import Path

import pytest

from keystores import Keystore
from namespaces import Namespace
from programs import BIN, ROOT, Background, program, run

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("examples/*/README.md"))]
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache"))

# They build or install. Each has the file that runs it instead.
RUN_ELSEWHERE = {
    "scripts/test": ".ci/run",
    "scripts/build-client": "scripts/install-lab",
    "scripts/install-library": "tests/system/test_libraries.py",
    "build/bin/iop run --local --with": "tests/system/test_libraries.py",
    "build/bin/iop run --local --suite omg": "tests/system/test_libraries.py",
    "cmake ": "tests/system/test_install.py",
    "cpack ": "tests/system/test_install.py",
    "cargo build": "scripts/install-lab",
}

# What stands in for a reader's own hosts, paths and hours.
STAND_INS = {
    "scripts/quickstart": "interop/testall --local",
    "/opt/dds-interop/": "./",
    "/opt/next/bin/": "",
    "/opt/acme_dds-4.2.0_shape_main_linux": f"--library acme 4.2.0 {BIN.parent}/tests/shape_stand_in",
    "/listener --types ~/ws/src": "/listener --types fleet.idl --test *.random --sender cyclone",
    "/opt/ros/jazzy/share": str(ROOT / "tests/system/types/underlay/share"),
    "~/ws/src": str(ROOT / "tests/system/types/workspace/src"),
    "~/.iop-password": "password",
    "/etc/iop-password": "password",
    "/srv/interop/": "",
    "broker.lab": "127.0.0.1",
    # `startall` starts four here, with the Java and the Python client. One that came too late would stay.
    "--expect 4": "--expect 4 --test Test_Domain_0",
    "--require cyclone-a,fastdds-a,cyclone-b,fastdds-b": "--expect 4 --test Test_Domain_0",
    "--vendor-defaults       #": "--vendor-defaults --test Test_Domain_0 --sender cyclone --receiver cyclone #",
    "--for 10m": "--cases 20",
    "num_messages=10000 duration=600": "num_messages=10 duration=1",
    "rabbitmq-plugins": "RABBITMQ_ENABLED_PLUGINS_FILE=$PWD/plugins /usr/lib/rabbitmq/bin/rabbitmq-plugins --offline",
    "add_user lab": "add_user another SECRET",
    "rabbitmqctl ": "interop/rabbitmq/broker/ctl -p 5674 ",
}

TEN_CLIENTS = "for n in $(seq 10); do iop-client --driver cyclone --name node$n >/dev/null 2>&1 & done"
A_RUN = "iop run --local --test Dispose_LongKey"
# What a reader has done before a command that starts so.
BEFORE = {
    "iop reproduce": A_RUN,
    "iop report results\n": f"{A_RUN} && {A_RUN} && cp -R results last-night",
    "iop-client --name cyclone-next": "interop/cpp/broker/start",
    "iop-client -b": "interop/cpp/broker/start",
    "interop/java/client/start": "interop/cpp/broker/start -p 5673",
    "iop run -b broker.lab --expect 10": f"interop/cpp/broker/start && {TEN_CLIENTS}",
}
# They show a defect, or may on a busy host.
MAY_EXIT_1 = re.compile(r"--fail-on|run\.sh|max_p99|iop explore|--discovery multicast")
QUICK_PAGES = {"lab.md", "saved-runs.md", "installing.md"}


def commands_in(page):
    blocks = re.findall(r"^ *```(?:sh|crontab)\n(.*?)^ *```", page.read_text(), re.MULTILINE | re.DOTALL)
    lines = (line.strip() for block in blocks for line in block.replace("\\\n", " ").splitlines())
    return [re.sub(r"^(?:[\d*]+ +){5}", "", line) for line in lines if line and not line.startswith("#")]


def headings_in(page):
    titles = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in titles}


@pytest.fixture
def readers_folder(local_shapes, tmp_path):
    """A checkout that has been built, with the files of a user that the commands name."""
    shutil.copytree(ROOT / "interop", "interop")
    Path("examples").symlink_to(ROOT / "examples")
    Path("build/bin").mkdir(parents=True)
    for each in (*BIN.iterdir(), *CACHE.glob("dds-interop/clients/bin/*")):
        Path("build/bin", each.name).symlink_to(each)
    shutil.copy(ROOT / "examples/types/fleet.idl", ".")
    for version in ("v1", "v2"):
        shutil.copytree(ROOT / "examples/types", version)
    Path("common").mkdir()
    Path("password").write_text("SECRET\n")
    Path("password").chmod(0o600)
    Path("ours.xml").write_text('<known_issues version="1"/>')
    Path("my.xml").write_text(re.search(r"```xml\n(.*?)```", (ROOT / "docs/writing-cases.md").read_text(), re.S)[1])
    Path("shipped.xml").write_text('<profiles><participant profile_name="p" is_default_profile="true"/></profiles>')
    Keystore("my_keystore")
    return tmp_path


@pytest.mark.lab
@pytest.mark.parametrize(
    "page",
    [
        pytest.param(each, marks=() if each.name in QUICK_PAGES else pytest.mark.full)
        for each in PAGES
        if commands_in(each)
    ],
    ids=lambda page: str(page.relative_to(ROOT)),
)
def test_the_commands_of_a_page_work_in_their_order(page, readers_folder):
    host = Namespace()
    host.connect("192.0.2.1", Namespace(), "192.0.2.2", interface="eth0")
    environment = os.environ | {"PATH": f"{BIN}:{os.environ['PATH']}", "GITHUB_STEP_SUMMARY": "step.md"}
    if page.name == "shape-main.md":
        environment["IOP_INTERFACE"] = "eth0"
    for command in commands_in(page):
        if command.startswith(tuple(RUN_ELSEWHERE)):
            continue
        for start, preparation in BEFORE.items():
            if f"{command}\n".startswith(start):
                host.run("sh", "-ec", preparation, env=environment)
        for theirs, ours in STAND_INS.items():
            command = command.replace(theirs, ours)
        if command.startswith("iop-client"):
            Background(*host.prefix, "sh", "-c", command, env=environment).ready()
            continue
        ended = host.run("sh", "-ec", command, env=environment, timeout=900, expect=None)
        assert ended.returncode <= bool(MAY_EXIT_1.search(command)), f"{command}\n{ended.stdout[-3000:]}{ended.stderr}"
        assert ended.returncode >= 0, command


def test_the_generated_tables_are_up_to_date(tmp_path):
    program("iop")
    shutil.copytree(ROOT / "docs", "docs")
    run(ROOT / "scripts" / "update-docs", "docs")
    for page in Path("docs").glob("*.md"):
        assert page.read_text() == (ROOT / page).read_text(), "run scripts/update-docs"
    assert sum(page.read_text().count("<!-- generated: ") for page in Path("docs").glob("*.md")) == 9


def test_every_link_leads_to_a_file_and_a_heading():
    for page in PAGES:
        for path, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text()):
            target = page.parent / path if path else page
            assert target.exists(), f"{page.name}: {path}"
            assert not anchor or anchor in headings_in(target), f"{page.name}: {path}#{anchor}"


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text()
    assert [each.name for each in ROOT.glob("docs/*.md") if f"(docs/{each.name})" not in readme] == []
