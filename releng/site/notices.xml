<?xml version="1.0" encoding="UTF-8"?>
<project name="site" default="add">
  <import file="../notices.xml"/>
  <target name="add">
    <notices><arg file="target/repository/plugins"/><arg file="target/repository/notices"/></notices>
    <zip destfile="${zip}" update="true" basedir="target/repository" includes="notices/**"/>
  </target>
</project>
