<?xml version="1.0" encoding="UTF-8"?>
<!-- A plug-in that adds a kind of analysis. Build it with Maven 3.9:
     mvn verify -Ddea.site=file:/path/to/the/update/site -Declipse.site=<the p2 site of your Eclipse> -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.tiers</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
  </properties>
  <repositories>
    <repository><id>dea</id><layout>p2</layout><url>${dea.site}</url></repository>
    <repository><id>eclipse</id><layout>p2</layout><url>${eclipse.site}</url></repository>
  </repositories>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-maven-plugin</artifactId><version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-compiler-plugin</artifactId><version>4.0.13</version>
        <configuration><showWarnings>true</showWarnings><failOnWarning>true</failOnWarning></configuration>
      </plugin>
    </plugins>
  </build>
</project>
