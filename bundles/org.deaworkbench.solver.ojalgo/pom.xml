<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.deaworkbench</groupId><artifactId>bundles</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.deaworkbench.solver.ojalgo</artifactId>
  <packaging>eclipse-plugin</packaging>
  <!-- Only the tests need these, so the manifest does not name them. -->
  <dependencies>
    <dependency><groupId>org.deaworkbench</groupId><artifactId>org.deaworkbench.solver.contract</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
