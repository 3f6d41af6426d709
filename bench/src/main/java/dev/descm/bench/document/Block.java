package dev.descm.bench.document;

import java.util.List;

/** A part of a document. All text in one is plain text, which each format escapes. */
public sealed interface Block permits Block.Heading, Block.Paragraph, Block.Bullets, Table, Chart {
  record Heading(String text) implements Block {}

  record Paragraph(String text) implements Block {}

  record Bullets(List<String> items) implements Block {}
}
