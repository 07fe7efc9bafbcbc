<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.deaworkbench</groupId><artifactId>releng</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>site</artifactId>
  <name>DEA Workbench update site</name>
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="tools" refid="maven.plugin.classpath"/>
                <property name="repository" value="${settings.localRepository}"/>
                <property name="zip" value="${project.build.directory}/${project.build.finalName}.zip"/>
                <ant antfile="notices.xml"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
