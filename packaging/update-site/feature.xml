<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lifetime.feature" label="Lifetime" version="@version@" provider-name="Lifetime">
  <description>Nodes that fit, test and predict from lifetime distributions.</description>
  <plugin id="org.lifetime.knime" version="@version@" unpack="false"/>
</feature>
