package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which rows become units, and what they are called. */
class TableRowsTest extends TableCase {
  private static final String PANEL = "unit,year,x,y/a,2022,1,2/a,2023,1,3/b,2022,3,4/b,2023,3,6";
  private static final String SIX = "a,1,2/b,3,5/c,2,2/d,4,7/e,5,6/f,6,9";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          unit,x,y/a,1,2/b,3,5/Total,4,7             | `` | a 1 2/b 3 5 | row 4 ('Total') is the total
          unit,x,y/All shops,4,7/a,1,2/b,3,5         | `` | a 1 2/b 3 5 | --keep-totals
          unit,x,y/a,1,2/b,3,5/,4,7                  | `` | a 1 2/b 3 5 | row 4 is the total
          unit,x,y/a,1,2/b,3,5/Summe,4,              | `` | a 1 2/b 3 5 | is the total
          unit,x,y/a,1,2/b,3,5/Total,4,7/Mean,2,3.5  | `` | a 1 2/b 3 5 | row 5 ('Mean') is the mean
          unit,x,y/a,1,2/b,3,5/North total,4,7/c,2,2/d,1,1/South total,3,3/Total,7,10 | `` | a 1 2/b 3 5/c 2 2/d 1 1 | : each is the total
          unit,x,y/a,1,2/b,3,5/c,2,2/Total,6,9       | --without c   | a 1 2/b 3 5 | is the total
          unit,x,y/a,1,2/b,3,5/Total,4,7             | --keep-totals | a 1 2/b 3 5/Total 4 7 | ``
          unit,x,y/a,1,2/b,3,5/c,4,7                 | `` | a 1 2/b 3 5/c 4 7 | may be chance
          unit,x,y/a,1,2/b,3,5/Total,9,9             | `` | a 1 2/b 3 5/Total 9 9 | is named like a total
          unit,x,y/a,1,2/All Saints,1,5/b,3,5        | `` | a 1 2/All Saints 1 5/b 3 5 | ``
          unit,x,y/All Saints,1,5/a,1,2/b,3,5/Grand total,5,12 | `` | All Saints 1 5/a 1 2/b 3 5 | ('Grand total') is the total
          unit,sex,x,y/a,m,1,1/a,f,1,2/a,total,2,3/b,m,1,1/b,f,2,2/b,total,3,3 | --where sex=total | a 2 3/b 3 3 | ``
          """)
  void aTotalIsNoUnit(String table, String options, String units, String note) throws IOException {
    assertReads(units, note, score(table, options));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Norway,21,31/" + SIX, SIX + "/Norway,21,31"})
  void theSumOfManyRowsNeedsNoName(String rows) throws IOException {
    assertReads(SIX.replace(',', ' '), "('Norway') is the total", score("unit,x,y/" + rows, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,area/1,2,310.5/3,5,88.2                  | 1 1 2/2 3 5     | the units were numbered
          x,y,beds/1,2,310/3,5,88                      | 1 1 2/2 3 5     | the units were numbered
          x,y,class/1,2,p/3,5,p/4,4,q                  | 1 1 2/2 3 5/3 4 4 | use --id
          x,y/1,2/3,5                                  | 1 1 2/2 3 5     | ''
          ,unit,x,y/0,a,1,2/1,b,3,5                    | a 1 2/b 3 5     | use --id
          region,unit,x,y/n,a,1,2/n,b,3,5              | a 1 2/b 3 5     | use --id
          year,unit,x,y/2023,a,1,2/2023,b,3,5          | a 1 2/b 3 5     | ''
          firm,name,x,y/1,a,1,2/2,b,3,5                | 1 1 2/2 3 5     | ''
          x,y,code/1,2,7.1/3,5,12                      | 7.1 1 2/12 3 5  | ''
          beds,x,y,unit/310,1,2,a/88,3,5,b             | a 1 2/b 3 5     | named by the column 'unit'
          beds,x,y/310,1,2/88,3,5                      | 310 1 2/88 3 5  | named by the column 'beds'
          ,u,year,x,y/1,a,2022,1,2/2,a,2023,1,3/3,b,2022,3,4/4,b,2023,3,6 | 1 1 2/2 1 3/3 3 4/4 3 6 | is a panel
          """)
  void theNamesAreWhatIdentifiesTheRows(String table, String units, String note)
      throws IOException {
    assertReads(units, note, score(table, ""));
  }

  @Test
  void aPanelGetsOneMessage() throws IOException {
    Dea run = score(PANEL, "");
    run.assertFails(2, "is a panel", "--where year=2023", "--id unit,year", "--period year");
    assertEquals(8, run.err().lines().count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --where year=2023                         | a 1 3/b 3 6
          --where YEAR=2022.0                       | a 1 2/b 3 4
          --id unit,year                            | a (2022) 1 2/a (2023) 1 3/b (2022) 3 4/b (2023) 3 6
          --id unit,year --without A                | b (2022) 3 4/b (2023) 3 6
          --id unit,year --where year=2022,2023 --where unit=b | b (2022) 3 4/b (2023) 3 6
          """)
  void rowsAreChosenAtImport(String options, String units) throws IOException {
    assertReads(units, "", score(PANEL, options));
  }

  @Test
  void aConditionNamesTheRowsThatHaveNoValueForIt() throws IOException {
    assertReads(
        "a 1 2/c 2 2",
        "row 3: left out for having no value in 'year'",
        score("year,unit,x,y/2022,a,1,2/,b,3,5/2022,c,2,2", "--where year=2022"));
  }

  @Test
  void rowsThatAreLeftOutMayHaveFaults() throws IOException {
    assertReads(
        "a 1 2/b 3 5",
        "",
        score(
            "unit,kind,x,y/\"Oslo, East\",s,?,1/z,t,5%,n/a,s,1,2/b,s,3,5",
            "--where kind=s", "--without", "Oslo, East"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --where year=2024                     | column 'year' has no value '2024'
          --where year>=2022                    | write COLUMN=VALUE
          --without a,b                         | unit
          --where year=2022 --where y=6         | no row that meets every condition
          --where year=2022 --without a,bb      | no unit 'bb'. Did you mean 'b'?
          """)
  void aChoiceThatFitsNoRowIsRefused(String options, String message) throws IOException {
    score(PANEL, options).assertFails(2, message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PANEL,
        PANEL + "/Total,,8,15",
        PANEL + "/Total,2022,4,6/Total,2023,4,9",
        "no,unit,year,x,y/1,a,2022,1,2/2,a,2023,1,3/3,b,2022,3,4/4,b,2023,3,6",
        "unit,year,x,y/a,2022,1,2/,2023,1,3/b,2022,3,4/,2023,3,6"
      })
  void malmquistFollowsTheUnitsThroughTheirPeriods(String table) throws IOException {
    List<JsonObject> units =
        Dea.run(
                "malmquist",
                write("t.csv", table),
                "--period year --inputs x --outputs y --format json")
            .rows("units");
    assertEquals(
        List.of("a", "b"), units.stream().map(unit -> unit.get("unit").getAsString()).toList());
    units.forEach(unit -> assertEquals(1.5, unit.get("index").getAsDouble(), 1e-9));
  }
}
