<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.deaworkbench</groupId><artifactId>parent</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <properties>
    <ojalgo.version>55.2.0</ojalgo.version>
  </properties>

  <modules>
    <module>org.deaworkbench.extensions</module>
    <module>org.deaworkbench.solver</module>
    <module>org.deaworkbench.lp</module>
    <module>org.deaworkbench.solver.contract</module>
    <module>org.deaworkbench.solver.glpk</module>
    <module>org.deaworkbench.solver.ojalgo</module>
    <module>org.deaworkbench.analysis</module>
    <module>org.deaworkbench.model</module>
    <module>org.deaworkbench.model.edit</module>
    <module>org.deaworkbench.core</module>
    <module>org.deaworkbench.io</module>
    <module>org.deaworkbench.cli</module>
    <module>org.deaworkbench.ui</module>
    <module>org.deaworkbench.app</module>
  </modules>

  <dependencies>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.13.4</version><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-warn:+raw,unchecked,deprecation,unusedLocal,unusedPrivate,fallthrough,static-access,over-ann,null,uselessTypeCheck,hashCode</arg>
            <!-- Checkstyle finds these, and knows that Javadoc can use an import. -->
            <arg>-warn:-unusedImport</arg>
            <arg>-nowarn:[${project.basedir}/src-gen]</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-source-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions><execution><id>sources</id><goals><goal>plugin-source</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <!-- Tycho's own test runner silently skips jqwik's properties. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <forkCount>2</forkCount>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <!-- The bundle's own plugin.xml is beside its sources, not among its classes. -->
          <additionalClasspathElements><additionalClasspathElement>${project.basedir}</additionalClasspathElement></additionalClasspathElements>
          <systemPropertyVariables>
            <dea.root>${root}</dea.root>
            <java.awt.headless>true</java.awt.headless>
          </systemPropertyVariables>
          <properties>
            <configurationParameters>
              jqwik.database =
              jqwik.seeds.whenfixed = ALLOW
              jqwik.reporting.onlyfailures = true
            </configurationParameters>
          </properties>
        </configuration>
        <executions><execution><id>plain</id><goals><goal>test</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
