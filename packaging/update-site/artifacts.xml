<?xml version="1.0" encoding="UTF-8"?>
<?artifactRepository version='1.1.0'?>
<repository name="Lifetime" type="org.eclipse.equinox.p2.artifact.repository.simpleRepository" version="1">
  <mappings>
    <rule filter="(classifier=osgi.bundle)" output="${repoUrl}/plugins/${id}_${version}.jar"/>
    <rule filter="(classifier=org.eclipse.update.feature)" output="${repoUrl}/features/${id}_${version}.jar"/>
  </mappings>
  <artifacts>
    <artifact classifier="osgi.bundle" id="org.lifetime.knime" version="@version@">
      <properties>
        <property name="artifact.size" value="@bundle.size@"/>
        <property name="download.size" value="@bundle.size@"/>
        <property name="download.checksum.sha-256" value="@bundle.sha256@"/>
      </properties>
    </artifact>
    <artifact classifier="org.eclipse.update.feature" id="org.lifetime.feature" version="@version@">
      <properties>
        <property name="download.checksum.sha-256" value="@feature.sha256@"/>
      </properties>
    </artifact>
  </artifacts>
</repository>
