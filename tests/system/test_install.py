"""An install and a package work by themselves: moved, as an ordinary user, with a space in every path."""

import os
import pwd
import re
import shutil
import tempfile
from pathlib import Path

import pytest

import junit
from programs import BIN, ROOT, run

ONE_CASE = ["--suite", "shapes", "--test", "Test_Domain_0"]


@pytest.fixture
def home(local_shapes):
    with tempfile.TemporaryDirectory(prefix="a home ", dir="/tmp") as folder:
        os.chmod(folder, 0o777)
        yield Path(folder)


def as_ordinary_user(home):
    nobody = pwd.getpwnam("nobody")
    user = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []} if os.geteuid() == 0 else {}
    return {"cwd": home, "env": {"PATH": "/usr/bin:/bin", "IOP_STATE_DIR": str(home / "state")}, **user}


def dead_links_in(prefix):
    pages = sorted((prefix / "share/doc/dds-interop").rglob("*.md"))
    assert len(pages) > 20
    links = [(page, target) for page in pages for target in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text())]
    return [(page.name, target) for page, target in links if not (page.parent / target).exists()]


def assert_that_it_works(prefix, home):
    assert dead_links_in(prefix) == []
    for command in re.findall(r"^  ([a-z]+)  ", run(prefix / "bin" / "iop", "--help").stdout, re.MULTILINE):
        assert ".SH EXAMPLES\n.nf\n" in (prefix / f"share/man/man1/iop-{command}.1").read_text()
    for command in ([prefix / "bin" / "iop", "run"], [prefix / "share/dds-interop/interop/testall"]):
        run(*command, "--local", *ONE_CASE, **as_ordinary_user(home))
        assert list(junit.outcomes(home / "results").values()) == ["pass"] * 4
    lossy = ["--suite", "faults", "--test", "Small_Loss", "--capture-all"]
    run(prefix / "bin" / "iop", "run", "--local", *lossy, **as_ordinary_user(home))
    assert [each.outcome for each in junit.read(home / "results")] == ["pass"] * 4
    assert len(list(home.glob("results/captures/*.pcap"))) == 4
    user = as_ordinary_user(home)
    user["env"]["HOME"] = str(home)
    (home / "my.idl").write_text("@final struct T { long a; };")
    run(prefix / "bin" / "iop", "run", "--local", "--types", "my.idl", "--test", "T.random", **user, timeout=200)
    assert [each.outcome for each in junit.read(home / "results")] == ["pass"] * 4
    assert not [each for each in prefix.rglob("*") if each.is_symlink()]
    for each in (prefix / "bin").iterdir():
        assert str(BIN.parent.parent).encode() + b"/build" not in each.read_bytes()
        assert each.name in run(each, "--version").stdout
        usage = run(each, "--help").stdout
        assert each.name in usage
        assert "Example" in usage
        assert (prefix / "share/man/man1" / f"{each.name}.1").stat().st_size > 0


def test_an_install_can_be_moved(home):
    run("cmake", "--install", BIN.parent, "--prefix", home / "first")
    assert_that_it_works(Path(shutil.move(home / "first", home / "my prefix")), home)


@pytest.mark.full
def test_a_clone_builds_without_either_library_and_its_install_outlives_it(home):
    clone = home / "a clone"
    run("git", "clone", ROOT.as_uri(), clone)
    for drivers in (["cyclone"], ["fastdds"], ["cyclone", "fastdds"]):
        packages = {"CycloneDDS": "cyclone", "fastdds": "fastdds", "fastrtps": "fastdds"}
        hidden = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}={own not in drivers}" for name, own in packages.items()]
        shutil.rmtree(clone / "build" / "bin", ignore_errors=True)
        said = run("cmake", "--preset", "default", "-DIOP_WARNINGS_AS_ERRORS=ON", *hidden, cwd=clone).stdout
        assert said.count("Skipping iop-driver-") == 2 - len(drivers)
        run("cmake", "--build", "--preset", "default", cwd=clone, timeout=3000)
        run(clone / "interop" / "testall", "--local", *ONE_CASE, cwd=clone)
        assert junit.outcomes(clone / "results") == {
            (f"{sender}--{receiver}", "Test_Domain_0"): "pass" for sender in drivers for receiver in drivers
        }

    run("cmake", "--install", clone / "build", "--prefix", home / "my prefix")
    run("cpack", "--config", clone / "build" / "CPackConfig.cmake", "-B", home, timeout=200)
    shutil.rmtree(clone)
    run("dpkg-deb", "--extract", *home.glob("*.deb"), home / "root")
    for prefix in (home / "my prefix", home / "root" / "usr"):
        assert_that_it_works(prefix, home)


def test_the_build_keeps_the_files_of_fastddsgen_out_of_the_shared_temporary_folder(local_shapes):
    assert (BIN.parent / "idl/fastdds/shapes.idl.cc").exists()


def test_the_package_names_its_dependencies_and_works(home):
    run("cpack", "--config", BIN.parent / "CPackConfig.cmake", "-B", home, timeout=200)
    [package] = home.glob("*.deb")
    depends = run("dpkg-deb", "--field", package, "Depends").stdout
    assert all(each in depends for each in ("libqpid-proton-cpp", "libddsc", "libfast", "libsasl2-modules"))
    assert "Inst dds-interop " in run("apt-get", "install", "--simulate", package).stdout
    run("dpkg-deb", "--extract", package, home / "root")
    assert_that_it_works(home / "root" / "usr", home)


@pytest.mark.parametrize(
    ("line", "expected"), [("ch", "check"), ("run --as", "--as-written"), ("run --suite sh", "shapes")]
)
def test_the_shell_completes(line, expected, local_shapes):
    script = """. "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
        _iop_complete "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}" """
    completion = BIN.parents[1] / "packaging" / "completion.bash"
    assert run("bash", "-c", script, "bash", completion, BIN / "iop", *line.split()).stdout == expected + "\n"
