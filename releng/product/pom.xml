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
                <java sourcefile="${root}/releng/tools/HotMethods.java" fork="true" failonerror="true">
                  <arg value="${project.build.directory}/products"/>
                </java>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>icons</id>
            <phase>pre-integration-test</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="tools" refid="maven.plugin.classpath"/>
                <ant antfile="archives.xml" target="icons"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>archives</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="tools" refid="maven.plugin.classpath"/>
                <property name="repository" value="${settings.localRepository}"/>
                <ant antfile="archives.xml"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <!-- Launch4j's linker is a native program. A build on another machine leaves the .exe out. -->
      <id>windows-launcher</id>
      <activation><os><name>linux</name><arch>amd64</arch></os></activation>
      <properties><launch4j>3.50</launch4j></properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.akathist.maven.plugins.launch4j</groupId>
            <artifactId>launch4j-maven-plugin</artifactId>
            <version>2.7.0</version>
            <executions><execution><phase>integration-test</phase><goals><goal>launch4j</goal></goals></execution></executions>
            <configuration>
              <headerType>gui</headerType>
              <outfile>${project.build.directory}/windows/DEA Workbench.exe</outfile>
              <icon>${project.build.directory}/icons/dea-workbench.ico</icon>
              <dontWrapJar>true</dontWrapJar>
              <jar>lib/org.deaworkbench.cli.jar</jar>
              <chdir>.</chdir>
              <classPath>
                <mainClass>org.deaworkbench.cli.internal.Main</mainClass>
                <addDependencies>false</addDependencies>
                <preCp>lib/*.jar</preCp>
              </classPath>
              <cmdLine>workbench --from-desktop</cmdLine>
              <errTitle>DEA Workbench</errTitle>
              <downloadUrl>https://adoptium.net/</downloadUrl>
              <jre>
                <path>%JAVA_HOME%;%PATH%</path>
                <minVersion>17</minVersion>
                <requires64Bit>true</requires64Bit>
                <opts><opt>-Ddea.home="%EXEDIR%"</opt><opt>--enable-native-access=ALL-UNNAMED</opt></opts>
              </jre>
              <disableVersionInfoDefaults>true</disableVersionInfoDefaults>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
