"""A user's own credentials: what iop check says of them, and runs with them."""

import shutil
from pathlib import Path

import pytest

import junit
from keystores import GOVERNANCE, Keystore
from one_case import PLAIN, OneCase
from programs import ROOT, program, run


@pytest.fixture
def keystore():
    return Keystore("my keystore")


def complaint(folder):
    return run(program("iop"), "check", "--keystore", folder, expect=2).stderr


def test_a_sound_keystore_is_described(keystore):
    # As a file is after a trip through Windows.
    for name in ("cert.pem", "key.pem", "permissions.p7s"):
        (keystore.talker / name).write_bytes((keystore.talker / name).read_text().replace("\n", "\r\n").encode())
    assert run(program("iop"), "check", "--keystore", keystore.folder).stdout.splitlines() == [
        f"/{name}: sound credentials of CN=/{name}, for domain 7" for name in ("listener", "talker")
    ]


@pytest.mark.parametrize(
    ("mistake", "cause"),
    [
        ({"days": -1}, "cert.pem expired on "),
        ({"subject": "CN=/another"}, "do not name the certificate's subject 'CN=/odd'; they name CN=/another"),
        (
            {"owner": "/O=Fleet", "subject": "O=Fleet, CN=odd"},
            "do not name the certificate's subject 'CN=/odd,O=Fleet'",
        ),
        ({"owner": "/O=Fleet", "subject": "O=Fleet, CN=/odd"}, "RFC 2253: CN=/odd,O=Fleet"),
        ({"until": 2021}, "the permissions expired on 2021-05-01"),
        ({"domain": 8}, "allow none of the governance's domains"),
        ({"domain": 231}, "Cyclone takes only 0 to 230"),
        ({"topic": "<"}, "not well-formed XML"),
    ],
)
def test_a_mistake_in_an_enclave_is_named(keystore, mistake, cause):
    keystore.enclave("odd", **mistake)
    assert cause in complaint(keystore.folder)


def test_a_wrong_file_is_named(keystore):
    other = Keystore("other")
    keystore.sign(GOVERNANCE, Path("bare.p7s"), options=())
    run(
        "openssl",
        "pkey",
        "-in",
        keystore.talker / "key.pem",
        "-aes128",
        "-passout",
        "pass:secret",
        "-out",
        "locked.pem",
    )
    signed = (keystore.talker / "permissions.p7s").read_bytes()
    for number, (name, content, cause) in enumerate(
        [
            ("permissions.p7s", signed.replace(b"rt/*", b"*"), "has a bad signature"),
            ("permissions.p7s", (other.talker / "permissions.p7s").read_bytes(), "is not signed by"),
            ("permissions.p7s", (keystore.talker / "permissions.xml").read_bytes(), "is no S/MIME message"),
            ("governance.p7s", Path("bare.p7s").read_bytes(), "was signed without -text"),
            ("cert.pem", (other.talker / "cert.pem").read_bytes(), "is not signed by"),
            ("cert.pem", b"", "is empty"),
            ("cert.pem", b"x" * (2 << 20), "is over 1 MiB"),
            ("key.pem", (keystore.listener / "key.pem").read_bytes(), "is not the key of"),
            ("key.pem", Path("locked.pem").read_bytes(), "has a password"),
            ("key.pem", None, "cannot be read"),
        ]
    ):
        folder = Path(shutil.copytree(keystore.talker, f"case{number}"))
        (folder / name).unlink() if content is None else (folder / name).write_bytes(content)
        assert f"{name} {cause}" in complaint(folder)


def test_a_run_keeps_within_the_permissions_and_leaves_no_key_behind(local_shapes, keystore, results, temporary):
    arguments = ["--types", ROOT / "examples/types/fleet.idl", "--test", "*.random", "--capture-all"]
    ended = run(
        program("iop"),
        "run",
        "--local",
        *keystore.options,
        *arguments,
        "--sender",
        "cyclone",
        "--receiver",
        "cyclone",
        timeout=200,
    )
    assert {each.outcome for each in junit.read(results)} == {"pass"}
    assert "pass under DDS Security, with no problem" in ended.stdout
    secrets = [(each / "key.pem").read_bytes().splitlines()[2] for each in (keystore.talker, keystore.listener)]
    written = b"".join(each.read_bytes() for each in results.rglob("*") if each.is_file())
    assert b"DDS:Auth:PKI-DH" in written
    assert not any(each in written for each in [*secrets, b"PRIVATE KEY"])
    assert list(temporary.iterdir()) == []


def test_clients_take_their_files_one_by_one(broker, keystore):
    names = [
        "identity_ca.cert.pem",
        "cert.pem",
        "key.pem",
        "permissions_ca.cert.pem",
        "governance.p7s",
        "permissions.p7s",
    ]
    options = ["identity-ca", "certificate", "private-key", "permissions-ca", "governance", "permissions"]
    broker.dds_client(
        "fastdds",
        *(f"--{option}={keystore.talker / name}" for option, name in zip(options, names, strict=True)),
        name="a",
    )
    broker.dds_client("fastdds", "--keystore", keystore.listener, name="b")
    result = OneCase.on(broker, PLAIN, "--secure").result()
    assert result.outcome == "pass" or result.reason.startswith(junit.INTERMITTENT)
    assert (
        "Square. With --as-written, a case keeps"
        in OneCase.on(broker, PLAIN, "--secure", "--as-written", "--domains=7").error()
    )
    assert "Give iop run --domains 7" in OneCase.on(broker, PLAIN, "--secure", "--domains=20-30").error()


def test_a_client_without_credentials_is_named(broker, keystore):
    broker.dds_client("cyclone", *keystore.options, name="a")
    broker.dds_client("cyclone", name="b")
    assert "'b' has none; start it with --keystore" in OneCase.on(broker, PLAIN, "--secure").error()


def test_a_choice_of_enclaves_is_asked_for(keystore):
    for arguments, cause in [
        (["--local", "--keystore", keystore.folder], "say with --enclave which is the sender's"),
        (["--local", "--keystore", keystore.folder, "--enclave", "talkr"], "did you mean '/talker'"),
        (["--local", "--certificate", keystore.talker / "cert.pem"], "--identity-ca is missing"),
        (keystore.options, "credentials go with --local"),
    ]:
        assert cause in run(program("iop"), "run", *arguments, expect=2).stderr
