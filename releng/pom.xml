<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.deaworkbench</groupId><artifactId>parent</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>releng</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>product</module>
    <module>site</module>
    <module>plain-eclipse</module>
  </modules>
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <!-- For the tools that make icons and notices. -->
          <dependencies>
            <dependency><groupId>com.github.weisj</groupId><artifactId>jsvg</artifactId><version>1.7.2</version></dependency>
            <dependency><groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-bmp</artifactId><version>3.12.0</version></dependency>
            <dependency><groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-icns</artifactId><version>3.12.0</version></dependency>
            <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.13.2</version></dependency>
            <dependency>
              <groupId>org.spdx</groupId><artifactId>java-spdx-library</artifactId><version>2.0.5</version>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
            </dependency>
          </dependencies>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
