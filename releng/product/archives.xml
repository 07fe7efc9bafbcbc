<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each system's product into a plain folder; there is no native launcher to make an application of. -->
<project name="archives" default="all">
  <property name="products" location="target/products/dea-workbench"/>
  <property name="archive" location="target/archives/dea-workbench-1.0.0"/>
  <patternset id="scripts" includes="dea,dea-workbench"/>
  <patternset id="rest" excludes="dea,dea-workbench,p2/**"/>
  <patternset id="reading" includes="README.md,docs/**,examples/*.csv,examples/*.dea"/>

  <macrodef name="unix">
    <attribute name="from"/>
    <attribute name="system"/>
    <sequential>
      <tar destfile="${archive}-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{from}" prefix="dea-workbench" filemode="755"><patternset refid="scripts"/></tarfileset>
        <tarfileset dir="@{from}" prefix="dea-workbench"><patternset refid="rest"/></tarfileset>
        <tarfileset dir="../.." prefix="dea-workbench"><patternset refid="reading"/></tarfileset>
      </tar>
    </sequential>
  </macrodef>

  <target name="all">
    <mkdir dir="target/archives"/>
    <unix from="${products}/linux/gtk/x86_64" system="linux-x86_64"/>
    <unix from="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" system="macos-aarch64"/>
    <zip destfile="${archive}-windows-x86_64.zip">
      <zipfileset dir="${products}/win32/win32/x86_64" prefix="dea-workbench"><patternset refid="rest"/></zipfileset>
      <zipfileset dir="../.." prefix="dea-workbench"><patternset refid="reading"/></zipfileset>
    </zip>
  </target>
</project>
