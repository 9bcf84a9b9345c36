<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Towbar" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Towbar"/>
      <property name="applicationXMI" value="org.towbar.ui/Application.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.towbar.ui/org.towbar.ui.internal.Lifecycle"/>
      <!-- A saved model would outlive the plug-ins that it names. Preferences keep what matters. -->
      <property name="persistState" value="false"/>
      <property name="clearPersistedState" value="true"/>
      <!-- Styler colours the widgets from the same tones that the maps and charts use. -->
      <property name="cssTheme" value="none"/>
    </product>
  </extension>
</plugin>
