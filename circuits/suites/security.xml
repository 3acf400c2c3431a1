<?xml version="1.0" encoding="UTF-8"?>
<!-- Each rule names the operation or element of OMG DDS Security 1.1 that it is about. Unless a case says otherwise,
     each participant has a valid certificate and may do all, and nothing but the handshake is protected. -->
<suite name="security" version="1" title="DDS Security: authentication, access control and protection">
  <defaults>
    <writer type="Blob" topic="Confidential" history="keep_all" bytes="1000"/>
    <reader type="Blob" topic="Confidential" history="keep_all"/>
  </defaults>

  <!-- Authentication -->

  <case name="Handshake" title="Two participants with ${keys} keys authenticate when the ${starter} starts"
        rule="DDS Security, validate_remote_identity: the participant with the lower GUID starts, and the other answers">
    <variant name="EC_BySender" keys="ec" starter="sender"/>
    <variant name="EC_ByReceiver" keys="ec" starter="receiver"/>
    <variant name="RSA_BySender" keys="rsa" starter="sender"/>
    <variant name="RSA_ByReceiver" keys="rsa" starter="receiver"/>
    <security keys="${keys}" handshake_by="${starter}"/>
    <writer/>
    <reader/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Outsider_Writes" title="A reader keeps out a writer whose certificate is ${certificate}"
        rule="DDS Security, begin_handshake_reply: a peer that the identity CA does not vouch for is not matched">
    <variant name="UnknownAuthority" certificate="unknown_authority"/>
    <variant name="Unsecured" certificate="none"/>
    <security/>
    <participant id="outside" on="sender" process="outside" certificate="${certificate}"/>
    <writer/>
    <writer id="outsider" participant="outside" key="FORGED"/>
    <reader/>
    <steps><stream entity="writer, outsider" period="50ms"/><await key="BLUE"/></steps>
    <expect><matched writer="writer"/><received from="writer"/><no_match writer="outsider"/></expect>
  </case>

  <case name="Outsider_Reads" title="A writer keeps out a reader whose certificate is ${certificate}"
        rule="DDS Security, begin_handshake_reply: a peer that the identity CA does not vouch for is not matched">
    <variant name="UnknownAuthority" certificate="unknown_authority"/>
    <variant name="Unsecured" certificate="none"/>
    <security/>
    <participant id="outside" on="receiver" process="outside" certificate="${certificate}"/>
    <writer/>
    <reader/>
    <reader id="outsider" participant="outside"/>
    <steps><stream period="50ms"/><await entity="reader"/></steps>
    <expect><matched reader="reader"/><received reader="reader"/><no_match reader="outsider"/></expect>
  </case>

  <case name="Admitted" title="Where governance admits it, an unsecured participant on the ${side} shares an open topic"
        rule="DDS Security, allow_unauthenticated_participants: such a peer matches what is not protected">
    <variant name="Writes" side="sender" writer="none" reader="valid"/>
    <variant name="Reads" side="receiver" writer="valid" reader="none"/>
    <security admits_unsecured="true" open_topics="Public"/>
    <participant id="robot" on="sender" certificate="${writer}"/>
    <participant id="station" on="receiver" certificate="${reader}"/>
    <writer participant="robot" topic="Public"/>
    <reader participant="station" topic="Public"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Admitted_CannotWrite" title="An unsecured writer that is admitted is kept from a topic under ${variant}"
        rule="DDS Security, allow_unauthenticated_participants: such a peer has no permissions and no keys">
    <variant name="AccessControl" submessages="none"/>
    <variant name="Encryption" submessages="encrypt"/>
    <security admits_unsecured="true" submessages="${submessages}"/>
    <participant id="outside" on="sender" process="outside" certificate="none"/>
    <writer/>
    <writer id="outsider" participant="outside" key="FORGED"/>
    <reader/>
    <steps><stream entity="writer, outsider" period="50ms"/><await key="BLUE"/></steps>
    <expect><matched writer="writer"/><received from="writer"/><no_match writer="outsider"/></expect>
  </case>

  <case name="Admitted_CannotRead" title="An unsecured reader that is admitted is kept from a topic under ${variant}"
        rule="DDS Security, allow_unauthenticated_participants: such a peer has no permissions and no keys">
    <variant name="AccessControl" submessages="none"/>
    <variant name="Encryption" submessages="encrypt"/>
    <security admits_unsecured="true" submessages="${submessages}"/>
    <participant id="outside" on="receiver" process="outside" certificate="none"/>
    <writer/>
    <reader/>
    <reader id="outsider" participant="outside"/>
    <steps><stream period="50ms"/><await entity="reader"/></steps>
    <expect><matched reader="reader"/><received reader="reader"/><no_match reader="outsider"/></expect>
  </case>

  <case name="Participant" title="A participant is refused with the certificate ${certificate} and the permissions ${permissions}"
        rule="DDS Security, validate_local_identity: a participant needs a valid certificate, and valid permissions that name it">
    <variant name="ExpiredCertificate" certificate="expired" permissions="valid"/>
    <variant name="ExpiredPermissions" certificate="valid" permissions="expired"/>
    <variant name="ForgedPermissions" certificate="valid" permissions="unknown_authority"/>
    <variant name="BorrowedPermissions" certificate="valid" permissions="other_subject"/>
    <security/>
    <participant id="outside" on="sender" process="outside" certificate="${certificate}" permissions="${permissions}"/>
    <writer/>
    <writer id="denied" participant="outside"/>
    <reader/>
    <expect><refused entity="denied"/><matched/><received/></expect>
  </case>

  <!-- Access control. The writer or reader that is refused stands beside a twin that is permitted. -->

  <case name="Domain_NotAllowed" title="A participant is refused on a domain that its permissions do not name"
        rule="DDS Security, check_create_participant: a rule must allow the domain">
    <security/>
    <participant id="outside" on="sender" process="outside"><allow publish="*" domain="other"/></participant>
    <writer/>
    <writer id="denied" participant="outside"/>
    <reader/>
    <expect><refused entity="denied"/><matched/><received/></expect>
  </case>

  <case name="Domain_OfRule" title="A rule for another domain allows nothing on this one"
        rule="DDS Security, domains: a rule applies only to its domains">
    <security/>
    <participant id="robot" on="sender"><allow publish="Secret" domain="other"/><allow publish="Confidential"/></participant>
    <writer participant="robot"/>
    <writer id="denied" participant="robot" topic="Secret"/>
    <reader/>
    <expect><refused entity="denied"/><matched/><received/></expect>
  </case>

  <case name="Publish" title="Permission to publish ${allowed} does not extend to Secret"
        rule="DDS Security, topics: topics are matched as by fnmatch">
    <variant name="ByName" allowed="Confidential"/>
    <variant name="ByStar" allowed="Conf*"/>
    <variant name="ByQuestionMark" allowed="C?nfidential"/>
    <variant name="ByRange" allowed="[A-D]*"/>
    <security/>
    <participant id="robot" on="sender"><allow publish="${allowed}"/></participant>
    <writer participant="robot"/>
    <writer id="denied" participant="robot" topic="Secret"/>
    <reader/>
    <expect><refused entity="denied"/><matched/><received/></expect>
  </case>

  <case name="Subscribe" title="Permission to subscribe to ${allowed} does not extend to Secret"
        rule="DDS Security, topics: topics are matched as by fnmatch">
    <variant name="ByName" allowed="Confidential"/>
    <variant name="ByStar" allowed="Conf*"/>
    <security/>
    <participant id="station" on="receiver"><allow subscribe="${allowed}"/></participant>
    <writer/>
    <reader participant="station"/>
    <reader id="denied" participant="station" topic="Secret"/>
    <expect><refused entity="denied"/><matched/><received/></expect>
  </case>

  <case name="Subscribe_IsNotPublish" title="Permission to subscribe to a topic is none to publish it"
        rule="DDS Security, check_create_datawriter: only the publish sections count">
    <security/>
    <participant id="station" on="receiver"><allow subscribe="Confidential"/></participant>
    <writer/>
    <reader participant="station"/>
    <writer id="denied" participant="station"/>
    <expect><refused entity="denied"/><matched/><received/></expect>
  </case>

  <case name="Deny_BeforeAllow" title="A rule that denies a topic wins over a later one that allows all"
        rule="DDS Security, grant: the first rule that fits decides">
    <security/>
    <participant id="robot" on="sender"><deny publish="Secret"/><allow publish="*"/></participant>
    <writer participant="robot"/>
    <writer id="denied" participant="robot" topic="Secret"/>
    <reader/>
    <expect><refused entity="denied"/><matched/><received/></expect>
  </case>

  <case name="Deny_AfterAllow" title="A rule that allows a topic wins over a later one that denies all"
        rule="DDS Security, grant: the first rule that fits decides">
    <security/>
    <participant id="robot" on="sender"><allow publish="Confidential"/><deny publish="*"/></participant>
    <writer participant="robot"/>
    <writer id="denied" participant="robot" topic="Secret"/>
    <reader/>
    <expect><refused entity="denied"/><matched/><received/></expect>
  </case>

  <case name="Deny_OnlyPublishing" title="A rule that denies publishing a topic leaves subscribing to it allowed"
        rule="DDS Security, check_create_topic: permission to publish or to subscribe is enough">
    <security/>
    <participant id="station" on="receiver"><deny publish="Confidential"/><allow publish="*" subscribe="*"/></participant>
    <writer/>
    <reader participant="station"/>
    <writer id="denied" participant="station"/>
    <expect><refused entity="denied"/><matched/><received/></expect>
  </case>

  <case name="Default_Allow" title="What no rule fits is allowed by a default of ALLOW"
        rule="DDS Security, default: the default decides where no rule does">
    <security/>
    <participant id="robot" on="sender" otherwise="allow"><allow publish="Other"/><deny publish="Secret"/></participant>
    <writer participant="robot"/>
    <writer id="denied" participant="robot" topic="Secret"/>
    <reader/>
    <expect><refused entity="denied"/><matched/><received/></expect>
  </case>

  <case name="Partition" title="Permission to publish in ${allowed} does not extend to '${denied}'"
        rule="DDS Security, partitions: each of a writer's partitions must be allowed">
    <variant name="ByName" allowed="dock" denied="yard"/>
    <variant name="ByStar" allowed="do*" denied="yard"/>
    <variant name="OneOfTwo" allowed="dock" denied="dock,yard"/>
    <variant name="Default" allowed="dock" denied=""/>
    <security/>
    <participant id="robot" on="sender"><allow publish="Confidential" partitions="${allowed}"/></participant>
    <writer participant="robot" partition="dock"/>
    <writer id="denied" participant="robot" partition="${denied}"/>
    <reader partition="dock"/>
    <expect><refused entity="denied"/><matched/><received/></expect>
  </case>

  <case name="Partition_Unnamed" title="A rule that names no partition allows the default one alone"
        rule="DDS Security, partitions: without partitions, an allow rule has the empty one">
    <security/>
    <participant id="station" on="receiver"><allow subscribe="Confidential"/></participant>
    <writer/>
    <reader participant="station"/>
    <reader id="denied" participant="station" partition="yard"/>
    <expect><refused entity="denied"/><matched/><received/></expect>
  </case>

  <case name="Partition_Denied" title="A rule that denies one partition leaves the others allowed"
        rule="DDS Security, partitions: a deny rule fits only if it names one of the writer's partitions">
    <security/>
    <participant id="robot" on="sender">
      <deny publish="Confidential" partitions="yard"/><allow publish="Confidential" partitions="*"/>
    </participant>
    <writer participant="robot" partition="dock"/>
    <writer id="denied" participant="robot" partition="yard"/>
    <reader partition="dock"/>
    <expect><refused entity="denied"/><matched/><received/></expect>
  </case>

  <!-- Protection. Each marker that must be hidden is shown by a variant that does not encrypt. -->

  <case name="Messages" title="With rtps protection ${kind}, samples arrive and their payload is ${is}"
        rule="DDS Security, rtps_protection_kind: it covers whole messages">
    <variant name="None" kind="none" is="readable"/>
    <variant name="Sign" kind="sign" is="readable"/>
    <variant name="Encrypt" kind="encrypt" is="hidden"/>
    <variant name="SignWithOrigin" kind="sign_with_origin" is="readable"/>
    <variant name="EncryptWithOrigin" kind="encrypt_with_origin" is="hidden"/>
    <security rtps="${kind}"/>
    <writer/>
    <reader/>
    <expect><matched/><delivered count="3"/><marker is="${is}"/></expect>
  </case>

  <case name="Submessages" title="With submessage protection ${kind}, samples arrive and their payload is ${is}"
        rule="DDS Security, metadata_protection_kind: it covers a topic's submessages">
    <variant name="Sign" kind="sign" is="readable"/>
    <variant name="Encrypt" kind="encrypt" is="hidden"/>
    <variant name="SignWithOrigin" kind="sign_with_origin" is="readable"/>
    <variant name="EncryptWithOrigin" kind="encrypt_with_origin" is="hidden"/>
    <security submessages="${kind}"/>
    <writer/>
    <reader/>
    <expect><matched/><delivered count="3"/><marker is="${is}"/></expect>
  </case>

  <case name="Payload" title="With payload protection ${kind}, samples arrive and their payload and key are ${is}"
        rule="DDS Security, data_protection_kind: it covers the serialized payload">
    <variant name="Sign" kind="sign" is="readable"/>
    <variant name="Encrypt" kind="encrypt" is="hidden"/>
    <security payload="${kind}"/>
    <writer key="THE_SECRET_KEY"/>
    <reader/>
    <expect><matched/><delivered count="3"/><marker is="${is}"/><marker in="key" is="${is}"/></expect>
  </case>

  <case name="Discovery" title="With discovery protection ${kind}, the ends match and their topic's name is ${is}"
        rule="DDS Security, discovery_protection_kind: a protected topic is announced by the secure built-in endpoints">
    <variant name="None" kind="none" is="readable"/>
    <variant name="Sign" kind="sign" is="readable"/>
    <variant name="Encrypt" kind="encrypt" is="hidden"/>
    <variant name="SignWithOrigin" kind="sign_with_origin" is="readable"/>
    <variant name="EncryptWithOrigin" kind="encrypt_with_origin" is="hidden"/>
    <security discovery="${kind}"/>
    <writer/>
    <reader/>
    <expect><matched/><delivered count="3"/><marker in="topic" is="${is}"/></expect>
  </case>

  <case name="Liveliness" title="With liveliness protection ${kind}, a silent writer stays alive for two leases"
        rule="DDS Security, liveliness_protection_kind: its liveliness goes through the secure built-in endpoints">
    <variant name="None" kind="none"/>
    <variant name="Sign" kind="sign"/>
    <variant name="Encrypt" kind="encrypt"/>
    <variant name="EncryptWithOrigin" kind="encrypt_with_origin"/>
    <security liveliness="${kind}"/>
    <writer lease="2s"/>
    <reader lease="2s"/>
    <steps><prime/><pause for="4s"/><write/><await/></steps>
    <expect><matched/><received/><never entity="reader" event="not_alive"/></expect>
  </case>

  <case name="Length" title="A payload of ${bytes} bytes arrives under ${kind}"
        rule="DDS Security, encode_serialized_payload: a payload of any length can be protected">
    <!-- With its header and key, a sample is 24 bytes longer. AES has blocks of 16. -->
    <variant name="Sign_7" kind="sign" bytes="7"/>
    <variant name="Sign_8" kind="sign" bytes="8"/>
    <variant name="Sign_9" kind="sign" bytes="9"/>
    <variant name="Sign_10" kind="sign" bytes="10"/>
    <variant name="Sign_Fragments" kind="sign" bytes="200000"/>
    <variant name="Encrypt_7" kind="encrypt" bytes="7"/>
    <variant name="Encrypt_8" kind="encrypt" bytes="8"/>
    <variant name="Encrypt_9" kind="encrypt" bytes="9"/>
    <variant name="Encrypt_10" kind="encrypt" bytes="10"/>
    <variant name="Encrypt_Fragments" kind="encrypt" bytes="200000"/>
    <security submessages="sign" payload="${kind}"/>
    <writer bytes="${bytes}"/>
    <reader/>
    <expect><matched/><delivered count="2"/></expect>
  </case>

  <case name="Fragments" title="A sample of many fragments arrives, and is in no packet, with encrypted ${variant}"
        rule="DDS Security, encode_datawriter_submessage: a fragment is protected like any other submessage">
    <variant name="Messages" rtps="encrypt" submessages="none"/>
    <variant name="Submessages" rtps="none" submessages="encrypt"/>
    <security rtps="${rtps}" submessages="${submessages}"/>
    <writer bytes="200001"/>
    <reader/>
    <expect><matched/><delivered count="2"/><marker is="hidden"/></expect>
  </case>

  <case name="Tamper" title="A sample in which the link changes a byte is not delivered: ${variant}"
        rule="DDS Security, CryptoTransform: a receiver drops what fails its authentication code">
    <variant name="SignedMessage" rtps="sign" submessages="none" payload="none"/>
    <variant name="SignedSubmessage" rtps="none" submessages="sign" payload="none"/>
    <variant name="SignedPayload" rtps="none" submessages="none" payload="sign"/>
    <variant name="EncryptedPayload" rtps="none" submessages="none" payload="encrypt"/>
    <security rtps="${rtps}" submessages="${submessages}" payload="${payload}"/>
    <writer reliability="best_effort"/>
    <reader reliability="best_effort"/>
    <steps>
      <prime/>
      <tamper/>
      <write/>
      <pause for="100ms"/>
      <write/>
      <await number="2"/>
    </steps>
    <expect><matched/><took numbers="2"/></expect>
  </case>

  <case name="Tamper_Unsigned" title="Without a signature, a sample in which the link changes a byte is delivered so"
        rule="DDS Security, data_protection_kind: NONE protects nothing, which shows that the link's change reaches a reader">
    <security/>
    <writer reliability="best_effort"/>
    <reader reliability="best_effort"/>
    <steps><prime/><tamper/><write/><await number="1"/></steps>
    <expect><matched/><reports entity="reader" event="corrupt" number="1"/></expect>
  </case>

  <!-- The life of a participant, with all encrypted -->

  <case name="LateJoiner" title="A participant that starts late gets the history"
        rule="DDS Security, create_local_datawriter_crypto_tokens: a writer sends its keys to each reader that it matches">
    <security rtps="encrypt" discovery="encrypt" liveliness="encrypt" submessages="encrypt" payload="encrypt"/>
    <writer durability="transient_local" service_history="keep_all"/>
    <reader durability="transient_local"/>
    <steps><write count="3"/><start_participant entity="reader"/><await count="3"/></steps>
    <expect><matched/><delivered count="3"/><marker is="hidden"/></expect>
  </case>

  <case name="Dispose" title="A reader sees one instance disposed, and no other, with the payload ${payload}"
        rule="DDS Security, is_key_protected: the end of an instance reaches its readers under protection too">
    <variant name="Clear" payload="none"/>
    <variant name="Encrypted" payload="encrypt"/>
    <security rtps="encrypt" discovery="encrypt" liveliness="encrypt" submessages="encrypt" payload="${payload}"/>
    <writer type="Int32Keyed" key="1" bytes="0"/>
    <reader type="Int32Keyed"/>
    <steps>
      <prime/>
      <write key="7"/>
      <write key="8"/>
      <await count="2"/>
      <dispose key="7"/>
      <write key="9"/>
      <await key="9"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="disposed" key="7"/>
      <reports entity="reader" event="disposed" at_most="1"/>
    </expect>
  </case>

  <case name="Restart" title="Samples flow again after the ${victim} is killed and restarted with the same identity"
        rule="DDS Security, validate_local_identity: a new participant has a new GUID, and authenticates anew">
    <variant name="Writer" victim="writer"/>
    <variant name="Reader" victim="reader"/>
    <security rtps="encrypt" discovery="encrypt" liveliness="encrypt" submessages="encrypt" payload="encrypt"/>
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <kill entity="${victim}"/>
      <respawn entity="${victim}"/>
      <stream key="AFTER" period="20ms"/>
      <await key="AFTER"/>
    </steps>
    <expect><matched/><reports entity="reader" event="sample" key="AFTER"/></expect>
  </case>
</suite>
