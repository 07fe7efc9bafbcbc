<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.deaworkbench.ui.feature" label="DEA Workbench Editor" version="1.0.0.qualifier" provider-name="DEA Workbench">
  <description>The study editor, its wizards and its charts, for any Eclipse IDE from 2025-06 on.</description>
  <requires>
    <import feature="org.deaworkbench.core.feature" version="1.0.0" match="compatible"/>
    <import plugin="org.eclipse.swt.svg"/>
  </requires>
  <plugin id="org.deaworkbench.model.edit" version="0.0.0"/>
  <plugin id="org.deaworkbench.ui" version="0.0.0"/>
</feature>
