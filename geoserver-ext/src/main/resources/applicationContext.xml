<?xml version="1.0" encoding="UTF-8"?>
<!-- GeoServer loads this file from every jar. -->
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="yureRequests" class="yure.geoserver.plugin.Hooks" factory-method="callback">
    <constructor-arg value="org.geoserver.ows.DispatcherCallback"/>
  </bean>
  <bean id="yureHooks" class="yure.geoserver.plugin.Hooks" destroy-method="close"/>
</beans>
