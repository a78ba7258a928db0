package phifront.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.scheme.Samples;
import phifront.table.Monotony;
import phifront.table.ReadOptions;

/** Tables of 120 rows, made of columns of known kinds. */
class RolesTest {
  private static final int ROWS = 120;

  /**
   * A kind's cell in row i. The kinds that end in 3 belong to three series, stacked or taking
   * turns.
   */
  private static Object cell(String kind, int i, Random random) {
    return switch (kind) {
      case "noisy" -> Math.sin(i / 9.0) + 0.1 * random.nextGaussian();
      case "counts" -> random.nextInt(9);
      case "small" -> 0.1 + 0.1 * random.nextDouble();
      case "rising" -> i + 0.8 * random.nextDouble();
      case "count" -> i;
      case "filtered" -> i + i / 7;
      case "even" -> i * 0.25;
      case "rounded" -> Math.rint(1000 * i / 69.9) / 1000;
      case "flag" -> i % 17 == 3 ? 1 : 0;
      case "same" -> 7.5;
      case "word" -> List.of("fog", "rain", "sun").get(random.nextInt(3));
      case "cos" -> Math.cos(2 * Math.PI * i / 40) + 3 * Math.floorDiv(i, 40);
      case "sin" -> Math.sin(2 * Math.PI * i / 40);
      case "circle" -> Math.cos(2 * Math.PI * i / ROWS);
      case "round" -> Math.sin(2 * Math.PI * i / ROWS);
      case "half" -> i < ROWS / 2 ? "upper" : "lower";
      case "block3" -> i / 40 + 1;
      case "name3" -> "abc".charAt(i / 40);
      case "merged3" -> i % 40 == 0 ? "s" + i : "";
      case "setting3" -> 0.5 + Math.floorDiv(i, 40);
      case "again3" -> i % 40;
      case "jitter3" -> i % 40 + 0.5 * random.nextDouble();
      case "turn3" -> i % 3;
      case "letter3" -> "abc".charAt(i % 3);
      case "slow3" -> i / 3;
      case "level3" -> 10 * (i % 3) + random.nextGaussian();
      case "two" -> i / 20 % 2 == 0 ? "l" : "r";
      case "again6" -> i % 20;
      case "year" -> 2001 + i / 12;
      case "month" -> 1 + i % 12;
      case "monthName" -> Month.of(1 + i % 12);
      case "y2024" -> 2024;
      case "monthOfDay" -> LocalDate.ofYearDay(2024, i + 1).getMonthValue();
      case "day" -> LocalDate.ofYearDay(2024, i + 1).getDayOfMonth();
      case "date" -> LocalDate.ofYearDay(2024, i + 1);
      case "date24" -> LocalDate.ofYearDay(2024, i / 24 + 1);
      case "date3" -> LocalDate.ofYearDay(2024, i / 3 + 1);
      case "today" -> "2024-05-05";
      case "hour" -> i % 24;
      case "clock" -> LocalTime.of(i % 24, 30);
      case "falling" -> 100.0 / (i + 1);
      case "byTurn" -> 10 * (i % 3) + i / 90.0 + 0.1 * random.nextDouble();
      case "anyOf3" -> i * i / 7 % 3;
      case "itsLevel" -> 10 * (i * i / 7 % 3) + random.nextGaussian();
      case "hhmm" -> 100 * (i % 24) + 30;
      case "clock12" -> (i + 11) % 12 + 1 + ":00";
      case "amPm" -> i % 24 < 12 ? "AM" : "PM";
      case "sec" -> 1_700_000_000 + i / 4;
      case "nsec" -> i % 4 * 250_000_000 + random.nextInt(999);
      case "night3" -> LocalTime.of(23, 40).plusMinutes(i % 40);
      default -> throw new IllegalArgumentException(kind);
    };
  }

  /** Each column is NAME:KIND, or KIND alone in a file without a header. */
  private static DataFile read(String columns, String flags) throws IOException {
    List<String[]> specs =
        Stream.of(columns.split(",", -1)).map(spec -> spec.split(":", -1)).toList();
    StringBuilder text = new StringBuilder();
    if (specs.get(0).length == 2) {
      text.append(specs.stream().map(spec -> spec[0]).collect(Collectors.joining(",", "", "\n")));
    }
    Random random = new Random(1);
    for (int i = 0; i < ROWS; i++) {
      int row = i;
      text.append(
          specs.stream()
              .map(spec -> cell(spec[spec.length - 1], row, random).toString())
              .collect(Collectors.joining(",", "", "\n")));
    }
    ReadOptions options = ReadOptions.NONE;
    if (flags != null) {
      String[] flag = flags.split("=", -1);
      options = options.with(Names.constant(ReadOptions.Flag.class, "flag", flag[0]), flag[1]);
    }
    return DataFile.read(
        new ByteArrayInputStream(text.toString().getBytes(UTF_8)), options, Reading.NONE);
  }

  /**
   * The roles are one letter for each column: position, value, uncertainty, series id or carried.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      t:even,a:noisy,b:counts,c:rising | | PVVV | 1
      t:even,y:count | | PV | 1
      t:even,y:flag | | PV | 1
      t:even,y:noisy,ok:flag,gain:same,sky:word,k:count | | PVCCCC | 1
      t:even,y:noisy,ok:flag | y=ok | PCV | 1
      frame:count,time:rounded,x:noisy,y:noisy | | CPVV | 1
      frame:count,x:rising,y:noisy | | PVV | 1
      depth:rising,time:even,y:noisy                          |              | VPV | 1
      t:even,gps_time:rising,other:rounded,y:noisy | | PCCV | 1
      :filtered,y:noisy,time:rising | | CVP | 1
      :filtered,a:noisy,b:noisy | | PVV | 1
      :count,a:noisy,b:noisy | | CVV | 1
      :count,a:rising | | PV | 1
      y:noisy,x:even | | VP | 1
      noisy,even | | VP | 1
      signal:noisy,wavelength:rising | | VP | 1
      T:noisy,p:noisy | | VV | 1
      t:even,y:noisy,y_err:small,z:noisy,sigma_z:small | | PVUVU | 1
      t:even,y:noisy,error:noisy | | PVV | 1
      site:name3,t:again3,y:noisy | | SPV | 3
      site:merged3,t:again3,y:noisy | | SPV | 3
      id:block3,t:jitter3,y:noisy | | SPV | 3
      block3,again3,small | | SPV | 3
      slow3,turn3,level3 | | PSV | 3
      volts:setting3,t:again3,y:counts | | SPV | 3
      t:slow3,y:counts,probe:letter3 | | PVS | 3
      t:rising,probe:letter3,y:level3 | | PSV | 3
      probe:letter3,y:level3 | | SV | 3
      t:rising,sky:word,y:noisy | | PCV | 1
      d:date3,probe:turn3,y:noisy | | PSV | 3
      who:name3,leg:two,t:again6,y:noisy | | SSPV | 6
      site:name3,code:block3,t:again3,y:noisy | | SCPV | 3
      site:name3,t:again3,y:noisy | by=none | CPV | 1
      site:name3,t:even,y:noisy | | CPV | 1
      site:name3,t:even,y:noisy | by=site | SPV | 3
      t:slow3,y:counts | by=none | PV | 1
      t:slow3,y:counts,z:noisy | x=t | PVV | 1
      site:name3,time:night3,y:noisy | | SPV | 3
      k:block3,x:cos,y:sin | closed=true | SVV | 3
      id:name3,point:again3,x:cos,y:sin | closed=true | SCVV | 3
      side:half,x:circle,y:round | closed=true | CVV | 1
      year:year,month:monthName,y:noisy | | PPV | 1
      year,month,noisy | | PPV | 1
      Year:y2024,Month:monthOfDay,Day:day,y:noisy | | PPPV | 1
      date:date24,hour:hour,y:noisy | | PPV | 1
      y:noisy,time:clock,date:date24 | | VPP | 1
      date:date,year:y2024,month:monthOfDay,hours:counts | | PCCV | 1
      date:today,t:even,y:noisy | | CPV | 1
      threads:count,runtime:falling,y:noisy | | PVV | 1
      n:count,time:falling,y:noisy | | PVV | 1
      frame:slow3,track_id:turn3,x:byTurn,y:noisy | | PSVV | 3
      date:date,shift:letter3,y:level3 | | PCV | 1
      time:even,unit:anyOf3,y:itsLevel | | PSV | 3
      date:date24,hhmm:hhmm,y:noisy | | PPV | 1
      date:date24,time:clock12,half:amPm,y:noisy | | PPPV | 1
      sec:sec,nanosec:nsec,y:noisy | | PPV | 1
      epoch:block3,step:again3,y:noisy | x=epoch,step | PPV | 1
      x:cos,y:sin,z:setting3 | closed=true | VVS | 3
      n:count,date:date3,y:noisy | | CPV | 1
      """)
  void everyColumnGetsItsRole(String columns, String flags, String roles, int series)
      throws IOException {
    DataFile data = read(columns, flags);
    assertThat(
            data.table.columns().stream()
                .map(column -> data.roles.of(column).name().substring(0, 1))
                .collect(Collectors.joining()))
        .as(data.notes().toString())
        .isEqualTo(roles);
    assertThat(data.series()).hasSize(series);
    assertThat(data.warnings()).isEmpty();
    assertThat(data.samples())
        .allMatch(samples -> Monotony.of(samples.positions()) != Monotony.NONE || flags != null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      t:again3,y:noisy | starts over, and no column tells the series apart
      again3,noisy | --x 1 to pool
      a:slow3,b:rising,y:noisy | 'b' runs in order, so give --x 2
      k:block3,a:cos,b:sin | --by 1 if it names series
      """)
  void whatIsAmbiguousIsRefusedWithAdvice(String columns, String advice) {
    assertThatThrownBy(() -> read(columns, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void seriesThatTheValuesSpeakAgainstGetAWarning() throws IOException {
    assertThat(read("k:block3,step:again3,y:round", null).warnings())
        .singleElement()
        .asString()
        .contains("--x 1,2");
    assertThat(read("x:cos,y:sin", "closed=true").warnings())
        .singleElement()
        .asString()
        .contains("after 40 points");
  }

  @Test
  void aRoundedClockAdvancesEvenlyWithItsCounter() throws IOException {
    Samples samples = read("frame:count,time:rounded,y:noisy", null).samples().get(0);
    assertThat(samples.isEven()).isTrue();
    assertThat(samples.positions()[ROWS - 1]).isCloseTo((ROWS - 1) / 69.9, within(1e-4));
  }
}
