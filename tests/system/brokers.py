"""Real brokers, started and stopped by the scripts under interop/, which several tests may share."""

import ctypes
import os
import shutil
import signal
from contextlib import contextmanager
from pathlib import Path

from namespaces import Namespace
from programs import INTEROP, descendants, need, program, run, spared

# Where scripts/install-lab puts them.
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "dds-interop"
RABBITMQ_4 = CACHE / "rabbitmq-4"
ARTEMIS = CACHE / "artemis-2.40.0"
QPID_J = CACHE / "qpid-j-10.1.0"
RABBITMQ_3 = Path("/usr/lib/rabbitmq/bin")

CLIENTS = CACHE / "clients" / "bin"
LANGUAGES = ("java", "python")

OFF_LOOPBACK = "192.0.2.1"
CLONE_NEWNET = 0x40000000


@contextmanager
def private_network():
    """Moves this process, and so all that it starts, into a namespace with no way out. It also has OFF_LOOPBACK."""

    def enter(namespace_file):
        assert ctypes.CDLL(None).setns(namespace_file.fileno(), CLONE_NEWNET) == 0

    namespace = Namespace()
    namespace.run("ip", "link", "add", "lab0", "type", "veth", "peer", "name", "unused0")
    namespace.bring_up("unused0")
    namespace.bring_up("lab0", OFF_LOOPBACK)
    with open("/proc/self/ns/net") as outside, open(f"/proc/{namespace.pid}/ns/net") as inside:
        os.kill(namespace.pid, signal.SIGKILL)
        enter(inside)
        try:
            yield
        finally:
            enter(outside)


def _installation(kind):
    """The folder of a broker's scripts, and the environment that makes them find it."""
    if kind == "built-in":
        program("iop-broker")
        return "cpp", {}
    if kind == "artemis":
        need(ARTEMIS.exists() and shutil.which("java"), "Artemis, which scripts/install-lab installs")
        return "java", {"ARTEMIS_HOME": str(ARTEMIS)}
    if kind == "qpid-j":
        need(QPID_J.exists() and shutil.which("java"), "Qpid Broker-J, which scripts/install-lab installs")
        return "qpid-j", {"QPID_HOME": str(QPID_J)}
    if kind == "rabbitmq-3":
        need(RABBITMQ_3.exists(), "rabbitmq-server, which scripts/install-lab installs")
        return "rabbitmq", {"PATH": "/usr/sbin:/usr/bin:/bin"}
    need((RABBITMQ_4 / "complete").exists(), "RabbitMQ 4, which scripts/install-lab installs if it finds micromamba")
    return "rabbitmq", {"RABBITMQ_HOME": str(RABBITMQ_4)}


class LabBroker:
    """Runs for the length of a `with` block, however many tests end meanwhile."""

    def __init__(self, kind, port, state, *arguments, host="127.0.0.1"):
        self.kind, self.port, self.state, self.arguments, self.host = kind, port, state, arguments, host
        folder, environment = _installation(kind)
        self.scripts = INTEROP / folder / "broker"
        self.environment = {"PATH": os.environ["PATH"], "IOP_STATE_DIR": str(state), **environment}
        self.options = ["-b", host, "-p", port]
        self.pids = set()

    def script(self, name, *arguments, **options):
        return run(self.scripts / name, "-p", self.port, *arguments, env=self.environment, **options)

    def start(self):
        self.script("start", *self.arguments)
        self.pids = {int(each.read_text().split()[0]) for each in self.state.glob("*.pid")}
        spared.update(self.pids)

    def stop(self):
        spared.difference_update(self.pids)
        self.script("stop")

    def processes(self):
        return self.pids.union(*(descendants(below=pid) for pid in self.pids))

    def listeners(self):
        """The address and port of each of its listening sockets, TCP or UDP."""
        lines = run("ss", "--no-header", "-lntup").stdout.splitlines()
        pids = self.processes()
        return {line.split()[4] for line in lines if any(f"pid={pid}," in line for pid in pids)}

    def queues(self, vhost):
        """RabbitMQ's queues, each with its policy."""
        lines = self.script("ctl", "--silent", "list_queues", "--vhost", vhost, "name", "policy").stdout.splitlines()
        return dict(line.split("\t") for line in lines)

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()


def start_outside_client(language, *arguments, **options):
    need((CLIENTS / f"iop-client-{language}").exists(), f"the {language} client, which scripts/install-lab builds")
    environment = {**os.environ, "IOP_BIN_DIR": str(CLIENTS)}
    return run(INTEROP / language / "client" / "start", *arguments, env=environment, **options)


def make_certificate(folder, name, issuer=None, address=None):
    """Writes NAME.pem and NAME.key: an authority, or with `issuer` a server's certificate for `address`."""
    need(shutil.which("openssl"), "openssl")
    server = ["-CA", f"{issuer}.pem", "-CAkey", f"{issuer}.key", "-addext", "basicConstraints=CA:FALSE"]
    # Proton 0.37 compares the host with DNS names only.
    server += ["-addext", f"subjectAltName=IP:{address},DNS:{address}"]
    request = f"req -x509 -newkey rsa:2048 -noenc -days 2 -subj /CN={name} -keyout {name}.key -out {name}.pem"
    run("openssl", *request.split(), *(server if issuer else []), cwd=folder)
