<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.deaworkbench</groupId><artifactId>releng</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>site</artifactId>
  <name>DEA Workbench update site</name>
  <packaging>eclipse-repository</packaging>
</project>
