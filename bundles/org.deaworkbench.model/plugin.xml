<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.deaworkbench.model.analyses" name="Kinds of Analysis" schema="schema/analyses.exsd"/>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:dea-workbench:study:1" class="org.deaworkbench.model.study.StudyPackage" genModel="model/study.genmodel"/>
    <package uri="urn:dea-workbench:results:1" class="org.deaworkbench.model.results.ResultsPackage" genModel="model/results.genmodel"/>
    <package uri="urn:dea-workbench:study:2" class="org.deaworkbench.model.study.StudyPackage"/>
    <package uri="urn:dea-workbench:results:2" class="org.deaworkbench.model.results.ResultsPackage"/>
    <package uri="urn:dea-workbench:study:3" class="org.deaworkbench.model.study.StudyPackage"/>
    <package uri="urn:dea-workbench:results:3" class="org.deaworkbench.model.results.ResultsPackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="dea" class="org.deaworkbench.model.DeaResourceFactory"/>
    <parser type="dearesult" class="org.deaworkbench.model.DeaResourceFactory"/>
  </extension>
</plugin>
