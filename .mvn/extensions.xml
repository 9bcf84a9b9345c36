<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Derives the POMs of bundles, tests and features from their manifests. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>4.0.13</version>
  </extension>
</extensions>
