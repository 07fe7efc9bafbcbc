<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:example:roadmap:1" location="model/roadmap.ecore"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="com.example.roadmap.make" name="Make a Roadmap" defaultHandler="com.example.roadmap.MakeRoadmapHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="com.example.roadmap.make">
        <visibleWhen><reference definitionId="org.deaworkbench.ui.fileSelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension id="demo" point="org.eclipse.core.runtime.applications">
    <application><run class="com.example.roadmap.Demo"/></application>
  </extension>
</plugin>
