package cartage.console;

import cartage.problem.Method;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** The pages of {@code docs/}, which the build puts on the class path, as HTML. */
final class Manual {
  private static final String FOLDER = "/META-INF/resources/console/manual/";
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder()
          .extensions(EXTENSIONS)
          .escapeHtml(true)
          .attributeProviderFactory(context -> Manual::adjust)
          .build();

  /** A page, titled by its first heading. */
  record ManualPage(String title, String html) {}

  private Manual() {}

  /** The name is the file's, without {@code .md}. */
  static Optional<ManualPage> page(String name) {
    try (InputStream file =
        name.matches("[a-z-]+") ? Manual.class.getResourceAsStream(FOLDER + name + ".md") : null) {
      if (file == null) {
        return Optional.empty();
      }
      Node page = PARSER.parse(new String(file.readAllBytes(), StandardCharsets.UTF_8));
      return Optional.of(
          new ManualPage(
              TextContentRenderer.builder().build().render(page.getFirstChild()).strip(),
              // An empty corner heads nothing.
              RENDERER.render(page).replace("<th></th>", "<td></td>")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void adjust(Node node, String tag, Map<String, String> attributes) {
    if (node instanceof Link link) {
      if (link.getDestination().startsWith("../")) {
        // The service has no other file of the project.
        attributes.remove("href");
      } else {
        attributes.put("href", link.getDestination().replaceFirst("^([a-z-]+)\\.md", "$1"));
      }
    } else if (node instanceof TableBlock || tag.equals("pre")) {
      // So that the keyboard can scroll it.
      attributes.put("tabindex", "0");
    } else if (node instanceof Code code && namesMethod(code)) {
      attributes.put("id", "method-" + code.getLiteral());
    }
  }

  /** Whether it is a method's name at the start of a row that is headed "Name". */
  private static boolean namesMethod(Code code) {
    if (!(code.getParent() instanceof TableCell cell) || cell.getPrevious() != null) {
      return false;
    }
    Node corner = cell.getParent().getParent().getParent().getFirstChild().getFirstChild();
    return corner.getFirstChild().getFirstChild() instanceof Text heading
        && heading.getLiteral().equals("Name")
        && Stream.of(Method.values()).anyMatch(method -> method.id().equals(code.getLiteral()));
  }
}
