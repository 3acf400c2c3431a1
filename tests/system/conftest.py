import fcntl
import socket

import pytest

pytest.register_assert_rewrite("programs", "control_peer", "golden", "junit", "namespaces", "one_case", "packets")

import golden  # noqa: E402
from programs import INTEROP, Background, adopt_orphans, end_descendants, leave_the_network, program  # noqa: E402


def pytest_addoption(parser):
    parser.addoption("--update-golden", action="store_true", help="write the results to tests/golden")


def pytest_configure(config):
    golden.updating = config.getoption("update_golden", default=False)
    # Runs side by side would hear each other on the domains and topics that cases name.
    if hasattr(config, "workerinput"):
        leave_the_network()


@pytest.fixture(scope="session", autouse=True)
def orphans_adopted():
    adopt_orphans()


@pytest.fixture(autouse=True)
def turn(request, tmp_path_factory):
    """Workers run side by side, but not beside a test that is marked `alone`. While that waits, none starts."""
    own = tmp_path_factory.getbasetemp()
    common = own.parent if hasattr(request.config, "workerinput") else own
    with (common / "door.lock").open("w") as door, (common / "room.lock").open("w") as room:
        fcntl.flock(door, fcntl.LOCK_EX)
        fcntl.flock(room, fcntl.LOCK_EX if request.node.get_closest_marker("alone") else fcntl.LOCK_SH)
        fcntl.flock(door, fcntl.LOCK_UN)
        yield


@pytest.fixture(autouse=True)
def temporary(tmp_path, monkeypatch):
    """The TMPDIR of all that a test starts. Its working folder and state are private too, and nothing outlives it."""
    folder = tmp_path / "tmp"
    folder.mkdir()
    monkeypatch.setenv("TMPDIR", str(folder))
    monkeypatch.setenv("IOP_STATE_DIR", str(tmp_path / "state"))
    monkeypatch.delenv("IOP_BIN_DIR", raising=False)
    monkeypatch.chdir(tmp_path)
    yield folder
    end_descendants()


@pytest.fixture
def results(tmp_path):
    """Where a run writes unless told otherwise."""
    return tmp_path / "results"


@pytest.fixture
def dead_port():
    """A port that refuses connections, and that nobody else can take meanwhile."""
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        yield reserved.getsockname()[1]


class Broker(Background):
    def __init__(self, port=0):
        super().__init__(program("iop-broker"), "-p", port)
        self.port = int(self.ready())
        self.options = ["-b", "127.0.0.1", "-p", self.port]

    def client(self, name, *arguments):
        """Starts a client, and waits until it is attached."""
        client = Background(program("iop-client"), *self.options, "--name", name, *arguments)
        assert client.ready() == name
        return client

    def dds_client(self, driver, *arguments, name=None):
        program(f"iop-driver-{driver}")
        return self.client(name or driver, "--driver", driver, *arguments)

    def kill(self):
        self.process.kill()
        self.process.wait()

    def start_again(self):
        return Broker(self.port)

    def testall(self, *arguments):
        """The command for a run of `shapes` on this broker."""
        program("iop")
        return [INTEROP / "testall", *self.options, "--suite", "shapes", *arguments]


@pytest.fixture
def broker():
    return Broker()


@pytest.fixture(scope="session")
def local_shapes():
    """The command for a local run of `shapes` on both libraries."""
    for name in ("iop", "iop-broker", "iop-client", "iop-driver-fastdds", "iop-driver-cyclone"):
        program(name)
    return [INTEROP / "testall", "--local", "--suite", "shapes"]
