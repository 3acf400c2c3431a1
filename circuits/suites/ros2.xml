<?xml version="1.0" encoding="UTF-8"?>
<!-- What ROS 2 asks of DDS. Its topics have no key, and it writes XCDR1. docs/ros2.md says what this does not show. -->
<suite name="ros2" version="1" title="The QoS presets of ROS 2, at the DDS level">
  <defaults>
    <writer type="Keyless" topic="rt/topic" type_information="false"/>
    <reader type="Keyless" topic="rt/topic" type_information="false"/>
  </defaults>

  <case name="Reader_sensor_data_from" title="A sensor_data reader takes from these writers"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested one">
    <variant name="sensor_data, clock, default, services, parameters, parameter_events, rosout, action_status, tf_static"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:sensor_data"/>
    <expect><matched/><increasing count="5"/></expect>
  </case>

  <case name="Reader_clock_from" title="A clock reader takes from these writers"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested one">
    <variant name="sensor_data, clock, default, services, parameters, parameter_events, rosout, action_status, tf_static"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:clock"/>
    <expect><matched/><increasing count="5"/></expect>
  </case>

  <case name="Reader_default_from" title="A default reader takes from these writers"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested one">
    <variant name="default, services, parameters, parameter_events, rosout, action_status, tf_static"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:default"/>
    <expect><matched/><increasing count="5"/></expect>
  </case>

  <case name="Reader_default_not" title="A default reader refuses a best-effort writer"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested one">
    <variant name="sensor_data, clock"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:default"/>
    <expect><incompatible policy="reliability"/></expect>
  </case>

  <case name="Reader_services_from" title="A services reader takes from these writers"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested one">
    <variant name="default, services, parameters, parameter_events, rosout, action_status, tf_static"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:services"/>
    <expect><matched/><increasing count="5"/></expect>
  </case>

  <case name="Reader_services_not" title="A services reader refuses a best-effort writer"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested one">
    <variant name="sensor_data, clock"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:services"/>
    <expect><incompatible policy="reliability"/></expect>
  </case>

  <case name="Reader_parameters_from" title="A parameters reader takes from these writers"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested one">
    <variant name="default, services, parameters, parameter_events, rosout, action_status, tf_static"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:parameters"/>
    <expect><matched/><increasing count="5"/></expect>
  </case>

  <case name="Reader_parameters_not" title="A parameters reader refuses a best-effort writer"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested one">
    <variant name="sensor_data, clock"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:parameters"/>
    <expect><incompatible policy="reliability"/></expect>
  </case>

  <case name="Reader_parameter_events_from" title="A parameter_events reader takes from these writers"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested one">
    <variant name="default, services, parameters, parameter_events, rosout, action_status, tf_static"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:parameter_events"/>
    <expect><matched/><increasing count="5"/></expect>
  </case>

  <case name="Reader_parameter_events_not" title="A parameter_events reader refuses a best-effort writer"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested one">
    <variant name="sensor_data, clock"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:parameter_events"/>
    <expect><incompatible policy="reliability"/></expect>
  </case>

  <case name="Reader_rosout_from" title="A rosout reader takes from these writers"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested one">
    <variant name="rosout, action_status, tf_static"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:rosout"/>
    <expect><matched/><increasing count="5"/></expect>
  </case>

  <case name="Reader_rosout_not" title="A rosout reader refuses a volatile writer"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested one">
    <variant name="default, services, parameters, parameter_events"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:rosout"/>
    <expect><incompatible policy="durability"/></expect>
  </case>

  <case name="Reader_rosout_nor" title="A rosout reader refuses a volatile, best-effort writer"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested one">
    <variant name="sensor_data, clock"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:rosout"/>
    <expect><incompatible policy="reliability, durability"/></expect>
  </case>

  <case name="Reader_action_status_from" title="A action_status reader takes from these writers"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested one">
    <variant name="rosout, action_status, tf_static"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:action_status"/>
    <expect><matched/><increasing count="5"/></expect>
  </case>

  <case name="Reader_action_status_not" title="A action_status reader refuses a volatile writer"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested one">
    <variant name="default, services, parameters, parameter_events"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:action_status"/>
    <expect><incompatible policy="durability"/></expect>
  </case>

  <case name="Reader_action_status_nor" title="A action_status reader refuses a volatile, best-effort writer"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested one">
    <variant name="sensor_data, clock"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:action_status"/>
    <expect><incompatible policy="reliability, durability"/></expect>
  </case>

  <case name="Reader_tf_static_from" title="A tf_static reader takes from these writers"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested one">
    <variant name="rosout, action_status, tf_static"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:tf_static"/>
    <expect><matched/><increasing count="5"/></expect>
  </case>

  <case name="Reader_tf_static_not" title="A tf_static reader refuses a volatile writer"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested one">
    <variant name="default, services, parameters, parameter_events"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:tf_static"/>
    <expect><incompatible policy="durability"/></expect>
  </case>

  <case name="Reader_tf_static_nor" title="A tf_static reader refuses a volatile, best-effort writer"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested one">
    <variant name="sensor_data, clock"/>
    <writer qos="ros2:${variant}"/>
    <reader qos="ros2:tf_static"/>
    <expect><incompatible policy="reliability, durability"/></expect>
  </case>

  <case name="TfStatic_LateJoiner" title="A late listener of /tf_static gets the last transforms of each broadcaster"
        rule="DDS 2.2.3: under DURABILITY, TRANSIENT_LOCAL keeps a writer's samples for readers that join later">
    <writer id="base" topic="rt/tf_static" qos="ros2:tf_static" key="base" bytes="500"/>
    <writer id="arm" topic="rt/tf_static" qos="ros2:tf_static" key="arm" bytes="500" process="arm"/>
    <reader topic="rt/tf_static" qos="ros2:tf_static"/>
    <steps>
      <write entity="base" count="3"/>
      <write entity="arm" count="2"/>
      <create entity="reader"/>
      <await count="2"/>
    </steps>
    <expect><matched/><took from="base" numbers="3"/><took from="arm" numbers="2"/></expect>
  </case>

  <case name="Rosout_LateJoiner" title="A late listener of /rosout gets the recent lines"
        rule="DDS 2.2.3: under DURABILITY, TRANSIENT_LOCAL keeps a writer's samples for readers that join later">
    <writer topic="rt/rosout" qos="ros2:rosout" bytes="200"/>
    <reader topic="rt/rosout" qos="ros2:rosout"/>
    <steps><write count="50"/><create entity="reader"/><await count="50"/></steps>
    <expect><matched/><took numbers="1-50"/></expect>
  </case>

  <case name="Service_RequestAndReply" title="Once both directions work, each request and its reply arrive"
        rule="DDS 2.2.3.14: with RELIABLE RELIABILITY lost samples are sent again">
    <writer id="request" topic="rq/addRequest" qos="ros2:services" key="request" bytes="32"/>
    <reader id="server" topic="rq/addRequest" qos="ros2:services"/>
    <writer id="reply" topic="rr/addReply" qos="ros2:services" key="reply" bytes="24" on="receiver"/>
    <reader id="client" topic="rr/addReply" qos="ros2:services" on="sender"/>
    <steps>
      <prime/>
      <write entity="request"/>
      <await entity="server"/>
      <write entity="reply"/>
      <await entity="client"/>
    </steps>
    <expect>
      <matched writer="request" reader="server"/>
      <matched writer="reply" reader="client"/>
      <received reader="server" from="request"/>
      <received reader="client" from="reply"/>
    </expect>
  </case>

  <case name="Camera" title="Best-effort images arrive whole"
        rule="DDS 2.2.3.14: with BEST_EFFORT RELIABILITY samples may be lost, but keep their order">
    <variant name="VGA" size="900K"/>
    <variant name="HD" size="2700K"/>
    <writer topic="rt/image_raw" qos="ros2:sensor_data" bytes="${size}"/>
    <reader topic="rt/image_raw" qos="ros2:sensor_data"/>
    <steps><together><stream count="100" period="100ms"/><await count="3"/></together></steps>
    <expect><matched/><increasing count="3"/></expect>
  </case>
</suite>
