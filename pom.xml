<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.towbar</groupId>
  <artifactId>parent</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Towbar</name>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <towbar.root>${maven.multiModuleProjectDirectory}</towbar.root>
    <towbar.shared/>
  </properties>

  <!-- Tycho finds the projects in these folders by their manifests. -->
  <modules>
    <module>bundles</module>
    <module>tests</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${towbar.root}/targetplatform/towbar.target</file>
          </target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <environments>
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
            <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
            <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
          </environments>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-ds-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <enabled>true</enabled>
          <dsVersion>1.4</dsVersion>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The projects have no POMs, so each kind is recognised by the folder it stands in. -->
    <profile>
      <id>bundles</id>
      <activation>
        <file><exists>${basedir}/../org.towbar.plugins</exists></file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-compiler-plugin</artifactId>
            <version>${tycho.version}</version>
            <configuration>
              <useProjectSettings>false</useProjectSettings>
              <showWarnings>true</showWarnings>
              <failOnWarning>true</failOnWarning>
              <compilerArgs>
                <arg>-properties</arg>
                <arg>${towbar.root}/releng/ecj.prefs</arg>
              </compilerArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
