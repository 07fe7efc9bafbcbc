<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.deaworkbench</groupId><artifactId>releng</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>product</artifactId>
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><skipArchive>true</skipArchive></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions><execution><id>materialize</id><goals><goal>materialize-products</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <java sourcefile="${root}/releng/tools/FlatClassPath.java" fork="true" failonerror="true">
                  <arg value="${project.build.directory}/products"/>
                  <arg line="org.deaworkbench.cli org.deaworkbench.solver.glpk org.deaworkbench.solver.ojalgo"/>
                </java>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>archives</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration><target><ant antfile="archives.xml"/></target></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
