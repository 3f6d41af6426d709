package dev.descm.cli;

import dev.descm.cli.energies.OptionText;
import dev.descm.core.error.InvalidInputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lets an option's number be a constant formula, such as {@code 10^-8}. */
final class NumberConverter implements ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    try {
      return OptionText.number(text);
    } catch (InvalidInputException e) {
      throw new TypeConversionException(String.valueOf(e.getMessage()));
    }
  }
}
