package dev.descm.document;

import java.util.List;

/** Writes a document for people, block by block. */
interface DocumentWriter {
  /** Wraps the written blocks. */
  String whole(String title, String body);

  String heading(Anchor anchor);

  String paragraph(String text);

  String bullets(Block.Bullets bullets);

  String table(Table table);

  default String link(Block.Link link) {
    return paragraph(link.label() + " (" + link.url() + "): " + link.remark());
  }

  default String chart(Chart chart) {
    return "";
  }

  default String contents(List<Anchor> anchors) {
    return "";
  }

  default String write(Document document) {
    StringBuilder body = new StringBuilder();
    List<Anchor> anchors = Anchor.allOf(document);
    int headings = 0;
    for (Block block : document.blocks()) {
      if (block instanceof Block.Heading) {
        body.append(heading(anchors.get(headings++)));
      } else if (block instanceof Block.Contents) {
        body.append(contents(anchors.subList(headings, anchors.size())));
      } else if (block instanceof Block.Paragraph paragraph) {
        body.append(paragraph(paragraph.text()));
      } else if (block instanceof Block.Bullets bullets) {
        body.append(bullets.items().isEmpty() ? "" : bullets(bullets));
      } else if (block instanceof Block.Link link) {
        body.append(link(link));
      } else if (block instanceof Table table) {
        body.append(table(table));
      } else {
        body.append(chart((Chart) block));
      }
    }
    return whole(document.title(), body.toString());
  }
}
