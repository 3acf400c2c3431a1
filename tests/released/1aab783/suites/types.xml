<?xml version="1.0" encoding="UTF-8"?>
<!-- The types are those of idl/. Unless a case says otherwise, both ends describe their type in discovery and register
     it under one name, so that its structure alone decides. Section numbers are those of OMG DDS-XTypes 1.3. -->
<suite name="types" version="1" title="Which types match, and whether their values survive">
  <defaults>
    <writer topic="Types" type_name="Evolving" type_information="true"/>
    <reader topic="Types" type_name="Evolving" type_information="true"/>
  </defaults>

  <!-- Final types -->

  <case name="Final_Same" title="A final type matches itself"
        rule="XTypes 7.2.4.4.8: a type is assignable from itself">
    <variant name="XCDR1, XCDR2"/>
    <writer type="FinalBase" representation="${variant}" values='{"a": 11, "b": 22}'/>
    <reader type="FinalBase" representation="${variant}"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Final_Appended" title="A final type takes no appended member"
        rule="XTypes 7.2.4.4.8: final structures have the same members">
    <writer type="FinalAppended"/>
    <reader type="FinalBase"/>
    <expect><no_match/></expect>
  </case>

  <case name="Final_Removed" title="A final type cannot lose a member"
        rule="XTypes 7.2.4.4.8: final structures have the same members">
    <writer type="FinalBase"/>
    <reader type="FinalAppended"/>
    <expect><no_match/></expect>
  </case>

  <case name="Final_Reordered" title="A final type's members cannot change places"
        rule="XTypes 7.2.4.4.8: members with the same name have the same id">
    <writer type="FinalBase"/>
    <reader type="FinalReordered"/>
    <expect><no_match/></expect>
  </case>

  <case name="Final_Retyped" title="A member cannot turn from an integer into a float"
        rule="XTypes 7.2.4.4.4: a primitive is assignable from the same primitive alone">
    <writer type="FinalBase"/>
    <reader type="FinalRetyped"/>
    <expect><no_match/></expect>
  </case>

  <case name="Final_Keyless" title="A keyless type does not match a keyed one"
        rule="DDSI-RTPS 8.4.4: a writer and a reader are both NO_KEY or both WITH_KEY">
    <writer type="Keyless"/>
    <reader type="Blob"/>
    <expect><no_match/></expect>
  </case>

  <case name="Extensibility_Differs" title="A final type does not match an appendable one with the same members"
        rule="XTypes 7.2.4.4.8: both structures have the same extensibility">
    <writer type="FinalBase" representation="XCDR2"/>
    <reader type="AppendableBase" representation="XCDR2"/>
    <expect><no_match/></expect>
  </case>

  <!-- Appendable types -->

  <case name="Appendable_Same" title="An appendable type matches itself"
        rule="XTypes 7.2.4.4.8: a type is assignable from itself">
    <variant name="XCDR1, XCDR2"/>
    <writer type="AppendableBase" representation="${variant}" values='{"a": 11, "b": 22}'/>
    <reader type="AppendableBase" representation="${variant}"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Appendable_Appended" title="An older reader skips an appended member"
        rule="XTypes 7.2.4.4.8: an appendable structure may gain members at its end">
    <variant name="XCDR1, XCDR2"/>
    <writer type="AppendableAppended" representation="${variant}" values='{"a": 11, "b": 22, "c": 33}'/>
    <reader type="AppendableBase" representation="${variant}"/>
    <expect><matched/><values are='{"a": 11, "b": 22}'/></expect>
  </case>

  <case name="Appendable_Removed" title="A newer reader gets the default for a member that its writer lacks"
        rule="XTypes 7.2.4.4.8: a member that the writer lacks takes its default value">
    <variant name="XCDR1, XCDR2"/>
    <writer type="AppendableBase" representation="${variant}" values='{"a": 11, "b": 22}'/>
    <reader type="AppendableAppended" representation="${variant}"/>
    <expect><matched/><values are='{"a": 11, "b": 22, "c": 0}'/></expect>
  </case>

  <case name="Appendable_Renamed" title="An appendable type's member cannot change its name"
        rule="XTypes 7.2.4.4.8: members with the same id have the same name">
    <variant name="XCDR1, XCDR2"/>
    <writer type="AppendableBase" representation="${variant}"/>
    <reader type="AppendableRenamed" representation="${variant}"/>
    <expect><no_match/></expect>
  </case>

  <case name="Appendable_Reordered" title="An appendable type's members cannot change places"
        rule="XTypes 7.2.4.4.8: members with the same name have the same id">
    <variant name="XCDR1, XCDR2"/>
    <writer type="AppendableBase" representation="${variant}"/>
    <reader type="AppendableReordered" representation="${variant}"/>
    <expect><no_match/></expect>
  </case>

  <case name="Appendable_Retyped" title="An appendable type's member cannot change its type"
        rule="XTypes 7.2.4.4.8: members with the same id have assignable types">
    <variant name="XCDR1, XCDR2"/>
    <writer type="AppendableBase" representation="${variant}"/>
    <reader type="AppendableRetyped" representation="${variant}"/>
    <expect><no_match/></expect>
  </case>

  <case name="Appendable_KeyAdded" title="A reader cannot have a key member that its writer lacks"
        rule="XTypes 7.2.4.4.8: a key member of either structure appears in both">
    <variant name="XCDR1, XCDR2"/>
    <writer type="AppendableBase" representation="${variant}"/>
    <reader type="AppendableRekeyed" representation="${variant}"/>
    <expect><no_match/></expect>
  </case>

  <case name="Appendable_KeyRemoved" title="A writer cannot have a key member that its reader lacks"
        rule="XTypes 7.2.4.4.8: a key member of either structure appears in both">
    <variant name="XCDR1, XCDR2"/>
    <writer type="AppendableRekeyed" representation="${variant}"/>
    <reader type="AppendableBase" representation="${variant}"/>
    <expect><no_match/></expect>
  </case>

  <case name="Appendable_ShapeType_XCDR1" title="The appendable ShapeType is taken in XCDR1, with no workaround"
        rule="XTypes 7.4.3.5: XCDR1 encodes an appendable structure as it does a final one">
    <writer type="ShapeType" type_name="" type_information="false" workarounds="false"/>
    <reader type="ShapeType" type_name="" type_information="false" workarounds="false"/>
    <expect><matched/><received/></expect>
  </case>

  <!-- Mutable types -->

  <case name="Mutable_Same" title="A mutable type matches itself"
        rule="XTypes 7.2.4.4.8: a type is assignable from itself">
    <writer type="MutableBase" representation="XCDR2" values='{"a": 11, "b": 22}'/>
    <reader type="MutableBase" representation="XCDR2"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Mutable_Inserted" title="An older reader skips a member inserted in the middle"
        rule="XTypes 7.2.4.4.8: mutable members are paired by id">
    <writer type="MutableInserted" representation="XCDR2" values='{"a": 11, "b": 22, "c": 33}'/>
    <reader type="MutableBase" representation="XCDR2"/>
    <expect><matched/><values are='{"a": 11, "b": 22}'/></expect>
  </case>

  <case name="Mutable_Removed" title="A newer reader gets the default for a member that its writer lacks"
        rule="XTypes 7.2.4.4.8: a member that the writer lacks takes its default value">
    <writer type="MutableBase" representation="XCDR2" values='{"a": 11, "b": 22}'/>
    <reader type="MutableInserted" representation="XCDR2"/>
    <expect><matched/><values are='{"a": 11, "b": 22, "c": 0}'/></expect>
  </case>

  <case name="Mutable_Reordered" title="A mutable type's members may change places"
        rule="XTypes 7.2.4.4.8: mutable members are paired by id">
    <writer type="MutableBase" representation="XCDR2" values='{"a": 11, "b": 22}'/>
    <reader type="MutableReordered" representation="XCDR2"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Mutable_Renamed" title="A mutable type's member cannot change its name"
        rule="XTypes 7.2.4.4.8: members with the same id have the same name">
    <writer type="MutableBase" representation="XCDR2"/>
    <reader type="MutableRenamed" representation="XCDR2"/>
    <expect><no_match/></expect>
  </case>

  <case name="Mutable_Retyped" title="A mutable type's member cannot change its type"
        rule="XTypes 7.2.4.4.8: members with the same id have assignable types">
    <writer type="MutableBase" representation="XCDR2"/>
    <reader type="MutableRetyped" representation="XCDR2"/>
    <expect><no_match/></expect>
  </case>

  <!-- The kinds of TYPE_CONSISTENCY_ENFORCEMENT. The strings' bounds differ, which only coercion forgives. -->

  <case name="Kind_Allow" title="A reader that allows coercion takes an assignable type"
        rule="XTypes 7.6.3.4.2: with ALLOW_TYPE_COERCION the types need only be assignable">
    <writer type="FinalShortText" values='{"text": "fits"}'/>
    <reader type="FinalLongText" consistency="allow"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Kind_Auto" title="A reader that sets no kind takes an assignable type"
        rule="XTypes 7.6.3.4.1: the default is ALLOW_TYPE_COERCION">
    <writer type="FinalShortText" values='{"text": "fits"}'/>
    <reader type="FinalLongText" consistency="auto"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Kind_Disallow" title="A reader that disallows coercion refuses a merely assignable type"
        rule="XTypes 7.6.3.4.2: with DISALLOW_TYPE_COERCION the types must be equivalent">
    <writer type="FinalShortText"/>
    <reader type="FinalLongText" consistency="disallow"/>
    <expect><no_match/></expect>
  </case>

  <case name="Kind_Disallow_Same" title="A reader that disallows coercion takes its own type"
        rule="XTypes 7.6.3.4.2: with DISALLOW_TYPE_COERCION the types must be equivalent">
    <writer type="FinalLongText" values='{"text": "fits"}'/>
    <reader type="FinalLongText" consistency="disallow"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Kind_Unannounced" title="A writer assumes that a reader with no policy disallows coercion"
        rule="XTypes 7.6.3.4.1: where discovery holds no policy, DISALLOW_TYPE_COERCION is assumed">
    <writer type="FinalShortText"/>
    <reader type="FinalLongText" consistency="unannounced"/>
    <steps>
      <await entity="writer" event="discovered"/>
      <await entity="writer" event="matched" within="1s" optional="true"/>
    </steps>
    <expect><reports entity="writer" event="discovered"/><never entity="writer" event="matched"/></expect>
  </case>

  <!-- The six flags, each in both states -->

  <case name="IgnoreStringBounds_True" title="A longer string bound matches when ignore_string_bounds is true"
        rule="XTypes 7.6.3.4.1: ignore_string_bounds">
    <writer type="FinalLongText" values='{"text": "fits"}'/>
    <reader type="FinalShortText" consistency="allow" ignore_string_bounds="true"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="IgnoreStringBounds_False" title="A longer string bound does not match when ignore_string_bounds is false"
        rule="XTypes 7.6.3.4.1: ignore_string_bounds">
    <writer type="FinalLongText"/>
    <reader type="FinalShortText" consistency="allow" ignore_string_bounds="false"/>
    <expect><no_match/></expect>
  </case>

  <case name="IgnoreSequenceBounds_True" title="A longer sequence bound matches when ignore_sequence_bounds is true"
        rule="XTypes 7.6.3.4.1: ignore_sequence_bounds">
    <writer type="FinalLongList" values='{"list": [1, 2, 3]}'/>
    <reader type="FinalShortList" consistency="allow" ignore_sequence_bounds="true"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="IgnoreSequenceBounds_False" title="A longer sequence bound does not match when ignore_sequence_bounds is false"
        rule="XTypes 7.6.3.4.1: ignore_sequence_bounds">
    <writer type="FinalLongList"/>
    <reader type="FinalShortList" consistency="allow" ignore_sequence_bounds="false"/>
    <expect><no_match/></expect>
  </case>

  <case name="IgnoreMemberNames_True" title="A renamed member matches when ignore_member_names is true"
        rule="XTypes 7.6.3.4.1: ignore_member_names">
    <writer type="FinalBase" values='{"a": 11, "b": 22}'/>
    <reader type="FinalRenamed" consistency="allow" ignore_member_names="true"/>
    <expect><matched/><values are='{"a": 11, "renamed": 22}'/></expect>
  </case>

  <case name="IgnoreMemberNames_False" title="A renamed member does not match when ignore_member_names is false"
        rule="XTypes 7.6.3.4.1: ignore_member_names">
    <writer type="FinalBase"/>
    <reader type="FinalRenamed" consistency="allow" ignore_member_names="false"/>
    <expect><no_match/></expect>
  </case>

  <case name="IgnoreEnumLiteralNames_True" title="A renamed literal matches when ignore_enum_literal_names is true"
        rule="Connext TypeConsistencyEnforcementQosPolicy: ignore_enum_literal_names">
    <writer type="FinalEnum" values='{"light": 2}'/>
    <reader type="FinalEnumRenamed" consistency="allow" ignore_enum_literal_names="true"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="IgnoreEnumLiteralNames_False" title="A renamed literal does not match when ignore_enum_literal_names is false"
        rule="Connext TypeConsistencyEnforcementQosPolicy: ignore_enum_literal_names">
    <writer type="FinalEnum"/>
    <reader type="FinalEnumRenamed" consistency="allow" ignore_enum_literal_names="false"/>
    <expect><no_match/></expect>
  </case>

  <case name="PreventTypeWidening_True" title="A wider reader does not match when prevent_type_widening is true"
        rule="XTypes 7.6.3.4.1: prevent_type_widening">
    <variant name="XCDR1, XCDR2"/>
    <writer type="AppendableBase" representation="${variant}"/>
    <reader type="AppendableAppended" representation="${variant}" consistency="allow" prevent_type_widening="true"/>
    <expect><no_match/></expect>
  </case>

  <case name="PreventTypeWidening_False" title="A wider reader matches when prevent_type_widening is false"
        rule="XTypes 7.6.3.4.1: prevent_type_widening">
    <variant name="XCDR1, XCDR2"/>
    <writer type="AppendableBase" representation="${variant}" values='{"a": 11, "b": 22}'/>
    <reader type="AppendableAppended" representation="${variant}" consistency="allow" prevent_type_widening="false"/>
    <expect><matched/><values are='{"a": 11, "b": 22, "c": 0}'/></expect>
  </case>

  <case name="ForceTypeValidation_True" title="A writer with no type information does not match when force_type_validation is true"
        rule="XTypes 7.6.3.4.1: force_type_validation">
    <writer type="FinalBase" type_information="false"/>
    <reader type="FinalBase" force_type_validation="true"/>
    <expect><no_match/></expect>
  </case>

  <case name="ForceTypeValidation_False" title="A writer with no type information matches when force_type_validation is false"
        rule="XTypes 7.6.3.4.1: force_type_validation">
    <writer type="FinalBase" type_information="false" values='{"a": 11, "b": 22}'/>
    <reader type="FinalBase" force_type_validation="false"/>
    <expect><matched/><values/></expect>
  </case>

  <!-- Bounds and literals -->

  <case name="Bounds_ShorterSequence" title="A shorter sequence bound matches although bounds count"
        rule="XTypes 7.2.4.4.6: a sequence is assignable from one with no greater bound">
    <writer type="FinalShortList" values='{"list": [1, 2, 3]}'/>
    <reader type="FinalLongList" ignore_sequence_bounds="false"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Bounds_ShorterString" title="A shorter string bound matches although bounds count"
        rule="XTypes 7.2.4.4.5: a string is assignable from one with no greater bound">
    <writer type="FinalShortText" values='{"text": "fits"}'/>
    <reader type="FinalLongText" ignore_string_bounds="false"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Enum_LiteralAdded" title="A reader may know more literals of an appendable enum"
        rule="XTypes 7.2.4.4.7: appendable enums need agree only on the literals that both have">
    <variant name="XCDR1, XCDR2"/>
    <writer type="FinalEnum" representation="${variant}" values='{"light": 2}'/>
    <reader type="FinalEnumExtended" representation="${variant}"/>
    <expect><matched/><values/></expect>
  </case>

  <!-- Type names decide only where a side sends no type information -->

  <case name="Names_Differ_Described" title="Equal types match under different names"
        rule="XTypes 7.6.3.4.2: where both sides describe their type, names are not compared">
    <writer type="FinalBase" type_name="" values='{"a": 11, "b": 22}'/>
    <reader type="FinalCopy" type_name=""/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Names_Differ" title="Equal types under different names do not match when one side sends no type information"
        rule="XTypes 7.6.3.4.2: without type information the registered names must be equal">
    <variant name="SilentWriter" writer_sends="false" reader_sends="true"/>
    <variant name="SilentReader" writer_sends="true" reader_sends="false"/>
    <writer type="FinalBase" type_name="" type_information="${writer_sends}"/>
    <reader type="FinalCopy" type_name="" type_information="${reader_sends}"/>
    <expect><no_match/></expect>
  </case>

  <case name="Names_Equal" title="Different types under one name match when one side sends no type information"
        rule="XTypes 7.6.3.4.2: without type information the registered names must be equal">
    <variant name="SilentWriter" writer_sends="false" reader_sends="true"/>
    <variant name="SilentReader" writer_sends="true" reader_sends="false"/>
    <writer type="FinalBase" type_information="${writer_sends}" values='{"a": 11, "b": 22}'/>
    <reader type="FinalRenamed" type_information="${reader_sends}"/>
    <expect><matched/><values are='{"a": 11, "renamed": 22}'/></expect>
  </case>

  <case name="InconsistentTopic" title="Both ends report a topic whose types do not fit"
        rule="XTypes 7.6.3.4.2: a failed check updates the INCONSISTENT_TOPIC status">
    <writer type="FinalBase" type_name=""/>
    <reader type="FinalRetyped" type_name=""/>
    <steps>
      <together><await entity="*" event="discovered"/></together>
      <together><await entity="*" event="inconsistent_topic" within="1s"/></together>
    </steps>
    <expect><reports event="inconsistent_topic"/></expect>
  </case>

  <case name="TypeInformation_Full" title="One type matches itself when each library sends all its type information"
        rule="XTypes 7.6.3.4.2: equal types are consistent">
    <writer type="FinalBase" type_name="" workarounds="false" values='{"a": 11, "b": 22}'/>
    <reader type="FinalBase" type_name="" workarounds="false"/>
    <expect><matched/><values/></expect>
  </case>

  <!-- Values -->

  <case name="Values_Lowest" title="Every primitive keeps its lowest value"
        rule="XTypes 7.4: what is serialised is deserialised unchanged">
    <variant name="XCDR1, XCDR2"/>
    <writer type="Primitives" representation="${variant}"
            values='{"flag": false, "raw": 0, "letter": 0, "i8": -128, "u8": 0, "i16": -32768, "u16": 0,
                     "i32": -2147483648, "u32": 0, "i64": -9223372036854775808, "u64": 0,
                     "f32": -3.4028235e38, "f64": -1.7976931348623157e308}'/>
    <reader type="Primitives" representation="${variant}"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Values_Highest" title="Every primitive keeps its highest value"
        rule="XTypes 7.4: what is serialised is deserialised unchanged">
    <variant name="XCDR1, XCDR2"/>
    <writer type="Primitives" representation="${variant}"
            values='{"flag": true, "raw": 255, "letter": 255, "i8": 127, "u8": 255, "i16": 32767, "u16": 65535,
                     "i32": 2147483647, "u32": 4294967295, "i64": 9223372036854775807, "u64": 18446744073709551615,
                     "f32": 3.4028235e38, "f64": 1.7976931348623157e308}'/>
    <reader type="Primitives" representation="${variant}"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Values_Tiny" title="The smallest floats survive"
        rule="XTypes 7.4: what is serialised is deserialised unchanged">
    <variant name="XCDR1, XCDR2"/>
    <writer type="Primitives" representation="${variant}"
            values='{"f32": 1e-45, "f64": 5e-324}'/>
    <reader type="Primitives" representation="${variant}"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Values_NotFinite" title="Infinity and not-a-number survive"
        rule="XTypes 7.4: what is serialised is deserialised unchanged">
    <variant name="XCDR1, XCDR2"/>
    <writer type="Primitives" representation="${variant}"
            values='{"f32": "nan", "f64": "-inf"}'/>
    <reader type="Primitives" representation="${variant}"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Values_Wide" title="A wide character and a long double survive"
        rule="XTypes 7.4: what is serialised is deserialised unchanged">
    <variant name="XCDR1, XCDR2"/>
    <writer type="WidePrimitives" representation="${variant}"
            values='{"wide_letter": 65535, "f128": "1e+4000"}'/>
    <reader type="WidePrimitives" representation="${variant}"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Values_Text" title="Non-ASCII text survives"
        rule="XTypes 7.4: what is serialised is deserialised unchanged">
    <variant name="XCDR1, XCDR2"/>
    <writer type="Composites" representation="${variant}"
            values='{"text": "Grüße, 世界 🌍", "words": ["", "é", "ελληνικά"], "pick": {"word": "naïve"}}'/>
    <reader type="Composites" representation="${variant}"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Values_Collections" title="Arrays and sequences survive"
        rule="XTypes 7.4: what is serialised is deserialised unchanged">
    <variant name="XCDR1, XCDR2"/>
    <writer type="Composites" representation="${variant}"
            values='{"row": [-1, 0, 32767], "grid": [[0.5, -1.5], [2.25, 1e100]],
                     "list": [-9223372036854775808, 0, 9223372036854775807], "pick": {"whole": -2}}'/>
    <reader type="Composites" representation="${variant}"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Values_Empty" title="Empty strings and sequences survive"
        rule="XTypes 7.4: what is serialised is deserialised unchanged">
    <variant name="XCDR1, XCDR2"/>
    <writer type="Composites" representation="${variant}"
            values='{"text": "", "list": [], "words": [], "points": [], "card": 1, "pick": {"word": ""}}'/>
    <reader type="Composites" representation="${variant}"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Values_Nested" title="Nested structures, enums and unions survive"
        rule="XTypes 7.4: what is serialised is deserialised unchanged">
    <variant name="XCDR1, XCDR2"/>
    <writer type="Composites" representation="${variant}"
            values='{"corners": [{"x": 1, "y": 1.5}, {"x": 2, "y": 2.5}], "points": [{"x": 3, "y": 3.5}],
                     "edge": {"start": {"x": 4, "y": 4.5}, "finish": {"x": 5, "y": 5.5}},
                     "card": 3, "pick": {"spot": {"x": 6, "y": 6.5}}}'/>
    <reader type="Composites" representation="${variant}"/>
    <expect><matched/><values/></expect>
  </case>
</suite>
