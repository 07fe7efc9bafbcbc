<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.deaworkbench.solver.backends" name="Solver Backends" schema="schema/backends.exsd"/>
</plugin>
