package org.towbar.cli;

import java.nio.charset.Charset;
import org.towbar.model.Keywords;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Sets picocli up in the same way for every command. */
final class Parsers {
  static {
    // Neither is used, and looking for their classes slows every start.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  private Parsers() {}

  static CommandLine of(String name, Subcommand command) {
    CommandLine parser = new CommandLine(command).setCommandName(name);
    CommandSpec spec = parser.getCommandSpec();
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    spec.usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .longOptionsMaxWidth(28)
        .width(100);
    return parser
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Charset.class, Parsers::charset);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException("'" + name + "' is not an encoding such as windows-1250");
    }
  }

  /** The constant for an option's keyword. A refusal names the option and lists the choices. */
  static <E extends Enum<E>> E keyword(String option, Class<E> type, String typed) {
    try {
      return Keywords.parse(type, typed);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
    }
  }
}
