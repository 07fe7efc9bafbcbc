<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.deaworkbench.solver.backends">
    <backend id="ojalgo" name="ojAlgo" priority="50" class="org.deaworkbench.solver.ojalgo.internal.OjAlgoBackend"/>
  </extension>
</plugin>
