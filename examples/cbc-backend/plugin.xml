<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.deaworkbench.solver.backends">
    <backend id="cbc" name="COIN-OR CBC" class="com.example.cbc.CbcBackend"/>
  </extension>
</plugin>
