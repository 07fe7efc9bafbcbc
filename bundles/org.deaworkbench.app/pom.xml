<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.deaworkbench</groupId><artifactId>bundles</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.deaworkbench.app</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <!-- The welcome page offers the examples. -->
    <resources>
      <resource><directory>${root}/examples</directory><targetPath>examples</targetPath><includes><include>*.dea</include></includes></resource>
    </resources>
  </build>
</project>
