<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's business; these rules are about faults and size. -->
<module name="Checker">
  <property name="fileExtensions" value="java"/>
  <module name="FileLength"><property name="max" value="350"/></module>
  <!-- Javadoc is required of the API packages, which are those that any plug-in may import. -->
  <module name="SuppressionSingleFilter">
    <property name="checks" value="MissingJavadoc.*"/>
    <property name="files" value="[/\\](internal|test|tests|tools|analysis|lp|chart)[/\\]"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="tolerance"/>
    <property name="files" value="[/\\](test|tests|tools|examples|chart|digits|ui|contract)[/\\]|(Tolerances|SolutionCheck|ColumnSpan)\.java"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="flag"/>
    <property name="files" value="[/\\](test|tests|tools|examples|cli)[/\\]"/>
  </module>
  <module name="TreeWalker">
    <module name="IllegalTokenText">
      <property name="id" value="flag"/>
      <property name="tokens" value="STRING_LITERAL"/>
      <property name="format" value="--[a-z]"/>
      <property name="message" value="Only the command line knows its flags. Give a Remedy instead."/>
    </module>
    <module name="IllegalTokenText">
      <property name="id" value="tolerance"/>
      <property name="tokens" value="NUM_DOUBLE,NUM_FLOAT"/>
      <property name="format" value="[eE]-([7-9]|\d\d)"/>
      <property name="message" value="Take one of the named kinds in org.deaworkbench.lp.Tolerances."/>
    </module>
    <module name="MissingJavadocType"/>
    <module name="MissingJavadocMethod"/>
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyBlock"><property name="option" value="text"/></module>
    <module name="EmptyCatchBlock"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="CovariantEquals"/>
    <module name="StringLiteralEquality"/>
    <module name="FallThrough"/>
    <module name="DefaultComesLast"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="OneTopLevelClass"/>
    <module name="HideUtilityClassConstructor"/>
    <module name="ModifierOrder"/>
    <module name="MissingOverride"/>
    <module name="TodoComment"><property name="format" value="TODO|FIXME"/></module>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>
    <module name="ConstantName"/>
    <module name="MethodLength"><property name="max" value="80"/></module>
    <module name="CyclomaticComplexity"><property name="max" value="16"/><property name="switchBlockAsSingleDecisionPoint" value="true"/></module>
    <module name="NestedIfDepth"><property name="max" value="2"/></module>
    <module name="NestedForDepth"><property name="max" value="2"/></module>
  </module>
</module>
