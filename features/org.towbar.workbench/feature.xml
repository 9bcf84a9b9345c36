<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.towbar.workbench" label="Towbar workbench" version="1.0.0.qualifier" provider-name="Towbar">
  <description>The window: editor, tables, charts and replay.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <includes id="org.towbar.engine" version="0.0.0"/>

  <plugin id="org.towbar.gef.compat" version="0.0.0"/>
  <plugin id="org.towbar.ui" version="0.0.0"/>
  <plugin id="org.towbar.ui.editor" version="0.0.0"/>
  <plugin id="org.towbar.ui.map" version="0.0.0"/>
  <plugin id="org.towbar.ui.results" version="0.0.0"/>
  <plugin id="org.towbar.ui.scenario" version="0.0.0"/>
  <plugin id="org.towbar.ui.stands" version="0.0.0"/>
  <plugin id="org.towbar.ui.study" version="0.0.0"/>

  <!-- Needed at run time, though not every one is required by a manifest. -->
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.addons.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di.extensions.supplier" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.gef" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="wrapped.xmlgraphics-commons" version="0.0.0"/>
  <plugin id="wrapped.xml-apis-ext" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" ws="gtk" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" ws="gtk" os="linux" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" ws="win32" os="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" ws="cocoa" os="macosx" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" ws="cocoa" os="macosx" arch="x86_64" version="0.0.0"/>
</feature>
