<?xml version="1.0" encoding="UTF-8"?>
<!-- Each case also says which way its samples must take. Only UDP is a standard's; the rules of the others are their
     vendors' promises. -->
<suite name="transports" version="1" title="IPv6, TCP, shared memory and a discovery server">
  <defaults>
    <writer type="Blob" topic="Transports" history="keep_all" bytes="100"/>
    <reader type="Blob" topic="Transports" history="keep_all"/>
  </defaults>

  <case name="IPv6" over="udp6" title="Samples of ${bytes} bytes all arrive over IPv6"
        rule="DDS 2.2.3.14: a reliable writer delivers all of its history, whatever the transport">
    <variant name="Small" bytes="100"/>
    <variant name="Fragments" bytes="200K"/>
    <writer bytes="${bytes}"/>
    <reader/>
    <expect><matched/><delivered count="3"/><travels over="udp6"/></expect>
  </case>

  <case name="TCP" over="tcp" title="Samples of ${bytes} bytes all arrive over TCP"
        rule="DDS 2.2.3.14: a reliable writer delivers all of its history, whatever the transport">
    <variant name="Small" bytes="100"/>
    <variant name="Fragments" bytes="200K"/>
    <writer bytes="${bytes}"/>
    <reader/>
    <!-- The end that connects starts second, as a TCP client does. -->
    <steps><start_participant entity="reader"/><write count="3"/><await count="3"/></steps>
    <expect><matched/><delivered count="3"/><travels over="tcp"/></expect>
  </case>

  <case name="SharedMemory" over="shared_memory" title="With shared memory on at both ends, samples go over ${way}"
        rule="Both vendors: shared memory is for their own peers on one host, and all others get UDP">
    <variant name="OneLibrary" way="shared_memory"/>
    <variant name="FallsBackToUDP" way="udp"/>
    <!-- Cyclone 0.10 shares only a keep-last history. -->
    <writer type="Int32Keyed" key="1" bytes="0" history="keep_last" depth="8"/>
    <reader type="Int32Keyed" history="keep_last" depth="8"/>
    <expect><matched/><increasing count="5"/><travels over="${way}"/></expect>
  </case>

  <!-- A step needs an entity to name a process by, so each server has a reader that hears nobody. -->

  <case name="Server_Introduces" title="Two clients of a discovery server find each other, and their samples go directly"
        rule="Fast DDS: a server passes on what its clients announce">
    <participant id="hub" on="sender" process="hub" discovery_server="true"/>
    <reader id="server" participant="hub" topic="Unused"/>
    <writer/>
    <reader/>
    <expect>
      <matched reader="reader"/><delivered reader="reader" count="3"/>
      <introduced entity="writer, reader"/><travels over="udp"/>
    </expect>
  </case>

  <case name="Server_StartsLate" title="Clients match once their discovery server has started, and not before"
        rule="Fast DDS: a client announces itself until its server answers">
    <participant id="hub" on="sender" process="hub" discovery_server="true"/>
    <reader id="server" participant="hub" topic="Unused"/>
    <writer/>
    <reader/>
    <steps>
      <stream period="20ms"/>
      <pause for="1s"/>
      <mark entity="reader"/>
      <start_participant entity="server"/>
      <await entity="reader"/>
    </steps>
    <expect>
      <matched reader="reader"/><received reader="reader"/>
      <never entity="reader" event="sample" when="before_mark"/>
      <introduced entity="writer, reader"/><travels over="udp"/>
    </expect>
  </case>

  <case name="Server_Stops" title="Samples go on between clients that have matched when their discovery server is killed"
        rule="Fast DDS: a server takes no part in the exchange of samples">
    <participant id="hub" on="sender" process="hub" discovery_server="true"/>
    <reader id="server" participant="hub" topic="Unused"/>
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <kill entity="server"/>
      <write count="10" period="100ms"/>
      <await entity="reader" count="10"/>
    </steps>
    <expect>
      <matched reader="reader"/><delivered reader="reader" count="10"/>
      <introduced entity="writer, reader"/><travels over="udp"/>
    </expect>
  </case>

  <case name="Server_Restarts" participant_lease="2s" title="A restarted discovery server introduces a new reader to an old writer"
        rule="Fast DDS: a client announces itself again when it has lost its server">
    <participant id="hub" on="sender" process="hub" discovery_server="true"/>
    <reader id="server" participant="hub" topic="Unused"/>
    <writer/>
    <reader/>
    <reader id="newcomer" process="newcomer"/>
    <steps>
      <stream period="20ms"/>
      <await entity="reader"/>
      <kill entity="server"/>
      <pause for="3s"/>
      <respawn entity="server"/>
      <start_participant entity="newcomer"/>
      <await entity="newcomer"/>
    </steps>
    <expect>
      <matched reader="reader, newcomer"/><received reader="reader, newcomer"/>
      <in_time entity="newcomer" after="respawned" within="5s"/>
      <introduced entity="writer, newcomer"/><travels over="udp"/>
    </expect>
  </case>
</suite>
