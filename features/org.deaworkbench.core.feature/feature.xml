<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.deaworkbench.core.feature" label="DEA Workbench Core" version="1.0.0.qualifier" provider-name="DEA Workbench">
  <description>The models, the analyses, tables and reports, and the ojAlgo solver. Needs no display.</description>
  <plugin id="org.deaworkbench.extensions" version="0.0.0"/>
  <plugin id="org.deaworkbench.solver" version="0.0.0"/>
  <plugin id="org.deaworkbench.lp" version="0.0.0"/>
  <plugin id="org.deaworkbench.solver.ojalgo" version="0.0.0"/>
  <plugin id="org.deaworkbench.analysis" version="0.0.0"/>
  <plugin id="org.deaworkbench.model" version="0.0.0"/>
  <plugin id="org.deaworkbench.core" version="0.0.0"/>
  <plugin id="org.deaworkbench.io" version="0.0.0"/>
</feature>
