package dev.mellin.cli.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mellin.distributions.data.Sample;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleReaderTest {
  private final List<String> remarks = new ArrayList<>();
  private final SampleReader plain = new SampleReader(null, null, false, null, remarks::add);

  /** A slash stands for the end of a line. */
  private static Sample read(SampleReader reader, String text) throws Exception {
    return reader.read(new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5/2/12.25/1200",
        "value\r/0.5\r/\r/2\r/12.25\r/1200\r/",
        "Table 2: stress, in GPa//value/ 0.5 /2/1.225E+01/1200",
        "2024 fatigue results/0.5/2/12.25/1200",
        "Aarset/time/0.5/2/12.25/1200",
        "0.5, 2, 12.25, 1200.",
        "0.5, 2,/12.25, 1200",
        "Times:/0.5, 2, 12.25 and 1200.",
        "c(0.5,2,12.25,1200)",
        "0.5 2 12.25 1200",
        "0,5; 2; 12,25; 1200",
        "value/0,5/2/12,25/1200",
        "0,5/2/12,25/1200",
        "value/\"0,5\"/\"2\"/\"12,25\"/\"1.200,0\"",
        "value/0.5/2/12.25/1,200",
        "value/0,5/2/12,25/1\u202f200",
        "sep=;/unit;time/a;0,5/b;2/;/c;12,25/d;1200",
        "\"\",\"x\"/\"1\",0.5/\"2\",2/\"3\",12.25/\"4\",1200",
        "unit A,0.5/unit B,2/unit C,12.25/unit D,1200",
        "time,note/0.5,\"bent/7,then broke\"/2,\"a \"\"b\"\"/\"/12.25,ok/1200,ok",
        "time,note/0.5,bent; broke/2,a\tb/12.25,ok/1200,ok",
        "Time, days/0,5;2;12,25;1200",
        "# measured in May/value,,/0.5,,/2,,/12.25,,/1200,,"
      })
  void everySpellingGivesTheSameSample(String text) throws Exception {
    assertThat(read(plain, text).failures()).containsExactly(0.5, 2, 12.25, 1200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void everyEncodingGivesTheSameSample(String charset) throws Exception {
    byte[] bytes = "durée\r\n1.5\r\n2\r\n".getBytes(Charset.forName(charset));
    assertThat(plain.read(new ByteArrayInputStream(bytes)).failures()).containsExactly(1.5, 2);
    assertThat(remarks).singleElement().asString().contains("line 1", "heading");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          value/1//0/2                  | line 4: '0' is zero
          1/−3/2                        | line 2: '-3' is negative
          1/2/broken/3                  | line 3: 'broken' is not a number
          1/2/3/about 4/5               | line 4: 'about 4' is not one number
          value/about 3.7/1/2           | line 2: 'about 3.7' is not one number
          value/about 4/1/2             | line 2: 'about 4' is not one number
          value/broken/1/2              | line 2: 'broken' is not a number
          NA/1/2                        | line 1: 'NA' is not a number
          1.2x/1/2                      | line 1: '1.2x' is not a number
          1.5, abc, 2, 3./              | line 1: 'abc' is not a number
          1.5,,2,3                      | line 1: a value is missing
          1/1e999                       | line 2: '1e999' is beyond
          id,time/a,1/b,/c,3            | line 3: a value is missing
          time,status/5,1/7,0           | choose one with --column
          12,1/15,0/17,1                | give --decimal comma
          1,200, 1,350, 980.            | give --decimal comma
          value/1,200/1,350             | thousands separator
          value/1.5/2.5/3,5             | line 4: '3,5' has another decimal mark
          unit,time/a,1/b,2/Total,3     | line 4: 'Total' marks a row that sums up
          12 hours/1/2                  | line 1: '12 hours' is not one number
          value                         | no numbers
          """)
  void whatCannotBeReadIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(plain, text))
        .isInstanceOf(UnreadableSample.class)
        .hasMessageContaining(message);
  }

  @Test
  void censoringIsReadFromAColumnOrAPlus() throws Exception {
    String table = "days,flag/5,1/7,0/9,1";
    assertThat(
            read(new SampleReader("days", "flag", false, null, remarks::add), table)
                .censoringTimes())
        .containsExactly(7);
    assertThat(read(new SampleReader(null, "2", true, null, remarks::add), table).censoringTimes())
        .containsExactly(5, 9);
    assertThat(read(plain, "5, 7+, 9").censoringTimes()).containsExactly(7);
  }

  @Test
  void optionsSettleWhatIsAmbiguous() throws Exception {
    assertThat(
            read(new SampleReader(null, null, false, Decimal.COMMA, remarks::add), "1,2/3,4")
                .failures())
        .containsExactly(1.2, 3.4);
    assertThat(read(new SampleReader("2", null, false, null, remarks::add), "1,2/3,4").failures())
        .containsExactly(2, 4);
    assertThat(read(new SampleReader("all", null, false, null, remarks::add), "1,2/3,4").failures())
        .containsExactly(1, 2, 3, 4);
  }
}
