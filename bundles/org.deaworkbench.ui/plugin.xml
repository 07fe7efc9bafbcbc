<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.deaworkbench.ui.editor" name="DEA Study Editor" extensions="dea" default="true" icon="icons/study.svg"
        class="org.deaworkbench.ui.internal.editor.StudyEditor" matchingStrategy="org.deaworkbench.ui.internal.editor.SameFileMatcher"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.deaworkbench.ui.wizards" name="DEA Workbench"/>
    <wizard id="org.deaworkbench.ui.newStudyWizard" name="DEA Study" category="org.deaworkbench.ui.wizards" icon="icons/study.svg"
        class="org.deaworkbench.ui.internal.wizards.NewStudyWizard">
      <description>Start an empty study, to type or paste data into.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.deaworkbench.ui.wizards" name="DEA Workbench"/>
    <wizard id="org.deaworkbench.ui.importWizard" name="Table as a DEA Study" category="org.deaworkbench.ui.wizards" icon="icons/import.svg"
        class="org.deaworkbench.ui.internal.wizards.ImportWizard">
      <description>Make a study of a table in a text file or a workbook.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.deaworkbench.ui.preferences" name="DEA Solver" class="org.deaworkbench.ui.internal.SolverPreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.deaworkbench.ui.commands" name="DEA Workbench"/>
    <command id="org.deaworkbench.ui.run" name="Run Analysis" description="Run an analysis of the selected or open study" categoryId="org.deaworkbench.ui.commands">
      <commandParameter id="analysis" name="Analysis" optional="true"/>
    </command>
    <command id="org.deaworkbench.ui.help" name="Manual" description="Open the manual at the page in sight" categoryId="org.deaworkbench.ui.commands"
        defaultHandler="org.deaworkbench.ui.internal.editor.HelpHandler"/>
    <command id="org.deaworkbench.ui.runAll" name="Run All" description="Run every analysis of the study" categoryId="org.deaworkbench.ui.commands"/>
    <command id="org.deaworkbench.ui.exportAll" name="Export All Results" description="Write one report of the whole study" categoryId="org.deaworkbench.ui.commands"/>
    <command id="org.deaworkbench.ui.update" name="Update from a File" description="Read the data again, or add a period" categoryId="org.deaworkbench.ui.commands"/>
    <command id="org.deaworkbench.ui.cancel" name="Cancel Run" description="Stop the running analysis" categoryId="org.deaworkbench.ui.commands"/>
    <command id="org.deaworkbench.ui.export" name="Export Results" description="Write the results as a report" categoryId="org.deaworkbench.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.deaworkbench.ui.run" icon="icons/run.svg"/>
    <image commandId="org.deaworkbench.ui.help" icon="icons/help.svg"/>
    <image commandId="org.deaworkbench.ui.runAll" icon="icons/run.svg"/>
    <image commandId="org.deaworkbench.ui.exportAll" icon="icons/export.svg"/>
    <image commandId="org.deaworkbench.ui.update" icon="icons/import.svg"/>
    <image commandId="org.deaworkbench.ui.cancel" icon="icons/stop.svg"/>
    <image commandId="org.deaworkbench.ui.export" icon="icons/export.svg"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.deaworkbench.ui.editorActive">
      <with variable="activeEditorId"><equals value="org.deaworkbench.ui.editor"/></with>
    </definition>
    <definition id="org.deaworkbench.ui.fileSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource"><test property="org.eclipse.core.resources.extension" value="dea"/></adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.deaworkbench.ui.run" class="org.deaworkbench.ui.internal.editor.StudyMenuHandler">
      <enabledWhen>
        <or><reference definitionId="org.deaworkbench.ui.editorActive"/><reference definitionId="org.deaworkbench.ui.fileSelected"/></or>
      </enabledWhen>
    </handler>
    <handler commandId="org.deaworkbench.ui.cancel" class="org.deaworkbench.ui.internal.editor.StudyMenuHandler">
      <enabledWhen><reference definitionId="org.deaworkbench.ui.editorActive"/></enabledWhen>
    </handler>
    <handler commandId="org.deaworkbench.ui.runAll" class="org.deaworkbench.ui.internal.editor.StudyMenuHandler">
      <enabledWhen><reference definitionId="org.deaworkbench.ui.editorActive"/></enabledWhen>
    </handler>
    <handler commandId="org.deaworkbench.ui.exportAll" class="org.deaworkbench.ui.internal.editor.StudyMenuHandler">
      <enabledWhen><reference definitionId="org.deaworkbench.ui.editorActive"/></enabledWhen>
    </handler>
    <handler commandId="org.deaworkbench.ui.update" class="org.deaworkbench.ui.internal.editor.StudyMenuHandler">
      <enabledWhen><reference definitionId="org.deaworkbench.ui.editorActive"/></enabledWhen>
    </handler>
    <handler commandId="org.deaworkbench.ui.export" class="org.deaworkbench.ui.internal.editor.StudyMenuHandler">
      <enabledWhen><reference definitionId="org.deaworkbench.ui.editorActive"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.deaworkbench.ui.editing" name="Editing a DEA study" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" contextId="org.deaworkbench.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F1" commandId="org.deaworkbench.ui.help" contextId="org.deaworkbench.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R" commandId="org.deaworkbench.ui.run" contextId="org.deaworkbench.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.deaworkbench.ui.menu" label="Study" mnemonic="S">
        <command commandId="org.deaworkbench.ui.run" mnemonic="R"/>
        <command commandId="org.deaworkbench.ui.runAll" mnemonic="A"/>
        <command commandId="org.deaworkbench.ui.cancel" mnemonic="C"/>
        <command commandId="org.deaworkbench.ui.export" label="Export Results..." mnemonic="E"/>
        <command commandId="org.deaworkbench.ui.exportAll" label="Export All Results..." mnemonic="x"/>
        <command commandId="org.deaworkbench.ui.update" label="Update from a File..." mnemonic="U"/>
        <visibleWhen><reference definitionId="org.deaworkbench.ui.editorActive"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.deaworkbench.ui.run" label="Run DEA Study">
        <visibleWhen><reference definitionId="org.deaworkbench.ui.fileSelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="org.deaworkbench.ui.internal.StudyAdapters">
      <adapter type="org.deaworkbench.model.study.Study"/>
    </factory>
  </extension>

  <extension id="problem" name="DEA Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>
</plugin>
