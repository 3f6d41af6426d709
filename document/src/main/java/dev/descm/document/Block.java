package dev.descm.document;

import java.util.List;

/** A part of a document. All text in one is plain text, which each format escapes. */
public sealed interface Block
    permits Block.Heading,
        Block.Paragraph,
        Block.Bullets,
        Block.Contents,
        Block.Link,
        Table,
        Chart {
  /** A section's heading, or with {@code minor} that of a part of one. */
  record Heading(String text, boolean minor) implements Block {
    public Heading(String text) {
      this(text, false);
    }
  }

  record Paragraph(String text) implements Block {}

  record Bullets(List<String> items) implements Block {}

  /** An item of a list that points to another file, by a relative URL, and says what is there. */
  record Link(String label, String url, String remark) implements Block {}

  /** Links to the headings that follow, in the formats that have links. */
  record Contents() implements Block {}
}
