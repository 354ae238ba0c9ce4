<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <config key="data">
            <entry key="form" type="xstring" value="TIMES"/>
            <entry key="time" type="xstring" value="time"/>
            <entry key="upper" type="xstring" value=""/>
            <entry key="from" type="xstring" value=""/>
            <entry key="to" type="xstring" value=""/>
            <entry key="asOf" type="xstring" value=""/>
            <entry key="event" type="xstring" value="&lt;none&gt;"/>
            <entry key="failed" type="xstring" value=""/>
            <entry key="count" type="xstring" value="&lt;none&gt;"/>
            <config key="groups">
                <entry key="array-size" type="xint" value="0"/>
            </config>
            <entry key="unit" type="xstring" value="&lt;none&gt;"/>
            <entry key="entry" type="xstring" value="&lt;none&gt;"/>
            <entry key="resolution" type="xdouble" value="0.0"/>
        </config>
        <config key="fitting">
            <config key="distributions">
                <entry key="array-size" type="xint" value="1"/>
                <entry key="0" type="xstring" value="exponential"/>
            </config>
            <config key="special">
                <config key="0">
                    <entry key="family" type="xstring" value="custom"/>
                    <config key="formula">
                        <entry key="function" type="xstring" value="survival"/>
                        <entry key="expression" type="xstring" value="exp(-(x/s)^k)"/>
                        <entry key="support" type="xstring" value=""/>
                        <entry key="real" type="xstring" value=""/>
                        <entry key="nonnegative" type="xstring" value=""/>
                        <entry key="start" type="xstring" value=""/>
                    </config>
                    <entry key="held" type="xstring" value="k=2"/>
                </config>
            </config>
            <config key="methods">
                <entry key="array-size" type="xint" value="1"/>
                <entry key="0" type="xstring" value="ml"/>
            </config>
            <entry key="targets" type="xstring" value=""/>
        </config>
        <entry key="prefer" type="xstring" value="&lt;none&gt;"/>
        <config key="bounds">
            <entry key="interval" type="xstring" value="wald"/>
            <entry key="level" type="xdouble" value="0.95"/>
            <entry key="sides" type="xstring" value="both"/>
            <entry key="resamples" type="xint" value="999"/>
        </config>
        <config key="run">
            <entry key="seed" type="xlong" value="1"/>
            <entry key="threads" type="xint" value="0"/>
        </config>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="EXECUTED"/>
    <config key="nodecontainer_message">
        <entry key="type" type="xstring" value="WARNING"/>
        <entry key="message" type="xstring" value="Many failure times are equal. If they were rounded, set the resolution, perhaps to 2; taking them as exact biases the fit."/>
    </config>
    <entry key="factory" type="xstring" value="org.lifetime.knime.FitterNodeFactory"/>
    <entry key="node-name" type="xstring" value="Lifetime Distribution Fitter"/>
    <entry key="node-bundle-name" type="xstring" value="Lifetime"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.lifetime.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Lifetime"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0"/>
    <entry key="node-feature-name" type="xstring" value="Lifetime"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.lifetime.feature.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="Lifetime"/>
    <entry key="node-feature-version" type="xstring" value="1.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Data"/>
        <config key="Fits"/>
        <config key="Parameters"/>
        <config key="Report"/>
    </config>
    <entry key="name" type="xstring" value="Lifetime Distribution Fitter"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 2, Cols: 21"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 3, Cols: 14"/>
            <entry key="port_dir_location" type="xstring" value="port_2"/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.data.DataTableSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.BufferedDataTable"/>
            <entry key="port_object_summary" type="xstring" value="Rows: 1, Cols: 1"/>
            <entry key="port_dir_location" type="xstring" value="port_3"/>
        </config>
    </config>
    <config key="internalObjects">
        <entry key="location" type="xstring" value="internalTables"/>
        <config key="content">
            <config key="object_0">
                <entry key="index" type="xint" value="0"/>
                <entry key="type" type="xstring" value="table"/>
                <entry key="table_dir_location" type="xstring" value="object_0"/>
            </config>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" value="33c5fb79-70c4-461f-99be-40984d87f09e"/>
    </config>
</config>
