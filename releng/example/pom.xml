<?xml version="1.0" encoding="UTF-8"?>
<!-- A build of its own: copy this folder anywhere. Needs Maven 3.9 and -Dtowbar.p2=/path/to/towbar-1.0.0-p2.zip -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.groundnet</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository>
      <id>towbar</id>
      <layout>p2</layout>
      <url>jar:file:${towbar.p2}!/</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <!-- Brings in the SWT classes for this computer, which the view compiles against. -->
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.towbar.workbench</id><versionRange>1.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <!-- Turns each @Component into the description by which Towbar finds it. -->
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-ds-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <enabled>true</enabled>
          <dsVersion>1.4</dsVersion>
        </configuration>
      </plugin>
      <plugin>
        <!-- Makes any use of Towbar's internals an error. -->
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <compilerArgs><arg>-err:+discouraged,forbidden</arg></compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
