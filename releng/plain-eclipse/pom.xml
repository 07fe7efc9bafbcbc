<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.deaworkbench</groupId><artifactId>releng</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>plain-eclipse</artifactId>
  <description>An Eclipse IDE with nothing of ours in it, for the acceptance tests to install the site into.</description>
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><skipArchive>true</skipArchive><includeAllDependencies>true</includeAllDependencies></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions><execution><phase>verify</phase><goals><goal>materialize-products</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
