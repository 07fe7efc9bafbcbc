<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.deaworkbench.app.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.deaworkbench.app.application" name="DEA Workbench">
      <property name="appName" value="DEA Workbench"/>
      <property name="windowImages" value="platform:/plugin/org.deaworkbench.ui/icons/study.svg,platform:/plugin/org.deaworkbench.ui/icons/logo.svg"/>
      <property name="aboutImage" value="platform:/plugin/org.deaworkbench.ui/icons/logo.svg"/>
      <property name="aboutText" value="DEA Workbench 1.0&#10;&#10;Resource allocation by data envelopment analysis, after Mottaghi, Ezzati and Khorram (2017)."/>
      <property name="deaProblemsView" value="org.deaworkbench.app.problems"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.deaworkbench.app.perspective" name="Modelling" class="org.deaworkbench.app.internal.Perspective"
        icon="platform:/plugin/org.deaworkbench.ui/icons/study.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.deaworkbench.app.welcome" name="Welcome" class="org.deaworkbench.app.internal.Welcome"
        icon="platform:/plugin/org.deaworkbench.ui/icons/study.svg"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.deaworkbench.app.welcomeInput" class="org.deaworkbench.app.internal.WelcomeInput"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.deaworkbench.app.import" name="Import a Table..." description="Make a study of a table" defaultHandler="org.deaworkbench.app.internal.StartHandler"/>
    <command id="org.deaworkbench.app.new" name="New Study..." description="Start an empty study" defaultHandler="org.deaworkbench.app.internal.StartHandler"/>
    <command id="org.deaworkbench.app.open" name="Open a Study..." description="Open a saved study" defaultHandler="org.deaworkbench.app.internal.StartHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.deaworkbench.app.import" icon="platform:/plugin/org.deaworkbench.ui/icons/import.svg"/>
    <image commandId="org.deaworkbench.app.new" icon="platform:/plugin/org.deaworkbench.ui/icons/add.svg"/>
    <image commandId="org.deaworkbench.app.open" icon="platform:/plugin/org.deaworkbench.ui/icons/folder.svg"/>
  </extension>
  <!-- A scheme of its own, since the platform's gives Ctrl+N to the list of all wizards. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.deaworkbench.app.keys" name="DEA Workbench" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.deaworkbench.app.new" schemeId="org.deaworkbench.app.keys"/>
    <key sequence="M1+O" commandId="org.deaworkbench.app.open" schemeId="org.deaworkbench.app.keys"/>
    <key sequence="F1" commandId="org.deaworkbench.ui.help" contextId="org.eclipse.ui.contexts.dialogAndWindow" schemeId="org.deaworkbench.app.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.deaworkbench.app.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.deaworkbench.app.toolbar">
        <command commandId="org.deaworkbench.app.import" label="Import" mode="FORCE_TEXT"/>
        <command commandId="org.deaworkbench.app.new" label="New" mode="FORCE_TEXT"/>
        <command commandId="org.deaworkbench.app.open" label="Open" mode="FORCE_TEXT"/>
        <command commandId="org.eclipse.ui.file.save" mode="FORCE_TEXT"/>
        <separator name="edit" visible="true"/>
        <!-- Under their commands' own IDs, the platform hides these two. -->
        <command id="org.deaworkbench.app.undo" commandId="org.eclipse.ui.edit.undo" mode="FORCE_TEXT"/>
        <command id="org.deaworkbench.app.redo" commandId="org.eclipse.ui.edit.redo" mode="FORCE_TEXT"/>
        <separator name="study" visible="true"/>
        <command commandId="org.deaworkbench.ui.run" label="Run" mode="FORCE_TEXT"/>
        <command commandId="org.deaworkbench.ui.export" label="Export" mode="FORCE_TEXT"/>
        <separator name="help" visible="true"/>
        <command commandId="org.deaworkbench.ui.help" label="Help" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.deaworkbench.app.problems" name="Problems" class="org.deaworkbench.app.internal.ProblemsView"
        icon="platform:/plugin/org.deaworkbench.ui/icons/problems.svg"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.deaworkbench.app.message" name="Description" class="org.deaworkbench.app.internal.MessageColumn"/>
    <markerContentGenerator id="org.deaworkbench.app.problems" name="Problems">
      <markerTypeReference id="org.deaworkbench.ui.problem"/>
      <markerFieldReference id="org.deaworkbench.app.message"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.deaworkbench.app.appearance" name="Appearance" class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
  </extension>
  <!-- The Problems view comes with the IDE's bundle, whose menus and pages mean nothing here. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.deaworkbench.app.ide" name="IDE features">
      <enabledWhen><with variable="activeShell"><instanceof value="java.lang.Void"/></with></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.deaworkbench.app.ide"
        pattern="org\.eclipse\.(ui\.ide/(?!org\.eclipse\.ui\.views\.ProgressView)|ui\.editors|ui\.workbench\.texteditor|ui\.navigator|team|compare|ltk).*"/>
  </extension>
</plugin>
