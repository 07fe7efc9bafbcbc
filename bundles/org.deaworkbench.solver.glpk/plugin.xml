<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.deaworkbench.solver.backends">
    <backend id="glpk" name="GLPK" priority="100" class="org.deaworkbench.solver.glpk.internal.GlpkBackend"/>
  </extension>
</plugin>
