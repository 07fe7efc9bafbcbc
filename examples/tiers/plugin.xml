<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.deaworkbench.model.analyses">
    <analysis id="tiers" name="Efficiency tiers" class="com.example.tiers.TiersKind"
        description="Sorts the units into leagues, so that each has a next step within reach."/>
  </extension>
</plugin>
