"""A keystore in the layout of ROS 2, made with the openssl program as a user would."""

from pathlib import Path

from programs import run

GOVERNANCE = """<?xml version="1.0" encoding="UTF-8"?>
<dds><domain_access_rules><domain_rule>
  <domains><id>7</id></domains>
  <allow_unauthenticated_participants>false</allow_unauthenticated_participants>
  <enable_join_access_control>true</enable_join_access_control>
  <discovery_protection_kind>ENCRYPT</discovery_protection_kind>
  <liveliness_protection_kind>ENCRYPT</liveliness_protection_kind>
  <rtps_protection_kind>NONE</rtps_protection_kind>
  <topic_access_rules><topic_rule>
    <topic_expression>*</topic_expression>
    <enable_discovery_protection>true</enable_discovery_protection>
    <enable_liveliness_protection>true</enable_liveliness_protection>
    <enable_read_access_control>true</enable_read_access_control>
    <enable_write_access_control>true</enable_write_access_control>
    <metadata_protection_kind>ENCRYPT</metadata_protection_kind>
    <data_protection_kind>ENCRYPT</data_protection_kind>
  </topic_rule></topic_access_rules>
</domain_rule></domain_access_rules></dds>
"""

PERMISSIONS = """<?xml version="1.0" encoding="UTF-8"?>
<dds><permissions><grant name="own">
  <subject_name>{subject}</subject_name>
  <validity><not_before>2020-05-01T00:00:00</not_before><not_after>{until}-05-01T00:00:00</not_after></validity>
  <allow_rule>
    <domains><id>{domain}</id></domains>
    <{action}><topics><topic>{topic}</topic></topics></{action}>
  </allow_rule>
  <default>DENY</default>
</grant></permissions></dds>
"""

NEW_KEY = ["-nodes", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256"]


class Keystore:
    """It has the enclaves /talker, which may publish rt/*, and /listener, which may subscribe to that."""

    def __init__(self, folder):
        self.folder = Path(folder).absolute()
        self.authority, self.key = self.folder / "public/ca.cert.pem", self.folder / "private/ca.key.pem"
        for each in (self.authority, self.key):
            each.parent.mkdir(parents=True)
        run(
            "openssl",
            "req",
            "-x509",
            *NEW_KEY,
            "-subj",
            f"/CN={self.folder.name}",
            "-keyout",
            self.key,
            "-out",
            self.authority,
        )
        self.talker, self.listener = self.enclave("talker"), self.enclave("listener", action="subscribe")
        self.options = ["--keystore", self.folder, "--enclave", "/talker", "--enclave", "listener"]

    def sign(self, text, target, options=("-text",)):
        source = target.with_suffix(".xml")
        source.write_text(text)
        run(
            "openssl",
            "smime",
            "-sign",
            *options,
            "-in",
            source,
            "-out",
            target,
            "-signer",
            self.authority,
            "-inkey",
            self.key,
        )

    def enclave(self, name, *, days=30, owner="", **permissions):
        folder = self.folder / "enclaves" / name
        folder.mkdir(parents=True)
        request = folder / "request.pem"
        run(
            "openssl", "req", *NEW_KEY, "-subj", rf"{owner}/CN=\/{name}", "-keyout", folder / "key.pem", "-out", request
        )
        signer = ["-CA", self.authority, "-CAkey", self.key, "-CAcreateserial"]
        run("openssl", "x509", "-req", "-in", request, *signer, "-days", days, "-out", folder / "cert.pem")
        for each in ("identity_ca.cert.pem", "permissions_ca.cert.pem"):
            (folder / each).symlink_to(self.authority)
        self.sign(GOVERNANCE, folder / "governance.p7s")
        usual = {"subject": f"CN=/{name}", "until": 2098, "domain": 7, "action": "publish", "topic": "rt/*"}
        self.sign(PERMISSIONS.format(**{**usual, **permissions}), folder / "permissions.p7s")
        return folder
