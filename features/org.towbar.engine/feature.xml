<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.towbar.engine" label="Towbar engine" version="1.0.0.qualifier" provider-name="Towbar">
  <description>The model, solvers, file formats and command line, with no user interface.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.towbar.analysis" version="0.0.0"/>
  <plugin id="org.towbar.calibration" version="0.0.0"/>
  <plugin id="org.towbar.checks" version="0.0.0"/>
  <plugin id="org.towbar.cli" version="0.0.0"/>
  <plugin id="org.towbar.io" version="0.0.0"/>
  <plugin id="org.towbar.io.layouts" version="0.0.0"/>
  <plugin id="org.towbar.io.schedules" version="0.0.0"/>
  <plugin id="org.towbar.launcher" version="0.0.0"/>
  <plugin id="org.towbar.model" version="0.0.0"/>
  <plugin id="org.towbar.plugins" version="0.0.0"/>
  <plugin id="org.towbar.drawing" version="0.0.0"/>
  <plugin id="org.towbar.report" version="0.0.0"/>
  <plugin id="org.towbar.sample" version="0.0.0"/>
  <plugin id="org.towbar.solver" version="0.0.0"/>
  <plugin id="org.towbar.solver.lp" version="0.0.0"/>
  <plugin id="org.towbar.solver.optimiser" version="0.0.0"/>
  <plugin id="org.towbar.solver.qpptw" version="0.0.0"/>
  <plugin id="org.towbar.stands" version="0.0.0"/>
  <plugin id="org.towbar.study" version="0.0.0"/>

  <!-- Every library is listed: for a command, the launcher starts only what is named here. -->
  <plugin id="com.fasterxml.jackson.core.jackson-core" version="0.0.0"/>
  <plugin id="com.github.weisj.jsvg" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-csv" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.logging.log4j.api" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.common" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.registry" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.locationtech.jts.jts-core" version="0.0.0"/>
  <plugin id="org.locationtech.proj4j" version="0.0.0"/>
  <plugin id="org.osgi.service.component" version="0.0.0"/>
  <plugin id="org.osgi.util.function" version="0.0.0"/>
  <plugin id="org.osgi.util.promise" version="0.0.0"/>
  <plugin id="org.xerial.sqlite-jdbc" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
  <plugin id="wrapped.fastexcel" version="0.0.0"/>
  <plugin id="wrapped.ojalgo" version="0.0.0"/>
  <plugin id="wrapped.opczip" version="0.0.0"/>
  <plugin id="wrapped.poi" version="0.0.0"/>
  <plugin id="wrapped.proj4j-epsg" version="0.0.0"/>
</feature>
