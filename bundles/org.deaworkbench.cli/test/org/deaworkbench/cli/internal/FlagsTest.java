package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.deaworkbench.cli.internal.syntax.Flags;
import org.deaworkbench.core.RunOptions;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.advice.Remedy;
import org.deaworkbench.model.advice.Wording;
import org.deaworkbench.model.study.Response;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FlagsTest {
  @ParameterizedTest
  @EnumSource
  void everyWayOfReadingHasItsFlag(ReadingOption option) {
    assertTrue(flagsOf("efficiency").contains(Flags.of(option)));
  }

  @Test
  void theSettingsThatAPlanAdvisesHaveTheirFlags() {
    for (EStructuralFeature setting :
        List.of(
            Literals.ALLOCATION__BOUNDS,
            Literals.ALLOCATION__EFFICIENCY_GAIN,
            Literals.ALLOCATION__KEEP_PRODUCTIVITY,
            Literals.ALLOCATION__REFINE,
            Literals.ALLOCATION__RESPONSE,
            Literals.BOUND__UNIT)) {
      assertTrue(flagsOf("allocate").contains(Flags.of(setting)), setting.getName());
    }
  }

  @Test
  void eachInterfaceHasItsOwnWordsForOneMessage() {
    Message message =
        Message.of("It is a panel.")
            .advising("To take a year", ReadingOption.ROW_CONDITION.setTo("fiscal year=2024"));
    assertEquals(
        "It is a panel. To take a year, use --where 'fiscal year=2024'.",
        message.in(Flags.INSTANCE));
    assertEquals(
        "It is a panel. To take a year, set a condition on the rows to fiscal year=2024.",
        message.in(Wording.PLAIN));
  }

  @Test
  void aProgramThatAsksForFlagsStillGetsThem() {
    assertEquals(
        "set \"response\" to fitted (--response)",
        Remedy.set(Literals.ALLOCATION__RESPONSE, Response.FITTED)
            .in(RunOptions.defaults().withFlagsNamed().wording()));
  }

  @Test
  void everyOptionStandsUnderAHeadingInTheHelp() {
    for (String command : Main.commands(Dea.silentConsole()).getSubcommands().keySet()) {
      if (!command.equals("help")) {
        String help = Dea.run(List.of(command, "--help")).out();
        assertFalse(help.contains("null:"), help);
        flagsOf(command).stream()
            .filter(flag -> !flag.equals("--from-desktop"))
            .forEach(flag -> assertTrue(help.contains(" " + flag), command + " " + flag));
      }
    }
    assertTrue(
        Dea.run(List.of("allocate", "--help"))
            .out()
            .matches("(?s).*\\nWhat is shared out:\\s+--budget=.*"));
  }

  private static Set<String> flagsOf(String command) {
    return Main.commands(Dea.silentConsole(), command)
        .getSubcommands()
        .get(command)
        .getCommandSpec()
        .optionsMap()
        .keySet();
  }
}
