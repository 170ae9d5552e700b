package dev.mellin.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Standard input, and standard output that cannot be written. */
class StreamsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eval - --digits 2 | α = 2; α^2 | 4.0e0",
        "table - --for α=3 --digits 2 | α^2 | 3,9.0e0",
        "reduce - | MeijerG[{{}, {}}, {{0}, {}}, α] | Exp[-α]",
        "describe - --digits 2 | Weibull[1, 1] | 1.0e0",
        "sample - -n 1 | Weibull[1, 1] | .",
        "verify - --for α=1,2 | α + α == 2 α | holds at 2 points",
        "verify - | format = 1~[[claim]]~formula = '1 < 2' | claim-1: holds",
        "fit - --model Exponential | 1~3 | n = 2"
      })
  void aHyphenIsStandardInput(String arguments, String input, String output) {
    byte[] fromWindows = (input + "~").replace("~", "\r\n").getBytes(UTF_16);
    Run run = Run.withInput(fromWindows, arguments.split(" "));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains(output);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--help",
        "completion",
        "eval 1",
        "table x --for x=1..9",
        "verify 1==1",
        "verify --tables --paper taw",
        "reduce x",
        "describe Weibull[1,1]",
        "sample Weibull[1,1] -n 1000000000000",
        "fit --data aarset --model Weibull",
        "simulate --model Weibull --parameters 1,1 --replications 1"
      })
  void aClosedPipeEndsARunQuietlyAndAFullDiskDoesNot(String arguments) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (Pipe.SinkChannel closed = pipe.sink()) {
      assertThat(messages(arguments, Channels.newOutputStream(closed))).isEmpty();
    }
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("the disk is full");
          }
        };
    assertThat(messages(arguments, full))
        .isEqualToIgnoringNewLines("mellin: cannot write the output: the disk is full");
  }

  private static String messages(String arguments, OutputStream bytes) {
    StringWriter err = new StringWriter();
    Writer out = Streams.writer(bytes);
    Streams streams = new Streams(InputStream.nullInputStream(), out, new PrintWriter(err), false);
    assertThat(Mellin.run(streams, arguments.split(" "))).isEqualTo(1);
    return err.toString();
  }
}
