<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each system's product with its launcher, its icon, its notices and the manual. -->
<project name="archives" default="all">
  <import file="../notices.xml"/>
  <property name="version" value="1.0.0"/>
  <property name="products" location="target/products/dea-workbench"/>
  <property name="archive" location="target/archives/dea-workbench-${version}"/>
  <property name="inside" value="Eclipse.app/Contents/Eclipse"/>
  <property name="application" value="dea-workbench/DEA Workbench.app/Contents"/>
  <patternset id="scripts" includes="dea,dea-workbench,add-to-menu"/>
  <patternset id="rest" excludes="dea,dea-workbench,add-to-menu,p2/**"/>
  <patternset id="reading" includes="README.md,docs/**,examples/*.csv,examples/*.dea"/>

  <target name="icons">
    <java sourcefile="../tools/Icons.java" classpath="${tools}" fork="true" failonerror="true">
      <sysproperty key="java.awt.headless" value="true"/>
      <arg file="../../bundles/org.deaworkbench.ui/icons/logo.svg"/>
      <arg file="target/icons"/>
    </java>
  </target>

  <macrodef name="linux">
    <attribute name="processor"/>
    <sequential>
      <tar destfile="${archive}-linux-@{processor}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${products}/linux/gtk/@{processor}" prefix="dea-workbench" filemode="755"><patternset refid="scripts"/></tarfileset>
        <tarfileset dir="${products}/linux/gtk/@{processor}" prefix="dea-workbench"><patternset refid="rest"/></tarfileset>
        <tarfileset file="target/icons/dea-workbench.png" prefix="dea-workbench"/>
        <tarfileset dir="target/notices/linux-@{processor}" prefix="dea-workbench/notices"/>
        <tarfileset dir="../.." prefix="dea-workbench"><patternset refid="reading"/></tarfileset>
      </tar>
    </sequential>
  </macrodef>

  <!-- The application holds the whole product, since macOS may move it away from its neighbours. -->
  <macrodef name="macos">
    <attribute name="processor"/>
    <attribute name="appleName"/>
    <sequential>
      <copy file="macos/Info.plist" todir="target/macos-@{processor}" overwrite="true">
        <filterset><filter token="version" value="${version}"/><filter token="processor" value="@{appleName}"/></filterset>
      </copy>
      <tar destfile="${archive}-macos-@{processor}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${products}/macosx/cocoa/@{processor}/${inside}" prefix="dea-workbench" filemode="755"><patternset refid="scripts"/></tarfileset>
        <tarfileset dir="${products}/macosx/cocoa/@{processor}/${inside}" prefix="${application}/Eclipse" filemode="755"><patternset refid="scripts"/></tarfileset>
        <tarfileset dir="${products}/macosx/cocoa/@{processor}/${inside}" prefix="${application}/Eclipse"><patternset refid="rest"/></tarfileset>
        <tarfileset dir="target/macos-@{processor}" prefix="${application}"/>
        <tarfileset file="macos/launcher" prefix="${application}/MacOS" filemode="755"/>
        <tarfileset file="target/icons/dea-workbench.icns" prefix="${application}/Resources"/>
        <tarfileset dir="target/notices/macos-@{processor}" prefix="${application}/Eclipse/notices"/>
        <tarfileset dir="../.." prefix="dea-workbench"><patternset refid="reading"/></tarfileset>
      </tar>
    </sequential>
  </macrodef>

  <target name="launcher-notice" if="launch4j">
    <unzip src="${repository}/net/sf/launch4j/launch4j/${launch4j}/launch4j-${launch4j}-workdir-linux64.jar" dest="target/notices/windows-x86_64/launch4j">
      <patternset includes="*/head/LICENSE.txt,*/w32api/MinGW.LICENSE.txt"/>
      <flattenmapper/>
    </unzip>
    <echo file="target/notices/windows-x86_64/README.txt" append="true">
DEA Workbench.exe
  from:    net.sf.launch4j:launch4j:${launch4j}, linked with this product's settings and icon
  licence: as its texts say
  texts:   launch4j/LICENSE.txt
           launch4j/MinGW.LICENSE.txt
</echo>
  </target>

  <target name="notices">
    <notices>
      <arg file="${products}/linux/gtk/x86_64/plugins"/><arg file="target/notices/linux-x86_64"/>
      <arg file="${products}/linux/gtk/aarch64/plugins"/><arg file="target/notices/linux-aarch64"/>
      <arg file="${products}/macosx/cocoa/x86_64/${inside}/plugins"/><arg file="target/notices/macos-x86_64"/>
      <arg file="${products}/macosx/cocoa/aarch64/${inside}/plugins"/><arg file="target/notices/macos-aarch64"/>
      <arg file="${products}/win32/win32/x86_64/plugins"/><arg file="target/notices/windows-x86_64"/>
    </notices>
  </target>

  <target name="all" depends="notices,launcher-notice">
    <mkdir dir="target/archives"/>
    <mkdir dir="target/windows"/>
    <parallel threadsPerProcessor="1">
      <linux processor="x86_64"/>
      <linux processor="aarch64"/>
      <macos processor="x86_64" appleName="x86_64"/>
      <macos processor="aarch64" appleName="arm64"/>
      <zip destfile="${archive}-windows-x86_64.zip">
        <zipfileset dir="${products}/win32/win32/x86_64" prefix="dea-workbench"><patternset refid="rest"/></zipfileset>
        <zipfileset dir="target/windows" includes="*.exe" prefix="dea-workbench"/>
        <zipfileset dir="target/notices/windows-x86_64" prefix="dea-workbench/notices"/>
        <zipfileset dir="../.." prefix="dea-workbench"><patternset refid="reading"/></zipfileset>
      </zip>
    </parallel>
  </target>
</project>
