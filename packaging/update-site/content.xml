<?xml version="1.0" encoding="UTF-8"?>
<?metadataRepository version='1.2.0'?>
<repository name="Lifetime" type="org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository" version="1">
  <units>
    <unit id="org.lifetime.category" version="@version@">
      <properties>
        <property name="org.eclipse.equinox.p2.name" value="Lifetime"/>
        <property name="org.eclipse.equinox.p2.type.category" value="true"/>
      </properties>
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.lifetime.category" version="@version@"/>
      </provides>
      <requires>
        <required namespace="org.eclipse.equinox.p2.iu" name="org.lifetime.feature.feature.group" range="[@version@,@version@]"/>
      </requires>
      <touchpoint id="null" version="0.0.0"/>
    </unit>

    <unit id="org.lifetime.feature.feature.group" version="@version@" singleton="false">
      <update id="org.lifetime.feature.feature.group" range="[0.0.0,@version@)" severity="0"/>
      <properties>
        <property name="org.eclipse.equinox.p2.name" value="Lifetime"/>
        <property name="org.eclipse.equinox.p2.description" value="Nodes that fit, test and predict from lifetime distributions."/>
        <property name="org.eclipse.equinox.p2.provider" value="Lifetime"/>
        <property name="org.eclipse.equinox.p2.type.group" value="true"/>
      </properties>
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.lifetime.feature.feature.group" version="@version@"/>
      </provides>
      <requires>
        <required namespace="org.eclipse.equinox.p2.iu" name="org.lifetime.knime" range="[@version@,@version@]"/>
        <required namespace="org.eclipse.equinox.p2.iu" name="org.lifetime.feature.feature.jar" range="[@version@,@version@]">
          <filter>(org.eclipse.update.install.features=true)</filter>
        </required>
      </requires>
      <touchpoint id="null" version="0.0.0"/>
    </unit>

    <unit id="org.lifetime.feature.feature.jar" version="@version@">
      <properties>
        <property name="org.eclipse.equinox.p2.name" value="Lifetime"/>
      </properties>
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.lifetime.feature.feature.jar" version="@version@"/>
        <provided namespace="org.eclipse.equinox.p2.eclipse.type" name="feature" version="1.0.0"/>
        <provided namespace="org.eclipse.update.feature" name="org.lifetime.feature" version="@version@"/>
      </provides>
      <filter>(org.eclipse.update.install.features=true)</filter>
      <artifacts>
        <artifact classifier="org.eclipse.update.feature" id="org.lifetime.feature" version="@version@"/>
      </artifacts>
      <touchpoint id="org.eclipse.equinox.p2.osgi" version="1.0.0"/>
      <touchpointData>
        <instructions>
          <instruction key="zipped">true</instruction>
        </instructions>
      </touchpointData>
    </unit>

    <unit id="org.lifetime.knime" version="@version@">
      <update id="org.lifetime.knime" range="[0.0.0,@version@)" severity="0"/>
      <properties>
        <property name="org.eclipse.equinox.p2.name" value="Lifetime"/>
      </properties>
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.lifetime.knime" version="@version@"/>
        <provided namespace="osgi.bundle" name="org.lifetime.knime" version="@version@"/>
        <provided namespace="org.eclipse.equinox.p2.eclipse.type" name="bundle" version="1.0.0"/>
      </provides>
      <!-- As Require-Bundle in META-INF/MANIFEST.MF. -->
      <requires>
        <required namespace="osgi.bundle" name="org.knime.core" range="[5.8.0,6.0.0)"/>
        <required namespace="osgi.bundle" name="org.knime.core.ui" range="[5.8.0,6.0.0)"/>
        <required namespace="osgi.bundle" name="org.knime.time" range="[5.8.0,6.0.0)"/>
      </requires>
      <artifacts>
        <artifact classifier="osgi.bundle" id="org.lifetime.knime" version="@version@"/>
      </artifacts>
      <touchpoint id="org.eclipse.equinox.p2.osgi" version="1.0.0"/>
      <touchpointData>
        <instructions>
          <instruction key="manifest">Bundle-SymbolicName: org.lifetime.knime;singleton:=true&#xA;Bundle-Version: @version@&#xA;</instruction>
        </instructions>
      </touchpointData>
    </unit>
  </units>
</repository>
