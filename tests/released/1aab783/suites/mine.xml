<suite name="mine" version="1">
  <parameter name="offer" default="reliable"/>
  <case name="plain"><writer/><reader/><expect><matched/><received/></expect></case>
  <case name="chosen">
    <writer reliability="${offer}"/><reader reliability="reliable"/><expect><matched/></expect>
  </case>
</suite>
