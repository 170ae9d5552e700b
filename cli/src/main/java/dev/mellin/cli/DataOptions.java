package dev.mellin.cli;

import dev.mellin.cli.sample.Decimal;
import dev.mellin.cli.sample.SampleReader;
import dev.mellin.cli.sample.UnreadableSample;
import dev.mellin.distributions.data.DataSet;
import dev.mellin.distributions.data.Sample;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say where a sample is, and how to read it. */
final class DataOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "A column, table or list of lifetimes; - is standard input. 12+ is censored at 12.")
  @Nullable String file;

  @Option(
      names = "--data",
      paramLabel = "NAME",
      description =
          "In place of FILE: guinea-pigs-6.6, guinea-pigs, carbon-fibres, bladder-cancer, aarset or windshield.")
  @Nullable String data;

  @Option(
      names = "--column",
      paramLabel = "NAME|N|all",
      description = "The column of times, or all to read every cell.")
  @Nullable String column;

  @Option(
      names = "--status",
      paramLabel = "NAME|N",
      description = "A column with 1 for a failure, and 0 for a censored time.")
  @Nullable String status;

  @Option(
      names = "--censored",
      paramLabel = "NAME|N",
      description = "A column with 1 for a censored time, and 0 for a failure.")
  @Nullable String censored;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where the file leaves it open.")
  @Nullable Decimal decimal;

  /** Returns the name of the data, with the credit of a public set. */
  String source() {
    if (data == null) {
      return new Input(Objects.requireNonNull(file)).toString();
    }
    DataSet set = DataSet.named(data);
    return "%s: %s. %s".formatted(set.name(), set.description(), set.credit());
  }

  Sample read(Streams streams) {
    if (status != null && censored != null) {
      throw Failure.usage("give --status or --censored, not both");
    }
    if (data != null && file == null) {
      if (column != null || status != null || censored != null || decimal != null) {
        throw Failure.usage("--column, --status, --censored and --decimal need a FILE");
      }
      String name = data;
      return Failure.asUsage("", () -> DataSet.named(name).sample());
    }
    if (file == null || data != null) {
      throw Failure.usage(
          "give either a FILE or --data"
              + (file == null ? "" : "; '" + file + "' is taken as a FILE"));
    }
    SampleReader reader =
        new SampleReader(
            column,
            censored == null ? status : censored,
            censored != null,
            decimal,
            remark -> streams.tell(remark));
    if (!new File(file).exists()
        && DataSet.all().stream().map(DataSet::name).anyMatch(file::equals)) {
      throw Failure.usage("there is no file " + file + "; for the public data give --data " + file);
    }
    Input input = new Input(file);
    try (InputStream in = input.open(streams)) {
      return reader.read(in);
    } catch (IOException | UnreadableSample unreadable) {
      throw Failure.unreadable(input.toString(), unreadable);
    }
  }
}
