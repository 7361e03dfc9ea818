package dev.jyew.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** The exact text of a pom, which can be edited without changing any other byte. */
final class PomFile {
    static final int MAX_MEGABYTES = 16;

    /** The text of an element, which starts at an offset in the file's text. */
    record Value(PomFile file, String text, int start) {
        Span span() {
            return file.spanInLine(
                    (int) file.text.substring(0, start + 1).lines().count(), text);
        }
    }

    private final Path path;
    private final Charset charset;
    private final String text;
    private final Document document;

    PomFile(Path path) {
        this.path = path;
        byte[] bytes;
        try {
            if (Files.size(path) > MAX_MEGABYTES << 20) {
                throw new Failure(path + " is larger than " + MAX_MEGABYTES + " MB.", "Check that it is a pom.");
            }
            bytes = Files.readAllBytes(path);
        } catch (IOException error) {
            throw Failure.couldNot("read " + path, error);
        }
        charset = losslessCharset(bytes);
        text = new String(bytes, charset);
        requireValid(bytes);
        document = Jsoup.parse(text, Parser.xmlParser().setTrackPosition(true));
    }

    /** The first encoding in which the bytes can be read and written back unchanged. */
    private static Charset losslessCharset(byte[] bytes) {
        int head = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        Charset likely = head == 0xFEFF ? UTF_16BE : head == 0xFFFE ? UTF_16LE : UTF_8;
        return Arrays.equals(new String(bytes, likely).getBytes(likely), bytes) ? likely : ISO_8859_1;
    }

    private void requireValid(byte[] bytes) {
        try {
            new MavenXpp3Reader().read(new ByteArrayInputStream(bytes), false);
        } catch (XmlPullParserException | IOException error) {
            throw new Failure(
                    "pom.xml is not valid: "
                            + String.valueOf(error.getMessage()).replaceAll("\\s*\\(position: .*", ""),
                    spanInLine(error instanceof XmlPullParserException at ? at.getLineNumber() : 1),
                    "`mvn validate` checks it too.");
        }
    }

    private Span spanInLine(int line, String... words) {
        return new SourceText(path, text).spanInLine(line, words);
    }

    Path path() {
        return path;
    }

    /** The elements that a CSS selector matches. */
    List<Element> select(String selector) {
        return document.select(selector);
    }

    static Optional<Element> child(Element parent, String name) {
        return parent.children().stream()
                .filter(child -> child.tagName().equals(name))
                .findFirst();
    }

    static String childText(Element parent, String name) {
        return child(parent, name).map(Element::text).orElse("");
    }

    /** The element's text, without the space and comments around it. */
    Optional<Value> valueOf(Element element) {
        return element.textNodes().stream()
                .filter(node -> !node.isBlank())
                .findFirst()
                .map(node -> {
                    String value = node.text().strip();
                    return new Value(
                            this, value, text.indexOf(value, node.sourceRange().startPos()));
                })
                .filter(value -> value.start >= 0);
    }

    /** Puts the text in the place of each value. No file changes unless all can be written. */
    static void replace(List<Value> values, String replacement) {
        var byFile =
                values.stream().collect(Collectors.groupingBy(Value::file, LinkedHashMap::new, Collectors.toList()));
        byFile.keySet().forEach(PomFile::requireWritable);
        byFile.forEach((file, own) -> file.replaceOwn(own, replacement));
    }

    void requireWritable() {
        if (!Files.isWritable(path)) {
            throw new Failure(path + " is read-only.", "Make it writable, and run this again.");
        }
    }

    /**
     * Adds lines as the last children of an element, with the file's own indentation and line ends, and returns the number of the
     * first. In {@code lines}, a tab stands for one level.
     */
    int append(Element parent, List<String> lines) {
        String newline = text.contains("\r\n") ? "\r\n" : "\n";
        Matcher firstIndent = Pattern.compile("(?m)^([ \t]+)<modelVersion").matcher(text);
        String level = firstIndent.find() ? firstIndent.group(1) : "  ";
        String outer = level.repeat(parent.parents().size());
        String added = lines.stream()
                .map(line -> newline + (line.isEmpty() ? "" : outer + level + line.replace("\t", level)))
                .collect(Collectors.joining());
        int opened = parent.sourceRange().endPos();
        boolean isSelfClosing = text.startsWith("/>", opened - 2);
        int closing = isSelfClosing ? opened : parent.endSourceRange().startPos();
        String before = isSelfClosing
                ? text.substring(0, opened - 2).stripTrailing() + ">"
                : text.substring(0, closing).stripTrailing();
        String after = isSelfClosing
                ? newline + outer + "</" + parent.tagName() + ">" + text.substring(opened)
                : text.substring(before.length());
        write(before + added + after);
        return (int) before.lines().count() + (lines.get(0).isEmpty() ? 2 : 1);
    }

    private void replaceOwn(List<Value> values, String replacement) {
        StringBuilder changed = new StringBuilder(text);
        values.stream()
                .sorted(Comparator.comparingInt(Value::start).reversed())
                .forEach(value -> changed.replace(value.start, value.start + value.text.length(), replacement));
        write(changed);
    }

    private void write(CharSequence changed) {
        try {
            Path real = path.toRealPath();
            Path part = real.resolveSibling(UUID.randomUUID() + ".part");
            try {
                Files.copy(real, part, StandardCopyOption.COPY_ATTRIBUTES);
                Files.writeString(part, changed, charset);
                Files.move(part, real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException error) {
            throw Failure.couldNot("write " + path, error);
        }
    }
}
