<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.deaworkbench.glpk.feature" label="DEA Workbench GLPK Backend" version="1.0.0.qualifier" provider-name="DEA Workbench">
  <description>Solves with GLPK for Java where that is installed on the machine. Holds no GLPK code.</description>
  <plugin id="org.deaworkbench.solver.glpk" version="0.0.0"/>
</feature>
