package dev.descm.cli;

import dev.descm.cli.energies.OptionText;
import dev.descm.core.Mesh;
import dev.descm.core.error.InvalidInputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code lambert}, {@code trace} or a step. */
final class MeshConverter implements ITypeConverter<Mesh> {
  @Override
  public Mesh convert(String text) {
    try {
      return switch (text) {
        case "lambert" -> Mesh.lambert();
        case "trace" -> Mesh.trace();
        default -> Mesh.ofStep(OptionText.number(text));
      };
    } catch (InvalidInputException e) {
      throw new TypeConversionException("'" + text + "' is not lambert, trace or a positive step");
    }
  }
}
