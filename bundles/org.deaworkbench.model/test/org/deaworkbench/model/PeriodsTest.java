package org.deaworkbench.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodsTest {
  /** Each line is in order of time, and is tried newest first too. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "9|10|11",
        "-2|-1|0|0.5",
        "2020.25|2020.5|2020.75",
        "44561|44926|45291",
        "10|30|90",
        "98|99|00|01",
        "98|99|0|1",
        "FY2021|FY2022|FY2023",
        "FY99|FY00|FY01",
        "FY19/20|FY20/21|FY21/22",
        "1999/00|2000/01|2001/02",
        "2019-20 Q4|2020-21 Q1|2020-21 Q2",
        "Actual 2022|2023*|Budget 2024",
        "2022Q4|2023Q1|2023Q2",
        "Q3 2022|Q4 2022|Q1 2023",
        "3Q22|4Q22|1Q23",
        "22Q3|22Q4|23Q1",
        "III 2022|IV 2022|I 2023",
        "2nd half 2022|1st half 2023|2nd half 2023",
        "2022-W52|2023-W01|2023-W14",
        "2022M9|2022M10|2023M1",
        "11.2022|12.2022|01.2023",
        "2022.9|2022.10|2023.1",
        "202211|202212|202301",
        "112022|122022|12023",
        "20221130|20221231|20230131",
        "30112022|31122022|31012023",
        "301122|311222|310123",
        "2022-11-30|2022-12-31|2023-01-31",
        "2023-01-05T08:00:00|2023-01-05T16:00:00|2023-01-06T08:00:00",
        "30/11/2022|31/12/2022|31/01/2023",
        "11/30/2022|12/31/2022|1/31/2023",
        "30.06.22|31.12.22|30.06.23",
        "01/11/2022|01/12/2022|01/01/2023",
        "15/03/2022|02/04/2022|01/01/2023",
        "Nov-22|Dec-22|Jan-23",
        "November 2022|December 2022|January 2023",
        "Jun 30, 2022|Sept 30, 2022|Mar 31, 2023",
        "31 Dec 21|31 Dec 22|31 Dec 23",
        "Oktober 2022|Dezember 2022|März 2023",
        "août 2022|déc. 2022|févr. 2023",
        "2022年9月|2022年12月|2023年1月",
        "۱۳۹۹|۱۴۰۰|۱۴۰۱",
        "Year 2|Year 9|Year 10",
        "t0|t1|t2",
        "Q1|Q2|Q3",
        "Jan|Feb|Mar",
        "before|after"
      })
  void namesTellTheOrder(String line) {
    List<String> inTime = List.of(line.split("\\|"));
    List<String> newestFirst = new ArrayList<>(inTime);
    Collections.reverse(newestFirst);
    assertEquals(Optional.of(inTime), Periods.inOrder(panel(inTime)));
    assertEquals(Optional.of(inTime), Periods.inOrder(panel(newestFirst)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dry|wet",
        "Spring 2022|Autumn 2022",
        "03/04/2023|04/03/2023",
        "Nov|Dec|Jan",
        "Q4|Q1",
        "Jan|Dec",
        "Apr FY23|Jan FY23",
        "Jan 15|Feb 12",
        "t-1|t-2",
        "2021|2021.0",
        "1222|0123",
        "2020|later"
      })
  void noOrderIsGuessed(String line) {
    assertEquals(Optional.empty(), Periods.inOrder(panel(List.of(line.split("\\|")))));
  }

  @Test
  void aGivenOrderWinsAndMustBeWhole() {
    Study study = panel(List.of("1", "2", "3"));
    study.getPeriodOrder().addAll(List.of("3", "0", "1"));
    assertEquals(Optional.empty(), Periods.inOrder(study));
    study.getPeriodOrder().add("2");
    assertEquals(Optional.of(List.of("3", "1", "2")), Periods.inOrder(study));
  }

  private static Study panel(List<String> periods) {
    StudyBuilder builder = new StudyBuilder("Panel");
    periods.forEach(period -> builder.unit("A").setPeriod(period));
    return builder.study();
  }
}
