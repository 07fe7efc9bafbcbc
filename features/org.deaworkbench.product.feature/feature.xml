<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.deaworkbench.product.feature" label="DEA Workbench Product" version="1.0.0.qualifier" provider-name="DEA Workbench">
  <description>What makes the stand-alone product: its launchers and its platform.</description>
  <plugin id="org.deaworkbench.cli" version="0.0.0"/>
</feature>
