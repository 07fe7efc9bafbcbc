<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.deaworkbench.model.analyses">
    <analysis id="mpss" name="MPSS analysis" class="org.deaworkbench.core.internal.mpss.MpssKind"
        description="Finds how far each unit is from its most productive scale size (MPSS)."/>
    <analysis id="allocate" name="Allocation" class="org.deaworkbench.core.internal.allocation.AllocationKind"
        description="Shares out budgets among the units."/>
    <analysis id="compare" name="Comparison" class="org.deaworkbench.core.internal.comparison.ComparisonKind"
        description="Sets allocations side by side."/>
    <analysis id="backtest" name="Backtest" class="org.deaworkbench.core.internal.backtest.BacktestKind"
        description="Tests the forecasts that plans rest on against the units' own history."/>
    <analysis id="follow-up" name="Follow-up" class="org.deaworkbench.core.internal.followup.FollowUpKind"
        description="Sets a plan beside what happened afterwards."/>
    <analysis id="merge" name="Merger analysis" class="org.deaworkbench.core.internal.merger.MergerKind"
        description="Finds what merging units could save, beyond what each could learn alone."/>
    <analysis id="efficiency" name="Efficiency analysis" class="org.deaworkbench.core.internal.efficiency.EfficiencyKind"
        description="Scores each unit against the best practice of the others."/>
    <analysis id="compare-scores" name="Comparison of scores" class="org.deaworkbench.core.internal.ranking.ScoreComparisonKind"
        description="Sets the scores of several analyses side by side."/>
    <analysis id="scale" name="Scale analysis" class="org.deaworkbench.core.internal.scale.ScaleKind"
        description="Finds each unit's scale efficiency, its returns to scale, and how much to grow or shrink."/>
    <analysis id="malmquist" name="Malmquist index" class="org.deaworkbench.core.internal.malmquist.MalmquistKind"
        description="Measures each unit's change in productivity from one period to the next."/>
    <analysis id="network" name="Network analysis" class="org.deaworkbench.core.internal.network.NetworkKind"
        description="Scores the stages or the divisions inside each unit."/>
    <analysis id="dynamic" name="Dynamic analysis" class="org.deaworkbench.core.internal.network.DynamicKind"
        description="Scores each unit over all periods, which what it carries over ties together."/>
    <analysis id="explain" name="Explanation of scores" class="org.deaworkbench.core.internal.explanation.ExplanationKind"
        description="Finds which circumstances go with a unit's being less efficient."/>
    <analysis id="check" name="Data check" class="org.deaworkbench.core.internal.check.DataCheckKind"
        description="Summarises the factors, and finds values that look like slips."/>
  </extension>
</plugin>
