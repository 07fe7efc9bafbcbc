<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.deaworkbench.core.DeaService" immediate="true">
  <implementation class="org.deaworkbench.core.internal.ServiceComponent"/>
  <service><provide interface="org.deaworkbench.core.DeaService"/></service>
</scr:component>
