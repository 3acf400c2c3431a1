"""Credentials and TLS, on real brokers that listen off loopback."""

import os
from contextlib import suppress
from pathlib import Path

import pytest

import junit
from brokers import LANGUAGES, OFF_LOOPBACK, LabBroker, make_certificate, private_network, start_outside_client
from control_peer import proton, topic
from programs import INTEROP, Background, descendants, need, program, run, wait_until

pytestmark = pytest.mark.lab

PORT = 5671
# Every format on the way has a character here that it must quote. No format changes MARK.
MARK = "s3cr3tW0rd"
PASSWORD = f" {MARK}\"'\\ $x#=:<&é"
REFUSED = "the login as 'lab' was refused"
ONE_CASE = ("--suite", "qpid", "--test", "TC2*")


@pytest.fixture(scope="module", autouse=True)
def _network():
    with private_network():
        yield


@pytest.fixture(scope="module")
def secrets(tmp_path_factory):
    folder = tmp_path_factory.mktemp("secrets")
    make_certificate(folder, "authority")
    make_certificate(folder, "stranger")
    make_certificate(folder, "broker", issuer="authority", address=OFF_LOOPBACK)
    (folder / "password").write_text(PASSWORD + "\n")
    return folder


@pytest.fixture(scope="module", params=["rabbitmq-3", "rabbitmq-4", "artemis"])
def secured(request, _network, secrets, tmp_path_factory):
    """Each start script gets the password in another way."""
    arguments = ["--listen", "0.0.0.0", "--tls-cert", secrets / "broker.pem", "--tls-key", secrets / "broker.key"]
    arguments += {
        "rabbitmq-3": ["-v", "lab", "username=lab", f"password={PASSWORD}"],
        "rabbitmq-4": ["-v", "lab", "username=lab", "--password-file", secrets / "password"],
        "artemis": [],
    }[request.param]
    broker = LabBroker(request.param, PORT, tmp_path_factory.mktemp("state"), *arguments, host=OFF_LOOPBACK)
    broker.authority = secrets / "authority.pem"
    broker.options += ["--tls-ca", broker.authority]
    if request.param == "artemis":
        broker.environment |= {"IOP_USERNAME": "lab", "IOP_PASSWORD": PASSWORD}
    with broker:
        yield broker


def connect(broker, host=OFF_LOOPBACK, **login):
    """A connection that owes nothing to the product."""
    need(proton, "python3-qpid-proton")
    domain = proton.SSLDomain(proton.SSLDomain.MODE_CLIENT)
    domain.set_trusted_ca_db(str(broker.authority))
    domain.set_peer_authentication(proton.SSLDomain.VERIFY_PEER)
    return proton.utils.BlockingConnection(f"amqps://{host}:{PORT}", timeout=10, ssl_domain=domain, **login)


def attempt(*arguments):
    """A client tries until its timeout, which has to outlast the 3 s for which RabbitMQ delays a refusal."""
    return Background(program("iop-client"), "--driver", "cyclone", "--connect-timeout", 5, *arguments)


def refusal(refused):
    """What a program says that does not get in."""
    refused.finishes(1)
    assert "ready" not in refused.output
    assert MARK not in refused.output
    return refused.output


def command_lines(pids):
    lines = []
    for pid in pids:
        with suppress(OSError):
            lines.append(Path(f"/proc/{pid}/cmdline").read_bytes())
    return lines


def test_credentials_from_each_source_get_in_and_show_up_nowhere(secured, secrets, results, tmp_path):
    program("iop-driver-amqp")
    listener = connect(secured, user="lab", password=PASSWORD, allowed_mechs="PLAIN")
    control = listener.create_receiver(topic("iop.#"), credit=10_000)
    start = [INTEROP / "cyclone" / "client" / "start", *secured.options, "--name"]
    from_environment = {**os.environ, "IOP_USERNAME": "lab", "IOP_PASSWORD": PASSWORD}
    seen = [
        run(*start, "word", "username=lab", f"password={PASSWORD}"),
        run(*start, "file", "username=lab", "--password-file", secrets / "password"),
        run(*start, "environment", env=from_environment),
    ]
    seen = [(each.stdout + each.stderr).encode() for each in seen]
    coordinator = Background(
        INTEROP / "testall", *secured.options, "username=lab", f"password={PASSWORD}", "--expect", 3, *ONE_CASE
    )
    wait_until(lambda: descendants().get(coordinator.process.pid) == "iop", "the coordinator")

    heard = []
    while "TERMINATE" not in heard:
        message = control.receive(timeout=30)
        heard.append(message.properties["CONTROL_TYPE"])
        seen += [message.encode(), *command_lines(descendants())]
    coordinator.finishes(0)
    assert [each.outcome for each in junit.read(results)] == ["pass"] * 9
    assert {"INVITE", "ENLIST", "ASSIGN_ROLE", "REPORT"} <= set(heard)

    logs = [*(tmp_path / "state").glob("*.log"), *(tmp_path / "state").glob("*.out"), *secured.state.glob("*.out")]
    reports = [each for each in results.rglob("*") if each.is_file()]
    assert len(logs) > 6
    seen += [coordinator.output.encode(), *command_lines(secured.processes())]
    seen += [each.read_bytes() for each in logs + reports]
    assert [each for each in seen if MARK.encode() in each] == []


def test_a_wrong_or_missing_password_does_not_get_in(secured):
    wrong = [*secured.options, "username=lab", f"password={MARK}"]
    client, coordinator = attempt(*wrong), Background(INTEROP / "testall", *wrong, *ONE_CASE, "timeout=5")
    without_password = attempt(*secured.options)
    assert REFUSED in refusal(client)
    assert REFUSED in refusal(coordinator)
    assert "was refused" in refusal(without_password)


@pytest.mark.parametrize(
    "login",
    [
        {"allowed_mechs": "ANONYMOUS"},
        {"sasl_enabled": False},
        {"allowed_mechs": "PLAIN", "user": "guest", "password": "guest"},
        {"allowed_mechs": "PLAIN", "user": "ACTIVEMQ.CLUSTER.ADMIN.USER", "password": "CHANGE ME!!"},
    ],
    ids=["anonymous", "no-sasl", "guest", "cluster-user"],
)
def test_no_default_login_is_left_even_on_loopback(secured, login):
    connect(secured, "127.0.0.1", user="lab", password=PASSWORD, allowed_mechs="PLAIN").close()
    with pytest.raises((proton.ConnectionException, proton.LinkException)):
        connect(secured, "127.0.0.1", **login).create_receiver(topic("iop.#"))


def test_only_the_amqp_port_is_off_loopback(secured):
    assert {each for each in secured.listeners() if not each.startswith(("127.0.0.1:", "[::1]:"))} == {
        f"0.0.0.0:{PORT}"
    }


def test_a_certificate_that_does_not_verify_is_refused(secured, secrets):
    login = ["-p", PORT, "username=lab", "--password-file", secrets / "password"]
    # The same broker and the right authority, under a name that the certificate lacks.
    wrong_name = ["-b", "127.0.0.1", "--tls-ca", secured.authority]
    attempts = [
        attempt(*login, "-b", OFF_LOOPBACK, "--tls-ca", secrets / "stranger.pem"),
        attempt(*login, "-b", OFF_LOOPBACK, "--tls"),
        attempt(*login, *wrong_name),
        attempt(*login, *wrong_name, "-v", "lab"),
    ]
    without_tls = attempt(*login, "-b", OFF_LOOPBACK)
    for each in attempts:
        assert "certificate is not trusted" in refusal(each)
    refusal(without_tls)


def test_a_virtual_host_works_together_with_tls(secured, secrets):
    login = ["-v", "lab", "username=lab", "--password-file", secrets / "password"]
    run(INTEROP / "cyclone" / "client" / "start", *secured.options, *login)
    if secured.kind != "artemis":
        assert secured.queues("lab")
    run(INTEROP / "testall", *secured.options, *login, "--expect", 1, *ONE_CASE)


def test_broker_j_admits_its_one_user_in_every_language(secrets, tmp_path, results):
    login = ["-v", "lab", "username=lab", "--password-file", secrets / "password"]
    listen = ["--listen", OFF_LOOPBACK]
    with LabBroker("qpid-j", PORT + 1, tmp_path / "broker", *listen, *login, host=OFF_LOOPBACK) as broker:
        wrong = [*broker.options, "username=lab", f"password={MARK}"]
        refused = attempt(*wrong), attempt(*broker.options)
        for language in LANGUAGES:
            start_outside_client(language, *wrong, expect=1)
            start_outside_client(language, *broker.options, *login)
        run(INTEROP / "cyclone" / "client" / "start", *broker.options, *login)
        run(INTEROP / "testall", *broker.options, *login, "--expect", 3, *ONE_CASE)
        assert [each.outcome for each in junit.read(results)] == ["pass"] * 7
        assert all("was refused" in refusal(each) for each in refused)


def test_broker_j_speaks_tls(secrets, tmp_path):
    tls = ["--listen", OFF_LOOPBACK, "--tls-cert", secrets / "broker.pem", "--tls-key", secrets / "broker.key"]
    login = ["username=lab", "password=a$$b${qpid.work_dir}"]
    with LabBroker("qpid-j", PORT + 1, tmp_path / "broker", *tls, *login, host=OFF_LOOPBACK) as broker:
        attempt(*broker.options, *login, "--tls-ca", secrets / "authority.pem").ready()
        refusal(attempt(*broker.options, *login))
