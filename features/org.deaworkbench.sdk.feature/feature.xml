<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.deaworkbench.sdk.feature" label="DEA Workbench Sources and Contract Tests" version="1.0.0.qualifier" provider-name="DEA Workbench">
  <description>For authors of plug-ins: the sources with their Javadoc, and the tests that a solver backend must pass.</description>
  <plugin id="org.deaworkbench.solver.contract" version="0.0.0"/>
  <plugin id="org.deaworkbench.solver.contract.source" version="0.0.0"/>
  <plugin id="org.deaworkbench.solver.source" version="0.0.0"/>
  <plugin id="org.deaworkbench.lp.source" version="0.0.0"/>
  <plugin id="org.deaworkbench.solver.glpk.source" version="0.0.0"/>
  <plugin id="org.deaworkbench.solver.ojalgo.source" version="0.0.0"/>
  <plugin id="org.deaworkbench.analysis.source" version="0.0.0"/>
  <plugin id="org.deaworkbench.model.source" version="0.0.0"/>
  <plugin id="org.deaworkbench.model.edit.source" version="0.0.0"/>
  <plugin id="org.deaworkbench.core.source" version="0.0.0"/>
  <plugin id="org.deaworkbench.io.source" version="0.0.0"/>
  <plugin id="org.deaworkbench.ui.source" version="0.0.0"/>
</feature>
