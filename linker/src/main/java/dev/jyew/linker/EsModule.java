package dev.jyew.linker;

import com.google.javascript.jscomp.BlackHoleErrorManager;
import com.google.javascript.jscomp.CodePrinter;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A parsed module. Its imports and exports are taken out of the tree, and each variable gets a statement of its own. */
final class EsModule {
    /** A top-level name of a module: one that it declares, or one under which it exports something. */
    record Binding(String module, String name) {}

    /**
     * The newest Closure for Java 17 does not know private fields, as in {@code this.#name}. So while it has the code, each number
     * sign is spelled with letters.
     */
    private static final String NUMBER_SIGN = "_NUMBER_SIGN_";

    final String path;
    final Compiler parser = new Compiler(new BlackHoleErrorManager());
    final Node script;
    final Node body;

    /** The modules that run before this one, in order. */
    final Set<String> dependencies = new LinkedHashSet<>();

    /** By local name. */
    final Map<String, Binding> imports = new HashMap<>();

    /** The local name of each export. */
    final Map<String, String> exports = new TreeMap<>();

    /** The modules of its {@code export * from} statements. */
    final List<String> reexports = new ArrayList<>();

    private final CompilerOptions options = new CompilerOptions();

    EsModule(String path, String text) {
        this.path = path;
        options.setLanguageIn(CompilerOptions.LanguageMode.UNSTABLE);
        options.setLineLengthThreshold(Integer.MAX_VALUE);
        options.setTrustedStrings(true);
        parser.initOptions(options);
        // An empty export makes the parser take any file for a module.
        script = parser.parse(SourceFile.fromCode(path, text.replace("#", NUMBER_SIGN) + "\nexport {};"));
        if (parser.hasErrors()) {
            throw new IllegalArgumentException(parser.getErrors().get(0).toString());
        }
        body = script.getFirstChild();
        statements().forEach(this::readImportOrExport);
        statements().stream().filter(NodeUtil::isNameDeclaration).forEach(EsModule::split);
    }

    List<Node> statements() {
        return childrenOf(body);
    }

    static List<Node> childrenOf(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    String print(Node statement) {
        String code = new CodePrinter.Builder(statement)
                .setCompilerOptions(options)
                .build()
                .replace(NUMBER_SIGN, "#");
        return statement.isFunction() || statement.isClass() || code.endsWith(";") ? code : code + ";";
    }

    private void readImportOrExport(Node statement) {
        if (statement.isImport()) {
            String module = dependOn(statement.getLastChild());
            if (!statement.getFirstChild().isEmpty()
                    || statement.getSecondChild().isImportStar()) {
                throw unsupported(statement, "a default or a namespace import");
            }
            for (Node spec : childrenOf(statement.getSecondChild())) {
                imports.put(
                        spec.getLastChild().getString(),
                        new Binding(module, spec.getFirstChild().getString()));
            }
            statement.detach();
        } else if (statement.isExport()) {
            readExport(statement);
        }
    }

    private void readExport(Node statement) {
        Node exported = statement.getFirstChild();
        if (statement.getBooleanProp(Node.EXPORT_ALL_FROM)) {
            reexports.add(dependOn(statement.getLastChild()));
            statement.detach();
        } else if (statement.getBooleanProp(Node.EXPORT_DEFAULT) || statement.hasTwoChildren()) {
            throw unsupported(statement, "a default export, or a list of another module's exports");
        } else if (exported.getToken() == Token.EXPORT_SPECS) {
            childrenOf(exported)
                    .forEach(spec -> exports.put(
                            spec.getLastChild().getString(),
                            spec.getFirstChild().getString()));
            statement.detach();
        } else {
            declaredBy(exported).forEach(name -> exports.put(name, name));
            statement.replaceWith(exported.detach());
        }
    }

    /** The names that a top-level statement declares. */
    static List<String> declaredBy(Node statement) {
        List<String> names = new ArrayList<>();
        if (NodeUtil.isNameDeclaration(statement)) {
            NodeUtil.visitLhsNodesInNode(statement, name -> names.add(name.getString()));
        } else if (statement.isFunction() || statement.isClass()) {
            names.add(statement.getFirstChild().getString());
        }
        return names;
    }

    private static void split(Node declaration) {
        while (declaration.hasMoreThanOneChild()) {
            new Node(declaration.getToken(), declaration.getLastChild().detach())
                    .srcref(declaration)
                    .insertAfter(declaration);
        }
    }

    private String dependOn(Node specifier) {
        String text = specifier.getString();
        String module = text.startsWith(".") ? URI.create(path).resolve(text).toString() : text;
        dependencies.add(module);
        return module;
    }

    private IllegalArgumentException unsupported(Node statement, String what) {
        return new IllegalArgumentException(
                path + ":" + statement.getLineno() + ": the linker does not take " + what + ". Name each binding.");
    }
}
