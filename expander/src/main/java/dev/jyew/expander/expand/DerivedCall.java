package dev.jyew.expander.expand;

import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.report.Hint;
import dev.jyew.expander.report.Problems;
import dev.jyew.expander.syntax.JavaText;
import dev.jyew.expander.system.Digest;
import java.util.List;
import java.util.regex.Matcher;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A call whose code is generated from a type, such as {@code Codec.of}. The expression stands where the call did, so it
 * can use private and local records. For a call with a second argument, the code ends before the comma.
 *
 * @param owner the simple name of the class that the call is made on
 * @param start where the user names the type
 */
record DerivedCall(
        String owner, TypeScope scope, Problems problems, List<Caveat> caveats, String markup, int start, int end) {
    /** Returns an expression to use after an error. It has the right type, so javac reports no follow-up errors. */
    String placeholder() {
        return switch (owner) {
            case "Codec" -> "dev.jyew.format.Codec.derive()";
            case "Routes" -> "dev.jyew.router.Routes.of(null)";
            case "Remote" -> "dev.jyew.data.Remote.of(null)";
            case "Dispatcher" -> "dev.jyew.data.Dispatcher.of(null";
            case "Validator" -> "dev.jyew.form.Validator.of(null)";
            case "Forms" -> "dev.jyew.form.Forms.useForm(null";
            default -> "dev.jyew.agent.Agents.inWorker(null)";
        };
    }

    String write(@Nullable TypeMirror type, String written) {
        if (type == null) {
            problems.addWith(
                    start,
                    end,
                    (owner.equals("Codec") ? "There is no codec for `" + written + "`, since it" : "`" + written + "`")
                            + " is not a known type here.",
                    scope.hintFor(written, new Hint("Name a type of your own, with every type argument written out.")));
            return placeholder();
        }
        CaveatCollector collector = new CaveatCollector(scope, caveats, start);
        CodecWriter codecs = new CodecWriter(scope, markup, new Jackson(collector), owner.equals("Codec"));
        int earlier = caveats.size();
        try {
            String code =
                    switch (owner) {
                        case "Codec" -> codec(type, codecs);
                        case "Routes" -> new RoutesWriter(scope, codecs).write(type);
                        case "Remote" -> new RemoteWriter(new RemoteInterface(type, scope), collector).write();
                        case "Dispatcher" -> new DispatcherWriter(new RemoteInterface(type, scope), collector).write();
                        case "Validator" -> ValidatorWriter.validator(type, collector);
                        case "Forms" -> new FormWriter(collector).write(type);
                        default -> worker(type, codecs);
                    };
            if (caveats.stream().skip(earlier).noneMatch(Caveat::isError)) {
                return code;
            }
        } catch (Refusal refusal) {
            problems.add(start, end, String.valueOf(refusal.getMessage()), refusal.hint);
        }
        return placeholder()
                .replaceFirst(
                        "(Codec|Routes|Remote|Validator)\\.",
                        "$0<" + Matcher.quoteReplacement(codecs.boxedName(type)) + ">");
    }

    /**
     * If Jackson's annotations make a codec impossible but the type has one without them, returns that one and warns.
     */
    private String codec(TypeMirror type, CodecWriter codecs) {
        String codecType = "dev.jyew.format.Codec<" + codecs.boxedName(type) + ">";
        try {
            return codecs.declarations.enclose(codecType, codecs.codec(type), "");
        } catch (Refusal refusal) {
            if (!codecs.isStorable(type)) {
                throw refusal;
            }
            String message = "This codec follows only the names in Jackson's annotations. " + refusal.getMessage();
            codecs.jackson.warnAtCall(message, refusal.hint);
            CodecWriter plain = new CodecWriter(scope, markup, codecs.jackson, false);
            return plain.declarations.enclose(codecType, plain.codec(type), "");
        }
    }

    /**
     * Generates the code for {@code Agents.inWorker}. It declares an export, which the worker calls after loading the
     * same module as the page.
     */
    private String worker(TypeMirror type, CodecWriter codecs) {
        String name = codecs.boxedName(type);
        List<? extends TypeMirror> messages = scope.supertype(type, "dev.jyew.agent.Agent")
                .map(DeclaredType::getTypeArguments)
                .filter(arguments -> arguments.size() == 2)
                .orElseThrow(() -> new Refusal(
                        "`" + TypeScope.shortName(type) + "` is not an Agent with its message types written out.",
                        "Declare it as `class Primes implements Agent<Request, Answer>`."));
        TypeElement element = (TypeElement) scope.types().asElement(type);
        boolean isInner =
                element.getNestingKind().isNested() && !element.getModifiers().contains(Modifier.STATIC);
        if (isInner
                || element.getModifiers().contains(Modifier.ABSTRACT)
                || ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
                        .noneMatch(constructor -> constructor.getParameters().isEmpty())) {
            throw new Refusal(
                    "A worker cannot make a `" + TypeScope.shortName(type) + "`.",
                    "Make it a top-level or static class with a constructor that takes nothing, and send it its settings as a message.");
        }
        String arguments = "<" + codecs.boxedName(messages.get(0)) + ", " + codecs.boxedName(messages.get(1)) + ">";
        String workers = FrameworkNames.WORKERS + arguments;
        String export = JavaText.quote("jyew." + name + "."
                + Digest.of(problems.source().file().getFileName() + " " + start)
                        .substring(0, 6));
        String made = "new " + workers + "(" + export + ", " + name + "::new, " + codecs.codec(messages.get(0)) + ", "
                + codecs.codec(messages.get(1)) + ")";
        return "((dev.jyew.agent.AgentRef" + arguments + ") switch (0) { default -> { class $Worker { static " + workers
                + " make() { return " + codecs.declarations.enclose(workers, made, "")
                + "; } @org.teavm.interop.Export(name = "
                + export
                + ") static void serve() { make().serve(); } } yield $Worker.make(); } })";
    }
}
