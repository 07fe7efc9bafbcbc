<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.deaworkbench</groupId><artifactId>bundles</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.deaworkbench.core</artifactId>
  <packaging>eclipse-plugin</packaging>
  <!-- Only the tests need these, so the manifest does not name them. -->
  <dependencies>
    <dependency><groupId>org.deaworkbench</groupId><artifactId>org.deaworkbench.solver.glpk</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.deaworkbench</groupId><artifactId>org.deaworkbench.solver.ojalgo</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId><version>${ojalgo.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version><scope>test</scope></dependency>
  </dependencies>
</project>
