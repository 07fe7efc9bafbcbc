<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs tools/notices. The importing build names "tools", a class path, and Maven's local "repository". -->
<project name="notices">
  <dirname property="releng" file="${ant.file.notices}"/>
  <macrodef name="notices">
    <element name="folders" implicit="true"/>
    <sequential>
      <mkdir dir="target/tools"/>
      <javac srcdir="${releng}/tools/notices" destdir="target/tools" classpath="${tools}" encoding="UTF-8" includeantruntime="false" fork="true">
        <compilerarg value="-proc:none"/>
      </javac>
      <java classname="Notices" classpath="target/tools:${tools}" fork="true" failonerror="true">
        <arg file="${releng}/../targetplatform/targetplatform.target"/>
        <arg file="${repository}"/>
        <folders/>
      </java>
    </sequential>
  </macrodef>
</project>
