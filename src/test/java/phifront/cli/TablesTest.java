package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files as people have them, refined by the scheme that keeps each sample and joins them with
 * lines.
 */
class TablesTest {
  private static Run refine(String file, String flags) {
    String command =
        "refine "
            + Sheet.sample(file)
            + " --weight rect --degree 1 --bandwidth 1.5 --levels 0 "
            + (flags == null ? "" : flags);
    return Run.of((Object[]) command.split(" +", 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      tables/long-dates.csv | | 200 | site,date,level | A,2024-01-01,10.1037 | 2 series by 'site'
      tables/two-rings.csv | --closed | 120 | id,x,y | 1,1.01037,0.0056716 | --by none
      tables/two-times.csv | | 300 | frame,time,y | 0,0,0.0345584 | 'frame' (a counter)
      tables/pandas-filtered-index.csv | | 21 | time,signal,  | 0,10.7,0 | row numbers
      tables/r-write-table.txt | | 24 | time,signal,  | 0,10.7,1 | position 'time'
      tables/pandas-default-names.csv | | 24 | 0,1 | 10.7,13.01 | --no-header
      tables/stacked-header.csv | | 60 | frame,nose_x,nose_y,tail_x,tail_y | 0,0.035,0.941,-0.822,-0.196 | 'nose_x'
      tables/ruled.txt | | 60 | Time,Angle | 0,0.0346 | 'Angle'
      tables/total-row.csv | | 24 | signal | 10.7 | Total 246.78
      tables/percent.csv | | 24 | t,humidity | 0,10.7 | '%'
      tables/below-lod.csv | | 24 | t,a | 0,10.7 | --missing '<0.5'
      tables/below-lod.csv | --missing <0.5 | 24 | t,a,b | 0,10.7,10.7 | values 'a', 'b'
      tables/date-and-time.csv | | 24 | Date_Time,signal | 2024-01-01T00:00:00,10.7 | joined
      tables/date-and-time.csv | --x Date,Time | 24 | Date_Time,signal | 2024-01-01T00:00:00,10.7 | 'Date' + 'Time'
      tables/year-month.csv | | 24 | year_month,signal | 2022-01-01,10.7 | joined
      tables/year-month.csv | --x 1,2 | 24 | year_month,signal | 2022-01-01,10.7 | (dates)
      tables/yyyymm.csv | | 24 | month,signal | 2022-01-01,0 | (dates)
      tables/midnight.csv | | 24 | time,signal | 23:48:00,0 | midnight
      tables/pandas-timedelta.csv | | 24 | time,signal | 00:00:00.0,10.7 | (durations)
      tables/mm-ss.csv | | 24 | elapsed,signal | 00:00:00,10.7 | minutes and seconds
      tables/mon-day.csv | | 12 | date,y | Mar 01,9.877 | --dates my
      tables/ymd2.csv | | 12 | date,y | 2024-03-25,10.076 | year, month, day
      tables/h24.csv | | 12 | time,y | 2024-01-01T13:00:00,9.879 | (dates)
      tables/epoch-ns-fine.csv | | 24 | ts,signal | 1700000000123456789,10.7 | none skipped
      tables/micro.csv | | 60 | t,y | 2024-03-01T12:00:00.00000,10.234 | (dates)
      tables/multiline.csv | | 12 | t,y | 0,10.037 | 'note'
      tables/ditto.csv | | 12 | t,y | 0,9.923 | 'note'
      tables/rows.csv | --transpose | 24 | wavelength,s1,s2 | 400,10.7,13.01 | position 'wavelength'
      xlsx/durval.xlsx | | 12 | km,pace,hr | 1,300,10.022 | 'pace' in seconds
      xlsx/mixed.xlsx | --y y | 12 | t,y | 0,1.111 | values 'y'
      """)
  void readsWhatIsMeant(
      String file, String flags, int rows, String header, String first, String said) {
    Run run = refine(file, flags);
    assertThat(run.ok().lines()).hasSize(rows + 1).startsWith(header, first);
    assertThat(run.err()).contains(said).doesNotContain("gap", "positions repeat", "not in order");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      no-r | t,y | 0 | 11 | none skipped
      nostyles | t,y | 0 | 11 | none skipped
      strict | t,y | 0 | 11 | none skipped
      fmt-pad | t,y,z | 0 | 11 | none skipped
      xw-formula | t,y | 0 | 11 | warning: the workbook has 12 formulas
      cjkdate | t,y | 2024-02-18 | 2024-02-29 | (dates)
      isodates | t,y | 2024-02-20 | 2024-03-02 | (dates)
      timeonly | t,y | 12:30:00 | 12:30:55 | (times of day)
      subms | t,y | 12:00:00.0000 | 12:00:00.0044 | (times of day)
      """)
  void workbooksKeepTheirTypes(String name, String header, String first, String last, String said) {
    Run run = refine("xlsx/" + name + ".xlsx", "");
    Sheet sheet = Sheet.of(run.ok());
    assertThat(String.join(",", sheet.header())).isEqualTo(header);
    assertThat(sheet.cells("t"))
        .hasSize(12)
        .doesNotHaveDuplicates()
        .startsWith(first)
        .endsWith(last);
    assertThat(run.err()).contains(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      records.json | this is JSON
      header-only.csv | no data rows
      first-row-error.csv | line 2, 'temperature': '#DIV/0!'
      sec99.csv | 12:00:63' is not a valid date
      rows.csv | --transpose
      """)
  void refusalsNameTheCause(String file, String message) {
    Run run = refine("tables/" + file, "");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
