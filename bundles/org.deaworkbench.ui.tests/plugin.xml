<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.deaworkbench.model.analyses">
    <analysis id="index" name="Weighted index" class="org.deaworkbench.ui.tests.IndexKind" description="Adds up columns."/>
    <analysis id="absent" name="Absent" class="org.deaworkbench.ui.tests.NoSuchClass"/>
  </extension>
</plugin>
