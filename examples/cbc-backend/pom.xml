<?xml version="1.0" encoding="UTF-8"?>
<!-- A solver plug-in. Build it with Maven 3.9: mvn verify -Ddea.site=file:/path/to/the/update/site -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.cbc</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
  </properties>
  <repositories>
    <repository><id>dea</id><layout>p2</layout><url>${dea.site}</url></repository>
  </repositories>
  <dependencies>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.13.4</version><scope>test</scope></dependency>
  </dependencies>
  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-maven-plugin</artifactId><version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-compiler-plugin</artifactId><version>4.0.13</version>
        <configuration><showWarnings>true</showWarnings><failOnWarning>true</failOnWarning></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version>
        <configuration><failIfNoTests>true</failIfNoTests></configuration>
        <executions><execution><id>contract</id><goals><goal>test</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
