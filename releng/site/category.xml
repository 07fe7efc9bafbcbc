<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="dea" label="DEA Workbench"/>
  <feature id="org.deaworkbench.core.feature"><category name="dea"/></feature>
  <feature id="org.deaworkbench.ui.feature"><category name="dea"/></feature>
  <feature id="org.deaworkbench.glpk.feature"><category name="dea"/></feature>
  <feature id="org.deaworkbench.sdk.feature"><category name="dea"/></feature>
  <!-- Libraries that an IDE may lack. The platform itself comes from the host. -->
  <bundle id="wrapped.org.ojalgo.ojalgo"/>
  <bundle id="org.hipparchus.core"/>
  <bundle id="wrapped.com.ezylang.EvalEx"/>
  <bundle id="org.jgrapht.core"/>
  <bundle id="org.jheaps"/>
  <bundle id="wrapped.org.apfloat.apfloat"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="com.google.gson"/>
  <bundle id="org.apache.commons.text"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="stax2-api"/>
  <bundle id="wrapped.org.apache.poi.poi"/>
  <bundle id="wrapped.com.zaxxer.SparseBitSet"/>
  <bundle id="org.apache.commons.commons-collections4"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.apache.logging.log4j.api"/>
  <bundle id="wrapped.org.dhatim.fastexcel"/>
  <bundle id="wrapped.com.github.rzymek.opczip"/>
  <bundle id="org.apache.pdfbox"/>
  <bundle id="org.apache.pdfbox.fontbox"/>
  <bundle id="org.apache.pdfbox.io"/>
  <bundle id="org.apache.commons.commons-logging"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="wrapped.org.jfree.jfreechart"/>
  <bundle id="org.apache.batik.svggen"/>
  <bundle id="org.apache.batik.awt.util"/>
  <bundle id="org.apache.batik.util"/>
  <bundle id="org.apache.batik.i18n"/>
  <bundle id="org.apache.batik.constants"/>
  <bundle id="org.eclipse.nebula.widgets.nattable.core"/>
  <bundle id="org.eclipse.collections.api"/>
  <bundle id="org.eclipse.collections.impl"/>
  <bundle id="slf4j.api"/>
  <bundle id="slf4j.simple"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.edit"/>
  <!-- What a backend needs to be built and tested against this site alone. -->
  <bundle id="org.eclipse.osgi"/>
  <bundle id="org.eclipse.equinox.common"/>
  <bundle id="org.eclipse.equinox.registry"/>
  <bundle id="junit-jupiter-api"/>
  <bundle id="junit-platform-commons"/>
  <bundle id="junit-jupiter-engine"/>
  <bundle id="junit-platform-engine"/>
  <bundle id="junit-platform-launcher"/>
  <bundle id="org.opentest4j"/>
  <bundle id="org.apiguardian.api"/>
</site>
