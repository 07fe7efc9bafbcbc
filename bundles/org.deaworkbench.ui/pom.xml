<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.deaworkbench</groupId><artifactId>bundles</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.deaworkbench.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <!-- The manual inside the product. The README's table gives the order of its pages. -->
    <resources>
      <resource><directory>${root}/docs</directory><targetPath>manual/docs</targetPath></resource>
      <resource><directory>${root}</directory><targetPath>manual</targetPath><includes><include>README.md</include></includes></resource>
    </resources>
  </build>
</project>
